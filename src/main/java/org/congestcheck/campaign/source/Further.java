package org.congestcheck.campaign.source;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;

/**
 * Random cases that are hard in one way, for a user's variant of these very problems from the standard effort on. For any
 * other subject they wait for the deep effort.
 *
 * @param cases their number at the standard effort
 * @param picksSeeds whether {@code draw} chooses a case's seed for what the coins show
 */
public record Further(
        String name, List<Problem<?>> problems, int cases, boolean picksSeeds, Function<Random, Case> draw)
        implements Generator {
    private static final int SHARDS = 8;

    /** Returns a generator that gives each case a random seed. */
    public static Further of(String name, List<Problem<?>> problems, int cases, Function<Random, Case> draw) {
        return new Further(
                name, problems, cases, false, random -> draw.apply(random).withSeed(random.nextLong()));
    }

    @Override
    public int count(Effort effort) {
        return effort.pick(0, cases, 10 * cases);
    }

    @Override
    public int count(Effort effort, Subject subject) {
        return !subject.isReference() && problems.stream().anyMatch(subject.terms()::solves)
                ? count(effort)
                : effort.pick(0, 0, cases);
    }

    @Override
    public int shardSize() {
        return Math.max(1, cases / SHARDS);
    }

    /** A variant with many passes or messages gets fewer cases in the same time. */
    @Override
    public long workInShard() {
        return 1_500_000;
    }

    @Override
    public boolean isExtreme() {
        return true;
    }

    @Override
    public Case generate(Random random, int index) {
        return draw.apply(random).withProblems(problems);
    }
}
