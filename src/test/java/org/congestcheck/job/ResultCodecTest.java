package org.congestcheck.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.campaign.Plan;
import org.congestcheck.campaign.Shard;
import org.congestcheck.campaign.ShardResult;
import org.congestcheck.campaign.ShardRunner;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Subject;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.problem.Problems;
import org.congestcheck.variant.VariantCode;
import org.junit.jupiter.api.Test;

class ResultCodecTest {
    static final class Branching implements DlgAlgorithm {
        @Override
        public NodeProgram program(Node node, DlgTask task) {
            if (node.degree() < 0) {
                throw new IllegalStateException();
            }
            return DlgVariants.RANKED.program(node, task);
        }
    }

    @Test
    void theResultOfEveryHuntCanBeReadAgain() throws IOException {
        Subject subject =
                VariantCode.of(Branching.class.getName(), "").load(false).subject();
        Plan plan = Plan.of(
                        Problems.CATALOG,
                        List.of(Entrant.of(subject, Problems.CATALOG.claimsOf(subject))),
                        Effort.QUICK,
                        1)
                .withGenerators(List.of(Judging.generator("dlg-star")));
        List<Shard> shards = plan.shards();
        int hunts = 0;
        for (int index = 0; index < shards.size(); index++) {
            if (shards.get(index).hunt().isPresent()) {
                ShardResult result = ShardRunner.run(plan, shards, index, Set.of(subject.name()));

                assertThat(ResultCodec.decode(ResultCodec.encode(result)))
                        .usingRecursiveComparison()
                        .isEqualTo(result);
                hunts++;
            }
        }
        assertThat(hunts).isPositive();
    }
}
