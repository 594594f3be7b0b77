package org.congestcheck.campaign.edit;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Workload;
import org.congestcheck.oracle.ShortestPaths;

/**
 * A network of a few tiers, in each of which all nodes are alike: a cluster, its outpost, an outlier behind that. Worst
 * cases mostly look like this, and no change to a single edge leads there. Here one change resizes a whole tier, or scales
 * all edges between two.
 */
public final class Tiers {
    private static final int MOST_TIERS = 5;
    private static final int MOST_NODES = 40;
    private static final int MOST_EDGES = 150;
    private static final int LARGEST_TIER = 24;
    private static final long HEAVIEST = 4_096;

    /** The number of tiers in use. They take their IDs in the order of {@link #order}. */
    private int count;

    private final int[] sizes;
    private final boolean[] roots;
    /** The weight of all edges between two tiers or within one, with the later tier first, or 0 if there are none. */
    private final long[][] weights;

    private final List<Integer> order;
    private final boolean weighted;
    /** The depth, as a multiple of the first node's eccentricity. */
    private double reach;

    /** Draws the tiers that a seed names. */
    public Tiers(long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed));
        sizes = new int[MOST_TIERS];
        roots = new boolean[MOST_TIERS];
        weights = new long[MOST_TIERS][MOST_TIERS];
        order = new ArrayList<>(IntStream.range(0, MOST_TIERS).boxed().toList());
        Collections.shuffle(order, random);
        weighted = random.nextInt(5) > 0;
        reach = 2 * random.nextDouble();
        for (int tiers = 2 + random.nextInt(3); count < tiers; ) {
            addTier(random);
        }
    }

    private Tiers(Tiers other) {
        count = other.count;
        sizes = other.sizes.clone();
        roots = other.roots.clone();
        weights = Arrays.stream(other.weights).map(long[]::clone).toArray(long[][]::new);
        order = new ArrayList<>(other.order);
        weighted = other.weighted;
        reach = other.reach;
    }

    /** Returns the neighbour that a seed names. */
    public Tiers changed(long seed) {
        Random random = new Random(HashCommon.murmurHash3(seed));
        Tiers next = new Tiers(this);
        do {
            next.change(random);
        } while (random.nextInt(3) == 0);
        return next;
    }

    private void change(Random random) {
        int tier = random.nextInt(count);
        int earlier = random.nextInt(tier + 1);
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> sizes[tier] = (int) scaled(sizes[tier], LARGEST_TIER, random);
            case 3 -> roots[tier] = !roots[tier];
            case 4 -> weights[tier][earlier] = weights[tier][earlier] == 0 ? weight(random) : 0;
            case 5 -> addTier(random);
            case 6 -> Collections.shuffle(order, random);
            case 7 -> reach = 2 * random.nextDouble();
            default -> {
                int[] used = IntStream.rangeClosed(0, tier)
                        .filter(other -> weights[tier][other] > 0)
                        .toArray();
                if (weighted && used.length > 0) {
                    int other = used[random.nextInt(used.length)];
                    weights[tier][other] = scaled(weights[tier][other], HEAVIEST, random);
                }
            }
        }
    }

    private void addTier(Random random) {
        if (count == MOST_TIERS) {
            return;
        }
        int tier = count++;
        sizes[tier] = random.nextInt(tier + 2) > 1 || random.nextInt(4) == 0 ? 1 : 2 + random.nextInt(14);
        roots[tier] = random.nextInt(5) > 0;
        weights[tier][tier] = random.nextBoolean() ? 0 : random.nextBoolean() ? 1 : weight(random);
        for (int links = 1 + random.nextInt(4) / 3; tier > 0 && links > 0; links--) {
            weights[tier][random.nextInt(tier)] = weight(random);
        }
    }

    /** Each order of magnitude is as likely as the next. */
    private long weight(Random random) {
        return weighted ? (long) StrictMath.pow(HEAVIEST / 4.0, random.nextDouble()) : 1;
    }

    /** Moves a number up or down by at least 1, and by a factor of at most 4. */
    private static long scaled(long number, long most, Random random) {
        double factor = StrictMath.pow(4, random.nextDouble() * random.nextDouble());
        long moved = random.nextBoolean() ? (long) (number * factor) + 1 : (long) Math.ceil(number / factor) - 1;
        return Math.max(1, Math.min(most, moved));
    }

    /** Returns the case with another's problems and options, and its values over and over, unless that is too large or not lawful. */
    public Optional<Case> like(Case model) {
        Draft draft = new Draft(model);
        List<long[]> rows = List.copyOf(draft.nodes.values());
        Optional<Workload.Request> request = draft.roots.values().stream().findFirst();
        draft.nodes.clear();
        draft.roots.clear();
        draft.edges.clear();
        List<Integer> tierOf = order.stream()
                .filter(tier -> tier < count)
                .flatMap(tier -> Collections.nCopies(sizes[tier], tier).stream())
                .toList();
        for (int node = 0; node < tierOf.size(); node++) {
            long id = node + 1L;
            int tier = tierOf.get(node);
            draft.nodes.put(id, rows.get(node % rows.size()));
            request.filter(any -> roots[tier]).ifPresent(asked -> draft.roots.put(id, asked));
            for (int other = 0; other < node; other++) {
                long weight = weights[Math.max(tier, tierOf.get(other))][Math.min(tier, tierOf.get(other))];
                if (weight > 0) {
                    draft.edges.add(new Edge(other + 1L, id, weight));
                }
            }
        }
        if (tierOf.size() > MOST_NODES || draft.edges.size() > MOST_EDGES) {
            return Optional.empty();
        }
        if (model.depth() > 0) {
            Network network = Network.of(List.copyOf(draft.nodes.keySet()), draft.edges);
            draft.depth =
                    (long) Math.ceil(reach * ShortestPaths.from(network, 0).eccentricity());
        }
        return draft.toCase().filter(Case::isLawful);
    }
}
