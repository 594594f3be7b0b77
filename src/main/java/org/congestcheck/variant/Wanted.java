package org.congestcheck.variant;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Role;
import org.congestcheck.own.OwnProblem;
import org.congestcheck.own.PhasedAlgorithm;
import org.congestcheck.problem.Problems;

/**
 * What an option names, and how to find and create that among a user's classes.
 *
 * @param noun also the method by which a contract's test class makes one
 * @param interfaces those of which it implements one, for messages
 */
record Wanted(String noun, Predicate<Class<?>> fits, String interfaces) {
    static final Wanted PROBLEM = new Wanted("problem", OwnProblem.class::isAssignableFrom, "OwnProblem");

    static Wanted variant(boolean forOwnProblem) {
        if (forOwnProblem) {
            return new Wanted("variant", PhasedAlgorithm.class::isAssignableFrom, "OwnAlgorithm, PhasedAlgorithm");
        }
        List<Role> roles = Problems.CATALOG.roles();
        return new Wanted(
                "variant",
                type -> roles.stream().anyMatch(role -> role.fits(type)),
                roles.stream().map(role -> role.type().getSimpleName()).collect(Collectors.joining(", ")));
    }

    /** Returns the name of the one that is meant, among the classes that were compiled from a file. */
    String choose(VariantLoader loader, Path file, Set<String> names) {
        List<Class<?>> all =
                names.stream().<Class<?>>map(name -> find(loader, name)).toList();
        List<Class<?>> candidates = all.stream()
                .filter(type -> !Modifier.isAbstract(type.getModifiers()) && type.getCanonicalName() != null)
                .filter(type -> fits.test(type) || factory(type).isPresent())
                .toList();
        if (candidates.isEmpty()) {
            throw new InputException(file + " has no class that implements "
                    + (interfaces.contains(",") ? "one of " : "") + interfaces + hint(all));
        }
        List<Predicate<Class<?>>> preferences = List.of(
                type -> file.endsWith(type.getSimpleName() + ".java"),
                type -> type.getEnclosingClass() == null && Modifier.isPublic(type.getModifiers()),
                type -> type.getEnclosingClass() == null,
                type -> true);
        return preferences.stream()
                .map(preference -> candidates.stream().filter(preference).toList())
                .filter(preferred -> preferred.size() == 1)
                .map(preferred -> preferred.get(0).getName())
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has several " + noun + "s ("
                        + candidates.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
                        + "); make the one to check public, or name the file after it"));
    }

    /** Creates one from its class, or from a class with a method for it, as a contract's test has. */
    Object create(Class<?> type) {
        String name = Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
        ExitCalls.refuseHalt(type);
        if (fits.test(type)) {
            return construct(type, name);
        }
        Method factory = factory(type)
                .orElseThrow(() -> new InputException(
                        name + " is no " + noun + ": it implements none of " + interfaces + hint(List.of(type))));
        Object owner = construct(type, name);
        return Subjects.ask(name + "." + noun + "()", () -> {
            factory.setAccessible(true);
            return Objects.requireNonNull(factory.invoke(owner), "it returned null");
        });
    }

    /** Says which option some classes belong to, if it is the other one. */
    private static String hint(List<Class<?>> types) {
        if (types.stream().anyMatch(PhasedAlgorithm.class::isAssignableFrom)) {
            return ". It is an algorithm for a problem of your own: give it as --variant, and that problem as --problem";
        }
        return types.stream().anyMatch(PROBLEM.fits) ? ". It is a problem: give it as --problem" : "";
    }

    private Optional<Method> factory(Class<?> type) {
        try {
            return Optional.of(type.getMethod(noun)).filter(method -> fits.test(method.getReturnType()));
        } catch (NoSuchMethodException none) {
            return Optional.empty();
        } catch (LinkageError unfit) {
            throw new InputException(type.getName() + " cannot be loaded: " + unfit + "; check --classpath");
        }
    }

    Class<?> find(VariantLoader loader, String name) {
        return loader.find(name)
                .orElseThrow(() -> new InputException("unknown " + noun + " '" + name + "'; give "
                        + (equals(PROBLEM)
                                ? "a file that ends in .java"
                                : "a name from 'congestcheck list variants', a file that ends in .java,")
                        + " or the full name of a class on --classpath"));
    }

    private static Object construct(Class<?> type, String name) {
        return Subjects.ask("the constructor of " + name, () -> {
            try {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                return constructor.newInstance();
            } catch (NoSuchMethodException | InstantiationException unfit) {
                throw new InputException(
                        name + " cannot be created: it must be a concrete class with a constructor without parameters");
            }
        });
    }
}
