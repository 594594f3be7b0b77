package org.congestcheck.judge;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.congestcheck.engine.Run;
import org.congestcheck.engine.RunFailure;
import org.congestcheck.engine.Simulator;
import org.congestcheck.engine.Transmission;
import org.congestcheck.engine.WatchedThread;
import org.congestcheck.graph.Network;
import org.congestcheck.node.Protocol;
import org.congestcheck.promise.Bound;
import org.jspecify.annotations.Nullable;

/** One subject on one case. Each problem is run once, when the first claim asks for it. Not thread-safe. */
public final class Trial {

    /**
     * How far a run got.
     *
     * @param rounds the last in which a node was active, or in which it knew that the run was over
     * @param isWhole whether it ended by itself
     */
    public record Extent(long rounds, long messages, boolean isWhole) {}

    /** The most nodes and edges, together, of a case that a campaign traces. */
    public static final int TRACED_SIZE = 150;

    /** A run that was stopped counts as work for at most so many rounds. */
    private static final long COUNTED_ROUNDS = 10_000;

    /** A variant that is judged by its results alone gets so many times the rounds. */
    private static final long SLOWDOWN = 4_096;

    private final Subject subject;
    private final Truth truth;
    private final boolean traced;
    private final UnaryOperator<Simulator> tuning;
    private final Budget budget;
    private final IdentityHashMap<Problem<?>, Attempt> attempts = new IdentityHashMap<>(4);

    private @Nullable List<Problem<?>> served;
    private Problem<?> latest;
    private boolean watchesState = true;
    private long work;
    private int judgement;
    private @Nullable RuntimeException tooCostly;

    /**
     * Prepares a trial.
     *
     * @param traced whether to keep every message
     * @param tuning sets what does not change a run, such as threads
     */
    public Trial(Subject subject, Truth truth, boolean traced, UnaryOperator<Simulator> tuning) {
        this(subject, truth, traced, tuning, Budget.NONE);
    }

    private Trial(Subject subject, Truth truth, boolean traced, UnaryOperator<Simulator> tuning, Budget budget) {
        this.budget = budget;
        this.subject = subject;
        this.truth = truth;
        this.traced = traced;
        this.tuning = tuning;

        latest = truth.input().problems().get(0);
    }

    /** Returns a traced trial of a small case. */
    public static Trial of(Subject subject, Case input) {
        return new Trial(subject, Truth.of(input), true, UnaryOperator.identity());
    }

    /** Returns a trial as a campaign runs an ordinary case. */
    public static Trial bounded(Subject subject, Truth truth, boolean traceIfSmall) {
        return within(Budget.SMALL, subject, truth, traceIfSmall);
    }

    /** Returns a trial whose runs are given up beyond a budget. */
    public static Trial within(Budget budget, Subject subject, Truth truth, boolean traceIfSmall) {
        Network network = truth.input().network();
        boolean small = (long) network.nodeCount() + network.edgeCount() <= TRACED_SIZE;
        return new Trial(subject, truth, traceIfSmall && small, UnaryOperator.identity(), budget);
    }

    public Subject subject() {
        return subject;
    }

    public Case input() {
        return truth.input();
    }

    public Network network() {
        return truth.input().network();
    }

    public Truth truth() {
        return truth;
    }

    /** Returns the problems of the case that the subject serves. */
    public List<Problem<?>> problems() {
        if (served == null) {
            served = input().problems().stream()
                    .filter(problem -> subject.declines(problem, input()).isEmpty())
                    .toList();
        }
        return served;
    }

    /** Looks at the same case under another seed. The work counts as this trial's. */
    <T> T reseeded(long seed, Function<Trial, T> look) {
        Trial other = new Trial(subject, truth.next(input().withSeed(seed)), false, tuning, budget);
        T seen = look.apply(other);
        work += other.work + network().nodeCount();
        return seen;
    }

    /**
     * Returns the run of a problem.
     *
     * @throws RunFailure if the engine stopped it
     */
    @SuppressWarnings("unchecked") // an attempt is filed under the problem that made it
    public <O> Run<O> run(Problem<O> problem) {
        return (Run<O>) attempt(problem).run();
    }

    /**
     * Runs a problem once more, with its protocol wrapped in something that looks on and changes nothing.
     *
     * @throws RunFailure if the engine stopped it
     */
    public <I, O> void rerun(Problem<O> problem, UnaryOperator<Protocol<I, O>> wrapping) {
        latest = problem;
        boolean watched = watchesState;
        watchesState = false;
        @SuppressWarnings("unchecked") // a wrapping must serve any type of input
        Problem.Launch<I, O> launch = (Problem.Launch<I, O>) launch(problem);
        Attempt attempt = execute(
                () -> new Problem.Launch<>(wrapping.apply(launch.protocol()), launch.inputs(), launch.roundLimit()),
                false);
        watchesState = watched;
        attempt.run();
    }

    /** Says whether the case is small and yet not traced: one of so many that no claim should run it more than it must. */
    public boolean isHasty() {
        return !traced && (long) network().nodeCount() + network().edgeCount() <= TRACED_SIZE;
    }

    /** Returns the messages of a run, in the order of rounds and up to any failure, if this trial keeps them. */
    public Optional<List<Transmission>> trace(Problem<?> problem) {
        return traced ? Optional.of(attempt(problem).trace) : Optional.empty();
    }

    /** Returns how far the run of a problem got, even if it was stopped. */
    public Extent extent(Problem<?> problem) {
        return attempt(problem).extent();
    }

    /** Says whether a run was given up for its messages or phases. */
    public boolean hasFlooded() {
        return attempts.values().stream()
                .anyMatch(attempt ->
                        attempt.stoppedFor(RunFailure.Kind.FLOOD) || attempt.stoppedFor(RunFailure.Kind.ENDLESS));
    }

    /** Says whether a run was given up for its cost. */
    public boolean wasTooCostly() {
        return tooCostly != null;
    }

    /** Starts to note the runs that the next claim asks for. */
    void beginJudgement() {
        judgement++;
    }

    /** Returns how large the case was, in the problems whose runs the latest judgement asked for. */
    public Range range() {
        Range range = new Range();
        for (Problem<?> problem : input().problems()) {
            Attempt attempt = attempts.get(problem);
            if (attempt != null && attempt.judgement == judgement) {
                attempt.range = attempt.range == null ? Range.of(this, problem) : attempt.range;
                range.include(attempt.range);
            }
        }
        return range;
    }

    /** Returns the problem that was asked for last: after a refutation, the one at fault. */
    Problem<?> latestProblem() {
        return latest;
    }

    /** Returns a fresh trial of the same case, whose nodes are stepped in random order. */
    public Trial shuffled() {
        return new Trial(
                subject, truth, traced, simulator -> tuning.apply(simulator).shuffled(), budget);
    }

    /** Returns a fresh trial with the same limits, of another case on the same network. */
    public Trial on(Case other) {
        return new Trial(subject, truth.next(other), false, tuning, budget);
    }

    /** Spares the runs from here on the watch over shared fields, which can be large. */
    public void ignoreSharedState() {
        watchesState = false;
    }

    /** Names a field that the subject's nodes share and that changed in the run of a problem. */
    public Optional<String> changedSharedField(Problem<?> problem) {
        return attempt(problem).changed;
    }

    /** Returns a measure of the work done so far, which is the same on every machine. */
    public long work() {
        return work;
    }

    private Attempt attempt(Problem<?> problem) {
        latest = problem;
        Attempt attempt = attempts.computeIfAbsent(problem, key -> execute(() -> launch(problem), traced));
        attempt.judgement = judgement;
        return attempt;
    }

    private Problem.Launch<?, ?> launch(Problem<?> problem) {
        try {
            return WatchedThread.calling(
                    "A declaration of the variant", () -> allowingFor(problem, problem.launch(subject, input())));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
            throw CannotJudge.outsideNodes(subject, thrown);
        }
    }

    /** Moves the limit on rounds beyond any that the subject declares. */
    private <I, O> Problem.Launch<I, O> allowingFor(Problem<?> problem, Problem.Launch<I, O> launch) {
        double limit = (double) launch.roundLimit() * (subject.terms().resultsOnly() ? SLOWDOWN : 1);
        for (Bound bound : subject.promise().bounds()) {
            if (bound.quantity() == Bound.Quantity.ROUNDS && subject.terms().solves(problem)) {
                limit = Math.max(limit, 4 * new CaseSize(subject, truth, problem).of(bound));
            }
        }
        return new Problem.Launch<>(launch.protocol(), launch.inputs(), Math.max(launch.roundLimit(), (long) limit));
    }

    private Attempt execute(Supplier<Problem.Launch<?, ?>> launch, boolean tracing) {
        // Once one run of a case has cost too much, the others would too.
        if (tooCostly != null) {
            return Attempt.spared(tooCostly);
        }
        Attempt attempt = new Attempt();
        attempt.execute(subject, input(), launch.get(), tuning.apply(new Simulator()), budget, tracing, watchesState);
        Extent extent = attempt.extent();
        work += extent.isWhole()
                ? extent.messages()
                : Math.min(extent.rounds(), COUNTED_ROUNDS) * network().nodeCount();
        tooCostly = attempt.tooCostly().orElse(null);
        return attempt;
    }
}
