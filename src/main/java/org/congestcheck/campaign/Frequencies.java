package org.congestcheck.campaign;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.congestcheck.campaign.ClaimResult.Frequency;
import org.congestcheck.judge.BinomialTail;
import org.congestcheck.judge.Subject;

/** The random events of one claim, and the test of how often each happened. */
final class Frequencies {
    /** The rest of a claim's false alarms is left to the cases that are run again. */
    private static final double SHARE = 0.98;

    private final List<Shard> shards;
    /** For each event, a case in which it happened, if any. */
    private final Map<Frequency, Optional<Position>> events = new LinkedHashMap<>();

    Frequencies(List<Shard> shards, Tally tally) {
        this.shards = shards;
        tally.chances.forEach((event, draws) -> events.put(
                new Frequency(
                        event,
                        draws.happened(),
                        draws.count(),
                        draws.probability(),
                        BinomialTail.atLeast(draws.happened(), draws.count(), draws.probability())),
                Optional.ofNullable(draws.first()).map(Tally.Note::position)));
        tally.lotteries
                .values()
                .forEach(lots -> lots.forEach((lot, lottery) -> lottery.test(
                                lot, lottery.first().find(shards).network())
                        .forEach(worst -> events.put(worst, Optional.of(lottery.first())))));
    }

    List<Frequency> all() {
        return List.copyOf(events.keySet());
    }

    /** Returns the least likely event as a counterexample, if it is too unlikely. The events share the false alarms. */
    Optional<Counterexample> refutation(Subject subject) {
        return events.keySet().stream()
                .filter(seen -> seen.tail() < SHARE * BinomialTail.FALSE_ALARM / events.size())
                .min(Comparator.comparingDouble(Frequency::tail))
                .flatMap(seen -> events.getOrDefault(seen, Optional.empty())
                        .map(position -> Counterexample.told(
                                subject, position.find(shards), explain(seen), Counterexample.Basis.FREQUENCY)));
    }

    private static String explain(Frequency seen) {
        return String.format(
                Locale.ROOT,
                """
                The event "%s" should have a probability of at most %.3g.
                It happened in %d of %d independent draws, of which this case has one.
                That many have a probability of at most %.1e.""",
                seen.event(),
                Math.max(seen.probability(), Double.MIN_NORMAL),
                seen.happened(),
                seen.draws(),
                Math.max(seen.tail(), Double.MIN_NORMAL));
    }
}
