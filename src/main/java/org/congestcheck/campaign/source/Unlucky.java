package org.congestcheck.campaign.source;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.congestcheck.engine.Simulator;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;

/**
 * Cases under the unluckiest of many seeds: the one at which the fewest nodes' first coins are low, or the most. What a claim
 * promises of every run must hold there too. A seed's coins are known without a run, so luck as bad as one in a hundred
 * thousand costs a single one.
 */
public final class Unlucky {
    private static final int SEEDS = 100_000;
    private static final int MOST_WANTED = 64;

    private Unlucky() {}

    /**
     * Returns the generator.
     *
     * @param needing draws a case whose run needs about so many of its roots, of which it has several times as many
     */
    public static Generator of(String name, Problem<?> problem, BiFunction<Integer, Random, Case> needing) {
        return new Further(name, List.of(problem), 48, true, random -> {
            int wanted = random.nextBoolean() ? Varied.upTo(MOST_WANTED, random) : 1 + random.nextInt(MOST_WANTED);
            Case input = needing.apply(wanted, random);
            long[] ids =
                    input.roots().intStream().mapToLong(input.network()::id).toArray();
            ToDoubleFunction<RandomGenerator> coin = coin(ids.length, random);
            // If many coins are low, few are high.
            return input.withSeed(
                    random.nextInt(4) == 0
                            ? withFewLow(ids, ids.length - 2 * wanted, coins -> -coin.applyAsDouble(coins), random)
                            : withFewLow(ids, wanted, coin, random));
        });
    }

    /** Returns one of the usual ways to give a node a chance in n. */
    private static ToDoubleFunction<RandomGenerator> coin(int n, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> coins -> coins.nextInt(n);
            case 1 -> coins -> coins.nextLong(n);
            default -> RandomGenerator::nextDouble;
        };
    }

    /** Returns the seed at which the coin of this rank, counted from the lowest as 1, is highest. */
    static long withFewLow(long[] ids, int rank, ToDoubleFunction<RandomGenerator> coin, Random random) {
        double[] coins = new double[ids.length];
        double record = Double.NEGATIVE_INFINITY;
        long unluckiest = 0;
        for (int tried = 0; tried < SEEDS; tried++) {
            long seed = random.nextLong();
            int low = 0;
            for (int node = 0; node < ids.length && low < rank; node++) {
                coins[node] = coin.applyAsDouble(Simulator.coins(seed, ids[node]));
                low += coins[node] <= record ? 1 : 0;
            }
            if (low < rank) {
                Arrays.sort(coins);
                record = coins[rank - 1];
                unluckiest = seed;
            }
        }
        return unluckiest;
    }
}
