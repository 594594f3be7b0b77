package org.congestcheck.variant;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;

/** Reads a user's classes as bytes, without loading them. */
final class ClassFiles {
    private static final int VERSION_OFFSET = 6;
    private static final int VERSION_OF_RELEASE_ZERO = 44;

    private ClassFiles() {}

    /** Returns the oldest Java that loads a class. */
    static int release(byte[] code) {
        return code.length < VERSION_OFFSET + Short.BYTES
                ? 0
                : ByteBuffer.wrap(code).getShort(VERSION_OFFSET) - VERSION_OF_RELEASE_ZERO;
    }

    static byte[] withRelease(byte[] code, int release) {
        return ByteBuffer.wrap(code.clone())
                .putShort(VERSION_OFFSET, (short) (release + VERSION_OF_RELEASE_ZERO))
                .array();
    }

    /** Opens a class, unless it is damaged, which the JVM explains better when it loads it. */
    static Optional<ClassReader> reader(byte[] code) {
        try {
            // ASM refuses a Java that is newer than itself, although the instructions are the same.
            return Optional.of(new ClassReader(withRelease(code, Math.min(release(code), VariantCode.OLDEST_JAVA))));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** Passes a class through a visitor that keeps its frames true, unless it is damaged or would grow too large. */
    static Optional<byte[]> rewritten(byte[] code, UnaryOperator<ClassVisitor> visitor) {
        try {
            return reader(code).map(reader -> {
                ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
                reader.accept(visitor.apply(writer), 0);
                return withRelease(writer.toByteArray(), release(code));
            });
        } catch (IndexOutOfBoundsException tooLarge) {
            return Optional.empty();
        }
    }

    /** Looks up the classes in folders and those in the jar of a given class. Ours and any other jar are libraries. */
    static Function<String, Optional<byte[]>> usersOwn(ClassLoader loader, String known) {
        String home = root(loader, known);
        String library = root(ClassFiles.class.getClassLoader(), ClassFiles.class.getName());
        return name -> {
            String root = root(loader, name);
            boolean own = root.startsWith("file:")
                    || root.endsWith(VariantCode.PACKED_FOLDER + "!")
                    || (root.startsWith("jar:") && root.equals(home));
            return Optional.ofNullable(own && !root.equals(library) ? loader.getResource(file(name)) : null)
                    .map(ClassFiles::read);
        };
    }

    /** Returns the address of the folder or jar that has a class, or nothing. */
    private static String root(ClassLoader loader, String className) {
        URL url = loader.getResource(file(className));
        int depth = className.split("\\.", -1).length;
        return url == null ? "" : url.toString().replaceFirst("(/[^/]*){" + depth + "}$", "");
    }

    static String file(String className) {
        return className.replace('.', '/') + ".class";
    }

    static byte[] read(URL url) {
        try {
            URLConnection connection = url.openConnection();
            // A cached jar would stay open, and outlive a new build of it.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes();
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
