package org.congestcheck.engine;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.congestcheck.graph.Network;
import org.congestcheck.node.Protocol;
import org.jspecify.annotations.Nullable;

/** The CONGEST simulator. Its setters return the same object, to be chained. */
public final class Simulator {
    long seed;
    long largestValue;
    int threads = 1;
    long roundLimit = Long.MAX_VALUE;
    long idleStepLimit = Long.MAX_VALUE;
    long phaseMessageLimit = Long.MAX_VALUE;
    long phaseLimit = Long.MAX_VALUE;
    boolean shuffled;

    @Nullable
    Consumer<Transmission> trace;

    @Nullable
    Progress progress;

    @Nullable
    Inspection inspection;

    /** Hears of a run's progress after each round that was not idle. */
    @FunctionalInterface
    public interface Progress {
        /** The counts are those of the whole run so far. */
        void update(String phase, long round, long messages);
    }

    /** Returns the random source that the node with an ID gets in a run with a seed. */
    public static RandomGenerator coins(long seed, long id) {
        return new SplittableRandom(HashCommon.murmurHash3(new SplittableRandom(seed).nextLong() + id));
    }

    /** Seeds the nodes' random sources. */
    public Simulator seed(long value) {
        seed = value;
        return this;
    }

    /** Makes a word large enough for the magnitude of the nodes' input values. */
    public Simulator largestValue(long value) {
        largestValue = value;
        return this;
    }

    /** Spreads the nodes over threads. The run is the same on any number. */
    public Simulator threads(int count) {
        threads = count;
        return this;
    }

    /** Stops a run that has not halted after this round. */
    public Simulator roundLimit(long round) {
        roundLimit = round;
        return this;
    }

    /** Gives up on a run whose steps outnumber twice its messages by more than this. */
    public Simulator idleStepLimit(long steps) {
        idleStepLimit = steps;
        return this;
    }

    /** Gives up on a run that has more messages than this in one phase. */
    public Simulator phaseMessageLimit(long messages) {
        phaseMessageLimit = messages;
        return this;
    }

    /** Gives up on a run that has more phases than this. */
    public Simulator phaseLimit(long phases) {
        phaseLimit = phases;
        return this;
    }

    /** Steps the nodes of each round in random order. No lawful program can tell. */
    public Simulator shuffled() {
        shuffled = true;
        return this;
    }

    /** Reports every message in the round in which it crosses its edge. */
    public Simulator trace(Consumer<Transmission> listener) {
        trace = listener;
        return this;
    }

    /** Asks the programs to describe themselves after every step. */
    public Simulator inspect(Inspection notes) {
        inspection = notes;
        return this;
    }

    /** Adds a listener. */
    public Simulator progress(Progress listener) {
        Progress earlier = progress;
        progress = earlier == null
                ? listener
                : (phase, round, messages) -> {
                    earlier.update(phase, round, messages);
                    listener.update(phase, round, messages);
                };
        return this;
    }

    /** Returns ⌈log₂(N + 1)⌉, where N covers n, the largest ID, the total weight and the largest value. */
    public int wordBits(Network network) {
        // IDs are positive and distinct, so the largest one covers n.
        long largest = Math.max(network.id(network.nodeCount() - 1), Math.max(network.totalWeight(), largestValue));
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    /**
     * Runs a protocol until no node has anything left to do.
     *
     * @param inputs each node's own input, by index
     * @throws RunFailure if a program breaks the model, throws or does not halt
     */
    public <I, O> Run<O> run(Network network, Protocol<I, O> protocol, IntFunction<I> inputs) {
        int lanes = trace == null && inspection == null && !shuffled
                ? Math.min(threads, Blocks.mostLanes(network.nodeCount()))
                : 1;
        if (lanes > 1) {
            try {
                return new Execution(this, network, protocol.words(), lanes).run(protocol, inputs);
            } catch (RunFailure failure) {
                // Which of several failures comes first depends on the lanes, so one lane gets to name it.
                new Execution(this, network, protocol.words(), 1).run(protocol, inputs);
                throw failure;
            }
        }
        return new Execution(this, network, protocol.words(), 1).run(protocol, inputs);
    }
}
