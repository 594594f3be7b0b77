package org.congestcheck.judge;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Runs one case again under fresh seeds, to see whether something that may happen by chance happens too often there. */
record Reruns(Claim claim, Trial trial) {
    /** For each look at the reruns. With 10 looks and 10^6 cases that are run again, a false alarm is below 10^−8. */
    private static final double FALSE_ALARM = 1e-15;

    private static final int LAST_LOOK = 1024;

    /** A case is no longer run again once its runs have sent so many messages, and it has had the reruns that it is owed. */
    private static final long WORK = 20_000_000;

    /** A likelier event happens on so many cases that running them all again would cost more than it finds. */
    private static final double RARE = 0.25;

    /** An event that should be rarer than 1 in 8·r gets r reruns in which to show again, up to so many. */
    private static final int PATIENCE = 64;

    /** So many of the reruns had the outcome, which has at most this probability. */
    record Excess(int runs, int count, double tail) {}

    /** Judges the case under the seed with this number. */
    Judgement again(int run) {
        long seed = HashCommon.murmurHash3(HashCommon.murmurHash3(trial.input().seed()) + run);
        return trial.reseeded(seed, other -> Ruling.once(claim, other));
    }

    /** Doubles the reruns for as long as an outcome is more frequent than its probability, until that is no accident. */
    Optional<Excess> excess(Predicate<Judgement> outcome, double probability, int firstLook, int owed) {
        double patience = Math.min(PATIENCE, 1 / probability / 8);
        int count = 0;
        int runs = 0;
        for (int look = firstLook; look <= LAST_LOOK && (look <= owed || trial.work() < WORK); look *= 2) {
            while (runs < look) {
                count += outcome.test(again(++runs)) ? 1 : 0;
            }
            double tail = BinomialTail.atLeast(count, runs, probability);
            if (tail < FALSE_ALARM) {
                return Optional.of(new Excess(runs, count, Math.max(tail, Double.MIN_NORMAL)));
            }
            // Within the probability, each look is reached so seldom that it costs two runs on average.
            if (tail > 1.0 / runs && runs >= patience) {
                break;
            }
        }
        return Optional.empty();
    }

    /**
     * Follows up the rare events of a run that passed. One that is common on a few cases only would drown in the count over
     * all cases.
     *
     * @throws Refutation if one is not rare on this case, or a rerun fails
     */
    void followUp(Findings findings) {
        for (Findings.Chance chance : findings.chances()) {
            if (chance.happened() && chance.probability() <= RARE) {
                Optional<Excess> excess = excess(judgement -> recurs(chance, judgement), chance.probability(), 2, 0);
                if (excess.isPresent()) {
                    throw new Refutation(String.format(
                            Locale.ROOT,
                            "The event \"%s\" should have a probability of at most %.3g, and happened in this run.\n"
                                    + "It also happened in %d of %d runs of this case with other seeds, which has a probability of at most %.1e.",
                            chance.event(),
                            Math.max(chance.probability(), Double.MIN_NORMAL),
                            excess.get().count,
                            excess.get().runs,
                            excess.get().tail));
                }
            }
        }
    }

    private static boolean recurs(Findings.Chance chance, Judgement judgement) {
        if (judgement instanceof Judgement.Refuted refuted) {
            throw new Refutation("A rare event had this case run again with other seeds. In one of those runs:\n"
                    + refuted.refutation().explanation());
        }
        return judgement instanceof Judgement.Passed passed
                && passed.findings().chances().contains(chance);
    }
}
