package org.congestcheck.campaign.source;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Judging;
import org.junit.jupiter.api.Test;

class RepeatedTest {
    private final List<Case> cases =
            Judging.cases(Judging.generator("repeated-values"), 240).toList();

    @Test
    void theCasesAreLawfulAndKeepToTheirSize() {
        assertThat(cases).allMatch(input -> input.isLawful() && input.network().nodeCount() <= 2_500);
        assertThat(Judging.cases(Judging.generator("rival-values"), 240))
                .allMatch(input -> input.isLawful() && frequencies(input).size() <= 10);
    }

    @Test
    void aRareValueMeetsOneThatIsJustAMajorityOrJustNot() {
        assertThat(cases.stream()
                        .filter(input -> Collections.min(frequencies(input)) == 1)
                        .map(input -> 2 * Collections.max(frequencies(input))
                                - input.network().nodeCount()))
                .contains(-1L, 0L, 1L);
    }

    private static Collection<Long> frequencies(Case input) {
        return input.workload()
                .columns()
                .get(0)
                .longStream()
                .boxed()
                .collect(groupingBy(value -> value, counting()))
                .values();
    }
}
