package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Workload;

/**
 * Cases with a few small values, each of which occurs some times as often as the one before. A pivot, a sketch or a vote
 * that counts on an even spread does worst on them.
 *
 * @param draw gives a case its inputs, whose values are then replaced
 */
public record Repeated(String name, List<Problem<?>> problems, BiFunction<Case, Random, Case> draw)
        implements Generator {
    private static final int SHARD = 20;
    private static final int FEWEST = 16;
    /** A problem's own check may be cubic, and only a ladder would spare it a larger case. */
    private static final int MOST = 300;

    @Override
    public int count(Effort effort) {
        return SHARD * effort.pick(1, 12, 120);
    }

    @Override
    public int count(Effort effort, Subject subject) {
        return !subject.isReference() && problems.stream().anyMatch(subject.terms()::solves)
                ? count(effort)
                : effort.pick(0, 0, 12 * SHARD);
    }

    @Override
    public int shardSize() {
        return SHARD;
    }

    @Override
    public long workInShard() {
        return 1_000_000;
    }

    @Override
    public boolean isExtreme() {
        return true;
    }

    @Override
    public Case generate(Random random, int index) {
        LongList values = values(random);
        int n = values.size();
        Network network = LargeNetworks.bush(n, 1 + Varied.upTo(n, random));
        Case input = draw.apply(Case.of(network, RandomNetworks.nodes(network, random, 1), n), random);
        List<LongList> columns = Collections.nCopies(input.workload().columns().size(), values);
        return input.withProblems(problems)
                .withSeed(random.nextLong())
                .withWorkload(new Workload(input.workload().requests(), columns));
    }

    private static LongList values(Random random) {
        double least = FEWEST * StrictMath.pow((double) MOST / FEWEST, random.nextDouble());
        double growth = 1.2 + 1.8 * random.nextDouble();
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
        if (values.size() + opposite > MOST) {
            return values(random);
        }
        long low = -1 - Math.floorMod(random.nextLong(), next);
        values.addAll(Collections.nCopies(opposite, low));
        long zero = random.nextBoolean() ? 0 : (low + next) / 2;
        long sign = random.nextBoolean() ? 1 : -1;
        return LongArrayList.wrap(Assorted.inSomeOrder(
                values.longStream().map(value -> sign * (value - zero)).toArray(), random));
    }
}
