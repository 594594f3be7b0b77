package org.congestcheck.problem.routing;

import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.routing.BatchedRouting;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.problem.diameter.ControlRounds;
import org.congestcheck.problem.diameter.Draw;
import org.congestcheck.problem.dlg.Dlgs;

/** MRCT-ROUNDS and MRCTRAND-ROUNDS. They count until the nodes know that they are done. */
final class RoutingRounds extends Claim {
    private final RoutingProblem problem;

    private RoutingRounds(String id, String source, String statement, RoutingProblem problem) {
        super(id, Kind.BOUND, source, statement);
        this.problem = problem;
    }

    public static Claim ofMrct() {
        return new RoutingRounds(
                "MRCT-ROUNDS",
                "Theorem 1.5",
                "MRCT takes at most 2·|S| + 5·D_ω + 9·D_h + 1 rounds, and in B batches at most"
                        + " 3·|S| + (6B + 1)·D_ω + (2B + 7)·D_h + 1.",
                RoutingProblem.MRCT);
    }

    public static Claim ofMrctRand() {
        return new RoutingRounds(
                "MRCTRAND-ROUNDS",
                "Theorem 1.6",
                "MRCTrand takes at most 2·|S′| + 5·D_ω + (9 + 2·draws)·D_h + 1 rounds, which is O(log n/ε + D_ω) with"
                        + " probability 1 − n^−c.",
                RoutingProblem.MRCTRAND);
    }

    @Override
    public boolean appliesTo(Case input) {
        return problem.isPosed(input);
    }

    /** A routing algorithm of the subject's own may never need a second draw. */
    @Override
    public List<Situation> situations(Subject subject) {
        if (isDeterministic()) {
            return List.of(Situation.HALF_OF_BOUND);
        }
        return subject.replaces(RoutingAlgorithm.class)
                ? List.of(Situation.HALF_OF_BOUND, Draw.SMALL)
                : List.of(Situation.HALF_OF_BOUND, Draw.SMALL, Draw.REPEATED);
    }

    @Override
    public boolean isDeterministic() {
        return problem.equals(RoutingProblem.MRCT);
    }

    @Override
    public String sweepScope() {
        return "every terminal set";
    }

    @Override
    public Optional<String> exemption(Subject subject) {
        return super.exemption(subject).or(() -> ownRounds(subject, problem));
    }

    @Override
    public void judge(Trial trial, Findings findings) {
        if (!isDeterministic()) {
            Draw.requireEnd(trial, problem, problem.rootsWanted(trial.input()), (draws, roots) -> {
                ControlRounds terms = new ControlRounds(trial);
                return terms.setup() + (2.0 + draws) * terms.echoes(1) + 2.0 * terms.pass(roots);
            });
        }
        long rounds = trial.run(problem).metrics().length();
        ControlRounds terms = new ControlRounds(trial);
        int batches = problem.batches(trial.subject(), trial.input());
        if (batches > 1) {
            judgeBatches(trial, batches, terms, findings);
            return;
        }
        if (isDeterministic()) {
            findings.rounds(
                    rounds,
                    terms.setup()
                            + terms.echoes(2)
                            + 2 * terms.pass(trial.input().roots().size()),
                    terms.setupFormula() + " + 4·D_h + 2·" + terms.passFormula("|S|"));
            return;
        }
        Draw roots = problem.roots(trial);
        findings.rounds(
                rounds,
                terms.setup() + terms.echoes(2 + roots.draws()) + 2 * terms.pass(roots.size()),
                terms.setupFormula() + " + (4 + 2·draws)·D_h + 2·" + terms.passFormula("|S′|"));
        if (!trial.subject().terms().liftsMethod(problem)) {
            roots.noteEffort(findings, problem.rootsWanted(trial.input()));
        }
    }

    private void judgeBatches(Trial trial, int batches, ControlRounds terms, Findings findings) {
        int size = trial.input().options().candidateBatch();
        int last = trial.input().roots().size() - (batches - 1) * size;
        int passes = BatchedRouting.surveys(Dlgs.variant(trial.subject())) ? 3 : 2;
        findings.rounds(
                trial.run(problem).metrics().length(),
                terms.setup()
                        + terms.echoes(1 + batches)
                        + passes * ((batches - 1) * terms.pass(size) + terms.pass(last)),
                terms.setupFormula() + " + (2 + 2B)·D_h + " + passes + "·Σ " + terms.passFormula("|S_i|") + " over B = "
                        + batches + " batches");
    }
}
