package org.congestcheck.variant;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.congestcheck.variant.twin.GaugedClass;

/** Loads a user's own classes a second time, with gauges. All others are those that the variant itself uses. */
final class TwinLoader extends ClassLoader {
    private final Function<String, Optional<byte[]>> own;
    private final AtomicInteger places = new AtomicInteger();

    TwinLoader(ClassLoader ofVariant, Function<String, Optional<byte[]>> own) {
        super(ofVariant);
        this.own = own;
        setDefaultAssertionStatus(true);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        Optional<byte[]> original = name.startsWith("java.") ? Optional.empty() : own.apply(name);
        if (original.isEmpty()) {
            return super.loadClass(name, resolve);
        }
        byte[] plain = ExitCalls.redirect(original.get()).orElse(original.get());
        byte[] code = ClassFiles.rewritten(plain, next -> new GaugedClass(next, places::getAndIncrement))
                .orElse(plain);
        return defineClass(name, code, 0, code.length);
    }
}
