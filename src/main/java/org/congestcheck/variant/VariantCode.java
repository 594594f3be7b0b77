package org.congestcheck.variant;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Subject;
import org.congestcheck.problem.Problems;

/**
 * A variant as code, which can be sent to another process and loaded there.
 *
 * @param name of a built-in variant, or of a class
 * @param problem the class of a problem of the user's own, or empty for the built-in ones
 * @param classes bytecode by class name; it goes before the class path
 * @param classpath the user's folders and jars
 */
public record VariantCode(String name, String problem, Map<String, byte[]> classes, List<String> classpath)
        implements Serializable {
    /** The oldest release of Java that this library and Spark 4 run on. */
    public static final int OLDEST_JAVA = 17;

    /** The system property that names the release of Java on a cluster's executors. */
    public static final String EXECUTORS_JAVA = "congestcheck.sparkJava";

    /** Ends the name of a jar that stands for a folder. Its classes are the user's own, and no library. */
    public static final String PACKED_FOLDER = "-packed-folder.jar";

    /** A variant, and the problems that it is judged on. */
    public record Loaded(Catalog catalog, Subject subject) {}

    /**
     * Finds the code for {@code --variant} and {@code --classpath}, and compiles it if it is a source file.
     *
     * @param classpath as for {@code java -cp}, or empty
     * @throws InputException if a file is missing
     * @throws CompileException if it does not compile
     */
    public static VariantCode of(String variant, String classpath) {
        return of(variant, "", classpath, Runtime.version().feature());
    }

    /** Finds the code in the same way, with that of {@code --problem}, for processes that have a given release of Java. */
    public static VariantCode of(String variant, String problem, String classpath, int newestJava) {
        List<String> entries = Stream.of(classpath.split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .flatMap(VariantCode::expand)
                .toList();
        List<Path> files = Stream.concat(source("--problem", problem), source("--variant", variant))
                .distinct()
                .toList();
        // Compiled together, an algorithm can use the types that its problem declares.
        Map<Path, Map<String, byte[]>> compiled =
                files.isEmpty() ? Map.of() : SourceCompiler.compile(files, entries, newestJava);
        Map<String, byte[]> classes = new TreeMap<>();
        compiled.values().forEach(classes::putAll);
        VariantLoader loader = new VariantLoader(classes, entries);
        BiFunction<String, Wanted, String> choose = (given, wanted) -> given.endsWith(".java")
                ? wanted.choose(
                        loader,
                        Path.of(given),
                        compiled.getOrDefault(Path.of(given), Map.of()).keySet())
                : given;
        String problemClass = choose.apply(problem, Wanted.PROBLEM);
        return new VariantCode(
                choose.apply(variant, Wanted.variant(!problem.isEmpty())), problemClass, classes, entries);
    }

    private static Stream<Path> source(String option, String given) {
        if (given.endsWith(".java") && !Files.isRegularFile(Path.of(given))) {
            throw new InputException(option + ": " + given + ": no such file");
        }
        return given.endsWith(".java") ? Stream.of(Path.of(given)) : Stream.empty();
    }

    /** Creates the variant, and its problem.
     *
     * @param countingLines whether the variant's lines note that they have run
     * @throws InputException if either is missing, cannot be created, or does not fit the other
     */
    public Loaded load(boolean countingLines) {
        Optional<Subject> builtIn = Problems.CATALOG.subject(name).filter(subject -> !classes.containsKey(name));
        if (builtIn.isPresent() && problem.isEmpty()) {
            return new Loaded(Problems.CATALOG, builtIn.get());
        }
        if (builtIn.isPresent()) {
            throw new InputException(name + " builds DLGs, and is no algorithm for " + problem);
        }
        VariantLoader loader = new VariantLoader(classes, classpath);
        loader.isFor(name);
        if (countingLines) {
            loader.countLinesOf(name, problem);
        }
        Optional<Class<?>> ofProblem =
                problem.isEmpty() ? Optional.empty() : Optional.of(Wanted.PROBLEM.find(loader, problem));
        Catalog catalog = Subjects.catalog(ofProblem);
        Wanted wanted = Wanted.variant(ofProblem.isPresent());
        Class<?> ofVariant = wanted.find(loader, name);
        Subject subject = Subjects.of(catalog, wanted.create(ofVariant));
        return new Loaded(catalog, subject.twinned(new Twins(ofVariant, ofProblem, classes, Subjects::of)));
    }

    /** Returns the folder or jar that a class came from. */
    public static Optional<Path> home(Class<?> type) {
        try {
            var source = type.getProtectionDomain().getCodeSource();
            return source == null
                            || source.getLocation() == null
                            || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException unusual) {
            return Optional.empty();
        }
    }

    /** As for {@code java}, an entry {@code lib/*} stands for the jars in that folder. */
    private static Stream<String> expand(String entry) {
        boolean wildcard = entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
        Path path = Path.of(wildcard ? entry.substring(0, entry.length() - 1) : entry);
        if (!Files.exists(path)) {
            throw new InputException("--classpath: " + entry + ": no such file or folder");
        }
        if (!wildcard) {
            return Stream.of(entry);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.map(Path::toString).filter(file -> file.endsWith(".jar")).sorted().toList().stream();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
