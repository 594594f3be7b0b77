package org.congestcheck.variant;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Counts how deep a user's method calls itself. The JIT compiler makes frames so small that a campaign would survive a
 * recursion on which a fresh JVM runs out of stack.
 */
public final class Recursions {
    /** The interpreter needs more than this for any frame. */
    private static final int FRAME_BYTES = 64;

    private static final int USUAL_STACK_KIB = 1024;
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    /** Asking for the stack's size is slow, so it waits for a recursion that is deep. */
    private static final class Stack {
        static final long FRAMES = Math.max(USUAL_STACK_KIB, kibibytes()) * 1024 / FRAME_BYTES;

        private static long kibibytes() {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null
                    ? 0
                    : Long.parseLong(options.getVMOption("ThreadStackSize").getValue());
        }
    }

    private Recursions() {}

    /** Only a user's code calls this, before a method calls itself. */
    public static void enter() {
        int[] depth = DEPTH.get();
        if (++depth[0] > USUAL_STACK_KIB * 1024 / FRAME_BYTES && depth[0] > Stack.FRAMES) {
            // An exception leaves the count too high.
            long frames = StackWalker.getInstance().walk(all -> all.count());
            depth[0] = 0;
            if (frames > Stack.FRAMES) {
                throw new StackOverflowError(String.format(
                        Locale.ROOT,
                        "it recursed more than %,d calls deep, which only fits on the stack once the code is compiled",
                        Stack.FRAMES));
            }
            depth[0] = (int) frames;
        }
    }

    /** Only a user's code calls this, after such a call. */
    public static void leave() {
        int[] depth = DEPTH.get();
        depth[0] = Math.max(0, depth[0] - 1);
    }

    /** Returns a class that counts its recursions, if it has any. */
    static Optional<byte[]> counted(byte[] code) {
        boolean[] found = {false};
        return ClassFiles.rewritten(code, next -> new Counting(next, () -> found[0] = true))
                .filter(changed -> found[0]);
    }

    private static final class Counting extends ClassVisitor {
        private final Runnable found;

        Counting(ClassVisitor next, Runnable found) {
            super(Opcodes.ASM9, next);
            this.found = found;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String type, @Nullable String signature, String @Nullable [] exceptions) {
            return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, exceptions)) {
                @Override
                public void visitMethodInsn(int opcode, String owner, String called, String as, boolean isInterface) {
                    boolean recursive = called.equals(name)
                            && as.equals(type)
                            && !name.equals("<init>")
                            && !owner.startsWith("org/congestcheck/");
                    if (recursive) {
                        found.run();
                        count("enter");
                    }
                    super.visitMethodInsn(opcode, owner, called, as, isInterface);
                    if (recursive) {
                        count("leave");
                    }
                }

                private void count(String how) {
                    super.visitMethodInsn(
                            Opcodes.INVOKESTATIC, Type.getInternalName(Recursions.class), how, "()V", false);
                }
            };
        }
    }
}
