package org.congestcheck.judge;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/**
 * The parameters of a case beyond roots and depth. Each problem reads those that it has.
 *
 * @param loadBound a promised bound on the load, or 0 for no promise
 * @param precision c: errors and failure probabilities are at most n^−c
 * @param epsilon ε, the error that a sample may cause
 * @param threshold τ_c, the level at which a node counts as central
 * @param top n̂, the number of nodes that must reach that threshold
 * @param allRoots whether every node is a root instead of a sample
 * @param batch the most roots at a time with {@code allRoots}, or 0 for all at once
 * @param candidateBatch the most candidate trees that are priced at a time, or 0 for all at once
 */
public record Options(
        int loadBound,
        int precision,
        double epsilon,
        double threshold,
        int top,
        boolean allRoots,
        int batch,
        int candidateBatch)
        implements Serializable {
    public static final Options DEFAULT = new Options(0, 1, 0.1, 5, 1, false, 0);

    /** The largest c. */
    public static final int MAX_PRECISION = 1_000;

    /** Prices all candidates at once. */
    public Options(
            int loadBound, int precision, double epsilon, double threshold, int top, boolean allRoots, int batch) {
        this(loadBound, precision, epsilon, threshold, top, allRoots, batch, 0);
    }

    public Options withLoadBound(int value) {
        return new Options(value, precision, epsilon, threshold, top, allRoots, batch, candidateBatch);
    }

    public Options withPrecision(int value) {
        return new Options(loadBound, value, epsilon, threshold, top, allRoots, batch, candidateBatch);
    }

    public Options withEpsilon(double value) {
        return new Options(loadBound, precision, value, threshold, top, allRoots, batch, candidateBatch);
    }

    public Options withThreshold(double value) {
        return new Options(loadBound, precision, epsilon, value, top, allRoots, batch, candidateBatch);
    }

    public Options withTop(int value) {
        return new Options(loadBound, precision, epsilon, threshold, value, allRoots, batch, candidateBatch);
    }

    public Options withAllRoots(boolean value) {
        return new Options(loadBound, precision, epsilon, threshold, top, value, batch, candidateBatch);
    }

    public Options withBatch(int value) {
        return new Options(loadBound, precision, epsilon, threshold, top, allRoots, value, candidateBatch);
    }

    public Options withCandidateBatch(int value) {
        return new Options(loadBound, precision, epsilon, threshold, top, allRoots, batch, value);
    }

    /** Returns a short decimal that reads as a number. Unlike {@link Double#toString}, it is the same on every JDK. */
    public static BigDecimal decimal(double number) {
        BigDecimal exact = new BigDecimal(number);
        return IntStream.iterate(1, digits -> digits + 1)
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .filter(rounded -> rounded.doubleValue() == number)
                .findFirst()
                .orElseThrow()
                .stripTrailingZeros();
    }

    /** Names ε and c, for the summary of a case. */
    public String sampling() {
        BigDecimal shown = decimal(epsilon);
        return "ε = " + (epsilon < 1e7 ? shown.setScale(Math.max(1, shown.scale())) : shown) + ", c = " + precision;
    }
}
