package org.congestcheck.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.congestcheck.campaign.guided.Hunt;
import org.congestcheck.campaign.source.Sweep;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;

/**
 * All that determines a campaign's report.
 *
 * @param entrants with distinct names
 * @param corpus saved cases, which run first
 * @param shrinks whether counterexamples are made small, which is wasted on one that nobody reads
 */
public record Plan(
        Catalog catalog,
        List<Entrant> entrants,
        Effort effort,
        long seed,
        List<Case> corpus,
        List<Generator> generators,
        List<Graph> graphs,
        List<Sweep> sweeps,
        boolean shrinks) {
    /** The seed of a campaign that is given none. */
    public static final long DEFAULT_SEED = 1;

    private static final int STARTS = 8;

    /** A user's graph. */
    public record Graph(String name, Network network) {}

    /** Returns the plan with all generators and the effort's sweeps, and no saved cases or graphs. */
    public static Plan of(Catalog catalog, List<Entrant> entrants, Effort effort, long seed) {
        boolean weighted = catalog.problems().stream().anyMatch(Problem::takesWeights);
        List<Sweep> sweeps = Sweep.of(effort).stream()
                .filter(sweep -> weighted || sweep.maxWeight() == 1)
                .toList();
        return new Plan(catalog, entrants, effort, seed, List.of(), catalog.generators(), List.of(), sweeps, true);
    }

    public Plan withCorpus(List<Case> value) {
        return new Plan(catalog, entrants, effort, seed, value, generators, graphs, sweeps, shrinks);
    }

    public Plan withGenerators(List<Generator> value) {
        return new Plan(catalog, entrants, effort, seed, corpus, value, graphs, sweeps, shrinks);
    }

    public Plan withGraphs(List<Graph> value) {
        return new Plan(catalog, entrants, effort, seed, corpus, generators, value, sweeps, shrinks);
    }

    public Plan withSweeps(List<Sweep> value) {
        return new Plan(catalog, entrants, effort, seed, corpus, generators, graphs, value, shrinks);
    }

    /** Returns the plan in which each subject is judged by the model and its results alone, or not. */
    public Plan withResultsOnly(boolean value) {
        List<Entrant> judged = entrants.stream()
                .map(entrant ->
                        new Entrant(entrant.subject().resultsOnly(value), entrant.claims(), entrant.mustBeRefuted()))
                .toList();
        return new Plan(catalog, judged, effort, seed, corpus, generators, graphs, sweeps, shrinks);
    }

    /** Says whether the subjects are judged by the model and their results alone. */
    public boolean resultsOnly() {
        return entrants.stream().anyMatch(entrant -> entrant.subject().terms().resultsOnly());
    }

    public Plan withoutShrinking() {
        return new Plan(catalog, entrants, effort, seed, corpus, generators, graphs, sweeps, false);
    }

    /** Cuts the cases into shards. A shard is known by its index in this list, and makes its cases when it is run. */
    public List<Shard> shards() {
        Set<Problem<?>> bearing = entrants.stream()
                .flatMap(entrant -> catalog.problemsOf(entrant.subject()).stream())
                .collect(Collectors.toSet());
        List<Shard> shards = new ArrayList<>();
        for (Case saved : corpus) {
            shards.add(new Shard(Shard.Origin.SAVED, 0, () -> Stream.of(saved)));
        }
        generators.stream()
                .filter(generator -> !Collections.disjoint(generator.problems(), bearing))
                .forEach(generator -> addSampled(generator, shards));
        for (int i = 0; i < graphs.size(); i++) {
            Network network = graphs.get(i).network();
            // With one seed for all graphs, their nodes would draw alike, and the draws would not be independent.
            int index = -1 - i;
            for (Generator generator : generators) {
                shards.add(new Shard(
                        Shard.Origin.GRAPH,
                        i,
                        () -> generator.onGraph(network, generator.random(seed, index)).stream()));
            }
        }
        addSearches(shards);
        for (int i = 0; i < sweeps.size(); i++) {
            Sweep sweep = sweeps.get(i);
            for (int part = 0; part < sweep.shardCount(); part++) {
                int index = part;
                shards.add(new Shard(Shard.Origin.SWEEP, i, () -> sweep.cases(catalog.problems(), index, seed)));
            }
        }
        for (int i = 0; i < entrants.size(); i++) {
            Subject subject = entrants.get(i).subject();
            for (Hunt hunt : Hunt.all(subject, catalog.problemsOf(subject), generators, effort, seed)) {
                shards.add(new Shard(hunt, i));
            }
        }
        return bearing.containsAll(catalog.problems())
                ? shards
                : shards.stream().map(shard -> shard.posingOnly(bearing)).toList();
    }

    private void addSampled(Generator generator, List<Shard> shards) {
        int count = entrants.stream()
                .mapToInt(entrant -> generator.count(effort, entrant.subject()))
                .max()
                .orElse(0);
        for (int start = 0; start < count; start += generator.shardSize()) {
            int first = start;
            int end = Math.min(count, start + generator.shardSize());
            shards.add(new Shard(
                    Shard.Origin.SAMPLED,
                    first,
                    () -> IntStream.range(first, end)
                            .mapToObj(index -> generator.generate(generator.random(seed, index), index)),
                    Optional.of(generator),
                    Optional.empty()));
        }
    }

    /** Adds some searches for each claim. They are the same whichever claims are chosen. */
    private void addSearches(List<Shard> shards) {
        List<Generator> starters = generators.stream()
                .filter(generator -> generator.start(new Random(seed)).isPresent())
                .toList();
        List<Claim> made = entrants.stream()
                .flatMap(entrant -> catalog.claimsOf(entrant.subject()).stream())
                .toList();
        for (int i = 0; i < catalog.claims().size() && !starters.isEmpty(); i++) {
            Claim claim = catalog.claims().get(i);
            for (int restart = 0;
                    made.contains(claim) && claim.isClimbed() && restart < effort.pick(1, 2, 10);
                    restart++) {
                int index = -(1_000 + 1_000 * restart + i);
                shards.add(new Shard(
                        Shard.Origin.SEARCH,
                        i,
                        () -> starters.stream()
                                .flatMap(generator -> starts(generator, generator.random(seed, index)))));
            }
        }
    }

    /** Returns some small cases, once for each problem that they pose. */
    private static Stream<Case> starts(Generator generator, Random random) {
        return Stream.generate(() -> generator.start(random).orElseThrow())
                .limit(STARTS)
                .filter(Case::isLawful)
                .flatMap(input -> input.problems().stream().map(problem -> input.withProblems(List.of(problem))));
    }
}
