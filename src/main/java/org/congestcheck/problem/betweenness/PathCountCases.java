package org.congestcheck.problem.betweenness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;

/** A few roots on a chain, so that path counts outgrow the mantissa, a {@code long} and a {@code double}. */
final class PathCountCases implements Generator {
    private static final int CYCLE = 40;

    /** Has 3^650 shortest paths, which no {@code double} holds. */
    static final Network BEYOND_DOUBLE = Families.diamonds(650, 3);

    @Override
    public String name() {
        return "path-counts";
    }

    @Override
    public List<Problem<?>> problems() {
        return List.of(BetweennessProblem.DEPENDENCIES);
    }

    @Override
    public int count(Effort effort) {
        return effort.pick(CYCLE, 3 * CYCLE, 60 * CYCLE);
    }

    @Override
    public int shardSize() {
        return CYCLE / 2;
    }

    /** Each cycle starts small, where a counterexample is easy to read, and ends on what the situations need. */
    @Override
    public Case generate(Random random, int index) {
        int step = index % CYCLE;
        return switch (step) {
            case CYCLE - 1 -> pose(BEYOND_DOUBLE, index / CYCLE % 12 + 1, index < CYCLE ? 0 : 1, random);
            case CYCLE - 2 -> pose(Families.diamonds(60, 3), 7, 2, random);
            case CYCLE - 3 -> pose(Chains.bypassed(400), 1, 2, random);
            default ->
                pose(
                        Chains.draw(random, step < CYCLE / 2 ? 32 : 33 + random.nextInt(96)),
                        step < CYCLE / 2 ? 0 : random.nextInt(4),
                        random.nextInt(4),
                        random);
        };
    }

    @Override
    public List<Case> onGraph(Network network, Random random) {
        if (!network.isConnected()) {
            return List.of();
        }
        return List.of(Case.of(network, RandomNetworks.nodes(network, random, 8), 0, BetweennessProblem.DEPENDENCIES));
    }

    /** The roots are the start of the chain and some others. The IDs are then drawn anew. */
    private Case pose(Network network, int precision, int otherRoots, Random random) {
        long[] ids = RandomNetworks.ids(random, network.nodeCount());
        Network relabelled = RandomNetworks.relabel(network, ids);
        IntList roots = IntArrayList.toList(IntStream.concat(
                        IntStream.of(0),
                        RandomNetworks.nodes(network, random, otherRoots).intStream())
                .map(node -> relabelled.indexOf(ids[node]))
                .distinct()
                .sorted());
        return Case.of(relabelled, roots, 0, BetweennessProblem.DEPENDENCIES)
                .withOptions(Options.DEFAULT.withPrecision(precision))
                .withSeed(random.nextLong());
    }
}
