package org.congestcheck.problem.dlg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.campaign.source.FixedNetworks;
import org.congestcheck.campaign.source.Further;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.RandomCases;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.campaign.source.Stretched;
import org.congestcheck.campaign.source.Varied;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Workload;
import org.congestcheck.oracle.ShortestPaths;

/** The large numbers and the large cases of DLGs, trees and what is built on them. */
final class DlgExtremes {
    private static final Ladder.Tops CHEAP = new Ladder.Tops(1_100, Ladder.MOST, Ladder.MOST);
    /** With more nodes, every root asks for a function of one pass. */
    private static final int ALL_FUNCTIONS = 1_000;

    /** At the quick effort the queue has as many roots and as much load. */
    private static final Ladder.Tops LATER = new Ladder.Tops(128, Ladder.MOST, Ladder.MOST);

    private static final int FAN = 17;
    private static final int LEVELS = 4;

    private final List<Problem<?>> problems;

    private DlgExtremes(List<Problem<?>> problems) {
        this.problems = problems;
    }

    static List<Generator> of(List<Problem<?>> problems) {
        DlgExtremes shapes = new DlgExtremes(problems);
        List<Generator> all = new ArrayList<>(Stretched.all("dlg", problems, 2, shapes::small));
        all.addAll(Ladder.of("dlg-star", problems, Dimension.DEGREE, CHEAP, shapes::star)
                .andEverySize(130)
                .upTo(1_100, DlgExtremes::floods)
                .family());
        all.addAll(Ladder.of("dlg-path", problems, Dimension.HOPS, CHEAP, shapes::path)
                .andEverySize(70)
                .andLargeNumbers(1_100)
                .upTo(1_100, DlgExtremes::floods)
                .family());
        all.addAll(Ladder.of("dlg-spindle", problems, Dimension.PARENTS, CHEAP, shapes::spindle)
                .andEverySize(70)
                .upTo(1_100, DlgExtremes::floods)
                .family());
        // These test the schedule. A function of the user's own sees one root at a time.
        shapes.ofManyRoots()
                .forEach(ladder -> all.addAll(ladder.inFullFor(subject -> !subject.replacesParts())
                        .upTo(Ladder.LEAST, DlgExtremes::floods)
                        .family()));
        all.addAll(Mixed.all("dlg", List.of(Dlgs.DLG, Dlgs.TREE), 600, 140, DlgExtremes::mixed));
        all.add(Further.of("dlg-thicket", List.of(Dlgs.DLG), 80, DlgExtremes::thicket));
        return all;
    }

    private Stream<Ladder> ofManyRoots() {
        return Stream.of(
                Ladder.of("dlg-roots", List.of(Dlgs.DLG), Dimension.ROOTS, LATER, this::manyRoots),
                Ladder.of(
                        "dlg-load",
                        List.of(Dlgs.DLG),
                        Dimension.LOAD,
                        LATER,
                        (size, random) -> funnel(size, size + 2L, random)),
                Ladder.of("dlg-queue", problems, Dimension.WAITING, CHEAP, (size, random) -> funnel(size, 0, random))
                        .andEverySize(130)
                        .andLargeNumbers(1_100)
                        .andShape("-echo", 4_200, this::echo),
                Ladder.of("dlg-hub", problems, Dimension.WAITING, new Ladder.Tops(300, 1_100, 4_200), this::hub)
                        .leanForReferences(),
                Ladder.of(
                                "dlg-waves",
                                List.of(Dlgs.DLG),
                                Dimension.WAITING,
                                new Ladder.Tops(300, 1_100, 4_200),
                                this::waves)
                        .leanForReferences(),
                Ladder.of(
                                "dlg-scatter",
                                problems,
                                Dimension.LOAD,
                                new Ladder.Tops(Ladder.LEAST, 300, 1_100),
                                this::scatter)
                        .upTo(0, DlgExtremes::floods),
                Ladder.of("dlg-broom", problems, Dimension.WAITING, new Ladder.Tops(128, 300, 1_100), this::broom)
                        .leanForReferences(),
                Ladder.of(
                                "dlg-crowd",
                                problems,
                                Dimension.LOAD,
                                new Ladder.Tops(Ladder.LEAST, 300, 1_100),
                                (size, random) -> crowd(size, 1, random))
                        .leanForReferences(),
                Ladder.of(
                                "dlg-weighted-crowd",
                                problems,
                                Dimension.LOAD,
                                new Ladder.Tops(Ladder.LEAST, 300, 1_100),
                                (size, random) -> crowd(size, 3, random))
                        .leanForReferences()
                        .andLargeNumbers(Ladder.LEAST));
    }

    /** The paper's own algorithm passes every root on beyond k, so no shape with many roots is cheap for it. */
    private static boolean floods(Subject subject) {
        DlgAlgorithm variant = subject.part(DlgAlgorithm.class, DlgVariants.RANKED);
        return !variant.equals(DlgVariants.RANKED)
                && (subject.isReference() || DlgVariants.faulty().contains(variant));
    }

    private Case small(Random random) {
        Network network = Stretched.network(random);
        IntList roots = RandomNetworks.nodes(network, random, 1 + random.nextInt(2 * network.nodeCount()));
        return Case.of(network, roots, RandomCases.depth(network, roots.getInt(0), random))
                .withProblems(problems)
                .withInputs(random, 2, random.nextInt(3) == 0);
    }

    private static Case mixed(Network network, Random random) {
        IntList roots = Mixed.roots(network, 10_000, random);
        return Case.of(network, roots, RandomCases.depth(network, roots.getInt(0), random));
    }

    /**
     * A dense, light core with many ties, and crowds of roots at a few of its nodes. Those lag, so that their shorter ways come
     * after many longer ones.
     */
    private static Case thicket(Random random) {
        int core = 12 + Varied.upTo(60, random);
        int pairs = core * (core - 1) / 2;
        List<Edge> edges = new ArrayList<>(
                Families.random(core, pairs - random.nextInt(pairs / 2), 2 + random.nextInt(4), random.nextLong())
                        .edges());
        int hosts = Varied.upTo(core / 2, random);
        int n = core + Varied.upTo(2 * core, random);
        for (long leaf = core + 1L; leaf <= n; leaf++) {
            edges.add(new Edge(1L + random.nextInt(hosts), leaf, 1));
        }
        Network network = Network.of(List.of(), edges);
        IntList roots = IntArrayList.toList(IntStream.range(core - 4, n));
        return LargeNetworks.shuffled(Case.of(network, roots, 2 + random.nextInt(6)), random);
    }

    /** The centre has a child behind every port, and a parent behind the last. */
    private Case star(int degree, Random random) {
        return pose(Families.star(degree), IntList.of(0, degree), 2, random);
    }

    private Case path(int hops, Random random) {
        return LargeNetworks.shuffled(pose(Families.path(hops + 1), IntList.of(0, hops), hops, random), random);
    }

    /** Two roots with consecutive IDs reach one node through all its ports, so keys made of a root and a port collide. */
    private Case spindle(int parents, Random random) {
        List<Edge> edges = new ArrayList<>(List.of(new Edge(3, parents + 4L, 1)));
        for (long middle = 4; middle < parents + 4; middle++) {
            for (long end = 1; end <= 3; end++) {
                edges.add(new Edge(end, middle, end < 3 ? 3 : 1));
            }
        }
        return pose(Network.of(List.of(), edges), IntList.of(0, 1), 5, random);
    }

    /** Every node is a root, and none has more than four within reach. */
    private Case manyRoots(int roots, Random random) {
        Network network = LargeNetworks.bush(roots, 2);
        return LargeNetworks.shuffled(pose(network, Case.allNodes(network), 1, random), random);
    }

    /** All leaves are roots that reach only the centre. */
    private Case hub(int roots, Random random) {
        return pose(Families.star(roots), IntArrayList.toList(IntStream.rangeClosed(1, roots)), 1, random);
    }

    /**
     * The roots reach a hub in three growing waves, and go on over two edges that are long enough to hold a whole wave. So
     * whatever keeps waiting roots or held messages has to grow after it has been emptied.
     */
    private Case waves(int largest, Random random) {
        int[] waves = {1 + random.nextInt(3), 1 + random.nextInt(1 + largest / 4), largest};
        long hold = 2L * largest + random.nextInt(largest);
        long pause = 2 * hold;
        long nearest = 4 * pause;
        List<Edge> edges = new ArrayList<>(List.of(new Edge(1, 2, hold), new Edge(2, 3, hold)));
        for (int wave = 0; wave < waves.length; wave++) {
            for (int i = 0; i < waves[wave]; i++) {
                edges.add(new Edge(1, edges.size() + 2L, nearest + wave * pause));
            }
        }
        IntList roots = IntArrayList.toList(IntStream.rangeClosed(3, edges.size()));
        return LargeNetworks.shuffled(pose(Network.of(List.of(), edges), roots, nearest + 3 * pause, random), random);
    }

    /** All roots queue for one edge, so the bound on rounds is tight. */
    private Case broom(int roots, Random random) {
        return LargeNetworks.shuffled(
                pose(FixedNetworks.broom(roots, 4), IntArrayList.toList(IntStream.range(0, roots)), 4, random), random);
    }

    /**
     * Roots with consecutive IDs, at distances from two hubs that differ by all kinds of small numbers, and mostly nearer
     * to one than the way through the other. Hashes of a root and a distance collide, and so do rounds modulo a table.
     */
    private Case scatter(int roots, Random random) {
        int spread = 16 << random.nextInt(3);
        long far = 2L * spread;
        List<Edge> edges = new ArrayList<>(List.of(
                new Edge(roots + 1L, roots + 2L, 1 + random.nextInt(spread)), new Edge(roots + 2L, roots + 3L, 1)));
        for (long id = 1; id <= roots; id++) {
            edges.add(new Edge(id, roots + 1L, far + random.nextInt(spread)));
            edges.add(new Edge(id, roots + 2L, far + random.nextInt(spread)));
        }
        return pose(Network.of(List.of(), edges), IntArrayList.toList(IntStream.range(0, roots)), 2 * far - 1, random);
    }

    /** Every root reaches every node, over many hops and with ties. */
    private Case crowd(int roots, int maxWeight, Random random) {
        Network network = LargeNetworks.sparse(roots, maxWeight, random);
        return pose(
                network,
                Case.allNodes(network),
                2 * ShortestPaths.from(network, 0).eccentricity(),
                random);
    }

    /**
     * The roots are the leaves of a tree whose weights halve towards the top, so that within k a root can climb it but
     * not turn back. All reach the top and one node beyond, by five messages each, and no degree is above 18.
     *
     * @param gap between the distances of one root and the next. With 0 they queue; with more than their number none waits.
     */
    private Case funnel(int roots, long gap, Random random) {
        long unit = 2 + roots * gap;
        long depth = (unit << LEVELS) - unit + (roots - 1) * gap + 1;
        List<Edge> edges = funnelEdges(roots, unit, gap);
        int nodes = edges.size() + 1;
        // The nearest root is offered to the last node once more, by a longer way that has to wait for all others.
        edges.add(new Edge(nodes - roots + 1L, 1, depth));
        IntList leaves = IntArrayList.toList(IntStream.range(nodes - roots, nodes));
        return LargeNetworks.shuffled(pose(Network.of(List.of(), edges), leaves, depth, random), random);
    }

    /**
     * A funnel whose first root also takes a byway to the top. That news arrives when the top is done with all roots, so it
     * must still know the first. Some further roots reach the last node directly, and so overtake the queue at all its lengths.
     */
    private Case echo(int roots, Random random) {
        long late = roots + 2L * LEVELS;
        long unit = 4 * late;
        long toTop = (unit << LEVELS) - unit;
        List<Edge> edges = funnelEdges(roots, unit, 0);
        int nodes = edges.size() + 1;
        edges.add(new Edge(nodes - roots + 1L, nodes + 1L, toTop + late));
        edges.add(new Edge(nodes + 1L, 2, late + 1));
        IntList leaves = IntArrayList.toList(IntStream.range(nodes - roots, nodes));
        for (int i = 1; i <= FAN; i++) {
            edges.add(new Edge(1, nodes + 1L + i, toTop + i * late / FAN - random.nextInt(3)));
            leaves.add(nodes + i);
        }
        return pose(Network.of(List.of(), edges), leaves, toTop + 2 * late + 1, random);
    }

    /** The top has the ID 2, and the leaves have the highest. */
    private static List<Edge> funnelEdges(int roots, long unit, long gap) {
        IntList parents = IntArrayList.of(0, 0);
        LongList weights = LongArrayList.of(0, 1);
        int above = 1;
        for (int level = 1; level <= LEVELS; level++) {
            int first = parents.size();
            int count = (roots - 1) / (int) Math.pow(FAN, LEVELS - level) + 1;
            for (int i = 0; i < count; i++) {
                parents.add(above + i / FAN);
                weights.add((unit << (level - 1)) + (level == LEVELS ? i * gap : 0));
            }
            above = first;
        }
        return new ArrayList<>(LargeNetworks.tree(parents.size(), parents::getInt, weights::getLong)
                .edges());
    }

    private Case pose(Network network, IntList roots, long depth, Random random) {
        Case input = Case.of(network, roots, depth).withProblems(problems).withInputs(random, 2, false);
        if (network.nodeCount() <= ALL_FUNCTIONS || input.workload().requests().isEmpty()) {
            return input;
        }
        List<Workload.Request> sums = input.workload().requests().stream()
                .map(request -> new Workload.Request("sum", request.column()))
                .toList();
        return input.withWorkload(new Workload(sums, input.workload().columns()));
    }
}
