package org.congestcheck.problem.closeness;

import java.util.List;
import java.util.Optional;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.problem.diameter.ControlRounds;
import org.congestcheck.problem.diameter.Draw;

/** CC-ROUNDS. It counts until the nodes know that they are done. */
final class CcRounds extends Claim {
    public CcRounds() {
        super(
                "CC-ROUNDS",
                Kind.BOUND,
                "Theorem 1.4",
                "Closeness takes at most |S| + 3·D_ω + (5 + 2·draws)·D_h + 1 rounds, which is O(log n/ε² + D_ω) with"
                        + " probability 1 − n^−c.");
    }

    @Override
    public boolean appliesTo(Case input) {
        return ClosenessProblem.isPosed(input);
    }

    @Override
    public List<Situation> situations(Subject subject) {
        return List.of(Situation.HALF_OF_BOUND, Draw.SMALL, CcError.BATCHES);
    }

    @Override
    public String sweepScope() {
        return "all roots in one batch only, no sample";
    }

    @Override
    public Optional<String> exemption(Subject subject) {
        return super.exemption(subject).or(() -> ownRounds(subject, ClosenessProblem.CLOSENESS));
    }

    @Override
    public void judge(Trial trial, Findings findings) {
        Case input = trial.input();
        if (!input.options().allRoots()) {
            Draw.requireEnd(trial, ClosenessProblem.CLOSENESS, ClosenessProblem.rootsWanted(input), (draws, roots) -> {
                ControlRounds terms = new ControlRounds(trial);
                return terms.setup() + (double) draws * terms.echoes(1) + terms.pass(roots);
            });
        }
        long rounds = trial.run(ClosenessProblem.CLOSENESS).metrics().length();
        ControlRounds terms = new ControlRounds(trial);
        if (input.options().allRoots()) {
            int n = trial.network().nodeCount();
            int batch = ClosenessProblem.batch(input);
            long passes = n / batch * terms.pass(batch) + (n % batch == 0 ? 0 : terms.pass(n % batch));
            findings.rounds(
                    rounds, terms.setup() + passes, terms.setupFormula() + " + Σ " + terms.passFormula("|batch|"));
            findings.reached(CcError.BATCHES, batch < n);
            return;
        }
        Draw roots = ClosenessProblem.roots(trial);
        findings.rounds(
                rounds,
                terms.setup() + terms.echoes(roots.draws()) + terms.pass(roots.size()),
                terms.setupFormula() + " + 2·draws·D_h + " + terms.passFormula("|S|"));
        if (!trial.subject().terms().liftsMethod(ClosenessProblem.CLOSENESS)) {
            roots.noteEffort(findings, ClosenessProblem.rootsWanted(input));
        }
    }
}
