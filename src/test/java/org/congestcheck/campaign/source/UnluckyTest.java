package org.congestcheck.campaign.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.campaign.Campaign;
import org.congestcheck.campaign.ClaimResult;
import org.congestcheck.campaign.Plan;
import org.congestcheck.engine.Simulator;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Subject;
import org.congestcheck.problem.Problems;
import org.congestcheck.variant.Subjects;
import org.junit.jupiter.api.Test;

class UnluckyTest {
    @Test
    void aChanceOfNearlyAHalfPicksFewerThanThirtyOfAHundred() {
        long[] ids = Network.consecutiveIds(100);

        long seed = Unlucky.withFewLow(ids, 30, RandomGenerator::nextDouble, new Random(1));

        assertThat(Arrays.stream(ids).filter(id -> Simulator.coins(seed, id).nextDouble() < 0.49))
                .hasSizeLessThan(30);
    }

    @Test
    void badLuckIsNotHeldAgainstAFairSample() {
        Subject fair = Subjects.of(Problems.CATALOG, new ClosenessReference() {});
        Entrant entrant =
                Entrant.of(fair, List.of(Problems.CATALOG.claim("CC-ROUNDS").orElseThrow()));
        Plan plan = Plan.of(Problems.CATALOG, List.of(entrant), Effort.STANDARD, 1)
                .withGenerators(List.of(Judging.generator("closeness-unlucky")))
                .withSweeps(List.of());

        ClaimResult result = Campaign.run(plan).claims().get(0);

        assertThat(result.cases()).isEqualTo(48);
        assertThat(result.counterexample()).isEmpty();
        assertThat(result.frequencies()).isEmpty();
    }
}
