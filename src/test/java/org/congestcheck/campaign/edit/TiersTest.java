package org.congestcheck.campaign.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.judge.Case;
import org.congestcheck.problem.dlg.Dlgs;
import org.junit.jupiter.api.Test;

class TiersTest {
    private static final Case MODEL = Case.of(Families.path(3), Dlgs.DLG).withDepth(2);

    @Test
    void aChangeGivesANewCaseAndLeavesTheOriginalAsItWas() {
        int changed = 0;
        for (long seed = 0; seed < 200; seed++) {
            Tiers tiers = new Tiers(seed);
            Optional<Case> before = tiers.like(MODEL);

            changed += tiers.changed(~seed).like(MODEL).equals(before) ? 0 : 1;

            assertThat(tiers.like(MODEL)).isEqualTo(before);
        }
        assertThat(changed).isGreaterThan(100);
    }

    @Test
    void mostDrawsAreConnectedCasesWithFewDistinctWeights() {
        List<Case> cases = LongStream.range(0, 200)
                .mapToObj(seed -> new Tiers(seed).like(MODEL))
                .flatMap(Optional::stream)
                .toList();

        assertThat(cases).hasSizeGreaterThan(100).allSatisfy(input -> {
            assertThat(input.problems()).isEqualTo(MODEL.problems());
            assertThat(input.network().isConnected()).isTrue();
            assertThat(input.network().edges().stream().map(Edge::weight).distinct())
                    .hasSizeLessThanOrEqualTo(10);
        });
    }
}
