package org.congestcheck.problem.closeness;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.algorithm.centrality.ClosenessEstimate;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.engine.Run;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Range;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.node.Protocol;
import org.congestcheck.oracle.DistanceSums;
import org.congestcheck.problem.diameter.ControlRounds;
import org.congestcheck.problem.diameter.Draw;
import org.congestcheck.problem.dlg.Dlgs;
import org.congestcheck.promise.Bound;
import org.congestcheck.promise.Promise;

/** Closeness, sampled or with all roots, as a problem. */
public final class ClosenessProblem implements Problem<ClosenessEstimate> {
    public static final Problem<ClosenessEstimate> CLOSENESS = new ClosenessProblem();

    /** The β that spec/ derives. */
    static final int WORDS = 3;

    private ClosenessProblem() {}

    static boolean isPosed(Case input) {
        return input.poses(CLOSENESS) && input.network().isConnected();
    }

    /** Returns the most roots at a time, when all nodes are roots. */
    static int batch(Case input) {
        int n = input.network().nodeCount();
        return input.options().batch() == 0 ? n : Math.min(n, input.options().batch());
    }

    /** Returns the fewest roots that the case asks for, before rounding. */
    public static double rootsWanted(Case input) {
        double n = input.network().nodeCount();
        Options options = input.options();
        if (options.allRoots() || n == 1) {
            return n;
        }
        double exponent = 2 * Math.pow(options.epsilon() * (n - 1) / n, 2);
        return Math.min(n, Math.max(2, (Math.log(2 * n) + options.precision() * Math.log(n)) / exponent));
    }

    static Draw roots(Trial trial) {
        Run<ClosenessEstimate> run = trial.run(CLOSENESS);
        return new Draw(
                trial, Case.allNodes(trial.network()), node -> run.output(node).sample());
    }

    private static Protocol<Boolean, ClosenessEstimate> protocol(Subject subject, Case input) {
        Options options = input.options();
        return subject.part(ClosenessAlgorithm.class, ClosenessAlgorithm.REFERENCE)
                .protocol(
                        options.allRoots()
                                ? new ClosenessParameters.AllRoots(Dlgs.variant(subject), batch(input))
                                : new ClosenessParameters.Sampled(
                                        Dlgs.variant(subject), options.epsilon(), options.precision()));
    }

    @Override
    public String name() {
        return "closeness";
    }

    @Override
    public Launch<Boolean, ClosenessEstimate> launch(Subject subject, Case input) {
        long limit =
                ControlRounds.limit(subject, input.network(), input.network().nodeCount());
        return new Launch<>(protocol(subject, input), node -> true, limit);
    }

    @Override
    public int words(Subject subject, Case input) {
        return words(subject);
    }

    /** An algorithm of the subject's own is asked at fixed parameters, so its messages cannot grow with a batch. */
    static int words(Subject subject) {
        DlgAlgorithm dlg = Dlgs.variant(subject);
        int derived = Math.max(WORDS, dlg.headerWords());
        if (!subject.replaces(ClosenessAlgorithm.class)) {
            return derived;
        }
        ClosenessAlgorithm own = subject.part(ClosenessAlgorithm.class, ClosenessAlgorithm.REFERENCE);
        Promise.Roots served = subject.promise().roots();
        int exact = served == Promise.Roots.SAMPLES
                ? 0
                : own.protocol(new ClosenessParameters.AllRoots(dlg, 1)).words();
        int sampled = served == Promise.Roots.ALL
                ? 0
                : own.protocol(new ClosenessParameters.Sampled(dlg, 1, 1)).words();
        return Math.max(derived, Math.max(exact, sampled));
    }

    @Override
    public Promise.Roots roots(Case input) {
        return input.options().allRoots() ? Promise.Roots.ALL : Promise.Roots.SAMPLES;
    }

    @Override
    public Optional<String> beyond(Subject subject, Case input) {
        boolean allAtOnce = input.options().allRoots() && constructions(input) == 1;
        return Dlgs.beyond(
                subject,
                input,
                Promise.Service.DISTANCES,
                allAtOnce,
                2 * input.network().totalWeight(),
                constructions(input));
    }

    @Override
    public int constructions(Case input) {
        return input.options().allRoots() ? (input.network().nodeCount() - 1) / batch(input) + 1 : 1;
    }

    @Override
    public OptionalDouble taken(Bound.Quantity quantity, Trial trial) {
        if (quantity != Bound.Quantity.ERROR) {
            return Problem.super.taken(quantity, trial);
        }
        return trial.input().options().allRoots()
                ? OptionalDouble.empty()
                : OptionalDouble.of(ClosenessResult.worst(trial).error().doubleValue());
    }

    @Override
    public void survey(Trial trial, Range range) {
        Case input = trial.input();
        int n = trial.network().nodeCount();
        range.note(trial.network(), trial.truth().paths(0));
        range.note(Dimension.ROOTS, (long) Math.ceil(rootsWanted(input)));
        if (input.options().allRoots()) {
            range.note(Dimension.BATCHES, (n - 1) / batch(input) + 1);
            DistanceSums sums = trial.truth().ofNetwork(DistanceSums.class, DistanceSums::all);
            IntStream.range(0, n)
                    .forEach(node ->
                            range.note(Dimension.SUM_BITS, sums.sum(node).bitLength()));
        }
    }

    @Override
    public boolean reads(Part part) {
        return false;
    }

    @Override
    public Set<String> rootedPhases() {
        return Set.of("dlg");
    }

    @Override
    public boolean joinsSweep(boolean everyNodeIsRoot, boolean depthIsDiameter) {
        return everyNodeIsRoot && depthIsDiameter;
    }

    @Override
    public long mostPhases(Subject subject, Case input) {
        return !input.options().allRoots()
                        && !subject.terms().liftsMethod(this)
                        && !subject.terms().maySlowDown()
                ? Draw.mostPhases(input, rootsWanted(input))
                : Problem.super.mostPhases(subject, input);
    }

    @Override
    public String summary(Case input) {
        Options options = input.options();
        return options.allRoots() ? "all roots, " + batch(input) + " at a time" : options.sampling();
    }

    @Override
    public String details(Subject subject, Case input) {
        return "closeness with " + summary(input) + (input.options().allRoots() ? "" : ", seed " + input.seed());
    }
}
