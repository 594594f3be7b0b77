package org.congestcheck.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.judge.BinomialTail;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Trial;
import org.congestcheck.problem.Problems;
import org.junit.jupiter.api.Test;

/** Computes the table of spec/randomness.md, and holds its premises to the code. */
class LotteryPowerTest {
    private static final double POWER = 0.99;

    /** The table is for a claim of up to 98 events, which share 0.98 of the false alarms. */
    private static final double LEVEL = BinomialTail.FALSE_ALARM / 100;

    private static final int GROUPS = 13;

    /**
     * A sample that some generator draws.
     *
     * @param size what the reference takes on average
     * @param leastMean what the test of size requires, or 0 if there is none
     */
    private record Lot(String title, String generator, String name, int population, int size, int leastMean) {}

    private static final List<Lot> LOTS = List.of(
            new Lot("closeness", "closeness-seeds", "the roots", 70, 14, 0),
            new Lot("closeness", "closeness-seeds-sparse", "the roots", 1_100, 8, 0),
            new Lot("closeness, yours", "closeness-seeds-lopsided", "the roots", 300, 6, 0),
            new Lot("closeness, yours", "closeness-redraws", "the roots", 28, 4, 0),
            new Lot("routing", "routing-seeds", "the roots", 65, 14, 0),
            new Lot("routing", "routing-seeds-sparse", "the roots", 1_009, 6, 0),
            new Lot("routing, yours", "routing-seeds-lopsided", "the roots", 300, 8, 0),
            new Lot("routing, yours", "routing-redraws", "the roots", 20, 2, 0),
            new Lot("batch 1", "betweenness-seeds", "the first batch", 70, 8, 8),
            new Lot("batch 1", "betweenness-seeds-sparse", "the first batch", 1_100, 4, 4),
            new Lot("batch 1, yours", "betweenness-seeds-lopsided", "the first batch", 300, 8, 3),
            new Lot("batch 1, yours", "betweenness-seeds-rare", "the first batch", 4_500, 4, 4),
            new Lot("batch 1", "betweenness-seeds-later", "the first batch", 16, 2, 2),
            new Lot("batch 2", "betweenness-seeds-later", "the second batch", 16, 4, 0),
            new Lot("batch 3", "betweenness-seeds-later", "the third batch", 16, 5, 0));

    @Test
    void theSpecificationStatesThePowerOfEachTest() throws IOException {
        List<String> rows = new ArrayList<>();
        for (Effort effort : Effort.values()) {
            LOTS.forEach(lot -> rows.add(row(lot, effort)));
        }

        assertThat(Files.readAllLines(Path.of("spec", "randomness.md")))
                .filteredOn(line -> line.matches("\\| (quick|standard|deep) .*"))
                .as("the table should be%n%s%n", String.join("\n", rows))
                .isEqualTo(rows);
    }

    @Test
    void theLotsAreThoseThatTheReferencesDraw() {
        List<String> drawn = new ArrayList<>();
        for (var generator : Problems.CATALOG.generators()) {
            if (generator instanceof Reseeded reseeded) {
                samples(reseeded).forEach((name, samples) -> {
                    Lot lot = LOTS.stream()
                            .filter(known -> known.generator.equals(reseeded.name()) && known.name.equals(name))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("no row for " + name + " of " + reseeded.name()));
                    drawn.add(lot.toString());
                    double mean = samples.stream()
                            .mapToLong(sample -> sample.population()
                                    .intStream()
                                    .filter(sample.isMember())
                                    .count())
                            .average()
                            .orElseThrow();

                    assertThat(samples.get(0).population().size()).isEqualTo(lot.population);
                    assertThat(samples.get(0).leastMean()).isEqualTo(lot.leastMean);
                    assertThat(Math.abs(mean - lot.size))
                            .as("%s has the mean %s", lot, mean)
                            .isLessThan(0.5 + 3 * Math.sqrt((double) lot.size / samples.size()));
                });
            }
        }

        assertThat(drawn).hasSameSizeAs(LOTS);
    }

    /** Each family's worst tail is Chernoff's bound times the number of tests that the table assumes. */
    @Test
    void theFamiliesHaveTheSizesThatTheTableAssumes() {
        IntList nodes = IntArrayList.toList(IntStream.range(0, 70));
        Findings.Sample same = new Findings.Sample("", nodes, node -> node < 4, 8);
        Lottery lottery = new Lottery(same, new Position(0, 0));
        IntStream.range(0, 20).forEach(run -> lottery.add(same));

        assertThat(lottery.test("the roots", Reseeded.small()))
                .map(seen ->
                        Math.round(seen.tail() / Lottery.chernoff(seen.happened(), seen.draws(), seen.probability())))
                .containsExactly(2L * 70, 70L * 69, 2L * GROUPS, 1L);
    }

    private static Map<String, List<Findings.Sample>> samples(Reseeded generator) {
        Claim claim = Problems.CATALOG.claims().stream()
                .filter(generator::serves)
                .findFirst()
                .orElseThrow();
        return Judging.cases(generator, Math.min(40, generator.count(Effort.QUICK) / 2))
                .map(input -> (Judgement.Passed) Judgement.of(claim, Trial.of(SmallPlans.RANKED, input)))
                .flatMap(passed -> passed.findings().samples().stream())
                .collect(Collectors.groupingBy(Findings.Sample::lot));
    }

    private static String row(Lot lot, Effort effort) {
        int runs = Judging.generator(lot.generator).count(effort);
        int n = lot.population;
        double single = (double) lot.size / n;
        double pair = single * (lot.size - 1) / (n - 1);
        boolean paired = n <= 100;
        return String.format(
                Locale.ROOT,
                "| %s | %s | %d of %,d | %,d | %s | %s | %s | %s | %s | %s |",
                effort,
                lot.title,
                lot.size,
                n,
                runs,
                above(runs, single, 2 * n),
                below(runs, single, 2 * n),
                paired ? above(runs, pair, n * (n - 1)) : "",
                paired ? below(runs, pair, n * (n - 1)) : "",
                above(runs * lot.size, (double) (n / 2) / n, 2 * GROUPS),
                lot.leastMean > 0 ? below(runs * n, (double) lot.leastMean / n, 1) : "");
    }

    /** Returns the least factor above 1 on a probability that is found, rounded up. */
    private static String above(int draws, double probability, int family) {
        double factor = leastFound(draws, probability, family) / probability;
        return Double.isNaN(factor)
                ? "none"
                : String.format(
                        Locale.ROOT,
                        factor < 10 ? "%.2f" : "%.0f",
                        factor < 10 ? Math.ceil(100 * factor) / 100 : Math.ceil(factor));
    }

    /** Returns the greatest factor below 1 that is found, rounded down. */
    private static String below(int draws, double probability, int family) {
        double factor = (1 - leastFound(draws, 1 - probability, family)) / probability;
        return Double.isNaN(factor) ? "none" : String.format(Locale.ROOT, "%.2f", Math.floor(100 * factor) / 100);
    }

    /** Returns the least probability of a draw whose count is refuted with the power, or NaN if no count is. */
    private static double leastFound(int draws, double probability, int family) {
        IntPredicate refutes = count -> Lottery.chernoff(count, draws, probability) * family < LEVEL;
        if (!refutes.test(draws)) {
            return Double.NaN;
        }
        int passing = 0;
        int failing = draws;
        while (failing - passing > 1) {
            int middle = passing + (failing - passing) / 2;
            if (refutes.test(middle)) {
                failing = middle;
            } else {
                passing = middle;
            }
        }
        double low = probability;
        double high = 1;
        for (int step = 0; step < 40; step++) {
            double middle = (low + high) / 2;
            // This is the probability that a binomial count is at least the failing one.
            if (Beta.regularizedBeta(middle, failing, draws - failing + 1.0) >= POWER) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
