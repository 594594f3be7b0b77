package org.congestcheck.problem.betweenness;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.congestcheck.algorithm.centrality.BetweennessAlgorithm;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.campaign.source.Stretched;
import org.congestcheck.campaign.source.Varied;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.oracle.ShortestPaths;
import org.congestcheck.problem.dlg.Dlgs;

/** The large numbers, the large cases and the many seeds of betweenness. */
final class BetweennessExtremes {
    private static final List<Problem<?>> WHOLE = List.of(BetweennessProblem.BETWEENNESS);
    private static final List<Problem<?>> GIVEN = List.of(BetweennessProblem.DEPENDENCIES);
    private static final Options ALL = Options.DEFAULT.withAllRoots(true);
    private static final Ladder.Tops CHEAP = new Ladder.Tops(300, Ladder.MOST, Ladder.MOST);
    private static final Ladder.Tops SQUARE = new Ladder.Tops(Ladder.LEAST, 1_100, 1_100);

    private BetweennessExtremes() {}

    static List<Generator> all() {
        List<Generator> all = new ArrayList<>(Stretched.all("betweenness", WHOLE, 1, BetweennessExtremes::small));
        all.addAll(Stretched.all("sampled-betweenness", WHOLE, 1, BetweennessExtremes::smallSampled));
        Stream.concat(ladders(), laddersOfNumbers())
                .forEach(ladder -> all.addAll((ladder.name().endsWith("-star") ? ladder : ladder.leanForReferences())
                        .inFullFor(BetweennessExtremes::isOwn)
                        .family()));
        all.add(new Varied("betweenness-options", WHOLE, BetweennessExtremes::varied));
        all.addAll(Mixed.all("betweenness", WHOLE, 130, 160, BetweennessExtremes::varied));
        all.addAll(Mixed.all(
                "dependencies",
                GIVEN,
                1_500,
                100,
                (network, random) -> Case.of(network, Mixed.roots(network, 3_000, random), 0)
                        .withOptions(Options.DEFAULT.withPrecision(Varied.upTo(12, random)))));
        // So low a threshold ends a run after its first root, and so many wanted nodes never end it.
        Options brief = Options.DEFAULT.withThreshold(0.01);
        all.add(seeds("betweenness-seeds", Reseeded.small(), brief, new Ladder.Tops(300, 3_000, 30_000)));
        all.add(seeds("betweenness-seeds-sparse", Reseeded.large(), brief, new Ladder.Tops(20, 150, 1_500)));
        all.add(own("betweenness-seeds-lopsided", Reseeded.lopsided(), brief, Reseeded.FURTHER));
        // A node's chance is below a thousandth, which a coarse coin cannot give.
        all.add(own("betweenness-seeds-rare", LargeNetworks.bush(4_500, 67), brief, new Ladder.Tops(10, 60, 600)));
        all.add(seeds(
                "betweenness-seeds-later",
                Families.star(15),
                Options.DEFAULT.withTop(17),
                new Ladder.Tops(200, 2_000, 20_000)));
        return all;
    }

    private static Stream<Ladder> ladders() {
        return Stream.of(
                Ladder.of(
                        "betweenness-path",
                        GIVEN,
                        Dimension.HOPS,
                        CHEAP,
                        (size, random) -> Case.of(Families.path(size + 1), IntList.of(size), 0)),
                Ladder.of(
                        "betweenness-spindle",
                        GIVEN,
                        Dimension.PARENTS,
                        CHEAP,
                        (size, random) -> Case.of(LargeNetworks.spindle(size), IntList.of(0), 0)),
                Ladder.of(
                                "betweenness-star",
                                WHOLE,
                                Dimension.DEGREE,
                                CHEAP,
                                (size, random) ->
                                        Case.of(Families.star(size)).withOptions(Options.DEFAULT.withThreshold(0.5)))
                        .andEverySize(130)
                        .andLargeNumbers(4_200)
                        .andEndsOfTypes(),
                Ladder.of(
                                "betweenness-roots",
                                WHOLE,
                                Dimension.ROOTS,
                                SQUARE,
                                (size, random) -> Case.of(
                                                size > 300
                                                        ? LargeNetworks.bush(size, 40)
                                                        : LargeNetworks.sparse(size, 1, random))
                                        .withOptions(ALL))
                        .andEverySize(70)
                        .andLargeNumbers(128)
                        .andShape(
                                "-hub",
                                1_100,
                                (size, random) -> Case.of(LargeNetworks.hubWithChords(size, random))
                                        .withOptions(ALL)),
                // A second node never reaches the threshold, so the batches double all the way.
                Ladder.of(
                        "betweenness-doubling",
                        WHOLE,
                        Dimension.ROOTS,
                        SQUARE,
                        (size, random) -> Case.of(Families.star(size)).withOptions(Options.DEFAULT.withTop(2))),
                Ladder.of(
                        "betweenness-top",
                        WHOLE,
                        Dimension.NODES,
                        new Ladder.Tops(300, 4_200, 4_200),
                        BetweennessExtremes::manyWanted),
                // Every inner node of the tree reaches the threshold at once, and exactly so many are wanted.
                Ladder.of(
                        "betweenness-exact-top",
                        WHOLE,
                        Dimension.NODES,
                        new Ladder.Tops(300, 4_200, 4_200),
                        (nodes, random) -> Case.of(LargeNetworks.bush(nodes, 2))
                                .withOptions(Options.DEFAULT.withThreshold(1e-6).withTop(nodes / 2))),
                Ladder.of(
                        "betweenness-batches",
                        WHOLE,
                        Dimension.BATCHES,
                        SQUARE,
                        (size, random) -> Case.of(LargeNetworks.bush(size, 9)).withOptions(ALL.withBatch(1))));
    }

    private static Stream<Ladder> laddersOfNumbers() {
        return Stream.of(
                Ladder.of(
                                "betweenness-mantissa",
                                GIVEN,
                                Dimension.MANTISSA_BITS,
                                new Ladder.Tops(300, 1_100, 1_100),
                                BetweennessExtremes::longCounts)
                        .andEverySize(130),
                Ladder.of(
                                "betweenness-exponent",
                                GIVEN,
                                Dimension.COUNT_BITS,
                                new Ladder.Tops(300, 4_200, 16_500),
                                (bits, random) -> Case.of(Families.diamonds(bits / 2 + 1, 4), IntList.of(0), 0))
                        .andEverySize(
                                "-densest", 64, (bits, random) -> Case.of(Chains.densest(bits + 1), IntList.of(0), 0)),
                Ladder.of(
                                "betweenness-carries",
                                GIVEN,
                                Dimension.COUNT_BITS,
                                new Ladder.Tops(128, 1_100, 1_100),
                                BetweennessExtremes::carries)
                        .andEverySize(70),
                Ladder.of(
                        "betweenness-precision",
                        WHOLE,
                        Dimension.PRECISION,
                        new Ladder.Tops(128, 300, 300),
                        (size, random) -> Case.of(Chains.layers(random, 11)).withOptions(ALL.withPrecision(size))));
    }

    private static Generator seeds(String name, Network network, Options options, Ladder.Tops seeds) {
        return new Reseeded(
                name,
                Case.of(network, BetweennessProblem.BETWEENNESS).withOptions(options),
                BcEstimate.class,
                seeds,
                BetweennessExtremes::isOwn);
    }

    private static Generator own(String name, Network network, Options options, Ladder.Tops seeds) {
        return new Reseeded(
                name,
                Case.of(network, BetweennessProblem.BETWEENNESS).withOptions(options),
                BcEstimate.class,
                seeds,
                subject -> subject.replaces(BetweennessAlgorithm.class));
    }

    private static Case small(Random random) {
        Network network = Stretched.network(random);
        int batch = switch (random.nextInt(4)) {
            case 0 -> 1 + random.nextInt(network.nodeCount());
            case 1 -> Integer.MAX_VALUE;
            default -> 0;
        };
        return Case.of(network).withOptions(ALL.withBatch(batch).withPrecision(1 + random.nextInt(3)));
    }

    private static Case smallSampled(Random random) {
        double threshold = new double[] {1e-12, 0.25, 1, 1, 5, 3e9, 1e19}[random.nextInt(7)];
        return Case.of(Stretched.network(random))
                .withOptions(Options.DEFAULT
                        .withThreshold(threshold)
                        .withTop(random.nextInt(5) == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(2)));
    }

    private static Case varied(Network network, Random random) {
        Options options = Options.DEFAULT.withPrecision(Varied.upTo(random.nextInt(4) == 0 ? 300 : 24, random));
        return Case.of(network)
                .withOptions(
                        random.nextInt(3) == 0
                                ? options.withAllRoots(true).withBatch(Varied.upTo(2 * network.nodeCount(), random) - 1)
                                : options.withThreshold(Varied.upTo(200, random) / 20.0)
                                        .withTop(Varied.upTo(network.nodeCount() + 1, random)));
    }

    /** Half of the nodes reach the threshold with the first root, and the run has to count a quarter. */
    private static Case manyWanted(int nodes, Random random) {
        return Case.of(LargeNetworks.bush(nodes, 2))
                .withOptions(Options.DEFAULT.withThreshold(1e-6).withTop(nodes / 4 + random.nextInt(3)));
    }

    /** A chain whose path counts are longer than a mantissa of at least so many bits, so that all of those are used. */
    private static Case longCounts(int bits, Random random) {
        Network chain = Families.diamonds(10 + 2 * bits / 3, 3);
        // A plain path beside it brings a count of 1 to the end, where that meets the longest.
        ShortestPaths paths = ShortestPaths.from(chain, 0);
        List<Edge> edges = new ArrayList<>(chain.edges());
        long side = chain.nodeCount() + 1L;
        edges.add(new Edge(chain.id(0), side, 1));
        edges.add(new Edge(side, chain.id(paths.reached().getInt(chain.nodeCount() - 1)), paths.eccentricity() - 1));
        Network network = random.nextBoolean() ? chain : Network.of(List.of(), edges);
        int log = Integer.SIZE - Integer.numberOfLeadingZeros(network.nodeCount() - 1);
        return Case.of(network, IntList.of(0), 0)
                .withOptions(Options.DEFAULT.withPrecision(Math.max(0, (bits + log - 1) / log - 3)));
    }

    /**
     * A chain of diamonds, whose joints have 1, 2, 4, … paths. Each is a parent of three more nodes, whose counts are all
     * ones in binary, one more, and two more. So a carry runs through the whole sum, or just fails to.
     */
    private static Case carries(int bits, Random random) {
        Network chain = Families.diamonds(bits - 1, 2);
        List<Edge> edges = new ArrayList<>(chain.edges());
        long next = chain.nodeCount() + 1L;
        long far = 2L * bits;
        for (int more = 0; more < 3; more++) {
            long end = next++;
            for (int joint = 0; joint < bits; joint++) {
                edges.add(new Edge(chain.id(3 * joint), end, far - 2L * joint));
            }
            for (int way = 0; way < more; way++) {
                edges.add(new Edge(chain.id(0), next, 1));
                edges.add(new Edge(next++, end, far - 1));
            }
        }
        return Case.of(Network.of(List.of(), edges), IntList.of(0), 0)
                .withOptions(Options.DEFAULT.withPrecision(random.nextInt(3)));
    }

    private static boolean isOwn(Subject subject) {
        return Dlgs.leavesTo(subject, BetweennessAlgorithm.class);
    }
}
