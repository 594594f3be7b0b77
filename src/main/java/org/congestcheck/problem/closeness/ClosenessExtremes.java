package org.congestcheck.problem.closeness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.campaign.source.Further;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.campaign.source.Stretched;
import org.congestcheck.campaign.source.Unlucky;
import org.congestcheck.campaign.source.Varied;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.problem.diameter.DiameterProblem;
import org.congestcheck.problem.diameter.Draw;
import org.congestcheck.problem.dlg.Dlgs;

/** The large numbers, the large cases and the many seeds of closeness and of the diameter. */
final class ClosenessExtremes {
    private static final List<Problem<?>> ALONE = List.of(ClosenessProblem.CLOSENESS);
    private static final List<Problem<?>> BOTH = List.of(ClosenessProblem.CLOSENESS, DiameterProblem.DIAMETER);
    private static final Options ALL = Options.DEFAULT.withAllRoots(true);
    /** So large an ε needs only two roots. */
    private static final Options COARSE = Options.DEFAULT.withEpsilon(4);

    private static final Ladder.Tops CHEAP = new Ladder.Tops(300, Ladder.MOST, Ladder.MOST);
    private static final Ladder.Tops SQUARE = new Ladder.Tops(Ladder.LEAST, 1_100, 1_100);

    private ClosenessExtremes() {}

    static List<Generator> all() {
        List<Generator> all = new ArrayList<>(Stretched.all("closeness", BOTH, 1, ClosenessExtremes::small));
        ladders()
                .forEach(ladder -> all.addAll((ladder.name().endsWith("-star") ? ladder : ladder.leanForReferences())
                        .inFullFor(ClosenessExtremes::isOwn)
                        .family()));
        all.add(new Varied("closeness-options", ALONE, ClosenessExtremes::varied));
        all.addAll(Mixed.all("closeness", ALONE, 300, 300, ClosenessExtremes::varied));
        all.add(Further.of("closeness-camps", ALONE, 64, ClosenessExtremes::camps));
        all.add(Further.of("closeness-outliers", ALONE, 48, ClosenessExtremes::outliers));
        all.add(Unlucky.of("closeness-unlucky", ClosenessProblem.CLOSENESS, (roots, random) -> {
            int n = 4 + roots * (3 + random.nextInt(4));
            return Case.of(LargeNetworks.bush(n, 9)).withOptions(Options.DEFAULT.withEpsilon(epsilonFor(roots, n, 1)));
        }));
        all.add(new Reseeded(
                "closeness-seeds-lopsided",
                Case.of(Reseeded.lopsided(), ClosenessProblem.CLOSENESS).withOptions(Options.DEFAULT.withEpsilon(1.5)),
                CcError.class,
                Reseeded.FURTHER,
                subject -> subject.replaces(ClosenessAlgorithm.class)));
        // A draw for two roots is short about once in thirteen, so some of these runs draw three times and more.
        all.add(new Reseeded(
                "closeness-redraws",
                Case.of(Families.star(27), ClosenessProblem.CLOSENESS).withOptions(COARSE),
                CcError.class,
                new Ladder.Tops(500, 20_000, 100_000),
                subject -> subject.replaces(ClosenessAlgorithm.class)));
        all.add(seeds(
                "closeness-seeds",
                Reseeded.small(),
                Options.DEFAULT.withEpsilon(0.85),
                new Ladder.Tops(300, 3_000, 30_000)));
        all.add(seeds(
                "closeness-seeds-sparse",
                Reseeded.large(),
                Options.DEFAULT.withEpsilon(2).withPrecision(3),
                new Ladder.Tops(20, 150, 1_500)));
        return all;
    }

    private static Stream<Ladder> ladders() {
        return Stream.of(
                Ladder.of(
                                "closeness-star",
                                BOTH,
                                Dimension.DEGREE,
                                CHEAP,
                                (size, random) -> Case.of(Families.star(size)).withOptions(COARSE))
                        .andEverySize(130)
                        .andLargeNumbers(Ladder.MOST),
                Ladder.of(
                                "closeness-path",
                                BOTH,
                                Dimension.HOPS,
                                CHEAP,
                                (size, random) ->
                                        Case.of(Families.path(size + 1)).withOptions(COARSE))
                        .andEverySize(70)
                        .andLargeNumbers(4_200),
                Ladder.of(
                                "closeness-roots",
                                ALONE,
                                Dimension.ROOTS,
                                new Ladder.Tops(128, 300, 1_100),
                                (size, random) -> Case.of(LargeNetworks.sparse(size, 1, random))
                                        .withOptions(ALL))
                        .andEverySize(70)
                        .andLargeNumbers(300)
                        .andShape(
                                "-hub",
                                1_100,
                                (size, random) -> Case.of(LargeNetworks.hubWithChords(size, random))
                                        .withOptions(ALL)),
                // With two roots needed, a formula that overflows at a large n could hardly give too few.
                Ladder.of(
                                "closeness-wide",
                                ALONE,
                                Dimension.NODES,
                                CHEAP,
                                (size, random) -> Case.of(LargeNetworks.bush(size, 40))
                                        .withOptions(Options.DEFAULT.withEpsilon(epsilonFor(10, size, 1))))
                        .andEndsOfTypes()
                        .andShape("-confident", 1_100, ClosenessExtremes::confident),
                Ladder.of(
                        "closeness-outpost",
                        ALONE,
                        Dimension.ROOTS,
                        SQUARE,
                        (size, random) -> Case.of(outpost(size)).withOptions(ALL)),
                Ladder.of(
                        "closeness-batches",
                        ALONE,
                        Dimension.BATCHES,
                        SQUARE,
                        (size, random) -> Case.of(LargeNetworks.bush(size, 9)).withOptions(ALL.withBatch(1))),
                Ladder.of(
                                "closeness-sample",
                                ALONE,
                                Dimension.ROOTS,
                                new Ladder.Tops(Ladder.LEAST, 300, 1_100),
                                ClosenessExtremes::largeSample)
                        .andEverySize(70)
                        .andLargeNumbers(300));
    }

    private static Generator seeds(String name, Network network, Options options, Ladder.Tops seeds) {
        return new Reseeded(
                name,
                Case.of(network, ClosenessProblem.CLOSENESS).withOptions(options),
                CcError.class,
                seeds,
                ClosenessExtremes::isOwn);
    }

    private static Case small(Random random) {
        Network network = Stretched.network(random);
        return Case.of(network)
                .withOptions(
                        switch (random.nextInt(8)) {
                            case 0 -> ALL.withBatch(1 + random.nextInt(network.nodeCount()));
                            case 1, 2, 3 -> ALL;
                            // The formula for q then gives 2^31, 2^32, 2^63 and more.
                            case 4 ->
                                Options.DEFAULT
                                        .withEpsilon(Math.scalb(1.0, -(3 + random.nextInt(32))))
                                        .withPrecision(1 + 999 * random.nextInt(2));
                            default -> COARSE;
                        });
    }

    /** A bush, and one node as far away as the limit allows. From 1,025 nodes on, its distances add up to 2^63. */
    private static Network outpost(int nodes) {
        return LargeNetworks.tree(
                nodes, node -> (node - 1) / 40, node -> node == nodes - 1 ? Network.MAX_TOTAL_WEIGHT - nodes : 1);
    }

    private static Case varied(Network network, Random random) {
        int n = network.nodeCount();
        int precision = Varied.upTo(1_000, random);
        Options options = Options.DEFAULT.withPrecision(precision);
        return Case.of(network)
                .withOptions(
                        random.nextInt(4) == 0
                                ? options.withAllRoots(true).withBatch(Varied.upTo(2 * n, random) - 1)
                                : options.withEpsilon(epsilonFor(Varied.upTo(n, random), n, precision)));
    }

    /**
     * A star whose leaves are near or very far, where Hoeffding's bound is tightest. The far ones recur with a period or come
     * in a block, so a sample that follows the order of the nodes errs by more than ε·D_ω.
     */
    private static Case camps(Random random) {
        int period = 2 + random.nextInt(5);
        double epsilon = (0.7 + 0.25 * random.nextDouble()) * (period - 1) / (2 * period);
        int n = (int) (7 / (epsilon * epsilon) * (period + 1.5 * random.nextDouble()));
        int phase = random.nextInt(period);
        boolean periodic = random.nextInt(4) > 0;
        Network star = LargeNetworks.tree(
                n, node -> 0, node -> (periodic ? node % period : node * period / n) == phase ? 1_000 : 1);
        return Case.of(star).withOptions(Options.DEFAULT.withEpsilon(epsilon));
    }

    /** A few far nodes, which a small sample misses, and an ε so small that they matter. */
    private static Case outliers(Random random) {
        int n = 50 + random.nextInt(200);
        int far = Varied.upTo(n / 10, random);
        Network bush = LargeNetworks.tree(n, node -> (node - 1) / 9, node -> node < n - far ? 1 : 10_000);
        return Case.of(RandomNetworks.relabel(bush, random))
                .withOptions(Options.DEFAULT.withEpsilon((0.05 + 0.4 * random.nextDouble()) * far / n));
    }

    /** Returns an ε that needs about so many roots. */
    private static double epsilonFor(int roots, int n, int precision) {
        return Math.sqrt((StrictMath.log(2.0 * n) + precision * StrictMath.log(n)) / (2 * roots - 1)) * n / (n - 1);
    }

    private static Case confident(int nodes, Random random) {
        int precision = Draw.largestTellingPrecision(nodes);
        return Case.of(LargeNetworks.bush(nodes, 40))
                .withOptions(Options.DEFAULT.withPrecision(precision).withEpsilon(epsilonFor(10, nodes, precision)));
    }

    /** A sample of at least so many nodes, among three times as many. */
    private static Case largeSample(int roots, Random random) {
        int n = 3 * roots;
        int precision = 1 + random.nextInt(3);
        double epsilon = epsilonFor(roots, n, precision);
        return Case.of(LargeNetworks.bush(n, 9))
                .withOptions(Options.DEFAULT.withEpsilon(epsilon).withPrecision(precision));
    }

    private static boolean isOwn(Subject subject) {
        return Dlgs.leavesTo(subject, ClosenessAlgorithm.class);
    }
}
