package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Workload;

/** Cases with a few small values that recur. A pivot, a sketch or a vote that counts on an even spread does worst on them. */
public final class Repeated {
    private static final int FEWEST = 16;

    private final int mostNodes;
    private final BiFunction<Case, Random, Case> draw;

    private Repeated(int mostNodes, BiFunction<Case, Random, Case> draw) {
        this.mostNodes = mostNodes;
        this.draw = draw;
    }

    /**
     * Returns the generators.
     *
     * @param draw gives a case its inputs, whose values are then replaced
     */
    public static List<Generator> all(
            String prefix, List<Problem<?>> problems, int mostNodes, BiFunction<Case, Random, Case> draw) {
        Repeated cases = new Repeated(mostNodes, draw);
        return List.of(
                Further.of(prefix + "repeated-values", problems, 800, cases::skewed),
                Further.of(prefix + "rival-values", problems, 4_000, cases::rivals),
                Further.of(prefix + "full-words", problems, 200, cases::fullWords));
    }

    /** Each value occurs some times as often as the one before. */
    private Case skewed(Random random) {
        LongList values = skewedValues(random);
        int n = values.size();
        Network network = LargeNetworks.bush(n, 1 + Varied.upTo(n, random));
        return pose(network, RandomNetworks.nodes(network, random, 1), values, random);
    }

    /** A few values are about as frequent, and form patches of a tree. So the summaries that meet at a fork disagree. */
    private Case rivals(Random random) {
        int n = 8 + Varied.upTo(40, random);
        int palette = 2 + Varied.upTo(8, random);
        int span = Varied.upTo(n, random);
        double patchy = Math.sqrt(random.nextDouble()) * 0.8;
        int[] parents = new int[n];
        LongList values = LongArrayList.of(0);
        for (int node = 1; node < n; node++) {
            parents[node] = node - 1 - random.nextInt(Math.min(node, span));
            values.add(random.nextDouble() < patchy ? values.getLong(parents[node]) : random.nextInt(palette));
        }
        Network network = LargeNetworks.tree(n, node -> parents[node], node -> 1);
        return pose(network, RandomNetworks.nodes(network, random, 8), values, random);
    }

    /** The size, the highest ID and nearly all values fill a word to its last bit, so that no sum has room to spare. */
    private Case fullWords(Random random) {
        int n = (4 << random.nextInt(7)) - 1;
        long value = random.nextInt(3) == 0 ? n : -n;
        LongList values = new LongArrayList(Collections.nCopies(n, value));
        for (int others = random.nextBoolean() ? 0 : Varied.upTo(n, random); others > 0; others--) {
            values.set(random.nextInt(n), random.nextBoolean() ? -value : value - Long.signum(value));
        }
        Network network = LargeNetworks.bush(n, Varied.upTo(n, random));
        return pose(network, IntList.of(0, n - 1), values, random);
    }

    private Case pose(Network network, IntList roots, LongList values, Random random) {
        Case input = draw.apply(Case.of(network, roots, values.size()), random);
        List<LongList> columns = Collections.nCopies(input.workload().columns().size(), values);
        return input.withWorkload(new Workload(input.workload().requests(), columns));
    }

    private LongList skewedValues(Random random) {
        double least = FEWEST * StrictMath.pow((double) mostNodes / FEWEST, random.nextDouble());
        double growth = 1.2 + 2.8 * random.nextDouble();
        double widening = random.nextBoolean() ? 1 : 1 + random.nextDouble();
        LongList values = new LongArrayList();
        long next = 0;
        for (int step = 0; values.size() < least; step++) {
            values.addAll(Collections.nCopies((int) StrictMath.pow(growth, step), next));
            next += (long) StrictMath.pow(widening, step);
        }
        // As many again beyond the rarest value put the median among the rare ones, and a majority in the balance.
        int opposite = switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> 1 + random.nextInt(2 * values.size());
            default -> values.size() + random.nextInt(5) - 2;
        };
        if (values.size() + opposite > mostNodes) {
            return skewedValues(random);
        }
        long low = -1 - Math.floorMod(random.nextLong(), next);
        values.addAll(Collections.nCopies(opposite, low));
        long zero = switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> -1;
            default -> (low + next) / 2;
        };
        long sign = random.nextBoolean() ? 1 : -1;
        return LongArrayList.wrap(Assorted.inSomeOrder(
                values.longStream().map(value -> sign * (value - zero)).toArray(), random));
    }
}
