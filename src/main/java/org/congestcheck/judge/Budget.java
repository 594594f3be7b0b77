package org.congestcheck.judge;

import org.congestcheck.engine.RunFailure;
import org.congestcheck.engine.Simulator;
import org.congestcheck.graph.Network;

/** What a campaign spends on one run before it gives up, and what giving up then means. */
public interface Budget {
    /** No limit but the problem's own on rounds. */
    Budget NONE = (simulator, subject, input) -> {};

    /**
     * For small cases. A program that wakes or sends in every round is given up on where heavy edges make that take long.
     */
    Budget SMALL = new Budget() {
        private static final long IDLE_STEPS = 10_000;
        /** A variant that declares itself slow gets so many times the messages, up to {@link #SLOW_MESSAGES}. */
        private static final long SLOWDOWN = 64;

        private static final long SLOW_MESSAGES = 4_000_000;

        /** A variant that declares a limit on weights may send in every round that they cost, up to so many. */
        private static final long BUSY_ROUNDS = 50_000;

        @Override
        public void limit(Simulator simulator, Subject subject, Case input) {
            Network network = input.network();
            long perArc = 0;
            for (Problem<?> problem : input.problems()) {
                perArc = Math.max(perArc, problem.messagesPerArc(input));
            }
            if (subject.promise().maxTotalWeight() < Network.MAX_TOTAL_WEIGHT) {
                perArc += Math.min(BUSY_ROUNDS, 2 * network.totalWeight());
            }
            long messages = 2L * network.edgeCount() * perArc;
            simulator
                    .phaseLimit(mostPhases(subject, input))
                    .idleStepLimit(IDLE_STEPS * ((long) network.nodeCount() + network.edgeCount()))
                    .phaseMessageLimit(
                            subject.terms().maySlowDown()
                                    ? Math.max(messages, Math.min(SLOWDOWN * messages, SLOW_MESSAGES))
                                    : messages);
        }

        /** A variant can declare a limit on weights, but none on k. */
        @Override
        public RuntimeException explain(RunFailure failure, Case input) {
            return failure.mayNeverHalt()
                            && input.depth() > 100 + 2 * input.network().totalWeight()
                    ? new OutOfReach("the nodes send in too many rounds of a k far beyond the diameter")
                    : failure;
        }
    };

    /** Until the nodes together have begun a million phases, a run is cheap enough to go on to its limit on rounds. */
    static long mostPhases(Subject subject, Case input) {
        long phases = 1_000_000 / input.network().nodeCount();
        for (Problem<?> problem : input.problems()) {
            phases = Math.max(phases, problem.mostPhases(subject, input));
        }
        return phases;
    }

    /** Sets the limits of a run that is about to start. */
    void limit(Simulator simulator, Subject subject, Case input);

    /** Returns what the claims are to see of a run that the engine stopped. */
    default RuntimeException explain(RunFailure failure, Case input) {
        return failure;
    }

    /** Returns what the claims are to see of a run that used up the heap, or throws if that ends the campaign. */
    default RuntimeException explain(OutOfMemoryError exhausted) {
        throw exhausted;
    }

    /** Hears of a run that has ended with a result. */
    default void ended(Trial.Extent extent) {}
}
