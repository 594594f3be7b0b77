package org.congestcheck.problem.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.campaign.source.Stretched;
import org.congestcheck.campaign.source.Unlucky;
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
import org.congestcheck.problem.diameter.Draw;
import org.congestcheck.problem.dlg.Dlgs;

/** The large numbers, the large cases and the many seeds of routing trees. */
final class RoutingExtremes {
    private static final List<Problem<?>> EXACT = List.of(RoutingProblem.MRCT);
    private static final List<Problem<?>> SAMPLED = List.of(RoutingProblem.MRCTRAND);
    private static final Ladder.Tops CHEAP = new Ladder.Tops(300, Ladder.MOST, Ladder.MOST);
    /** With half of so many terminals on either side of an edge, z·(s − z) is past 2^31. */
    private static final int MOST_TERMINALS = 93_000;

    private RoutingExtremes() {}

    static List<Generator> all() {
        List<Generator> all = new ArrayList<>(Stretched.all(
                "routing", List.of(RoutingProblem.MRCT, RoutingProblem.MRCTRAND), 1, RoutingExtremes::small));
        ladders()
                .forEach(ladder -> all.addAll((ladder.name().endsWith("-halves") ? ladder : ladder.leanForReferences())
                        .inFullFor(RoutingExtremes::isOwn)
                        .family()));
        all.add(new Varied("routing-options", SAMPLED, RoutingExtremes::varied));
        all.addAll(Mixed.all(
                "routing",
                List.of(RoutingProblem.MRCT, RoutingProblem.MRCTRAND),
                600,
                300,
                (network, random) -> varied(network, random).withRoots(Mixed.roots(network, 10_000, random))));
        all.add(new CostLevels());
        all.add(Unlucky.of("routing-unlucky", RoutingProblem.MRCTRAND, RoutingExtremes::needing));
        all.add(seeds("routing-seeds", Reseeded.small(), 2, new Ladder.Tops(300, 3_000, 30_000)));
        all.add(own("routing-seeds-lopsided", Reseeded.lopsided(), 8, Reseeded.FURTHER));
        // A draw for one root is empty about once in eight, so some of these runs draw four times and more.
        all.add(own("routing-redraws", Families.star(19), 1e6, new Ladder.Tops(500, 10_000, 100_000)));
        all.add(seeds("routing-seeds-sparse", Reseeded.large(), 20, new Ladder.Tops(20, 150, 1_500)));
        return all;
    }

    private static Generator own(String name, Network network, double epsilon, Ladder.Tops seeds) {
        Case input = Case.of(network, RoutingProblem.MRCTRAND).withOptions(Options.DEFAULT.withEpsilon(epsilon));
        return new Reseeded(
                name, input, MrctRandRatio.class, seeds, subject -> subject.replaces(RoutingAlgorithm.class));
    }

    private static Stream<Ladder> ladders() {
        return Stream.of(
                Ladder.of(
                        "routing-star",
                        EXACT,
                        Dimension.DEGREE,
                        CHEAP,
                        (size, random) -> Case.of(Families.star(size), IntList.of(1, size), 0)),
                Ladder.of(
                                "routing-path",
                                EXACT,
                                Dimension.HOPS,
                                CHEAP,
                                (size, random) -> Case.of(Families.path(size + 1), IntList.of(0, size), 0))
                        .andEverySize(70)
                        .andLargeNumbers(4_200),
                Ladder.of(
                                "routing-candidates",
                                EXACT,
                                Dimension.TERMINALS,
                                new Ladder.Tops(Ladder.LEAST, 1_100, 1_100),
                                RoutingExtremes::lateWinner)
                        .andEverySize(70)
                        .andLargeNumbers(300),
                Ladder.of(
                                "routing-crowd",
                                EXACT,
                                Dimension.TERMINALS,
                                new Ladder.Tops(Ladder.LEAST, 300, 300),
                                (size, random) -> Case.of(LargeNetworks.sparse(size, 3, random)))
                        .andLargeNumbers(128)
                        .andShape("-hub", 1_100, (size, random) -> Case.of(LargeNetworks.hubWithChords(size, random))),
                Ladder.of(
                        "routing-bridge",
                        EXACT,
                        Dimension.TERMINALS,
                        new Ladder.Tops(128, 300, 300),
                        (size, random) -> heavyBridge(size, random)),
                // With one root needed, a formula that overflows at a large n could not give too few.
                Ladder.of(
                                "routing-wide",
                                SAMPLED,
                                Dimension.TERMINALS,
                                CHEAP,
                                (size, random) -> Case.of(LargeNetworks.bush(size, 40))
                                        .withOptions(Options.DEFAULT.withEpsilon(12)))
                        .andEndsOfTypes()
                        .andShape("-confident", 1_100, RoutingExtremes::confident),
                // Every z from 1 to s − 1 lies over some edge.
                Ladder.of(
                        "routing-line",
                        SAMPLED,
                        Dimension.TERMINALS,
                        CHEAP,
                        (size, random) -> Case.of(Families.path(size)).withOptions(Options.DEFAULT.withEpsilon(1e6))),
                Ladder.of(
                                "routing-halves",
                                SAMPLED,
                                Dimension.TERMINALS,
                                new Ladder.Tops(300, MOST_TERMINALS, MOST_TERMINALS),
                                (size, random) -> halves(size))
                        .andEverySize(130)
                        .andLargeNumbers(Ladder.MOST));
    }

    /** Every twelfth node is no terminal. */
    private static Generator seeds(String name, Network network, double epsilon, Ladder.Tops seeds) {
        IntList terminals =
                IntArrayList.toList(Case.allNodes(network).intStream().filter(node -> node % 12 != 11));
        Case input = Case.of(network, terminals, 0, RoutingProblem.MRCTRAND)
                .withOptions(Options.DEFAULT.withEpsilon(epsilon));
        return new Reseeded(name, input, MrctRandRatio.class, seeds, RoutingExtremes::isOwn);
    }

    private static Case small(Random random) {
        Network network = Stretched.network(random);
        double epsilon = random.nextInt(4) == 0 ? Math.scalb(1.0, -(3 + random.nextInt(64))) : 4 + random.nextInt(20);
        return Case.of(network, RandomNetworks.nodes(network, random, 2 + random.nextInt(6)), 0)
                .withOptions(Options.DEFAULT.withEpsilon(epsilon));
    }

    private static Case varied(Network network, Random random) {
        IntList terminals = RandomNetworks.nodes(network, random, 2 + random.nextInt(2 * network.nodeCount()));
        return Case.of(network, terminals, 0)
                .withOptions(Options.DEFAULT
                        .withPrecision(Varied.upTo(1_000, random))
                        .withEpsilon(Varied.upTo(1_000_000, random) / 8.0));
    }

    private static Case needing(int roots, Random random) {
        int n = 4 + roots * (3 + random.nextInt(4));
        return Case.of(LargeNetworks.bush(n, 9))
                .withOptions(Options.DEFAULT.withEpsilon(2 * StrictMath.expm1(StrictMath.log(n) / (roots - 0.5))));
    }

    private static Case confident(int terminals, Random random) {
        return Case.of(LargeNetworks.bush(terminals, 40))
                .withOptions(Options.DEFAULT
                        .withPrecision(Draw.largestTellingPrecision(terminals))
                        .withEpsilon(1e30));
    }

    /** A wheel whose hub has the highest ID. Only the hub's tree is the cheapest, so no candidate may be dropped. */
    private static Case lateWinner(int terminals, Random random) {
        List<Edge> edges = new ArrayList<>();
        for (long id = 1; id < terminals; id++) {
            edges.add(new Edge(id, terminals, 1));
            if (id > 1 && (id % 2 == 0 || id == terminals - 1)) {
                edges.add(new Edge(id - 1, id, 1));
            }
        }
        return Case.of(Network.of(List.of(), edges));
    }

    /** Two random halves and a bridge. The candidates cost more than 2^63, and differ in their lowest bits. */
    private static Case heavyBridge(int terminals, Random random) {
        int half = terminals / 2;
        List<Edge> edges = new ArrayList<>(List.of(new Edge(1, half + 1L, Network.MAX_TOTAL_WEIGHT - 8L * terminals)));
        for (int shift : new int[] {0, half}) {
            int nodes = shift == 0 ? half : terminals - half;
            Families.random(nodes, nodes - 1 + nodes / 4, 2, random.nextLong())
                    .edges()
                    .forEach(edge -> edges.add(new Edge(edge.source() + shift, edge.target() + shift, edge.weight())));
        }
        return Case.of(Network.of(List.of(), edges));
    }

    /** Two bushes of terminals, and so large an ε that one root is enough. */
    private static Case halves(int terminals) {
        Network network =
                LargeNetworks.tree(terminals, node -> node < 2 ? 0 : 2 * ((node / 2 - 1) / 40) + node % 2, node -> 1);
        return Case.of(network).withOptions(Options.DEFAULT.withEpsilon(1e6));
    }

    private static boolean isOwn(Subject subject) {
        return Dlgs.leavesTo(subject, RoutingAlgorithm.class);
    }
}
