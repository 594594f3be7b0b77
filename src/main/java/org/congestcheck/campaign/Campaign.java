package org.congestcheck.campaign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.congestcheck.campaign.source.Sweep;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Lines;
import org.congestcheck.proof.ProofResult;

/**
 * Runs a plan and makes its report, which is the same wherever and in whatever order the shards ran.
 *
 * <p>Saved cases, samples, graphs and searches come first. The sweeps and the guided search follow for the entrants that those did not refute, so that a
 * wrong variant gets its answer quickly.
 */
public final class Campaign {
    /** Hears of each finished shard. */
    @FunctionalInterface
    public interface Progress {
        Progress NONE = (done, total) -> {};

        void update(int done, int total);
    }

    private final Plan plan;
    private final List<Shard> shards;
    private final Progress progress;
    private final Map<List<String>, Tally> tallies = new HashMap<>();
    private final Map<Integer, Report.SweepCount> sweeps = new TreeMap<>();
    private final Map<Integer, List<Report.GraphMeasure>> graphMeasures = new TreeMap<>();
    private final Map<Integer, ShardResult.Stuck> stuck = new TreeMap<>();
    private final Map<String, Lines> lines = new HashMap<>();
    private int done;

    private Campaign(Plan plan, Progress progress) {
        this.plan = plan;
        this.shards = plan.shards();
        this.progress = progress;
    }

    /** Runs a plan on all cores, without proofs. */
    public static Report run(Plan plan) {
        return run(plan, LocalExecutor.onAllCores(), List.of(), Progress.NONE);
    }

    /**
     * Runs a plan.
     *
     * @param proofs already checked; they count as evidence for the references that they cover
     */
    public static Report run(Plan plan, ShardExecutor executor, List<ProofResult> proofs, Progress progress) {
        Campaign campaign = new Campaign(plan, progress);
        campaign.stage(executor, false);
        campaign.stage(executor, true);
        return campaign.report(proofs);
    }

    private void stage(ShardExecutor executor, boolean late) {
        Set<String> entrants = new TreeSet<>();
        for (Entrant entrant : plan.entrants()) {
            if (entrant.claims().stream().allMatch(claim -> tally(entrant.name(), claim.id()).refuted == null)) {
                entrants.add(entrant.name());
            }
        }
        IntList indices = IntArrayList.toList(IntStream.range(0, shards.size())
                .filter(index -> shards.get(index).origin().comesLate() == late));
        if (stuck.isEmpty() && !entrants.isEmpty() && !indices.isEmpty()) {
            executor.execute(plan, indices, entrants, this::merge);
        }
    }

    private void merge(ShardResult result) {
        if (result.stuck() != null) {
            stuck.put(result.shard(), result.stuck());
        }
        result.tallies()
                .forEach((entrant, own) ->
                        own.forEach((claim, tally) -> tally(entrant, claim).merge(tally)));
        result.lines().forEach((entrant, run) -> lines(entrant).include(run));
        if (!result.graphMeasures().isEmpty()) {
            graphMeasures.put(result.shard(), result.graphMeasures());
        }
        Shard shard = shards.get(result.shard());
        if (shard.origin() == Shard.Origin.SWEEP) {
            Sweep sweep = plan.sweeps().get(shard.source());
            sweeps.merge(
                    shard.source(),
                    new Report.SweepCount(sweep.nodes(), sweep.maxWeight(), result.graphs(), result.cases()),
                    Report.SweepCount::plus);
        }
        progress.update(++done, shards.size());
    }

    private Lines lines(String entrant) {
        return lines.computeIfAbsent(entrant, name -> new Lines());
    }

    private Tally tally(String entrant, String claim) {
        return tallies.computeIfAbsent(List.of(entrant, claim), key -> new Tally());
    }

    private Report report(List<ProofResult> proofs) {
        Verdicts verdicts = new Verdicts(
                plan, shards, new Goals(plan), proofs, stuck.values().stream().findFirst());
        List<ClaimResult> claims = new ArrayList<>();
        for (Entrant entrant : plan.entrants()) {
            Failures failures = new Failures(plan, shards, entrant, claim -> tally(entrant.name(), claim.id()));
            for (Claim claim : entrant.claims()) {
                claims.add(verdicts.on(entrant.subject(), claim, tally(entrant.name(), claim.id()), failures));
            }
        }
        return new Report(
                plan.effort(),
                plan.seed(),
                plan.entrants().stream()
                        .map(entrant -> new Report.Variant(
                                entrant.name(),
                                plan.catalog().declarations(entrant.subject()),
                                entrant.mustBeRefuted(),
                                lines(entrant.name())))
                        .toList(),
                claims,
                stuck.isEmpty() ? List.copyOf(sweeps.values()) : List.of(),
                proofs,
                graphMeasures.values().stream().flatMap(List::stream).toList(),
                List.of(),
                List.of());
    }
}
