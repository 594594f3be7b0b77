package org.congestcheck.judge;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.congestcheck.engine.Metrics;
import org.congestcheck.node.Protocol;
import org.congestcheck.promise.Bound;
import org.congestcheck.promise.Promise;

/**
 * Something that can be run on a case. There is one instance of each.
 *
 * @param <O> a node's output
 */
public interface Problem<O> {
    /**
     * A run that is ready to start.
     *
     * @param inputs each node's own input, by index
     * @param roundLimit far beyond the round by which even a slow run has halted
     */
    record Launch<I, O>(Protocol<I, O> protocol, IntFunction<I> inputs, long roundLimit) {}

    /** The parts of a case beside its network and seed. */
    enum Part {
        ROOTS,
        DEPTH,
        /** A column of values, one for each node. */
        VALUES,
        /** What each root asks of those values. */
        REQUESTS
    }

    /** Returns the name that saved cases and reports use. */
    String name();

    Launch<?, O> launch(Subject subject, Case input);

    /** Returns the β that spec/ derives, with any larger header that the subject declares. */
    int words(Subject subject, Case input);

    /**
     * Says whether the problem is posed in one case of a sweep. A problem that ignores the roots or the depth takes one
     * case of those that differ only there. The options of a sweep have {@code allRoots} set.
     */
    boolean joinsSweep(boolean everyNodeIsRoot, boolean depthIsDiameter);

    /** Says whether this problem's runs depend on a part of a case. */
    boolean reads(Part part);

    /** Says what a case asks for: a sample, all roots, or {@code ANY} other set of them. */
    default Promise.Roots roots(Case input) {
        return reads(Part.ROOTS) && input.roots().size() < input.network().nodeCount()
                ? Promise.Roots.ANY
                : Promise.Roots.ALL;
    }

    /** Returns why a case needs more of a subject than it offers, if it does. */
    default Optional<String> beyond(Subject subject, Case input) {
        return Optional.empty();
    }

    /** Returns the most times that a run calls on a part that it is built on. Each may fail. */
    default int constructions(Case input) {
        return 1;
    }

    /**
     * Returns how much of a quantity the run of this problem took, or nothing if only other cases have it.
     *
     * @throws CannotJudge if no case has it
     */
    default OptionalDouble taken(Bound.Quantity quantity, Trial trial) {
        Metrics metrics = trial.run(this).metrics();
        return OptionalDouble.of(
                switch (quantity) {
                    case ROUNDS -> (double) metrics.length();
                    case MESSAGES -> (double) metrics.messages();
                    case WORDS -> (double) metrics.maxMessageBits() / metrics.wordBits();
                    case PASSES, ERROR ->
                        throw new CannotJudge("a bound on " + quantity + " says nothing of " + name());
                });
    }

    /** Says whether the problem is only posed on connected networks. */
    default boolean needsConnected() {
        return true;
    }

    /** Says whether the problem is posed on networks with weights. */
    default boolean takesWeights() {
        return true;
    }

    /** Says whether the problem may be posed on a case. Generators, sweeps and shrinking pass over the others. */
    default boolean accepts(Case input) {
        return true;
    }

    /** Returns the messages that a campaign allows a phase on each edge direction, before it calls that a flood. */
    default long messagesPerArc(Case input) {
        return 500 + 16L * input.network().nodeCount();
    }

    /** Returns the phases that a campaign allows a run, before it doubts that it will ever end. */
    default long mostPhases(Subject subject, Case input) {
        return 200_000 + 64L * input.network().nodeCount();
    }

    /** Notes the dimensions of a trial that only this problem knows. */
    default void survey(Trial trial, Range range) {}

    /** Returns the least c that a case may have. */
    default int leastPrecision() {
        return 1;
    }

    /** Returns the phases in which a message begins with the ID of a root. In others, a count may look like one. */
    default Set<String> rootedPhases() {
        return Set.of();
    }

    /**
     * Gives a case the values and requests that this problem reads.
     *
     * @param bits every value is below 2 to this power in magnitude
     * @param costly whether to include the requests that make a run long
     */
    default Case drawInputs(Case input, Random random, int bits, boolean costly) {
        return input;
    }

    /** Returns why a subject cannot run a case that was read from a file, if it cannot. */
    default Optional<String> obstacle(Subject subject, Case input) {
        return Optional.empty();
    }

    /** Returns a case as a subject really runs it, which is what a saved case holds. */
    default Case asRunBy(Subject subject, Case input) {
        return input;
    }

    /** Names the parameters of a case that this problem reads, in a few words. */
    default String summary(Case input) {
        return "|S| = " + input.roots().size() + ", k = " + input.depth();
    }

    /** Spells out what this problem reads of a case beyond edges, roots and depth, for a counterexample. */
    default String details(Subject subject, Case input) {
        return "";
    }
}
