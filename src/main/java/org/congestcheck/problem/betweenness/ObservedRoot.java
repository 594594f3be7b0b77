package org.congestcheck.problem.betweenness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.congestcheck.algorithm.centrality.BetweennessOutput;
import org.congestcheck.algorithm.centrality.BetweennessOutput.Observation;
import org.congestcheck.engine.Run;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.OutOfReach;
import org.congestcheck.judge.Refutation;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;
import org.congestcheck.oracle.Dependencies;

/** What all nodes computed for one root, beside the exact values. */
record ObservedRoot(Network network, int root, Dependencies exact, Run<BetweennessOutput> run) {
    private static final Situation ROUNDED = new Situation("a computed path count differed from the exact one");
    private static final Situation BEYOND_LONG = new Situation("a path count above 2^64 was rounded");
    private static final Situation BEYOND_DOUBLE = new Situation("a path count above 2^1024 was rounded");
    private static final Situation WEIGHTED = new Situation("a path count was rounded in a weighted network");
    private static final Situation LONG_MANTISSA = new Situation("a path count was rounded to more than 64 bits");

    /** The oracle's answers by root, shared by the claims and subjects of a case. */
    private static final class Known {
        final Dependencies[] byRoot;

        Known(Truth truth) {
            byRoot = new Dependencies[truth.input().network().nodeCount()];
        }
    }

    /** Returns the observed roots of one problem's run. */
    static List<ObservedRoot> of(Trial trial, BetweennessProblem problem) {
        Network network = trial.network();
        Batches batches = new Batches(trial, problem);
        int[] roots = batches.rootsUpTo(batches.count());
        Dependencies[] known = trial.truth().ofCase(Known.class, Known::new).byRoot;
        List<ObservedRoot> observed = new ArrayList<>();
        for (int root : Arrays.copyOf(roots, Math.min(roots.length, problem.observedRoots(trial.subject(), network)))) {
            if (known[root] == null) {
                known[root] = Dependencies.of(network, root);
            }
            observed.add(new ObservedRoot(network, root, known[root], batches.run()));
        }
        return observed;
    }

    /**
     * Returns the roots that a run says that it has observed, whatever its batches.
     *
     * @throws OutOfReach if there are none
     */
    static List<ObservedRoot> reported(Trial trial) {
        Network network = trial.network();
        List<ObservedRoot> observed = new ArrayList<>();
        for (BetweennessProblem problem : BetweennessProblem.runBy(trial)) {
            Run<BetweennessOutput> run = trial.run(problem);
            for (long id : new TreeSet<>(run.output(0).observations().keySet())) {
                int root = network.indexOf(id);
                if (root < 0) {
                    throw new Refutation(
                            "Node " + network.name(0) + " has values for the ID " + id + ", which no node has.", 0, -1);
                }
                observed.add(new ObservedRoot(network, root, Dependencies.of(network, root), run));
            }
        }
        if (observed.isEmpty()) {
            throw new OutOfReach("the run shows no root's path counts and dependencies");
        }
        return observed;
    }

    /** Returns the situations that show that rounding was really put to the test, and some more. */
    static List<Situation> situations(Subject subject, Situation... more) {
        List<Situation> situations = new ArrayList<>(List.of(ROUNDED, BEYOND_LONG, BEYOND_DOUBLE, LONG_MANTISSA));
        if (subject.declines(PathCountCases.BEYOND_DOUBLE).isPresent()) {
            situations.remove(BEYOND_DOUBLE);
        }
        if (subject.takesWeights()) {
            situations.add(WEIGHTED);
        }
        situations.addAll(List.of(more));
        return situations;
    }

    /** Returns b as the specification has it. It does not ask the number format, which is under test. */
    static int mantissaBits(Trial trial) {
        int log = 1;
        while (1L << log < trial.network().nodeCount()) {
            log++;
        }
        return (3 + trial.input().options().precision()) * log;
    }

    Observation at(int node) {
        Observation observation = run.output(node).observations().get(network.id(root));
        if (observation == null) {
            throw refutation(
                    node, "Node " + network.name(node) + " has no values for root " + network.name(root) + ".");
        }
        return observation;
    }

    /** Says whether a node's computed path count is not the exact one. */
    boolean isRounded(int node) {
        Observation observation = at(node);
        return !observation
                .pathCount()
                .numerator()
                .equals(exact.pathCount(node).multiply(observation.pathCount().denominator()));
    }

    void noteIn(Findings findings, int mantissaBits) {
        int longest = 0;
        for (int node = 0; node < network.nodeCount(); node++) {
            longest = isRounded(node) ? Math.max(longest, exact.pathCount(node).bitLength()) : longest;
        }
        findings.reached(ROUNDED, longest > 0);
        findings.reached(BEYOND_LONG, longest > 65);
        findings.reached(BEYOND_DOUBLE, longest > 1025);
        findings.reached(WEIGHTED, longest > 0 && network.isWeighted());
        findings.reached(LONG_MANTISSA, longest > 0 && mantissaBits > 64);
    }

    Refutation refutation(int node, String explanation) {
        return new Refutation(explanation, node, root);
    }
}
