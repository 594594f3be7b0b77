package org.congestcheck.judge;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Network;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.problem.Problems;
import org.congestcheck.problem.dlg.Dlgs;
import org.junit.jupiter.api.Test;

/** What a declared limit on weights spares a variant. */
class BudgetTest {
    /** Sends in every round up to the depth. */
    private record Ticking(long maxTotalWeight) implements DlgAlgorithm {
        @Override
        public NodeProgram program(Node node, DlgTask task) {
            return new NodeProgram() {
                @Override
                public void receive(int port, Message message) {}

                @Override
                public void step() {
                    if (node.round() < task.depth()) {
                        node.send(0, Message.of(1));
                        node.wakeAt(node.round() + 1);
                    }
                }
            };
        }
    }

    private static Claim claim(String id) {
        return Problems.CATALOG.claim(id).orElseThrow();
    }

    private static Judgement roundsOnAHeavyEdge(long limit) {
        Case input = Case.of(Network.of(List.of(), List.of(new Edge(1, 2, 2_000))), IntList.of(0), 2_000, Dlgs.DLG);
        return Judgement.of(
                claim("DLG-ROUNDS"), Trial.bounded(Dlgs.subject(new Ticking(limit)), Truth.of(input), false));
    }

    @Test
    void itMaySendInEveryRoundThatTheWeightsCost() {
        assertThat(roundsOnAHeavyEdge(3_000)).isInstanceOf(Judgement.Passed.class);
        assertThat(roundsOnAHeavyEdge(Long.MAX_VALUE)).isInstanceOf(Judgement.Undecided.class);
    }

    @Test
    void itNeedNotReachAPathCountThatNoCaseWithinItsLimitHas() {
        String beyondDouble = "a path count above 2^1024 was rounded";

        assertThat(claim("TSP-ERROR").situations(Dlgs.subject(new Ticking(3_000))))
                .map(Situation::text)
                .doesNotContain(beyondDouble);
        assertThat(claim("TSP-ERROR").situations(Dlgs.subject(new Ticking(4_000))))
                .map(Situation::text)
                .contains(beyondDouble);
    }
}
