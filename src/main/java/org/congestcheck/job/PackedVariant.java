package org.congestcheck.job;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.congestcheck.variant.VariantCode;

/** A user's variant, compiled, with the content of its class path. An executor needs no compiler for it. */
final class PackedVariant implements Serializable {
    private final String name;
    private final String problem;
    private final Map<String, byte[]> classes;
    private final List<byte[]> jars = new ArrayList<>();
    private final List<String> suffixes = new ArrayList<>();

    PackedVariant(VariantCode code) throws IOException {
        name = code.name();
        problem = code.problem();
        classes = new TreeMap<>(code.classes());
        for (String entry : code.classpath()) {
            jars.add(new CodeLocation(Path.of(entry)).asJar());
            suffixes.add(Files.isDirectory(Path.of(entry)) ? VariantCode.PACKED_FOLDER : ".jar");
        }
    }

    VariantCode unpack() throws IOException {
        List<String> classpath = new ArrayList<>();
        for (int i = 0; i < jars.size(); i++) {
            Path file = Files.createTempFile("congestcheck-variant", suffixes.get(i));
            file.toFile().deleteOnExit();
            classpath.add(Files.write(file, jars.get(i)).toString());
        }
        return new VariantCode(name, problem, classes, classpath);
    }
}
