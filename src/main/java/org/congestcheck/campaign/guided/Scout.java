package org.congestcheck.campaign.guided;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Optional;
import org.congestcheck.engine.RunFailure;
import org.congestcheck.engine.Simulator;
import org.congestcheck.judge.Ascent;
import org.congestcheck.judge.Budget;
import org.congestcheck.judge.CannotJudge;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.OutOfReach;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;
import org.congestcheck.judge.Twin;
import org.congestcheck.judge.gauge.Readings;
import org.congestcheck.judge.gauge.Series;
import org.congestcheck.judge.model.ModelDeterminism;
import org.jspecify.annotations.Nullable;

/**
 * Runs and judges the cases of one hunt on the twin. A case goes to the court, where the variant itself is judged, if the twin
 * failed on it or came to a side of a brink that was new.
 */
public final class Scout {
    /** Where the variant itself is judged. */
    public interface Court {
        /**
         * Hears that the twin begins a case, and returns the nanoseconds of the longest call since the last.
         *
         * @param judging takes that case to the court, should the twin never return
         */
        long begin(Runnable judging);

        void judge(Trial trial, List<Long> trail);

        /** Says whether no claim is refuted yet. */
        boolean isOpen();
    }

    /** Each costs a whole budget, and a twin that differs from its variant would raise one on every case. */
    private static final int MOST_ALARMS = 3;

    /** What a run costs, and each node and edge in it, in messages. */
    private static final int RUN = 150;

    private static final int SETUP = 8;
    private static final int READINGS_A_MESSAGE = 25;
    private static final int BITS_A_MESSAGE = 500;

    /** A small case with more messages, or idle steps, is passed over. */
    private static final long MOST_MESSAGES = 40_000;

    /** The readings of a large case may cost so many messages. */
    private static final long MOST_LARGE = 4_000_000;

    /** A case of at most so many nodes that takes all its readings is not slow, but in a loop. */
    private static final int TINY = 9;

    private final Subject subject;
    private final Subject twin;
    private final Problem<?> problem;
    private final List<Claim> claims;
    private final Court court;
    private final @Nullable Ascent ascent;
    private final LongSet sides = new LongOpenHashSet();
    private long work;
    private int alarms;

    /** Takes the claims that the court judges, of the variant's own catalog. */
    public Scout(
            Hunt hunt, Catalog catalog, Subject subject, Twin twin, List<Claim> claims, Effort effort, Court court) {
        this.subject = subject;
        this.twin = twin.subject().resultsOnly(subject.terms().resultsOnly());
        this.problem = twin.catalog().problems().get(catalog.problems().indexOf(hunt.problem()));
        this.claims = claims.stream()
                .filter(claim -> !(claim instanceof ModelDeterminism))
                .flatMap(claim -> twin.catalog().claim(claim.id()).stream())
                .toList();
        this.court = court;
        ascent = hunt.isLarge() ? new Ascent(this.twin, effort) : null;
    }

    Subject subject() {
        return subject;
    }

    /** Returns the work so far, which is the same whichever claims are judged. */
    long work() {
        return work;
    }

    boolean isDone() {
        return alarms >= MOST_ALARMS || !court.isOpen();
    }

    /** Runs a case, and returns its readings unless the variant does not take it or the run was given up. */
    Optional<Readings> visit(Case input, List<Long> trail) {
        work += RUN
                + SETUP * ((long) input.network().nodeCount() + input.network().edgeCount());
        Case own = input.withProblems(List.of(problem));
        if (isDone() || !isTaken(input, own)) {
            return Optional.empty();
        }
        Trial trial = Trial.within(ascent == null ? new Brief() : ascent, twin, Truth.of(own), false);
        trial.ignoreSharedState();
        Runnable judging = () -> court.judge(
                Trial.within(ascent == null ? Budget.SMALL : ascent.handedTo(subject), subject, Truth.of(input), true),
                trail);
        long longestCall = court.begin(judging);
        if (ascent != null && ascent.enter(own, longestCall).isPresent()) {
            return Optional.empty();
        }
        Readings readings =
                Readings.of(() -> run(trial), READINGS_A_MESSAGE * (ascent == null ? MOST_MESSAGES : MOST_LARGE));
        boolean givenUp = readings.wasBrokenOff() || trial.wasTooCostly();
        work += givenUp && ascent == null ? MOST_MESSAGES : trial.work() + readings.count() / READINGS_A_MESSAGE;
        boolean alarm = givenUp
                ? readings.wasBrokenOff() && input.network().nodeCount() <= TINY
                : claims.stream().anyMatch(claim -> fails(claim, trial));
        alarms += alarm ? 1 : 0;
        if (alarm || (!givenUp && isNew(readings))) {
            judging.run();
        }
        return alarm || givenUp ? Optional.empty() : Optional.of(readings);
    }

    /** A declaration that throws on a case does not take it. */
    private boolean isTaken(Case input, Case own) {
        try {
            return input.isLawful()
                    && subject.declines(input.network()).isEmpty()
                    && twin.declines(problem, own).isEmpty();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
            return false;
        }
    }

    private void run(Trial trial) {
        try {
            if (trial.extent(problem).isWhole()) {
                work += trial.run(problem).metrics().bits() / BITS_A_MESSAGE;
            }
        } catch (CannotJudge toldByTheClaims) {
            work += RUN;
        }
    }

    private boolean fails(Claim claim, Trial trial) {
        if (!claim.appliesTo(twin, trial.input())) {
            return false;
        }
        Judgement judgement = Judgement.of(claim, trial);
        return judgement instanceof Judgement.Refuted || judgement instanceof Judgement.Undecided;
    }

    private boolean isNew(Readings readings) {
        int known = sides.size();
        readings.byGauge().forEach((gauge, series) -> {
            for (int kind : series.kinds()) {
                sides.add((long) Series.SIDES * gauge + kind % Series.SIDES);
            }
        });
        return sides.size() > known;
    }

    /** The limits of any small case, and a lower one on messages. */
    private static final class Brief implements Budget {
        @Override
        public void limit(Simulator simulator, Subject subject, Case input) {
            SMALL.limit(simulator, subject, input);
            simulator.idleStepLimit(MOST_MESSAGES).progress((phase, round, messages) -> {
                if (messages > MOST_MESSAGES) {
                    throw new OutOfReach("it would take too much of the hunt's budget");
                }
            });
        }

        @Override
        public RuntimeException explain(RunFailure failure, Case input) {
            return SMALL.explain(failure, input);
        }
    }
}
