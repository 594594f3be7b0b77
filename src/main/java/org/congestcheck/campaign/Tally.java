package org.congestcheck.campaign;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.congestcheck.campaign.source.Further;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Goal;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Range;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Trial;
import org.jspecify.annotations.Nullable;

/** What some cases say about one claim for one subject. Tallies merge to the same result in any order. */
public final class Tally implements Serializable {
    private static final int PLOTTED = 120;

    /** Something to be said about the case at a position. Of two, the earlier one is kept. */
    record Note(Position position, String text) implements Serializable {
        static @Nullable Note earlier(@Nullable Note a, @Nullable Note b) {
            return a == null || (b != null && b.position.compareTo(a.position) < 0) ? b : a;
        }
    }

    /** One case's measure. */
    record Sighting(double value, double bound, Position position, String where) implements Serializable {
        static final Comparator<Sighting> WORSE = Comparator.comparingDouble(Sighting::ratio)
                .thenComparingDouble(Sighting::bound)
                .thenComparing(Sighting::position, Comparator.reverseOrder());

        double ratio() {
            return value == 0 ? 0 : value / bound;
        }
    }

    /** The draws of a random event, and the first case in which it happened. */
    record Draws(
            long count,
            long happened,
            double probability,
            @Nullable Note first) implements Serializable {
        Draws plus(Draws other) {
            return new Draws(
                    count + other.count,
                    happened + other.happened,
                    Math.max(probability, other.probability),
                    Note.earlier(first, other.first));
        }
    }

    /** The cases judged outside sweeps. */
    long sampled;

    /** Those of them that the guided search found. */
    long guided;

    /** The cases judged in each sweep, by its index in the plan. */
    final Map<Integer, Long> swept = new TreeMap<>();

    /** The sweeps in which a case was not judged, and which are therefore not exhausted. */
    final TreeSet<Integer> gaps = new TreeSet<>();

    final Map<String, Long> skipped = new TreeMap<>();
    final Map<String, Long> situations = new TreeMap<>();
    final Map<String, Sighting> worst = new TreeMap<>();

    /** For each quantity a sample of sightings: those whose positions have the smallest hashes. */
    final Map<String, NavigableMap<Long, Sighting>> plotted = new TreeMap<>();

    final Map<String, Draws> chances = new TreeMap<>();

    /** The samples of one case under many seeds, by generator and lot. */
    final Map<String, Map<String, Lottery>> lotteries = new TreeMap<>();

    final Range range = new Range();

    /** The generators of which a case was not judged, and whether that was for its cost. */
    final Map<String, Boolean> spared = new TreeMap<>();

    @Nullable
    Note refuted;

    @Nullable
    Note undecided;

    long cases() {
        return sampled + swept.values().stream().mapToLong(Long::longValue).sum();
    }

    void spare(Generator generator, boolean forCost) {
        spared.merge(generator.name(), forCost, Boolean::logicalOr);
    }

    void add(Judgement judgement, Shard shard, Position position, Claim claim, Trial trial) {
        boolean inSweep = shard.origin() == Shard.Origin.SWEEP;
        if (judgement instanceof Judgement.Skipped skip) {
            skipped.merge(skip.reason(), 1L, Long::sum);
        } else if (judgement instanceof Judgement.Undecided open) {
            undecided = Note.earlier(undecided, new Note(position, open.reason()));
        } else if (inSweep) {
            swept.merge(shard.source(), 1L, Long::sum);
        } else {
            sampled++;
            guided += shard.hunt().isPresent() ? 1 : 0;
        }
        if (judgement instanceof Judgement.Passed passed) {
            note(passed.findings(), shard, position, () -> claim.summary(trial.input()));
            // The cases of sweeps and searches are small, and too many to survey.
            if (!inSweep && shard.origin() != Shard.Origin.SEARCH) {
                Range reached = trial.range();
                range.include(reached);
                shard.generator()
                        .flatMap(Generator::dimensionPushed)
                        .ifPresent(dimension -> situations.merge(
                                Goal.below(dimension, reached.of(dimension))
                                        .situation()
                                        .text(),
                                1L,
                                Long::sum));
            }
        } else if (judgement instanceof Judgement.Refuted refutation) {
            refuted = Note.earlier(
                    refuted, new Note(position, refutation.refutation().explanation()));
        } else if (inSweep) {
            gaps.add(shard.source());
        }
    }

    private void note(Findings findings, Shard shard, Position position, Supplier<String> where) {
        Shard.Origin origin = shard.origin();
        Optional<Reseeded> reseeded = shard.from(Reseeded.class);
        for (Situation situation : findings.situations()) {
            situations.merge(situation.text(), 1L, Long::sum);
        }
        for (Findings.Measure measure : findings.measures()) {
            Sighting sighting = new Sighting(measure.value(), measure.bound(), position, "");
            Sighting known = worst.get(measure.quantity());
            if (known == null || Sighting.WORSE.compare(sighting, known) > 0) {
                worst.put(measure.quantity(), new Sighting(measure.value(), measure.bound(), position, where.get()));
            }
            if (origin != Shard.Origin.SWEEP
                    && origin != Shard.Origin.SEARCH
                    && !shard.isExtreme()
                    && reseeded.isEmpty()) {
                long hash = HashCommon.murmurHash3(((long) position.shard() << Integer.SIZE) + position.ordinal());
                plot(measure.quantity(), Map.of(hash, sighting));
            }
        }
        if (origin.picksCases()
                || shard.from(Further.class).filter(Further::picksSeeds).isPresent()) {
            return;
        }
        for (Findings.Chance chance : findings.chances()) {
            String event = chance.event()
                    + (shard.isExtreme()
                            ? ", in " + (shard.from(Mixed.class).isPresent() ? "a mixed" : "an extreme") + " case"
                            : reseeded.map(source -> ", on one graph of "
                                            + source.input().network().nodeCount() + " nodes")
                                    .orElse(""));
            Note first = chance.happened() ? new Note(position, event) : null;
            chances.merge(event, new Draws(1, chance.happened() ? 1 : 0, chance.probability(), first), Draws::plus);
        }
        reseeded.ifPresent(source -> findings.samples()
                .forEach(sample -> lots(source.name())
                        .computeIfAbsent(sample.lot(), lot -> new Lottery(sample, position))
                        .add(sample)));
    }

    private Map<String, Lottery> lots(String generator) {
        return lotteries.computeIfAbsent(generator, name -> new TreeMap<>());
    }

    private void plot(String quantity, Map<Long, Sighting> more) {
        NavigableMap<Long, Sighting> sample = plotted.computeIfAbsent(quantity, key -> new TreeMap<>());
        sample.putAll(more);
        while (sample.size() > PLOTTED) {
            sample.pollLastEntry();
        }
    }

    void merge(Tally other) {
        sampled += other.sampled;
        guided += other.guided;
        other.swept.forEach((sweep, count) -> swept.merge(sweep, count, Long::sum));
        gaps.addAll(other.gaps);
        other.skipped.forEach((reason, count) -> skipped.merge(reason, count, Long::sum));
        other.situations.forEach((situation, count) -> situations.merge(situation, count, Long::sum));
        other.worst.forEach((quantity, sighting) ->
                worst.merge(quantity, sighting, (a, b) -> Sighting.WORSE.compare(a, b) >= 0 ? a : b));
        other.plotted.forEach(this::plot);
        other.chances.forEach((event, draws) -> chances.merge(event, draws, Draws::plus));
        other.lotteries.forEach((generator, more) ->
                more.forEach((lot, lottery) -> lots(generator).merge(lot, lottery, Lottery::plus)));
        range.include(other.range);
        other.spared.forEach((generator, forCost) -> spared.merge(generator, forCost, Boolean::logicalOr));
        refuted = Note.earlier(refuted, other.refuted);
        undecided = Note.earlier(undecided, other.undecided);
    }
}
