package org.congestcheck.variant.twin;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import org.congestcheck.judge.gauge.Readings;
import org.jspecify.annotations.Nullable;

/**
 * What a twin's code calls before an operation, with copies of the operands. Each method works out how far the operation is
 * from its brinks. Only gauged code calls these.
 *
 * <p>The JVM cannot copy two wide operands, so a method for those takes them in reverse and hands the second back.
 */
public final class Gauges {
    /** The gauges of one place in the code have consecutive numbers, and are at most so many. */
    static final int AT_A_PLACE = 8;

    /** Where the gauges begin that follow the four of {@link #wraps}. */
    private static final int FURTHER = 4;

    /** The code names an operation by its place here. */
    static final List<Operation> OPERATIONS = List.of(Operation.values());

    private static final long LOW = 0xFFFF_FFFFL;
    private static final int FLOAT_BITS = 24;
    private static final int DOUBLE_BITS = 53;

    private Gauges() {}

    public static void two(int left, int right, int operation, int gauge) {
        integers(left, right, Integer.SIZE, OPERATIONS.get(operation), gauge);
    }

    public static long two(long right, long left, int operation, int gauge) {
        integers(left, right, Long.SIZE, OPERATIONS.get(operation), gauge);
        return right;
    }

    public static int two(int right, long left, int operation, int gauge) {
        integers(left, right, Long.SIZE, OPERATIONS.get(operation), gauge);
        return right;
    }

    public static void two(float left, float right, int operation, int gauge) {
        Readings.note(gauge, left, -right, right);
    }

    public static double two(double right, double left, int operation, int gauge) {
        Readings.note(gauge, left, -right, right);
        return right;
    }

    /** Takes two objects that are compared. Of a user's own subclass of {@link Number}, no method is called. */
    public static void two(@Nullable Object left, @Nullable Object right, int operation, int gauge) {
        if (left instanceof BigInteger one && right instanceof BigInteger other) {
            BigInteger gap = one.subtract(other);
            Readings.note(gauge, high(gap), (double) (gap.longValue() & LOW), other.doubleValue());
        } else if (left instanceof Number one && right instanceof Number other && isBoxed(one) && isBoxed(other)) {
            compare(one.longValue(), other.longValue(), gauge);
        }
    }

    public static void index(@Nullable Object array, int index, int gauge) {
        if (array != null) {
            compare(index, Array.getLength(array), gauge);
        }
    }

    public static void one(int operand, int operation, int gauge) {
        integer(operand, Integer.SIZE, OPERATIONS.get(operation), gauge);
    }

    public static void one(long operand, int operation, int gauge) {
        integer(operand, Long.SIZE, OPERATIONS.get(operation), gauge);
    }

    public static void one(float operand, int operation, int gauge) {
        real(operand, Math.ulp(operand), Operation.TO_FLOAT, OPERATIONS.get(operation), gauge);
    }

    public static void one(double operand, int operation, int gauge) {
        real(operand, Math.ulp(operand), Operation.TO_DOUBLE, OPERATIONS.get(operation), gauge);
    }

    /** Takes an object that is converted, or tested for null. */
    public static void one(@Nullable Object operand, int operation, int gauge) {
        Operation done = OPERATIONS.get(operation);
        if (done == Operation.COMPARE) {
            compare(operand == null ? 0 : 1, 0, gauge);
        } else if (operand instanceof BigInteger big) {
            wraps(high(big), big.longValue(), bits(done), gauge);
            if (done == Operation.TO_FLOAT || done == Operation.TO_DOUBLE) {
                compare(big.bitLength(), largestExponent(done), gauge + FURTHER);
            }
        } else if (operand instanceof Long boxed && done != Operation.TO_LONG) {
            wraps(high(boxed), boxed, bits(done), gauge);
        }
    }

    private static void integers(long left, long right, int bits, Operation operation, int gauge) {
        switch (operation) {
            case ADD -> wraps(high(left) + high(right) + high((left & LOW) + (right & LOW)), left + right, bits, gauge);
            case SUBTRACT ->
                wraps(high(left) - high(right) + high((left & LOW) - (right & LOW)), left - right, bits, gauge);
            case MULTIPLY -> product(left, right, bits, gauge);
            case SHIFT_LEFT -> {
                product(left, 1L << Math.min(Long.SIZE - 2, right & (bits - 1)), bits, gauge);
                compare(right, bits, gauge + FURTHER);
            }
            case SHIFT_RIGHT -> compare(right, bits, gauge);
            case MASK -> compare(left, right + 1, gauge);
            case DIVIDE -> {
                compare(left, right, gauge);
                compare(right, 0, gauge + 1);
                compare(right == 0 ? 0 : left % right, 0, gauge + 2);
            }
            default -> compare(left, right, gauge);
        }
    }

    private static void integer(long operand, int bits, Operation operation, int gauge) {
        switch (operation) {
            case COMPARE -> compare(operand, 0, gauge);
            case NEGATE, KEEP -> wraps(high(operand), operand, bits, gauge);
            default -> wraps(high(operand), operand, bits(operation), gauge);
        }
    }

    /** A real number loses its units, overflows and vanishes. When it is rounded, each whole number is a brink. */
    private static void real(double operand, double ulp, Operation type, Operation operation, int gauge) {
        Operation target = operation == Operation.KEEP ? type : operation;
        double end = Math.scalb(1.0, bits(target) - 1);
        Readings.note(gauge, operand, -end, end);
        if (target == Operation.TO_INT || target == Operation.TO_LONG) {
            Readings.note(gauge + 1, (operand - Math.rint(operand)) / ulp, 0, operand);
        } else if (operand != 0) {
            compare(Math.abs(Math.getExponent(operand)), largestExponent(target), gauge + 1);
        }
    }

    private static void compare(long left, long right, int gauge) {
        Readings.note(gauge, high(left) - high(right), (double) ((left & LOW) - (right & LOW)), (double) right);
    }

    private static void product(long left, long right, int bits, int gauge) {
        long word = left * right;
        double carried = (double) Math.multiplyHigh(left, right) + (word < 0 ? 1 : 0);
        wraps(Math.scalb(carried, Long.SIZE) + high(word), word, bits, gauge);
    }

    /** A number that is kept in so many bits changes its sign at one brink, and is 0 again at twice that. */
    private static void wraps(double high, long lowBits, int bits, int gauge) {
        double low = (double) (lowBits & LOW);
        boolean negative = high + low < 0;
        double end = Math.scalb(negative ? -1.0 : 1.0, bits - 1);
        Readings.note(gauge + (negative ? 2 : 0), high - end, low, end);
        Readings.note(gauge + (negative ? 3 : 1), high - 2 * end, low, 2 * end);
    }

    /** Returns the width of a signed integer that holds as many whole numbers as the type does. */
    private static int bits(Operation conversion) {
        return switch (conversion) {
            case TO_BYTE -> Byte.SIZE;
            case TO_SHORT -> Short.SIZE;
            case TO_INT -> Integer.SIZE;
            case TO_FLOAT -> FLOAT_BITS + 1;
            case TO_DOUBLE -> DOUBLE_BITS + 1;
            default -> Long.SIZE;
        };
    }

    private static int largestExponent(Operation conversion) {
        return 1 + (conversion == Operation.TO_FLOAT ? Float.MAX_EXPONENT : Double.MAX_EXPONENT);
    }

    private static boolean isBoxed(Number number) {
        return number instanceof Long || number instanceof Integer || number instanceof Short;
    }

    /** Returns a number without its low 32 bits, which is exact. */
    private static double high(long number) {
        return (double) (number & ~LOW);
    }

    private static double high(BigInteger number) {
        return Math.scalb(number.shiftRight(Integer.SIZE).doubleValue(), Integer.SIZE);
    }
}
