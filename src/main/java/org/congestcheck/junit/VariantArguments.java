package org.congestcheck.junit;

import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.congestcheck.variant.VariantCode;

/** Finds the arguments with which the command line creates the same variant as a contract. */
final class VariantArguments {
    /** The jars that the command line brings itself, and those of test runners. Any other may be the variant's. */
    private static final Pattern UNNEEDED =
            Pattern.compile("(congestcheck-\\d|fastutil-core|jgrapht-core|jheaps|apfloat"
                    + "|commons-math3|jackson-(core|databind|annotations)|jte-|jspecify|cytoscape"
                    + "|junit|opentest4j|apiguardian|surefire|assertj|byte-buddy|jqwik|idea_rt).*\\.jar");

    private VariantArguments() {}

    /** Returns a part's class if that says it all, and else the test class, whose method for the part is then called. */
    static Class<?> maker(Contract contract, Object part) {
        return isPlain(part.getClass()) ? part.getClass() : contract.getClass();
    }

    static List<String> of(Contract contract, Optional<?> problem, Object variant) {
        Function<Object, Class<?>> naming = part -> maker(contract, part);
        List<Object> parts = Stream.concat(problem.stream(), Stream.of(variant)).toList();
        Path here = Path.of("").toAbsolutePath();
        String classpath = Stream.concat(
                        parts.stream()
                                .flatMap(part -> Stream.of(naming.apply(part), part.getClass()))
                                .flatMap(own -> VariantCode.home(own).stream()),
                        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator))
                                .filter(entry -> !entry.isEmpty())
                                .map(Path::of))
                .map(entry -> entry.toAbsolutePath().normalize())
                .filter(entry -> Files.exists(entry)
                        && !UNNEEDED.matcher(String.valueOf(entry.getFileName()))
                                .matches())
                .map(entry -> entry.startsWith(here) && !entry.equals(here) ? here.relativize(entry) : entry)
                .map(Path::toString)
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>();
        problem.ifPresent(
                own -> arguments.addAll(List.of("--problem", naming.apply(own).getName())));
        arguments.addAll(List.of("--variant", naming.apply(variant).getName()));
        if (!classpath.isEmpty()) {
            arguments.addAll(List.of("--classpath", classpath));
        }
        return arguments;
    }

    /** Says whether all instances of a class are alike, and one can be made without arguments. */
    private static boolean isPlain(Class<?> type) {
        return type.getCanonicalName() != null
                && !type.isSynthetic()
                && Arrays.stream(type.getDeclaredConstructors()).anyMatch(made -> made.getParameterCount() == 0)
                && Stream.<Class<?>>iterate(type, level -> level != null, Class::getSuperclass)
                        .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                        .allMatch(field -> Modifier.isStatic(field.getModifiers()));
    }
}
