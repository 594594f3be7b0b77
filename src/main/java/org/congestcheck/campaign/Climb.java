package org.congestcheck.campaign;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.congestcheck.campaign.edit.Mutations;
import org.congestcheck.campaign.edit.Tiers;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;

/**
 * Searches for the case that comes nearest to one claim's bound. It keeps a random change to its case unless that
 * moves away from the bound. Its budget counts work and not time, so it takes the same steps on any machine.
 */
final class Climb {
    /** One step in so many may lose a little, which gets the search off a ledge. */
    private static final int RESTLESS = 8;

    private static final double SLIGHT = 0.95;

    /** What a node or an edge costs beside the messages. */
    private static final int SETUP = 10;

    /** A climb among tiers ends after so many steps that gained next to nothing, since there are many summits. */
    private static final int PATIENCE = 16;

    private static final double GAIN = 1.02;

    private final Subject subject;
    private final Claim claim;
    private final Random random;
    private final BiConsumer<Trial, List<Long>> listener;
    private final long workOnTiers;
    private long workLeft;
    private boolean over;

    /**
     * Prepares a search.
     *
     * @param listener takes each trial with its {@linkplain #retrace trail}, to judge it by other claims too
     */
    Climb(Subject subject, Claim claim, Effort effort, long seed, BiConsumer<Trial, List<Long>> listener) {
        this.subject = subject;
        this.claim = claim;
        this.random = new Random(HashCommon.murmurHash3(seed));
        this.listener = listener;
        workLeft = subject.isReference()
                ? effort.pick(40_000, 80_000, 4_000_000)
                : effort.pick(150_000, 600_000, 4_000_000);
        // Rounds have few ways to be worst, and the quality of a result has many.
        long factor = claim.kind() == Claim.Kind.RESULT ? 30 : 1;
        workOnTiers =
                factor * (subject.isReference() ? effort.pick(0, 0, 200_000) : effort.pick(0, 200_000, 1_000_000));
    }

    /**
     * Makes a case again from its trail: the place of its start among the shard's cases, and the seeds of its changes. The
     * trail of {@link Tiers} has the complement of that place, and then their own seed.
     */
    static Case retrace(Stream<Case> starts, List<Long> trail) {
        if (trail.get(0) < 0) {
            Tiers tiers = new Tiers(trail.get(1));
            for (long seed : trail.subList(2, trail.size())) {
                tiers = tiers.changed(seed);
            }
            return tiers.like(starts.skip(~trail.get(0)).findFirst().orElseThrow())
                    .orElseThrow();
        }
        Case input = starts.skip(trail.get(0)).findFirst().orElseThrow();
        for (long seed : trail.subList(1, trail.size())) {
            input = Mutations.of(input, seed).orElseThrow();
        }
        return input;
    }

    /** Climbs each quantity that the claim measures, from the start that is best for it, and then among tiers. */
    void from(List<Case> starts) {
        Map<String, Double> heights = new TreeMap<>();
        Map<String, Integer> best = new TreeMap<>();
        long work = workLeft;
        for (int start = 0; start < starts.size() && workLeft > 0; start++) {
            for (Findings.Measure measure : measure(starts.get(start), new ArrayList<>(List.of((long) start)))) {
                if (height(measure) > heights.getOrDefault(measure.quantity(), -1.0)) {
                    heights.put(measure.quantity(), height(measure));
                    best.put(measure.quantity(), start);
                }
            }
        }
        long share = workLeft > 0 ? work / Math.max(1, best.size()) : 0;
        best.forEach((quantity, start) -> {
            workLeft = share;
            climb(quantity, starts.get(start), start, heights.getOrDefault(quantity, 0.0));
        });
        List<Integer> models = List.copyOf(best.values());
        workLeft = over || models.isEmpty() ? 0 : workOnTiers;
        while (workLeft > 0) {
            int model = models.get(random.nextInt(models.size()));
            climbTiers(starts.get(model), model);
        }
    }

    private void climbTiers(Case model, long place) {
        long first = random.nextLong();
        Tiers tiers = new Tiers(first);
        List<Long> trail = new ArrayList<>(List.of(~place, first));
        double height = heightOf(tiers, model, trail);
        double mark = height;
        for (int idle = 0; idle < PATIENCE && height > 0 && workLeft > 0; idle++) {
            long seed = random.nextLong();
            Tiers next = tiers.changed(seed);
            List<Long> longer = new ArrayList<>(trail);
            longer.add(seed);
            double reached = heightOf(next, model, longer);
            if (reached >= height) {
                tiers = next;
                trail = longer;
                height = reached;
            }
            if (height > GAIN * mark) {
                mark = height;
                idle = -1;
            }
        }
    }

    /** What a claim measures may change with the size, so the highest of its quantities counts. */
    private double heightOf(Tiers tiers, Case model, List<Long> trail) {
        workLeft -= SETUP * SETUP;
        return tiers.like(model).stream()
                .flatMap(input -> measure(input, trail).stream())
                .mapToDouble(Climb::height)
                .max()
                .orElse(-1);
    }

    private void climb(String quantity, Case start, long place, double startHeight) {
        Case input = start;
        List<Long> trail = List.of(place);
        double height = startHeight;
        double peak = height;
        while (workLeft > 0) {
            long seed = random.nextLong();
            workLeft -= SETUP * (long) input.network().nodeCount();
            Optional<Case> next = Mutations.of(input, seed);
            if (next.isPresent()) {
                List<Long> longer = new ArrayList<>(trail);
                longer.add(seed);
                double reached = measure(next.get(), longer).stream()
                        .filter(measure -> measure.quantity().equals(quantity))
                        .mapToDouble(Climb::height)
                        .max()
                        .orElse(-1);
                if (reached >= height || (reached >= SLIGHT * peak && random.nextInt(RESTLESS) == 0)) {
                    input = next.get();
                    trail = longer;
                    height = reached;
                    peak = Math.max(peak, height);
                }
            }
        }
    }

    /** What is only built on a variant is not searched: its bounds follow from the variant's own. */
    private List<Findings.Measure> measure(Case input, List<Long> trail) {
        boolean own = subject.isReference() || input.problems().stream().allMatch(subject.terms()::solves);
        if (!own
                || !claim.appliesTo(subject, input)
                || subject.declines(input.network()).isPresent()) {
            return List.of();
        }
        Trial trial = Trial.bounded(subject, Truth.of(input), false);
        listener.accept(trial, trail);
        Judgement judgement = Judgement.of(claim, trial);
        workLeft -= trial.work() + SETUP * (long) input.network().edgeCount();
        if (judgement instanceof Judgement.Refuted
                || judgement instanceof Judgement.Undecided
                || trial.wasTooCostly()) {
            workLeft = 0;
            over = true;
        }
        return judgement instanceof Judgement.Passed passed ? passed.findings().measures() : List.of();
    }

    private static double height(Findings.Measure measure) {
        return measure.value() == 0 ? 0 : measure.value() / measure.bound();
    }
}
