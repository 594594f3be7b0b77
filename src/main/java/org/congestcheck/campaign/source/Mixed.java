package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Workload;

/**
 * Cases in which size, shape, IDs, weights, values and options are all drawn at once, each without regard to the others.
 * The other extreme cases push one thing; these are for the faults that need two.
 *
 * @param nodes the most. Each order of magnitude below it is as likely as the next.
 * @param cases their number at the standard effort
 * @param draw gives a network its roots, depth, inputs and options, so that the case is cheap
 */
public record Mixed(
        String name,
        List<Problem<?>> problems,
        int nodes,
        int cases,
        Weights weights,
        BiFunction<Network, Random, Case> draw)
        implements Generator {
    private static final int FEWEST_NODES = 8;
    private static final int SHARD = 20;

    private static final int MIDDLING_BITS = 8;

    /** How the weights compare with the size. */
    enum Weights {
        /** They stay below 10. */
        LIGHT,
        /** Light edges lie beside some that take about as long as a queue of roots, so that the two delays compete. */
        MIDDLING,
        /** They grow through a shard, up to the limit. */
        HEAVY
    }

    /** Returns a generator of light cases, and those of heavier ones if the problems take weights. */
    public static List<Generator> all(
            String family, List<Problem<?>> problems, int nodes, int cases, BiFunction<Network, Random, Case> draw) {
        Generator light = new Mixed(family + "-mixed", problems, nodes, cases, Weights.LIGHT, draw);
        return problems.stream().allMatch(Problem::takesWeights)
                ? List.of(
                        light,
                        new Mixed(family + "-mixed-heavy", problems, nodes, cases, Weights.HEAVY, draw),
                        new Mixed(
                                family + "-mixed-middling",
                                problems,
                                Math.min(nodes, 100),
                                cases,
                                Weights.MIDDLING,
                                draw))
                : List.of(light);
    }

    /** Draws some nodes, and so few that a message from each over every edge stays within a number. */
    public static IntList roots(Network network, int messages, Random random) {
        int most = Math.min(network.nodeCount(), Math.max(2, messages / Math.max(1, network.edgeCount())));
        return RandomNetworks.nodes(network, random, random.nextInt(3) == 0 ? most : 1 + Varied.upTo(most - 1, random));
    }

    @Override
    public int count(Effort effort) {
        return effort.pick(SHARD, cases, 10 * cases);
    }

    /** A user's variant of these very problems gets them. For any other subject they wait for the deep effort. */
    @Override
    public int count(Effort effort, Subject subject) {
        if (weights == Weights.HEAVY
                ? Stretched.limitsWeights(subject)
                : weights == Weights.MIDDLING && effort == Effort.QUICK) {
            return 0;
        }
        return !subject.isReference() && problems.stream().anyMatch(subject.terms()::solves)
                ? count(effort)
                : effort.pick(0, 0, cases);
    }

    @Override
    public int shardSize() {
        return SHARD;
    }

    /** A variant with many passes or messages gets fewer cases in the same time. */
    @Override
    public long workInShard() {
        return 1_000_000;
    }

    @Override
    public boolean costsRounds() {
        return weights != Weights.LIGHT;
    }

    @Override
    public boolean isExtreme() {
        return true;
    }

    @Override
    public Case generate(Random random, int index) {
        Network shape = shape(random);
        Network network = RandomNetworks.reweigh(
                shape, Arrays.stream(weigh(shape.edgeCount(), index, random)).iterator()::nextLong);
        int n = network.nodeCount();
        // Large IDs make a word long, and would hide a message that is too long for small ones.
        long[] ids =
                random.nextBoolean() ? Assorted.ids(n, random) : LongArrays.shuffle(Network.consecutiveIds(n), random);
        Case input = draw.apply(RandomNetworks.relabel(network, ids), random);
        List<LongList> columns = input.workload().columns().stream()
                .map(column -> Assorted.values(n, Math.min(62, 1 + random.nextInt(70)), random))
                .toList();
        return input.withProblems(problems)
                .withSeed(random.nextLong())
                .withWorkload(new Workload(input.workload().requests(), columns));
    }

    private long[] weigh(int edges, int index, Random random) {
        int room = Long.numberOfTrailingZeros(Long.highestOneBit(Network.MAX_TOTAL_WEIGHT / edges));
        return switch (weights) {
            case LIGHT -> Assorted.positive(edges, random.nextBoolean() ? 0 : 1 + random.nextInt(3), random);
            case HEAVY ->
                Assorted.positive(
                        edges, 3 + (int) ((room - 2) * (index % SHARD + random.nextDouble()) / SHARD), random);
            case MIDDLING -> {
                int level = (16 << index % SHARD * (MIDDLING_BITS - 3) / SHARD) - random.nextInt(2);
                int spread = Varied.upTo(level, random);
                double share = 0.5 * random.nextDouble();
                yield LongStream.generate(() ->
                                random.nextDouble() < share ? level - random.nextInt(spread) : Varied.upTo(3, random))
                        .limit(edges)
                        .toArray();
            }
        };
    }

    private Network shape(Random random) {
        int n = (int) (FEWEST_NODES * StrictMath.pow((double) nodes / FEWEST_NODES, random.nextDouble()));
        int span = Varied.upTo(n, random);
        Network shape = switch (random.nextInt(10)) {
            case 0 -> LargeNetworks.bush(n, span);
            case 1 -> LargeNetworks.tree(n, node -> node - 1 - random.nextInt(Math.min(node, span)), node -> 1);
            case 2 -> dense(Math.min(n, 2 + (int) Math.sqrt(12.0 * n)), random);
            case 3 -> joined(RandomNetworks.shape(random, n / 2), RandomNetworks.shape(random, n / 2), 1, random);
            case 4 -> joined(Families.path(1), RandomNetworks.shape(random, n - 1), span, random);
            case 5 -> joined(Families.path(n / 2), Families.star(n / 2), 1 + random.nextInt(2), random);
            default -> RandomNetworks.shape(random, n);
        };
        return shape.edgeCount() <= 8 * nodes ? shape : shape(random);
    }

    private static Network dense(int n, Random random) {
        int pairs = n * (n - 1) / 2;
        return Families.random(n, pairs - random.nextInt(pairs / 2), 1, random.nextLong());
    }

    /** Joins the first node of one network to some random nodes of another. */
    private static Network joined(Network one, Network other, int links, Random random) {
        long shift = one.nodeCount();
        List<Edge> edges = new ArrayList<>(one.edges());
        other.edges().forEach(edge -> edges.add(new Edge(edge.source() + shift, edge.target() + shift, 1)));
        RandomNetworks.nodes(other, random, links).forEach(node -> edges.add(new Edge(1, other.id(node) + shift, 1)));
        return Network.of(List.of(), edges);
    }
}
