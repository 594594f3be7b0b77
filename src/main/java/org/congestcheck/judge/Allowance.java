package org.congestcheck.judge;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.congestcheck.engine.WatchedThread;

/**
 * Judges a case on which a run may fail with some probability.
 *
 * <p>The probability holds for each case, so a case that fails is run again with fresh seeds, and refutes the claim if
 * it fails too often. Every first run is also a draw of an event, which finds a rate that is a little too high on many
 * cases.
 */
public final class Allowance {
    /** Above this, a failure is as likely as not, and no test of a few runs says anything. */
    private static final double MOST = 0.5;

    private static final int FIRST_LOOK = 4;

    /** So many reruns refute a failure that does not depend on the seed, whatever they cost. */
    private static final int OWED = 64;

    private static final int FINEST_GROUP = 10;
    private static final String EVENT = "a run failed, where at most 1 in ";

    private final Claim claim;
    private final Trial trial;
    private final Reruns reruns;

    /** What the variant declares for one run of its own. */
    private final double declared;

    /** The same for all its runs in this case, and with what the claim itself allows. */
    private final double probability;

    Allowance(Claim claim, Trial trial) {
        this.claim = claim;
        this.trial = trial;
        reruns = new Reruns(claim, trial);
        Subject subject = trial.subject();
        Case input = trial.input();
        declared = declared(subject, input.network().nodeCount());
        double runs = trial.problems().stream()
                .filter(problem -> claim.appliesTo(subject, input.withProblems(List.of(problem))))
                .mapToDouble(problem -> subject.terms().solves(problem) ? 1 : problem.constructions(input))
                .sum();
        probability = runs * declared
                + claim.liftedFor(subject)
                        .map(result -> result.allowance(subject, input))
                        .orElse(0.0);
    }

    /** Says whether these findings are those of a run that failed within its allowance. */
    public static boolean excused(Findings findings) {
        return findings.chances().stream()
                .anyMatch(chance -> chance.happened() && chance.event().startsWith(EVENT));
    }

    private static double declared(Subject subject, int nodes) {
        double value = WatchedThread.calling(
                "The failure probability", () -> subject.promise().failureProbability(nodes));
        if (!(value >= 0)) {
            throw new CannotJudge("the failure probability is " + value + " for n = " + nodes);
        }
        return value;
    }

    /** Turns the judgement of the case's own run into that of the case. */
    Judgement weigh(Judgement first) {
        if (probability == 0 || first instanceof Judgement.Skipped) {
            return first;
        }
        if (first instanceof Judgement.Undecided) {
            // A claim may be unable to judge a run because it failed. Then it can judge another.
            boolean byChance = declared > 0
                    && IntStream.rangeClosed(1, 4 * FIRST_LOOK)
                            .anyMatch(run -> reruns.again(run) instanceof Judgement.Passed);
            return byChance ? new Judgement.Skipped("the run failed, as the variant's promise allows") : first;
        }
        if (claim.kind() == Claim.Kind.MODEL) {
            return first;
        }
        if (first instanceof Judgement.Refuted refuted) {
            return failed(refuted);
        }
        if (declared >= 1 && trial.network().nodeCount() > 1) {
            return new Judgement.Skipped(trial.subject().name() + " is declared to fail with probability 1");
        }
        if (probability <= MOST) {
            note(((Judgement.Passed) first).findings(), false);
        }
        return first;
    }

    private Judgement failed(Judgement.Refuted refuted) {
        String explanation = refuted.refutation().explanation();
        if (declared > MOST) {
            return new Judgement.Undecided(String.format(
                    Locale.ROOT,
                    "a run failed for n = %d, and the declared probability of %.3g is above 1/2, which excuses nothing: %s",
                    trial.network().nodeCount(),
                    declared,
                    explanation.replace('\n', ' ')));
        }
        if (probability > MOST) {
            return new Judgement.Skipped("a run failed, and it had so many chances to that it may as well as not");
        }
        Optional<Reruns.Excess> excess =
                reruns.excess(Judgement.Refuted.class::isInstance, probability, FIRST_LOOK, OWED);
        if (excess.isPresent()) {
            String count = String.format(
                    Locale.ROOT,
                    "A run may fail here with probability %.3g. Of %d more runs with other seeds, %d failed, which has a probability of at most %.1e.",
                    probability,
                    excess.get().runs(),
                    excess.get().count(),
                    excess.get().tail());
            Refutation one = refuted.refutation();
            return new Judgement.Refuted(
                    new Refutation(explanation + "\n" + count, one.node(), one.root()), refuted.problem());
        }
        Findings findings = new Findings();
        note(findings, true);
        return new Judgement.Passed(findings);
    }

    /** An event is judged at the largest probability of its cases, so they are grouped by powers of two. */
    private void note(Findings findings, boolean failed) {
        int group = Math.min(FINEST_GROUP, Math.getExponent(1 / probability));
        findings.chance(EVENT + (1 << group) + " may", failed, probability);
    }
}
