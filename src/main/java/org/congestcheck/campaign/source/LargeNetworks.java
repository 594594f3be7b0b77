package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;

/** Networks that are large in one way, and on which few messages are needed. The IDs are 1 to n. */
public final class LargeNetworks {
    private static final int MOST_SHUFFLED = 10_000;

    private LargeNetworks() {}

    /** Returns a tree in which node i hangs below node ⌊(i − 1)/fan⌋, by index. Its degrees and its depth are small. */
    public static Network bush(int nodes, int fan) {
        return tree(nodes, node -> (node - 1) / fan, node -> 1);
    }

    /** Returns the tree in which each node but the first has this parent, by an edge of this weight. Nodes are indices. */
    public static Network tree(int nodes, IntUnaryOperator parent, IntToLongFunction weight) {
        return Network.of(
                Network.consecutiveIds(nodes),
                IntStream.range(1, nodes).toArray(),
                IntStream.range(1, nodes).map(parent).toArray(),
                IntStream.range(1, nodes).mapToLong(weight).toArray());
    }

    /** Returns one diamond of so many ways from the first node to the second, behind which lies the last node. */
    public static Network spindle(int ways) {
        List<Edge> edges = new ArrayList<>(List.of(new Edge(2, ways + 3L, 1)));
        for (long middle = 3; middle < ways + 3; middle++) {
            edges.add(new Edge(1, middle, 1));
            edges.add(new Edge(2, middle, 1));
        }
        return Network.of(List.of(), edges);
    }

    /** Returns a random graph with few cycles, whose weights go up to a limit. */
    public static Network sparse(int nodes, int maxWeight, Random random) {
        return RandomNetworks.relabel(Families.random(nodes, nodes + nodes / 4, maxWeight, random.nextLong()), random);
    }

    /**
     * Returns a star with some edges between its leaves. If many are roots, they queue at the hub, which brings a leaf its
     * neighbour long after their own edge did: as a longer way, as a tie, or as a shorter one.
     */
    public static Network hubWithChords(int nodes, Random random) {
        List<Edge> edges = new ArrayList<>(Families.star(nodes - 1).edges());
        for (long leaf = 2; leaf < nodes; leaf += 1 + random.nextInt(6)) {
            edges.add(new Edge(leaf, leaf + 1, 1 + random.nextInt(3)));
        }
        return RandomNetworks.relabel(Network.of(List.of(), edges), random);
    }

    /** Gives the nodes the same IDs in a random order, unless they are so many that this would make a run wait for memory. */
    public static Case shuffled(Case input, Random random) {
        if (input.network().nodeCount() > MOST_SHUFFLED) {
            return input;
        }
        return RandomCases.relabelled(
                input, LongArrays.shuffle(Network.consecutiveIds(input.network().nodeCount()), random));
    }

    /** Returns distinct values of both signs, in random order. */
    public static LongList distinctValues(int count, Random random) {
        return LongArrayList.wrap(LongArrays.shuffle(
                LongStream.range(-count / 4, count - count / 4).toArray(), random));
    }
}
