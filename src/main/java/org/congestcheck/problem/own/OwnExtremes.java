package org.congestcheck.problem.own;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.RandomCases;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.campaign.source.Repeated;
import org.congestcheck.campaign.source.Stretched;
import org.congestcheck.campaign.source.Summed;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Workload;

/** The large numbers and the large cases of a user's problem, as far as it takes each kind. */
final class OwnExtremes {
    private static final Ladder.Tops CHEAP = new Ladder.Tops(1_100, Ladder.MOST, Ladder.MOST);

    private final OwnCases source;
    private final AdoptedProblem problem;
    private final List<Generator> generators = new ArrayList<>();

    private OwnExtremes(OwnCases source) {
        this.source = source;
        this.problem = source.problem();
    }

    static List<Generator> of(OwnCases source) {
        OwnExtremes all = new OwnExtremes(source);
        all.generators.addAll(Stretched.all("own", source.problems(), 2, all::small));
        all.ladder(
                "star",
                Dimension.DEGREE,
                CHEAP,
                (size, random) -> Case.of(Families.star(size), IntList.of(0, size), 2));
        all.ladder(
                "path", Dimension.HOPS, CHEAP, (size, random) -> Case.of(Families.path(size + 1), IntList.of(0), size));
        all.ladder(
                "spindle",
                Dimension.PARENTS,
                CHEAP,
                (size, random) -> Case.of(LargeNetworks.spindle(size), IntList.of(0), 3));
        all.ladder(
                "ring",
                Dimension.NODES,
                new Ladder.Tops(300, 4_200, 4_200),
                (size, random) -> LargeNetworks.shuffled(Case.of(Families.cycle(size), IntList.of(0), size), random));
        all.ladder(
                "bush",
                Dimension.NODES,
                CHEAP,
                (size, random) ->
                        LargeNetworks.shuffled(Case.of(LargeNetworks.bush(size, 6), IntList.of(size - 1), 16), random));
        all.ladder(
                "clique",
                Dimension.DEGREE,
                new Ladder.Tops(Ladder.LEAST, 300, 300),
                (size, random) -> Case.of(Families.clique(size + 1), IntList.of(0), 1));
        int maxWeight = all.problem.takesWeights() ? 100 : 1;
        all.ladder(
                "sparse",
                Dimension.NODES,
                new Ladder.Tops(300, 4_200, 4_200),
                (size, random) -> Case.of(
                        LargeNetworks.sparse(size, maxWeight, random), IntList.of(0, size / 2), 4L * maxWeight));
        if (all.problem.reads(Problem.Part.ROOTS)) {
            all.ladder(
                    "roots",
                    Dimension.ROOTS,
                    CHEAP,
                    (size, random) -> LargeNetworks.shuffled(
                            Case.of(LargeNetworks.bush(size, 2)).withDepth(1), random));
            all.ladder(
                    "crowd",
                    Dimension.ROOTS,
                    new Ladder.Tops(Ladder.LEAST, 300, 1_100),
                    (size, random) ->
                            Case.of(LargeNetworks.sparse(size, 1, random)).withDepth(size));
        }
        if (all.problem.reads(Problem.Part.VALUES)) {
            all.ladder(
                    "values",
                    Dimension.DISTINCT,
                    CHEAP,
                    (size, random) -> Case.of(LargeNetworks.bush(size, 6), IntList.of(0), 16)
                            .withWorkload(
                                    new Workload(List.of(), List.of(LargeNetworks.distinctValues(size, random)))));
            BiFunction<Case, Random, Case> draw =
                    (input, random) -> all.problem.fitted(input).withInputs(random, 2, false);
            all.generators.add(new Summed("own-exact-sums", source.problems(), draw));
            // A problem's own check may be cubic, and only a ladder would spare it a larger case.
            all.generators.addAll(Repeated.all("own-", source.problems(), 300, draw));
        }
        all.generators.addAll(Mixed.all("own", source.problems(), 300, 200, all::mixed));
        return all.generators;
    }

    /** Looks for a small case that the problem accepts, among random ones and its own. */
    private Case small(Random random) {
        List<Case> given = source.given().stream()
                .filter(input ->
                        input.network().nodeCount() <= 30 && input.network().totalWeight() <= 1_000)
                .toList();
        Case input;
        int tries = 0;
        do {
            Network network = Stretched.network(random);
            IntList roots = RandomNetworks.nodes(network, random, 1 + random.nextInt(network.nodeCount()));
            input = !given.isEmpty() && random.nextInt(8) == 0
                    ? given.get(random.nextInt(given.size()))
                    : problem.fitted(Case.of(network, roots, RandomCases.depth(network, roots.getInt(0), random)))
                            .withInputs(random, 2, false);
        } while (!input.isLawful() && ++tries < OwnCases.TRIES);
        return input;
    }

    private Case mixed(Network network, Random random) {
        IntList roots = Mixed.roots(network, 10_000, random);
        return problem.fitted(Case.of(network, roots, RandomCases.depth(network, roots.getInt(0), random)))
                .withInputs(random, 2, false);
    }

    private void ladder(String name, Dimension dimension, Ladder.Tops tops, Ladder.Shape shape) {
        Ladder ladder = Ladder.of("own-" + name, source.problems(), dimension, tops, (size, random) -> {
            Case input = problem.fitted(shape.of(size, random));
            return input.workload().columns().isEmpty() ? input.withInputs(random, 2, false) : input;
        });
        Ladder dense = ladder.andEverySize(dimension == Dimension.NODES ? 130 : 40);
        generators.addAll(
                (problem.takesWeights() && tops.standard() > 300 ? dense.andLargeNumbers(300) : dense).family());
    }
}
