package org.congestcheck.variant.twin;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Puts gauges into the methods of a class. */
public final class GaugedClass extends ClassVisitor {
    private final IntSupplier places;

    /** Takes the source of a new number for each place that gets gauges. */
    public GaugedClass(ClassVisitor next, IntSupplier places) {
        super(Opcodes.ASM9, next);
        this.places = places;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
        // A hash of identities would steer the search differently in each process.
        return name.equals("hashCode") ? next : new GaugedMethod(next, places, name.equals("<clinit>"));
    }
}
