package org.congestcheck.campaign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.congestcheck.campaign.guided.Hunt;
import org.congestcheck.campaign.guided.Scout;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Lines;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;
import org.congestcheck.judge.Watchdog;
import org.jspecify.annotations.Nullable;

/** Judges the cases of one shard. Local threads and a cluster's executors both come through here. */
public final class ShardRunner {
    private static final int EDGES_SHOWN = 60;

    /** A step on a large case may rightly take so many times as long as one on a small case. */
    private static final int PATIENCE_WITH_LARGE = 6;

    private final Plan plan;
    private final Shard shard;
    private final int index;
    private final List<Docket> dockets;
    private final List<Report.GraphMeasure> graphMeasures = new ArrayList<>();
    private final AtomicLong longestCall = new AtomicLong();
    private @Nullable Truth truth;
    private long graphs;
    private long cases;
    private long ordinal;
    private volatile @Nullable Trial current;
    private volatile @Nullable Runnable insteadOfTwin;

    private ShardRunner(Plan plan, Shard shard, int index, Set<String> entrants) {
        this.plan = plan;
        this.shard = shard;
        this.index = index;
        dockets = plan.entrants().stream()
                .filter(entrant -> entrants.contains(entrant.name()))
                .map(entrant -> new Docket(entrant, shard, plan.effort()))
                .toList();
    }

    /**
     * Runs a shard. Unless a step never returns or a large case takes too long, the result depends on the arguments alone.
     *
     * @param shards those of the plan
     * @param entrants the names of those that take part
     */
    public static ShardResult run(Plan plan, List<Shard> shards, int index, Set<String> entrants) {
        ShardRunner runner = new ShardRunner(plan, shards.get(index), index, entrants);
        try {
            runner.judgeWatched();
            return runner.result();
        } catch (Watchdog.StuckStep stuck) {
            Optional<Trial> trial = Optional.ofNullable(runner.current);
            String where = trial.map(Trial::input)
                    .map(input ->
                            " The case: " + (input.network().edgeCount() <= EDGES_SHOWN ? input : input.summary()))
                    .orElse("");
            String name = trial.map(Trial::subject)
                    .orElse(runner.dockets.get(0).subject())
                    .name();
            return new ShardResult(
                    index,
                    Map.of(),
                    0,
                    0,
                    List.of(),
                    Map.of(),
                    new ShardResult.Stuck(name, stuck.getMessage() + where));
        }
    }

    /** A twin is slower than its variant. If it is stuck, its hunt ends with the variant's own run of that case. */
    private void judgeWatched() {
        try {
            watch(this::judgeAll);
        } catch (Watchdog.StuckStep stuck) {
            watch(Optional.ofNullable(insteadOfTwin).orElseThrow(() -> stuck));
        }
    }

    private void watch(Runnable work) {
        Duration patience = Watchdog.patience().multipliedBy(shard.hasLargeCases() ? PATIENCE_WITH_LARGE : 1);
        Watchdog.call(
                () -> {
                    work.run();
                    return true;
                },
                patience,
                nanos -> longestCall.accumulateAndGet(nanos, Math::max));
    }

    private void judgeAll() {
        if (shard.origin() == Shard.Origin.SEARCH) {
            search(plan.catalog().claims().get(shard.source()));
        } else if (shard.hunt().isPresent()) {
            String hunted = plan.entrants().get(shard.source()).name();
            dockets.stream()
                    .filter(docket -> docket.subject().name().equals(hunted) && docket.takes(0))
                    .forEach(docket -> hunt(shard.hunt().orElseThrow(), docket));
        } else if (dockets.stream().anyMatch(docket -> docket.takes(0))) {
            shard.cases().get().forEachOrdered(input -> judge(input, new Position(index, ordinal++)));
        }
    }

    private ShardResult result() {
        Map<String, Map<String, Tally>> tallies = new TreeMap<>();
        Map<String, Lines> lines = new TreeMap<>();
        for (Docket docket : dockets) {
            tallies.put(docket.subject().name(), docket.byId());
            docket.subject()
                    .lines()
                    .ifPresent(counted -> lines.put(docket.subject().name(), counted));
        }
        return new ShardResult(index, tallies, graphs, cases, graphMeasures, lines, null);
    }

    private void judge(Case input, Position position) {
        if (!input.isLawful()) {
            dockets.forEach(Docket::passOver);
            return;
        }
        cases++;
        graphs += truth == null || !truth.input().network().equals(input.network()) ? 1 : 0;
        truth = truth == null ? Truth.of(input) : truth.next(input);
        long longest = longestCall.getAndSet(0);
        for (Docket docket : dockets) {
            if (docket.takes(position.ordinal())) {
                Trial trial = docket.open(truth, position.ordinal(), longest);
                current = trial;
                docket.judge(trial, position, (claim, findings) -> listMeasures(trial, claim, findings));
            }
        }
    }

    private void search(Claim climbed) {
        List<Case> starts = shard.cases().get().toList();
        for (Docket docket : dockets) {
            Subject subject = docket.subject();
            boolean wanted =
                    starts.stream().anyMatch(start -> climbed.appliesTo(subject, start) && docket.wants(start));
            if (wanted
                    && plan.catalog().claimsOf(subject).contains(climbed)
                    && climbed.exemption(subject).isEmpty()) {
                // Each entrant counts for itself, so that it gets the same cases alone as among others.
                ordinal = 0;
                new Climb(subject, climbed, plan.effort(), starts.get(0).seed(), (trial, trail) -> {
                            current = trial;
                            docket.judge(trial, new Position(index, ordinal++, trail), (claim, findings) -> {});
                        })
                        .from(starts);
            }
        }
    }

    private void hunt(Hunt hunt, Docket docket) {
        Scout.Court court = new Scout.Court() {
            @Override
            public long begin(Runnable judging) {
                insteadOfTwin = judging;
                return longestCall.getAndSet(0);
            }

            @Override
            public void judge(Trial trial, List<Long> trail) {
                insteadOfTwin = null;
                current = trial;
                // A journal holds no other kind of list.
                docket.judge(trial, new Position(index, ordinal++, new ArrayList<>(trail)), (claim, findings) -> {});
            }

            @Override
            public boolean isOpen() {
                return !docket.hasRefuted();
            }
        };
        Subject subject = docket.subject();
        subject.twin()
                .ifPresent(twin -> hunt.run(
                        new Scout(hunt, plan.catalog(), subject, twin, docket.claims(), plan.effort(), court)));
    }

    private void listMeasures(Trial trial, Claim claim, Findings findings) {
        for (int i = 0;
                shard.origin() == Shard.Origin.GRAPH && i < findings.measures().size();
                i++) {
            Findings.Measure measure = findings.measures().get(i);
            graphMeasures.add(new Report.GraphMeasure(
                    plan.graphs().get(shard.source()).name(),
                    claim.summary(trial.input()),
                    trial.subject().name(),
                    claim.id(),
                    measure.quantity(),
                    measure.value(),
                    measure.bound()));
        }
    }
}
