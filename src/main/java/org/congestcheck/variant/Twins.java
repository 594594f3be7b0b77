package org.congestcheck.variant;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Twin;
import org.jspecify.annotations.Nullable;

/** Makes the twin of a user's variant when it is first asked for. There is none if its classes cannot be created again. */
public final class Twins implements Supplier<Optional<Twin>> {
    private final Class<?> variant;
    private final Optional<Class<?>> problem;
    private final Map<String, byte[]> compiled;
    private final BiFunction<Catalog, Object, Subject> casting;
    private boolean tried;
    private @Nullable Twin twin;

    /**
     * Takes the classes that make the variant and its problem, as {@code --variant} and {@code --problem} name them.
     *
     * @param compiled the user's classes that are in no file
     */
    public Twins(
            Class<?> variant,
            Optional<Class<?>> problem,
            Map<String, byte[]> compiled,
            BiFunction<Catalog, Object, Subject> casting) {
        this.variant = variant;
        this.problem = problem;
        this.compiled = compiled;
        this.casting = casting;
    }

    @Override
    public synchronized Optional<Twin> get() {
        if (!tried) {
            tried = true;
            try {
                twin = make();
            } catch (InputException | ClassNotFoundException | LinkageError | SecurityException onlyOnce) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(twin);
    }

    private Twin make() throws ClassNotFoundException {
        var inFiles = ClassFiles.usersOwn(variant.getClassLoader(), variant.getName());
        TwinLoader loader = new TwinLoader(
                variant.getClassLoader(),
                name -> Optional.ofNullable(compiled.get(name)).or(() -> inFiles.apply(name)));
        Catalog catalog = Subjects.catalog(
                problem.isEmpty()
                        ? problem
                        : Optional.of(loader.loadClass(problem.get().getName())));
        Object made = Wanted.variant(problem.isPresent()).create(loader.loadClass(variant.getName()));
        return new Twin(catalog, casting.apply(catalog, made));
    }
}
