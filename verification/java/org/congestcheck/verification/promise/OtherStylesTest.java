package org.congestcheck.verification.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.congestcheck.campaign.Report;
import org.congestcheck.campaign.Verdict;
import org.congestcheck.variant.VariantCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Right variants pass, although their author had not seen the generators and wrote unlike the references. */
class OtherStylesTest {
    static Stream<File> files() {
        return Stream.of(new File("verification", "styles").listFiles()).sorted();
    }

    @ParameterizedTest
    @MethodSource("files")
    void passes(File file) {
        Report report =
                Samples.campaign(VariantCode.of(file.toString(), "").load(false).subject());

        assertThat(report.claims())
                .filteredOn(result -> result.verdict() != Verdict.HOLDS && result.verdict() != Verdict.SKIPPED)
                .map(result -> result.id() + " " + result.verdict() + " " + result.reason())
                .isEmpty();
        assertThat(report.outcome()).isEqualTo(Report.Outcome.PASSED);
    }
}
