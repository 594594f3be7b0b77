package org.congestcheck.variant.twin;

import static org.congestcheck.variant.twin.Operation.ADD;
import static org.congestcheck.variant.twin.Operation.COMPARE;
import static org.congestcheck.variant.twin.Operation.DIVIDE;
import static org.congestcheck.variant.twin.Operation.KEEP;
import static org.congestcheck.variant.twin.Operation.MASK;
import static org.congestcheck.variant.twin.Operation.MULTIPLY;
import static org.congestcheck.variant.twin.Operation.NEGATE;
import static org.congestcheck.variant.twin.Operation.SHIFT_LEFT;
import static org.congestcheck.variant.twin.Operation.SHIFT_RIGHT;
import static org.congestcheck.variant.twin.Operation.SUBTRACT;
import static org.congestcheck.variant.twin.Operation.TO_BYTE;
import static org.congestcheck.variant.twin.Operation.TO_DOUBLE;
import static org.congestcheck.variant.twin.Operation.TO_FLOAT;
import static org.congestcheck.variant.twin.Operation.TO_INT;
import static org.congestcheck.variant.twin.Operation.TO_LONG;
import static org.congestcheck.variant.twin.Operation.TO_SHORT;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.congestcheck.judge.gauge.Readings;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Lets the {@link Gauges} see the operands of a method's instructions. The stack is left as it was, so the frames stay true. */
final class GaugedMethod extends MethodVisitor implements Opcodes {
    private static final String OBJECT = "Ljava/lang/Object;";

    /** The operands that {@link Gauges} has a method for, as in a descriptor, with L for any object. */
    private static final Set<String> OPERANDS = Set.of("I", "J", "F", "D", "L", "II", "JJ", "JI", "FF", "DD", "LL");

    private final IntSupplier places;
    private final boolean initializer;

    /** Whether the next jump only acts on a comparison that has its gauge. */
    private boolean compared;

    /** Takes whether the method initializes its class. That happens in one run only, so it must not be read. */
    GaugedMethod(MethodVisitor next, IntSupplier places, boolean initializer) {
        super(ASM9, next);
        this.places = places;
        this.initializer = initializer;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        pause(ICONST_1);
    }

    @Override
    public void visitInsn(int opcode) {
        switch (opcode) {
            case IADD, LADD -> gauge(opcode == IADD ? "II" : "JJ", ADD);
            case ISUB, LSUB -> gauge(opcode == ISUB ? "II" : "JJ", SUBTRACT);
            case IMUL, LMUL -> gauge(opcode == IMUL ? "II" : "JJ", MULTIPLY);
            case IDIV, IREM -> gauge("II", DIVIDE);
            case LDIV, LREM -> gauge("JJ", DIVIDE);
            case ISHL, LSHL -> gauge(opcode == ISHL ? "II" : "JI", SHIFT_LEFT);
            case ISHR, IUSHR -> gauge("II", SHIFT_RIGHT);
            case LSHR, LUSHR -> gauge("JI", SHIFT_RIGHT);
            case IAND, LAND -> gauge(opcode == IAND ? "II" : "JJ", MASK);
            case INEG, LNEG -> gauge(opcode == INEG ? "I" : "J", NEGATE);
            case LCMP -> gauge("JJ", COMPARE);
            case FCMPL, FCMPG -> gauge("FF", COMPARE);
            case DCMPL, DCMPG -> gauge("DD", COMPARE);
            case I2B -> gauge("I", TO_BYTE);
            case I2S, I2C -> gauge("I", TO_SHORT);
            case L2I, F2I, D2I -> gauge(opcode == L2I ? "J" : opcode == F2I ? "F" : "D", TO_INT);
            case F2L, D2L -> gauge(opcode == F2L ? "F" : "D", TO_LONG);
            case I2F, L2F, D2F -> gauge(opcode == I2F ? "I" : opcode == L2F ? "J" : "D", TO_FLOAT);
            case L2D -> gauge("J", TO_DOUBLE);
            case IALOAD, LALOAD, FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD -> index(DUP2);
            case IASTORE, FASTORE, AASTORE, BASTORE, CASTORE, SASTORE -> index(DUP_X2, POP, DUP2_X1);
            case LASTORE, DASTORE -> index(DUP2_X2, POP2, DUP2_X2);
            case RETURN -> pause(ICONST_M1);
            default -> {}
        }
        super.visitInsn(opcode);
        switch (opcode) {
            case FADD, FSUB, FMUL, FDIV -> gauge("F", KEEP);
            case DADD, DSUB, DMUL, DDIV -> gauge("D", KEEP);
            case IXOR, LXOR -> gauge(opcode == IXOR ? "I" : "J", KEEP);
            default -> {}
        }
        compared = opcode >= LCMP && opcode <= DCMPG;
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
        if (opcode >= IFEQ && opcode <= IFLE && !compared) {
            gauge("I", COMPARE);
        } else if (opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE) {
            gauge(opcode <= IF_ICMPLE ? "II" : "LL", COMPARE);
        } else if (opcode == IFNULL || opcode == IFNONNULL) {
            gauge("L", COMPARE);
        }
        compared = false;
        super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean ofJdk = owner.matches("java/(lang|math)/\\w+");
        String arguments = descriptor.substring(1, descriptor.indexOf(')')).replaceAll("\\[*L[^;]+;", "L");
        String operands = (opcode == INVOKESTATIC ? "" : "L") + arguments;
        if (ofJdk && OPERANDS.contains(operands)) {
            operationOf(name).ifPresent(operation -> gauge(operands, operation));
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (ofJdk && name.matches("pow|exp|sqrt|log\\w*|scalb") && descriptor.endsWith(")D")) {
            gauge("D", KEEP);
        }
    }

    private static Optional<Operation> operationOf(String method) {
        return Optional.ofNullable(
                switch (method) {
                    case "compare", "compareUnsigned", "compareTo", "equals", "min", "max" -> COMPARE;
                    case "addExact" -> ADD;
                    case "subtractExact" -> SUBTRACT;
                    case "multiplyExact" -> MULTIPLY;
                    case "floorDiv", "floorMod" -> DIVIDE;
                    case "abs" -> NEGATE;
                    case "intValue", "intValueExact", "toIntExact" -> TO_INT;
                    case "longValue", "longValueExact", "ceil", "floor", "round", "rint" -> TO_LONG;
                    case "floatValue" -> TO_FLOAT;
                    case "doubleValue" -> TO_DOUBLE;
                    default -> null;
                });
    }

    private void gauge(String operands, Operation operation) {
        String descriptor = switch (operands) {
            case "JJ", "DD" -> copy("(" + operands + "II)" + operands.charAt(0), DUP2_X2, POP2, DUP2_X2);
            case "JI" -> copy("(IJII)I", DUP_X2, POP, DUP2_X1);
            case "I", "F", "L" -> copy("(" + operands.replace("L", OBJECT) + "II)V", DUP);
            default -> copy("(" + operands.replace("L", OBJECT) + "II)V", DUP2);
        };
        super.visitLdcInsn(Gauges.OPERATIONS.indexOf(operation));
        call(operands.length() == 1 ? "one" : "two", descriptor);
    }

    private void index(int... copying) {
        call("index", copy("(" + OBJECT + "II)V", copying));
    }

    /** Emits the instructions that copy the operands of a method, and returns its descriptor. */
    private String copy(String descriptor, int... opcodes) {
        for (int opcode : opcodes) {
            super.visitInsn(opcode);
        }
        return descriptor;
    }

    private void call(String name, String descriptor) {
        super.visitLdcInsn(Gauges.AT_A_PLACE * places.getAsInt());
        super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Gauges.class), name, descriptor, false);
    }

    private void pause(int constant) {
        if (initializer) {
            super.visitInsn(constant);
            super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Readings.class), "pause", "(I)V", false);
        }
    }
}
