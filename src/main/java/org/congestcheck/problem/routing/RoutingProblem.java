package org.congestcheck.problem.routing;

import java.util.Optional;
import java.util.Set;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.routing.BatchedRouting;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.algorithm.routing.RoutingOutput;
import org.congestcheck.algorithm.routing.RoutingParameters;
import org.congestcheck.engine.Run;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Range;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.node.Protocol;
import org.congestcheck.problem.diameter.ControlRounds;
import org.congestcheck.problem.diameter.Draw;
import org.congestcheck.problem.dlg.Dlgs;
import org.congestcheck.promise.Promise;

/** The routing tree for the case's roots as terminals, as two problems. */
public final class RoutingProblem implements Problem<RoutingOutput> {
    public static final RoutingProblem MRCT = new RoutingProblem(false);
    public static final RoutingProblem MRCTRAND = new RoutingProblem(true);

    /** The β that spec/ derives. */
    static final int WORDS = 5;

    /** A run in batches keeps so many (root, node) pairs of its candidates, to be judged. */
    static final int KEPT_PAIRS = 1 << 17;

    private final boolean sampled;

    private RoutingProblem(boolean sampled) {
        this.sampled = sampled;
    }

    boolean isPosed(Case input) {
        return input.poses(this) && input.network().isConnected();
    }

    /** Returns the fewest candidates that the case asks for, before rounding. */
    public double rootsWanted(Case input) {
        Options options = input.options();
        double roots = options.precision() * Math.log(input.network().nodeCount()) / Math.log1p(options.epsilon() / 2);
        return sampled ? Math.min(input.roots().size(), roots) : input.roots().size();
    }

    Draw roots(Trial trial) {
        Run<RoutingOutput> run = trial.run(this);
        return new Draw(trial, trial.input().roots(), node -> run.output(node).roots());
    }

    /** Returns B. Only the reference takes the terminals in batches, and only without sampling. */
    int batches(Subject subject, Case input) {
        int size = input.options().candidateBatch();
        return sampled || size == 0 || subject.replaces(RoutingAlgorithm.class)
                ? 1
                : (input.roots().size() - 1) / size + 1;
    }

    /** Returns how many candidates a run keeps, apart from a later winner. In batches they are the first whole ones. */
    int keptRoots(Subject subject, Case input) {
        int room = KEPT_PAIRS / input.network().nodeCount();
        return batches(subject, input) == 1 || room >= input.roots().size()
                ? input.roots().size()
                : room - room % input.options().candidateBatch();
    }

    private Protocol<Boolean, RoutingOutput> protocol(Subject subject, Case input) {
        Options options = input.options();
        if (batches(subject, input) > 1) {
            return new BatchedRouting(Dlgs.variant(subject), options.candidateBatch(), keptRoots(subject, input));
        }
        return subject.part(RoutingAlgorithm.class, RoutingAlgorithm.REFERENCE)
                .protocol(
                        sampled
                                ? new RoutingParameters.Sampled(
                                        Dlgs.variant(subject), options.epsilon(), options.precision())
                                : new RoutingParameters.AllTerminals(Dlgs.variant(subject)));
    }

    @Override
    public String name() {
        return sampled ? "mrctrand" : "mrct";
    }

    @Override
    public Launch<Boolean, RoutingOutput> launch(Subject subject, Case input) {
        long limit = ControlRounds.limit(subject, input.network(), input.roots().size());
        return new Launch<>(protocol(subject, input), input.rootSet()::get, limit);
    }

    @Override
    public int words(Subject subject, Case input) {
        return words(subject);
    }

    /** An algorithm of the subject's own is asked at fixed parameters, so its messages cannot grow with a batch. */
    static int words(Subject subject) {
        DlgAlgorithm dlg = Dlgs.variant(subject);
        int derived = Math.max(WORDS, dlg.headerWords());
        if (!subject.replaces(RoutingAlgorithm.class)) {
            return derived;
        }
        RoutingAlgorithm own = subject.part(RoutingAlgorithm.class, RoutingAlgorithm.REFERENCE);
        Promise.Roots served = subject.promise().roots();
        int exact = served == Promise.Roots.SAMPLES
                ? 0
                : own.protocol(new RoutingParameters.AllTerminals(dlg)).words();
        int sampled = served == Promise.Roots.ALL
                ? 0
                : own.protocol(new RoutingParameters.Sampled(dlg, 1, 1)).words();
        return Math.max(derived, Math.max(exact, sampled));
    }

    @Override
    public Promise.Roots roots(Case input) {
        return sampled ? Promise.Roots.SAMPLES : Promise.Roots.ALL;
    }

    @Override
    public Optional<String> beyond(Subject subject, Case input) {
        int batches = batches(subject, input);
        boolean allAtOnce = !sampled
                && batches == 1
                && input.roots().size() == input.network().nodeCount();
        return Dlgs.beyond(
                subject,
                input,
                Promise.Service.SCHEDULE,
                allAtOnce,
                2 * input.network().totalWeight(),
                2.0 * batches);
    }

    @Override
    public long mostPhases(Subject subject, Case input) {
        return sampled && !subject.terms().liftsMethod(this) && !subject.terms().maySlowDown()
                ? Draw.mostPhases(input, rootsWanted(input))
                : Problem.super.mostPhases(subject, input);
    }

    @Override
    public void survey(Trial trial, Range range) {
        range.note(trial.network(), trial.truth().paths(trial.input().roots().getInt(0)));
        range.note(Dimension.TERMINALS, trial.input().roots().size());
        ChosenTree tree = new ChosenTree(trial, this);
        range.note(Dimension.SUM_BITS, tree.cost().bitLength());
        range.note(Dimension.PAIRS, tree.mostPairs());
    }

    @Override
    public boolean reads(Part part) {
        return part == Part.ROOTS;
    }

    @Override
    public Set<String> rootedPhases() {
        return Set.of("survey", "tree", "price");
    }

    @Override
    public boolean joinsSweep(boolean everyNodeIsRoot, boolean depthIsDiameter) {
        return !sampled && depthIsDiameter;
    }

    @Override
    public String summary(Case input) {
        Options options = input.options();
        return "|S| = " + input.roots().size()
                + (sampled ? ", " + options.sampling() : "")
                + (!sampled && options.candidateBatch() > 0 ? ", in batches of " + options.candidateBatch() : "");
    }

    @Override
    public String details(Subject subject, Case input) {
        if (batches(subject, input) > 1) {
            return "MRCT with " + summary(input);
        }
        return sampled ? "MRCTrand with " + summary(input) + ", seed " + input.seed() : "";
    }
}
