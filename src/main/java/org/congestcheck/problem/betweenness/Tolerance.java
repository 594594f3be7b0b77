package org.congestcheck.problem.betweenness;

import java.math.BigInteger;
import org.congestcheck.judge.CannotJudge;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Findings;
import org.congestcheck.numeric.Ratio;
import org.congestcheck.oracle.DependencySums;
import org.congestcheck.oracle.Quotient;

/** The relative error n^−c that a case allows, and exact comparisons with it. */
final class Tolerance {
    /** Up to this many (root, edge) pairs the oracle computes in fractions. */
    private static final long EXACT_STEPS = 20_000;

    /** The floating-point oracle must be so many times finer than the tolerance. */
    private static final Quotient ORACLE_SHARE = Quotient.of(1, 64);

    private final Case input;
    private final Quotient allowed;

    Tolerance(Case input) {
        this.input = input;
        allowed = new Quotient(
                BigInteger.ONE,
                BigInteger.valueOf(input.network().nodeCount())
                        .pow(input.options().precision()));
    }

    static Quotient quotient(Ratio value) {
        return new Quotient(value.numerator(), value.denominator());
    }

    /** Writes a number for a counterexample, with so many digits. */
    static String show(Quotient value, int digits) {
        return value.toDecimal(digits).toString();
    }

    /** Writes a number with enough digits to show an error beyond the tolerance. */
    String show(Quotient value) {
        return show(value, 6 + allowed.denominator().bitLength() / 3);
    }

    /** Ends a counterexample about a value that is too far off. */
    String verdict(Quotient computed) {
        return "The node may be off by a factor of 1 ± " + input.network().nodeCount() + "^−"
                + input.options().precision() + ". It has " + show(computed) + ".";
    }

    /** Returns n^−c. */
    Quotient allowed() {
        return allowed;
    }

    /** Asks an oracle that is fine enough for the sums of some roots' dependencies. */
    DependencySums sums(int[] roots) {
        return (long) roots.length * input.network().edgeCount() <= EXACT_STEPS
                ? DependencySums.exact(input.network(), roots)
                : DependencySums.within(allowed.times(ORACLE_SHARE), input.network(), roots);
    }

    /** Returns the values that a correct run may compute, given an oracle's value and its relative error. */
    Range around(Quotient reference, Quotient oracleError) {
        return new Range(
                reference.dividedBy(Quotient.ONE.plus(oracleError)),
                reference.dividedBy(Quotient.ONE.minus(oracleError)),
                Quotient.ONE.minus(allowed),
                Quotient.ONE.plus(allowed));
    }

    /** The truth lies between {@code least} and {@code most}. A run may be off from it by a factor in [below, above]. */
    record Range(Quotient least, Quotient most, Quotient below, Quotient above) {
        /** Says whether a correct run may compute this value, and gives up if the oracle's own error decides. */
        boolean contains(Quotient value) {
            if (value.compareTo(most.times(below)) >= 0 && value.compareTo(least.times(above)) <= 0) {
                return true;
            }
            return decided(value.compareTo(least.times(below)) < 0 || value.compareTo(most.times(above)) > 0);
        }

        /** Says whether a correct run may compute at least this much. */
        boolean mayReach(Quotient level) {
            return least.times(above).compareTo(level) >= 0
                    || decided(most.times(above).compareTo(level) < 0);
        }

        /** Says whether a correct run may compute less than this. */
        boolean mayMiss(Quotient level) {
            return most.times(below).compareTo(level) < 0
                    || decided(least.times(below).compareTo(level) >= 0);
        }

        private static boolean decided(boolean certainlyNot) {
            if (!certainlyNot) {
                throw new CannotJudge("a value lies closer to its bound than the floating-point oracle can resolve");
            }
            return false;
        }
    }

    /** Keeps the largest relative error of a case, for the report. */
    final class Worst {
        private Quotient error = Quotient.ZERO;

        /** Notes a value and returns its relative error. Against a reference of 0 it returns the value's own size. */
        Quotient see(Quotient value, Quotient reference) {
            Quotient difference = value.minus(reference).abs();
            Quotient relative = reference.signum() == 0 ? difference : difference.dividedBy(reference);
            if (relative.compareTo(error) > 0) {
                error = relative;
            }
            return relative;
        }

        boolean sawError() {
            return error.signum() > 0;
        }

        void noteIn(Findings findings, String quantity) {
            double bound = allowed.doubleValue();
            if (bound >= Double.MIN_NORMAL) {
                findings.measure(quantity, error.doubleValue(), bound);
            }
        }
    }
}
