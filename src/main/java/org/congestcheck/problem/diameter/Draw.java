package org.congestcheck.problem.diameter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Refutation;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Trial;
import org.congestcheck.oracle.ShortestPaths;

/** The roots that a run took from a population, and what is claimed of any such sample (E8). */
public final class Draw {
    public static final Situation SMALL =
            new Situation("a sample of 8 or more was at most a quarter of its population");
    public static final Situation REPEATED = new Situation("too few joined a sample, and it was drawn again");

    /** Keeps a rounding error in the formula for q from deciding a verdict. */
    private static final double SLACK = 1e-12;

    private static final double LOPSIDED = 0.01;

    /** The logarithm of odds that no campaign meets: 2^64. */
    private static final double NEVER = 64 * Math.log(2);

    private final Trial trial;
    private final IntList population;
    private final BitSet members = new BitSet();
    private final int draws;

    /**
     * Collects a sample from the nodes' outputs.
     *
     * @throws Refutation if it is not a part of the population, or some node is wrong about its size
     */
    public Draw(Trial trial, IntList population, IntFunction<Sample> samples) {
        this.trial = trial;
        this.population = population;
        Network network = trial.network();
        for (int node = 0; node < network.nodeCount(); node++) {
            members.set(node, samples.apply(node).member());
        }
        BitSet strangers = (BitSet) members.clone();
        population.forEach(strangers::clear);
        if (!strangers.isEmpty()) {
            int node = strangers.nextSetBit(0);
            throw new Refutation("Node " + network.name(node) + " is not in S, and yet it is a root.", node, -1);
        }
        draws = samples.apply(0).draws();
        int size = size();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (samples.apply(node).size() != size) {
                throw new Refutation(
                        "There are " + size + " roots.\nNode " + network.name(node) + " counted "
                                + samples.apply(node).size() + ".",
                        node,
                        -1);
            }
        }
    }

    /**
     * Returns about the largest c at which a run for a dozen roots that takes all n nodes still has too many. Then n^c is
     * nearly 2^n, which no fixed format holds for long.
     */
    public static int largestTellingPrecision(int nodeCount) {
        double precision = (nodeCount - 60) * StrictMath.log(2) / StrictMath.log(nodeCount);
        return (int) Math.max(1, Math.min(Options.MAX_PRECISION, precision));
    }

    public int size() {
        return members.cardinality();
    }

    public int draws() {
        return draws;
    }

    public IntList members() {
        return IntArrayList.toList(members.stream());
    }

    public boolean isEveryone() {
        return size() == population.size();
    }

    /** Refutes a sample of fewer than q members, unless it is the whole population. */
    public void requireAtLeast(double wanted) {
        long least = Math.min(population.size(), roundUp(wanted * (1 - SLACK)));
        if (size() < least) {
            throw new Refutation("The guarantee needs " + least + " of the " + population.size()
                    + " possible roots.\nThe run took " + size() + ".");
        }
    }

    /**
     * Tests that the sample is uniform, given its size. Its share of a fixed half of the population is then
     * hypergeometric, so it lies in the outermost hundredth with a probability of at most 1/100.
     */
    public void noteBalance(Findings findings) {
        if (isEveryone()) {
            return;
        }
        findings.sample(new Findings.Sample("the roots", population, members::get, 0));
        findings.reached(SMALL, size() >= 8 && 4 * size() <= population.size());
        HypergeometricDistribution share =
                new HypergeometricDistribution(null, population.size(), population.size() / 2, size());
        // A sample that is too small ever to look lopsided would only dilute the test.
        if (share.probability(share.getSupportLowerBound()) > LOPSIDED / 2) {
            return;
        }
        Network network = trial.network();
        ShortestPaths paths = trial.truth().paths(0);
        noteHalf(findings, share, "ID", node -> node);
        noteHalf(findings, share, "degree", network::degree);
        noteHalf(findings, share, "distance from the lowest ID", paths::distance);
    }

    private void noteHalf(Findings findings, HypergeometricDistribution share, String order, IntToLongFunction key) {
        IntList sorted = new IntArrayList(population);
        sorted.sort((a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b)));
        int drawn = (int) sorted.intStream()
                .limit(population.size() / 2)
                .filter(members::get)
                .count();
        double tail = Math.min(share.cumulativeProbability(drawn), share.upperCumulativeProbability(drawn));
        findings.chance("the sample was lopsided by " + order, tail <= LOPSIDED / 2, LOPSIDED);
    }

    /** Tests the two random terms of a round bound, the draws and the size, against their limits for this q. */
    public void noteEffort(Findings findings, double wanted) {
        double logarithm = logOdds(trial.input());
        boolean tooMany = size() > mostRoots(wanted, logarithm) || draws > mostDraws(wanted, logarithm);
        findings.reached(SMALL, size() >= 8 && 4 * size() <= population.size());
        findings.reached(REPEATED, draws > 1);
        // A run that need not draw, and does not, would only dilute the test.
        if (2 * roundUp(wanted) < population.size() || draws > 0) {
            noteRare(findings, "there were too many roots or draws", tooMany);
        }
    }

    /**
     * Refutes a run that was given up after more rounds than any number of draws and roots explains, but for a chance of 2^−64.
     *
     * @param bound gives the claim's rounds for so many draws and roots
     */
    public static void requireEnd(
            Trial trial, Problem<?> problem, double wanted, ToDoubleBiFunction<Integer, Integer> bound) {
        Trial.Extent extent = trial.extent(problem);
        if (extent.isWhole() || trial.subject().terms().liftsMethod(problem)) {
            return;
        }
        double logarithm = Math.max(logOdds(trial.input()), NEVER);
        int draws = (int) mostDraws(wanted, logarithm);
        int roots = (int) Math.min(trial.network().nodeCount(), mostRoots(wanted, logarithm));
        long rounds = (long) bound.applyAsDouble(draws, roots);
        if (extent.rounds() > rounds) {
            throw new Refutation(String.format(
                    Locale.ROOT,
                    "The run had not ended by round %,d. That is the bound for %,d draws and %,d roots, and more of either have a probability of at most 2^−64.",
                    rounds,
                    draws,
                    roots));
        }
    }

    /** Returns far more phases than the paper's method takes with the draws and roots of {@link #requireEnd}. */
    public static long mostPhases(Case input, double wanted) {
        double logarithm = Math.max(logOdds(input), NEVER);
        double roots = Math.min(input.network().nodeCount(), mostRoots(wanted, logarithm));
        return (long) (8 * (mostDraws(wanted, logarithm) + roots));
    }

    /** Returns ln n^c. */
    private static double logOdds(Case input) {
        return input.options().precision() * Math.log(input.network().nodeCount());
    }

    private static double mostRoots(double wanted, double logOdds) {
        return 3.0 * roundUp(wanted * (1 + SLACK)) + 2 + logOdds / Math.log(2);
    }

    private static double mostDraws(double wanted, double logOdds) {
        double gain = Math.max(Math.log(2), roundUp(wanted * (1 - SLACK)) / 4.0);
        return Math.ceil((Math.log(2) + logOdds) / gain * (1 + SLACK));
    }

    /**
     * Notes an event whose probability should be at most n^−c. An event is judged at the largest probability of its
     * cases, so they are grouped by its order of magnitude.
     */
    public void noteRare(Findings findings, String event, boolean happened) {
        double odds =
                Math.pow(trial.network().nodeCount(), trial.input().options().precision());
        String group = odds < 10 ? "n^c < 10" : odds < 100 ? "10 ≤ n^c < 100" : "n^c ≥ 100";
        findings.chance(event + " (" + group + ")", happened, 1 / odds);
        // A few large cases weigh more than many small ones can.
        if (odds >= 4_000) {
            findings.chance(event + " (n^c ≥ 4,000)", happened, 1 / odds);
        }
    }

    private static long roundUp(double wanted) {
        return Math.max(1, (long) Math.ceil(wanted));
    }
}
