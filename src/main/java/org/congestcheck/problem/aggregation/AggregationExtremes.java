package org.congestcheck.problem.aggregation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.LargeNetworks;
import org.congestcheck.campaign.source.Mixed;
import org.congestcheck.campaign.source.RandomCases;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.campaign.source.Repeated;
import org.congestcheck.campaign.source.Summed;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Workload;
import org.congestcheck.problem.dlg.Dlgs;

/** Large neighbourhoods for one function: of values that all differ, that are all the same, and that are huge. */
final class AggregationExtremes {
    private static final List<String> FUNCTIONS =
            List.of("variance", "median", "kth:-40", "top-average:0.25", "max", "count");
    /** Beyond this size only the first function runs, which takes one pass. */
    private static final int ALL_FUNCTIONS = 300;

    private AggregationExtremes() {}

    static List<Generator> all() {
        List<Problem<?>> problems = List.of(AggregationProblem.AGGREGATE);
        Ladder.Tops tops = new Ladder.Tops(1_100, Ladder.MOST, Ladder.MOST);
        Stream<Generator> ladders = Stream.of(
                        Ladder.of(
                                        "distinct-values",
                                        problems,
                                        Dimension.DISTINCT,
                                        tops,
                                        (size, random) -> pose(LargeNetworks.distinctValues(size, random)))
                                .andEverySize(260)
                                .andEndsOfTypes(),
                        Ladder.of(
                                        "equal-values",
                                        problems,
                                        Dimension.NODES,
                                        tops,
                                        (size, random) -> pose(LongArrayList.toList(LongStream.generate(() -> 40_000)
                                                .limit(size))))
                                .leanForReferences(),
                        Ladder.of(
                                        "largest-values",
                                        problems,
                                        Dimension.NODES,
                                        new Ladder.Tops(Ladder.LEAST, 1_100, 4_200),
                                        AggregationExtremes::largest)
                                .leanForReferences(),
                        Ladder.of(
                                        "scattered-values",
                                        problems,
                                        Dimension.DISTINCT,
                                        new Ladder.Tops(Ladder.LEAST, Ladder.MOST, Ladder.MOST),
                                        (size, random) -> pose(LongArrayList.toList(
                                                LongStream.generate(() -> random.nextLong() % Workload.MAX_VALUE)
                                                        .limit(size))))
                                .leanForReferences())
                .flatMap(ladder ->
                        ladder
                                .inFullFor(subject -> Dlgs.variant(subject).equals(DlgVariants.RANKED))
                                .family()
                                .stream());
        List<Generator> all = new ArrayList<>(ladders.toList());
        all.addAll(Mixed.all("values", problems, 1_200, 500, AggregationExtremes::mixed));
        all.add(new Summed("exact-sums", problems, (input, random) -> Workloads.draw(input, random, 2, false)));
        all.addAll(Repeated.all("", problems, 2_500, (input, random) -> Workloads.draw(input, random, 2, false)));
        return all;
    }

    /** Two roots, which often see the whole network. */
    private static Case mixed(Network network, Random random) {
        IntList roots = RandomNetworks.nodes(network, random, 2);
        long depth = random.nextBoolean() ? network.totalWeight() : RandomCases.depth(network, roots.getInt(0), random);
        return Workloads.draw(Case.of(network, roots, depth), random, 2, true);
    }

    /** Values of one sign at the very limit, so that their sums and squares pass 2^64 and 2^128. */
    private static Case largest(int size, Random random) {
        long sign = size == 64 || size == 300 ? -1 : 1;
        if (Integer.bitCount(size) == 1) {
            // Both the sum and the squares are then 0 in their low words, where a carry is easily lost.
            return pose(
                    LongArrayList.toList(LongStream.generate(() -> sign << 61).limit(size)));
        }
        return pose(LongArrayList.toList(LongStream.generate(() -> sign * (Workload.MAX_VALUE - random.nextInt(size)))
                .limit(size)));
    }

    private static Case pose(LongList values) {
        List<String> functions =
                FUNCTIONS.subList(0, values.size() > ALL_FUNCTIONS ? 1 : Math.min(values.size(), FUNCTIONS.size()));
        return Case.of(
                        LargeNetworks.bush(values.size(), 6),
                        IntArrayList.toList(IntStream.range(0, functions.size())),
                        16)
                .withWorkload(new Workload(
                        functions.stream()
                                .map(name -> new Workload.Request(name, 0))
                                .toList(),
                        List.of(values)));
    }
}
