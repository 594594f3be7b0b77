package org.congestcheck.variant;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.congestcheck.engine.WatchedThread;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Role;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Watchdog;
import org.congestcheck.own.OwnProblem;
import org.congestcheck.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Makes a subject of a user's object. A name or declaration that cannot be had is an {@link InputException}. */
public final class Subjects {
    private static final int LONGEST_NAME = 200;

    private Subjects() {}

    /** Returns the catalog of a problem of the user's own. */
    public static Catalog catalog(OwnProblem<?, ?> problem) {
        return Problems.own(problem, new Questions(Problems.CATALOG));
    }

    /** Creates the problem that a class makes, and returns its catalog. Without one, that of the built-in problems. */
    static Catalog catalog(Optional<Class<?>> problem) {
        return problem.map(type -> catalog((OwnProblem<?, ?>) Wanted.PROBLEM.create(type)))
                .orElse(Problems.CATALOG);
    }

    /** Returns the subject in which an object takes every role whose interface it implements. */
    public static Subject of(Catalog catalog, Object variant) {
        return of(catalog, role -> role.fits(variant.getClass()), variant);
    }

    /** Returns the subject in which an object takes the role of one interface. */
    public static Subject of(Catalog catalog, Class<?> type, Object variant) {
        return of(catalog, role -> role.type() == type, variant);
    }

    /** The roles that the variant does not take stay with the first built-in variant. */
    private static Subject of(Catalog catalog, Predicate<Role> taken, Object variant) {
        Subject subject = catalog.builtIn().isEmpty()
                ? Subject.NOBODY
                : catalog.builtIn().get(0).subject();
        for (Role role : catalog.roles().stream().filter(taken).toList()) {
            subject = role.cast(subject, variant, new Questions(catalog));
        }
        Subject cast = subject;
        ask("a declaration of " + className(variant), () -> catalog.declarations(cast));
        return cast;
    }

    private record Questions(Catalog catalog) implements Role.Interview {
        @Override
        public <T> T ask(String what, Callable<T> code) {
            return Subjects.ask(what, code);
        }

        @Override
        public String name(Object variant, Callable<@Nullable String> source) {
            return Subjects.name(catalog, variant, source);
        }

        @Override
        public String className(Object variant) {
            return Subjects.className(variant);
        }

        @Override
        public void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new InputException(otherwise);
            }
        }
    }

    /** Returns a name of one line, which no reader can take for a built-in variant's. */
    private static String name(Catalog catalog, Object variant, Callable<@Nullable String> source) {
        String method = className(variant) + ".name()";
        String name =
                ask(method, () -> Optional.ofNullable(source.call())).orElse("").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new InputException(method + " must return from 1 to " + LONGEST_NAME + " characters");
        }
        if (catalog.subject(name)
                .filter(builtIn -> !builtIn.consistsOf(variant))
                .isPresent()) {
            return name + " (" + className(variant) + ")";
        }
        return name.codePoints()
                .mapToObj(c -> Character.isISOControl(c) ? String.format("\\x%02x", c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String className(Object variant) {
        String name = variant.getClass().getSimpleName();
        return name.isEmpty() || variant.getClass().isSynthetic() ? "variant" : name;
    }

    /** Calls a user's code, which may throw or never return. */
    static <T> T ask(String what, Callable<T> code) {
        try {
            return Watchdog.call(() -> WatchedThread.calling(what, () -> {
                try {
                    return code.call();
                } catch (InputException explained) {
                    throw explained;
                } catch (Exception | Error thrown) {
                    throw threw(what, thrown);
                }
            }));
        } catch (Watchdog.StuckStep stuck) {
            throw new InputException(String.valueOf(stuck.getMessage()));
        }
    }

    private static InputException threw(String what, Throwable thrown) {
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        Throwable cause = wrapper && thrown.getCause() != null ? thrown.getCause() : thrown;
        String place = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame ->
                        " in " + frame.getMethodName() + " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return new InputException(what + " threw " + cause.getClass().getSimpleName() + place
                + (cause.getMessage() == null ? "" : ": " + cause.getMessage()));
    }
}
