package org.congestcheck.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.congestcheck.engine.RunFailure;

/** Judges one claim on one trial, within the subject's terms. */
final class Ruling {
    /** On a case of at most this many nodes, weight and depth together, no idle round is due to a heavy edge. */
    private static final long TINY = 40;

    private static final String LIFT = "On this case only the method is broken: the result is within its guarantee.\n"
            + "A variant with a method of its own declares Promise.ownMethod(), or is run with --results-only.";

    private Ruling() {}

    static Judgement of(Claim claim, Trial trial) {
        trial.beginJudgement();
        Subject subject = trial.subject();
        return guarded(trial, () -> {
            Optional<String> declined = unserved(claim, trial).or(() -> subject.declines(trial.network()));
            if (declined.isPresent()) {
                return new Judgement.Skipped(declined.get());
            }
            Judgement first = once(claim, trial);
            if (first instanceof Judgement.Passed passed
                    && !subject.isReference()
                    && !subject.promise().allowsFailure()
                    && trial.problems().stream().anyMatch(subject.terms()::solves)) {
                new Reruns(claim, trial).followUp(passed.findings());
            }
            if (subject.promise().allowsFailure() || claim.liftedFor(subject).isPresent()) {
                first = new Allowance(claim, trial).weigh(first);
            }
            return first instanceof Judgement.Refuted refuted ? withAdvice(claim, trial, refuted) : first;
        });
    }

    /** Judges the run of the case's own seed, and excuses nothing. */
    static Judgement once(Claim claim, Trial trial) {
        return guarded(trial, () -> {
            Findings findings = new Findings();
            claim.liftedFor(trial.subject())
                    .ifPresentOrElse(result -> result.judge(trial, findings), () -> claim.judge(trial, findings));
            findings.reached(Situation.SIZABLE, trial.network().nodeCount() >= Situation.SIZABLE_NODES);
            return new Judgement.Passed(findings);
        });
    }

    /** Returns why the subject serves none of the problems that the claim speaks of, if it serves none. */
    private static Optional<String> unserved(Claim claim, Trial trial) {
        Subject subject = trial.subject();
        Case input = trial.input();
        List<Problem<?>> served = trial.problems();
        if (served.size() == input.problems().size()
                || (!served.isEmpty() && claim.appliesTo(subject, input.withProblems(served)))) {
            return Optional.empty();
        }
        return input.problems().stream()
                .filter(problem -> claim.appliesTo(subject, input.withProblems(List.of(problem))))
                .flatMap(problem -> subject.declines(problem, input).stream())
                .findFirst();
    }

    /** Says so if the result is right, and only the way to it is not the paper's. */
    private static Judgement withAdvice(Claim claim, Trial trial, Judgement.Refuted refuted) {
        Terms terms = trial.subject().terms();
        Optional<ResultAlone> result =
                claim.result().filter(own -> terms.solves(own.problem()) && !terms.liftsMethod(own.problem()));
        boolean onlyMethod = result.isPresent()
                && guarded(trial, () -> {
                            result.get().judge(trial, new Findings());
                            return new Judgement.Passed(new Findings());
                        })
                        instanceof Judgement.Passed;
        Refutation found = refuted.refutation();
        return onlyMethod
                ? new Judgement.Refuted(
                        new Refutation(found.explanation() + "\n" + LIFT, found.node(), found.root()),
                        refuted.problem())
                : refuted;
    }

    private static Judgement guarded(Trial trial, Supplier<Judgement> work) {
        try {
            return work.get();
        } catch (Refutation refutation) {
            return new Judgement.Refuted(refutation, trial.latestProblem());
        } catch (OutOfReach beyond) {
            return new Judgement.Skipped(String.valueOf(beyond.getMessage()));
        } catch (CannotJudge undecided) {
            return new Judgement.Undecided(String.valueOf(undecided.getMessage()));
        } catch (RunFailure failure) {
            return stopped(trial, failure);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
            RuntimeException explained = CannotJudge.outsideNodes(trial.subject(), thrown);
            if (explained instanceof CannotJudge) {
                return new Judgement.Undecided(String.valueOf(explained.getMessage()));
            }
            throw explained;
        }
    }

    private static Judgement stopped(Trial trial, RunFailure failure) {
        Terms terms = trial.subject().terms();
        if (failure.kind() == RunFailure.Kind.TOO_COSTLY) {
            // Under a late limit on rounds, a program that never halts ends up here.
            boolean tiny = trial.network().nodeCount()
                            + trial.network().totalWeight()
                            + trial.input().depth()
                    <= TINY;
            return tiny && terms.maySlowDown()
                    ? new Judgement.Undecided("on a tiny case it did not halt: " + failure.getMessage())
                    : new Judgement.Skipped("the nodes wake in too many idle rounds of heavy edges");
        }
        if (failure.kind() == RunFailure.Kind.FLOOD) {
            return new Judgement.Undecided(failure.getMessage()
                    + " If its messages grow with the weights by design, it can declare a maxTotalWeight.");
        }
        if (failure.kind() == RunFailure.Kind.ENDLESS) {
            return new Judgement.Undecided(String.valueOf(failure.getMessage()));
        }
        if (failure.kind() == RunFailure.Kind.NO_HALT && terms.resultsOnly()) {
            return new Judgement.Undecided(
                    failure.getMessage() + " If it is that slow by design, it can declare its rounds.");
        }
        return new Judgement.Refuted(
                new Refutation(String.valueOf(failure.getMessage()), failure.node(), -1), trial.latestProblem());
    }
}
