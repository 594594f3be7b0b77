package org.congestcheck.variant;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.congestcheck.judge.Lines;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes each line of a user's classes say that it has run. A probe writes only once, so threads do not fight over its
 * memory, and it adds no field that could be taken for shared state.
 */
public final class LineProbes {
    /** No campaign calls these, so their lines say nothing of its cases. */
    private static final Set<String> UNJUDGED = Set.of("toString", "main", "describe", "fieldNames");

    private static final boolean[] RUN = new boolean[1 << 20];
    private static final AtomicInteger TAKEN = new AtomicInteger();

    private record Line(String file, int number) {}

    private final Map<Line, Integer> probes = new ConcurrentHashMap<>();

    LineProbes() {}

    /** Only the probes call this. */
    public static void hit(int probe) {
        if (probe < RUN.length && !RUN[probe]) {
            RUN[probe] = true;
        }
    }

    Lines lines() {
        Lines lines = new Lines();
        probes.forEach((line, probe) -> lines.note(line.file, line.number, probe >= RUN.length || RUN[probe]));
        return lines;
    }

    /** Returns a class with a probe on each line. One that has no room for them stays as it is. */
    byte[] into(byte[] code) {
        Set<Line> before = Set.copyOf(probes.keySet());
        Optional<byte[]> probed = ClassFiles.rewritten(code, Probed::new);
        if (probed.isEmpty()) {
            probes.keySet().retainAll(before);
        }
        return probed.orElse(code);
    }

    private final class Probed extends ClassVisitor {
        private String folder = "";
        private @Nullable String file;

        Probed(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String signature,
                @Nullable String parent,
                String[] interfaces) {
            folder = (access & Opcodes.ACC_SYNTHETIC) == 0 ? name.substring(0, name.lastIndexOf('/') + 1) : "/";
            super.visit(version, access, name, signature, parent, interfaces);
        }

        @Override
        public void visitSource(@Nullable String source, @Nullable String debug) {
            file = source == null || folder.equals("/") ? null : folder + source;
            super.visitSource(source, debug);
        }

        @Override
        public MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
            boolean generated = (access & Opcodes.ACC_SYNTHETIC) != 0 && !name.startsWith("lambda$");
            boolean unjudged = UNJUDGED.contains(name.replaceFirst("lambda\\$(\\w+)\\$\\d+", "$1"))
                    || (name + descriptor).equals("<init>()V");
            return file == null || generated || unjudged ? next : new Method(next, file);
        }
    }

    /** A probe must follow the frame of its line's label, so it waits for the next instruction. */
    private final class Method extends MethodVisitor {
        private final String file;
        private int pending = -1;

        Method(MethodVisitor next, String file) {
            super(Opcodes.ASM9, next);
            this.file = file;
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            super.visitLineNumber(line, start);
            pending = line;
        }

        private void probe() {
            if (pending >= 0) {
                super.visitLdcInsn(probes.computeIfAbsent(new Line(file, pending), line -> TAKEN.getAndIncrement()));
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, Type.getInternalName(LineProbes.class), "hit", "(I)V", false);
                pending = -1;
            }
        }

        @Override
        public void visitInsn(int opcode) {
            probe();
            super.visitInsn(opcode);
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            probe();
            super.visitIntInsn(opcode, operand);
        }

        @Override
        public void visitVarInsn(int opcode, int variable) {
            probe();
            super.visitVarInsn(opcode, variable);
        }

        @Override
        public void visitIincInsn(int variable, int increment) {
            probe();
            super.visitIincInsn(variable, increment);
        }

        @Override
        public void visitLdcInsn(Object value) {
            probe();
            super.visitLdcInsn(value);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            probe();
            super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            probe();
            super.visitFieldInsn(opcode, owner, name, descriptor);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            probe();
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            probe();
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        }
    }
}
