package org.congestcheck.variant;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Lines;
import org.jspecify.annotations.Nullable;

/** Loads a user's classes on top of the library's, with their assertions enabled and their exits redirected. */
final class VariantLoader extends URLClassLoader implements Lines.Source {
    private final Map<String, byte[]> classes;
    private final LineProbes probes = new LineProbes();
    private Function<String, Optional<byte[]>> own = name -> Optional.empty();
    private Predicate<String> counted = name -> false;

    VariantLoader(Map<String, byte[]> classes, List<String> classpath) {
        super(classpath.stream().map(VariantLoader::url).toArray(URL[]::new), VariantLoader.class.getClassLoader());
        this.classes = classes;
        setDefaultAssertionStatus(true);
    }

    /** Tells a variant's own classes from those of libraries, before any is loaded. */
    void isFor(String variant) {
        own = ClassFiles.usersOwn(this, variant);
    }

    /** Counts the lines of the classes that came with a variant, but for those of its problem and of libraries. */
    void countLinesOf(String variant, String problem) {
        Predicate<String> ofProblem = name -> !problem.isEmpty()
                && !outermost(variant).equals(outermost(problem))
                && outermost(name).equals(outermost(problem));
        counted = name -> !ofProblem.test(name)
                && (classes.containsKey(name) || own.apply(name).isPresent());
        // A class that no case ever loads has lines too.
        classes.keySet().forEach(this::find);
        find(variant).ifPresent(VariantLoader::loadNest);
    }

    private static String outermost(String name) {
        return name.replaceFirst("\\$.*", "");
    }

    @Override
    public Lines lines() {
        return probes.lines();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] compiled = classes.get(name);
        byte[] original = compiled != null
                ? compiled
                : Optional.ofNullable(findResource(ClassFiles.file(name)))
                        .map(ClassFiles::read)
                        .orElseThrow(() -> new ClassNotFoundException(name));
        Optional<byte[]> exiting = ExitCalls.redirect(original);
        Optional<byte[]> redirected = compiled != null || own.apply(name).isPresent()
                ? Recursions.counted(exiting.orElse(original)).or(() -> exiting)
                : exiting;
        boolean probed = counted.test(name);
        if (compiled == null && redirected.isEmpty() && !probed) {
            return super.findClass(name);
        }
        byte[] code = probed ? probes.into(redirected.orElse(original)) : redirected.orElse(original);
        return defineClass(name, code, 0, code.length);
    }

    /** Shows the classes that were compiled in memory to whoever looks for their shared state. */
    @Override
    public @Nullable InputStream getResourceAsStream(String file) {
        byte[] code = classes.get(file.replaceFirst("\\.class$", "").replace('/', '.'));
        return code == null ? super.getResourceAsStream(file) : new ByteArrayInputStream(code);
    }

    /** Takes {@code Outer.Inner} for {@code Outer$Inner}. */
    Optional<Class<?>> find(String name) {
        StringBuilder binary = new StringBuilder(name);
        while (true) {
            try {
                return Optional.of(loadClass(binary.toString()));
            } catch (ClassNotFoundException missing) {
                int dot = binary.lastIndexOf(".");
                if (dot < 0) {
                    return Optional.empty();
                }
                binary.setCharAt(dot, '$');
            } catch (LinkageError unfit) {
                throw new InputException(
                        name + " cannot be loaded: " + unfit + "; check its full name and --classpath");
            }
        }
    }

    private static URL url(String entry) {
        try {
            return Path.of(entry).toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // Asking for the members loads them.
    private static void loadNest(Class<?> type) {
        type.getNestMembers();
    }
}
