package org.congestcheck.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.judge.Ascent;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;
import org.congestcheck.judge.model.ModelDeterminism;
import org.jspecify.annotations.Nullable;

/** One entrant's part in one shard: its claims, their tallies, and what it has been spared. */
final class Docket {
    /** A variant that floods does so on most cases, and each costs the whole budget. */
    private static final int MOST_UNDECIDED = 3;

    private final Subject subject;
    private final Shard shard;
    private final long count;
    private final Map<Claim, Tally> tallies = new LinkedHashMap<>();
    private final @Nullable Ascent ascent;
    private Optional<String> ceiling = Optional.empty();
    private int floods;
    private long workLeft;

    Docket(Entrant entrant, Shard shard, Effort effort) {
        this.subject = entrant.subject();
        this.shard = shard;
        count = shard.generator()
                .map(generator -> (long) generator.count(effort, subject) - shard.source())
                .orElse(Long.MAX_VALUE);
        workLeft = shard.generator().map(Generator::workInShard).orElse(Long.MAX_VALUE);
        ascent = shard.from(Ladder.class).isPresent() ? new Ascent(subject, effort) : null;
        for (Claim claim : entrant.claims()) {
            if (claim.exemption(subject).isEmpty()
                    && (claim.isDeterministic() || shard.origin() != Shard.Origin.SWEEP)
                    && shard.generator()
                            .map(generator -> generator.serves(claim))
                            .orElse(true)
                    && (claim.kind() != Claim.Kind.MODEL
                            || claim.isClimbed()
                            || shard.origin() != Shard.Origin.SEARCH)) {
                tallies.put(claim, new Tally());
            }
        }
    }

    Subject subject() {
        return subject;
    }

    Map<String, Tally> byId() {
        Map<String, Tally> byId = new TreeMap<>();
        tallies.forEach((claim, tally) -> byId.put(claim.id(), tally));
        return byId;
    }

    List<Claim> claims() {
        return List.copyOf(tallies.keySet());
    }

    boolean hasRefuted() {
        return tallies.values().stream().anyMatch(tally -> tally.refuted != null);
    }

    /** Says whether the case at this place in the shard is the entrant's business. */
    boolean takes(long ordinal) {
        return ordinal < count && !tallies.isEmpty() && floods < MOST_UNDECIDED && workLeft > 0;
    }

    /** Says whether some claim has a use for a case. */
    boolean wants(Case input) {
        return tallies.keySet().stream().anyMatch(claim -> claim.appliesTo(subject, input));
    }

    /**
     * Prepares the trial of the shard's next case.
     *
     * @param longestCall into a variant on the case before, in nanoseconds
     */
    Trial open(Truth truth, long ordinal, long longestCall) {
        if (ascent == null) {
            return Trial.bounded(subject, truth, shard.origin() != Shard.Origin.SWEEP);
        }
        ceiling = ascent.enter(truth.input(), longestCall)
                .filter(reason -> shard.from(Ladder.class).orElseThrow().maySpare(ordinal));
        return Trial.within(ascent, subject, truth, true);
    }

    /** Notes that the problem is not posed on a case, so that nobody waits for its size. */
    void passOver() {
        shard.generator().ifPresent(generator -> tallies.values().forEach(tally -> tally.spare(generator, false)));
    }

    /** Judges a trial by each claim that is still open, and tells a listener of those that it passed. */
    void judge(Trial trial, Position position, BiConsumer<Claim, Findings> passed) {
        if (tallies.entrySet().stream()
                .noneMatch(entry -> entry.getKey() instanceof ModelDeterminism && entry.getValue().refuted == null)) {
            trial.ignoreSharedState();
        }
        int rung = shard.from(Ladder.class)
                .map(ladder -> ladder.sizes().getInt((int) position.ordinal()))
                .orElse(0);
        boolean undecided = false;
        for (Map.Entry<Claim, Tally> entry : tallies.entrySet()) {
            Claim claim = entry.getKey();
            if (entry.getValue().refuted == null
                    && rung <= claim.largestRung()
                    && claim.appliesTo(subject, trial.input())) {
                Judgement judgement =
                        ceiling.isPresent() ? new Judgement.Skipped(ceiling.get()) : Judgement.of(claim, trial);
                entry.getValue().add(judgement, shard, position, claim, trial);
                if (judgement instanceof Judgement.Skipped) {
                    shard.generator()
                            .ifPresent(generator ->
                                    entry.getValue().spare(generator, ascent != null && trial.wasTooCostly()));
                } else if (judgement instanceof Judgement.Passed pass) {
                    passed.accept(claim, pass.findings());
                }
                undecided |= judgement instanceof Judgement.Undecided;
            }
        }
        workLeft -= trial.work();
        floods += undecided && trial.hasFlooded() ? 1 : 0;
        if (trial.wasTooCostly()
                && ceiling.isEmpty()
                && shard.generator().filter(Generator::costsRounds).isPresent()) {
            ceiling = Optional.of("the nodes are active in too many idle rounds of large weights and depths");
        }
    }
}
