package org.congestcheck.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Watchdog;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.numeric.Ratio;
import org.congestcheck.problem.Problems;
import org.congestcheck.report.JsonReport;
import org.congestcheck.variant.Subjects;
import org.congestcheck.variant.VariantCode;
import org.junit.jupiter.api.Test;

/** Each fault here needs a number that only the variant's own code names. */
class GuidedSearchTest {
    static class Sum implements AggregateFunction, AggregateDefinition {
        @Override
        public String name() {
            return "plain-sum";
        }

        @Override
        public int words() {
            return 3;
        }

        @Override
        public Message contribute(Message question, long value) {
            return Message.of(value);
        }

        @Override
        public Message combine(Message left, Message right) {
            return Message.of(List.of(left.getBig(0).add(right.getBig(0))));
        }

        @Override
        public Conclusion conclude(Message question, Message total) {
            return new Conclusion.Value(new Ratio(total.getBig(0), BigInteger.ONE));
        }

        @Override
        public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
            BigInteger sum = values.stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
            return Optional.of(new Ratio(sum, BigInteger.ONE));
        }
    }

    /** Takes one partial sum for the mark of an empty one. */
    static final class Sentinel extends Sum {
        @Override
        public Message combine(Message left, Message right) {
            return left.getBig(0).longValue() == -987_654_321_987L ? right : super.combine(left, right);
        }
    }

    /** Is right, but not in a class loader of the twin's kind. */
    static final class Shy extends Sum {
        @Override
        public Message contribute(Message question, long value) {
            return Message.of(getClass().getClassLoader().getClass().getName().contains("Twin") ? 0 : value);
        }
    }

    /** Has room for 211 ports, and takes a larger table only from 213 on. */
    static final class OneShort implements DlgAlgorithm {
        @Override
        public NodeProgram program(Node node, DlgTask task) {
            Arrays.fill(new long[node.degree() > 212 ? node.degree() : 211], 0, node.degree(), 1);
            return DlgVariants.RANKED.program(node, task);
        }
    }

    /** Takes a hash of root and distance for a key, and drops a message whose key it has seen with another root. */
    static final class Hashed implements DlgAlgorithm {
        @Override
        public NodeProgram program(Node node, DlgTask task) {
            NodeProgram ranked = DlgVariants.RANKED.program(node, task);
            Map<Long, Long> roots = new HashMap<>();
            return new NodeProgram() {
                @Override
                public void receive(int port, Message message) {
                    long root = message.get(0);
                    if (root > 1 << 20
                            || roots.computeIfAbsent(root * 7_654_337 + node.weight(port), key -> root) == root) {
                        ranked.receive(port, message);
                    }
                }

                @Override
                public void step() {
                    ranked.step();
                }
            };
        }
    }

    /** Looks a logarithm up for c below 700, and computes it above. */
    static final class Gap extends ClosenessReference {
        @Override
        protected long sampleSize(int nodeCount, ClosenessParameters.Sampled goal) {
            return goal.confidence() < 700 || goal.confidence() > 700 ? super.sampleSize(nodeCount, goal) : 2;
        }
    }

    /** Is right, and its twin waits for ever. */
    static final class Sleepy extends Sum {
        @Override
        public Message contribute(Message question, long value) {
            while (getClass().getClassLoader().getClass().getName().contains("Twin") && !Thread.interrupted()) {
                LockSupport.park();
            }
            return Message.of(value);
        }
    }

    private Effort effort = Effort.QUICK;

    private Plan plan(Subject subject, String generator, String claim) {
        Plan quick = SmallPlans.of(subject, Judging.generator(generator), claim);
        return Plan.of(quick.catalog(), quick.entrants(), effort, quick.seed())
                .withGenerators(quick.generators())
                .withSweeps(List.of());
    }

    private static Subject twinned(Class<?> variant) {
        return VariantCode.of(variant.getName(), "").load(false).subject();
    }

    /** Returns the failure that the search finds, where the generator's own cases find none. */
    private Counterexample onlyGuided(Object variant, String generator, String claim) {
        Report blind = Campaign.run(plan(Subjects.of(Problems.CATALOG, variant), generator, claim));
        assertThat(blind.claims().get(0).counterexample()).isEmpty();

        Counterexample found = Campaign.run(plan(twinned(variant.getClass()), generator, claim))
                .claims()
                .get(0)
                .counterexample()
                .orElseThrow();
        assertThat(found.basis()).isEqualTo(Counterexample.Basis.CASE);
        return found;
    }

    @Test
    void aValueIsTurnedUntilAComparisonHolds() {
        Counterexample found = onlyGuided(new Sentinel(), "dlg-value", "AGR-VALID");

        assertThat(found.input().workload().valueBound()).isGreaterThan(100_000_000_000L);
    }

    @Test
    void aSizeBetweenTwoRungsIsFound() {
        assertThat(onlyGuided(new OneShort(), "dlg-star", "DLG-VALID")
                        .input()
                        .network()
                        .largestDegree())
                .isEqualTo(212);
    }

    @Test
    void twoKeysAreMadeToCollide() {
        effort = Effort.STANDARD;

        assertThat(onlyGuided(new Hashed(), "dlg", "DLG-VALID")
                        .input()
                        .network()
                        .totalWeight())
                .isGreaterThan(7_654_337);
    }

    @Test
    void anOptionIsTurned() {
        assertThat(onlyGuided(new Gap(), "closeness-options", "CC-ERROR")
                        .input()
                        .options()
                        .precision())
                .isEqualTo(700);
    }

    @Test
    void aFailureOfTheTwinAloneRefutesNothing() {
        ClaimResult result = Campaign.run(plan(twinned(Shy.class), "dlg-value", "AGR-VALID"))
                .claims()
                .get(0);
        ClaimResult blind =
                SmallPlans.judge(Subjects.of(Problems.CATALOG, new Shy()), Judging.generator("dlg-value"), "AGR-VALID");

        assertThat(result.counterexample()).isEmpty();
        assertThat(result.cases()).isGreaterThan(blind.cases());
    }

    @Test
    void aTwinThatIsStuckEndsOnlyItsHunt() {
        Plan plan = plan(twinned(Sleepy.class), "dlg-value", "AGR-VALID");
        System.setProperty(Watchdog.PATIENCE_PROPERTY, "1");
        try {
            ClaimResult result = Campaign.run(plan, new LocalExecutor(4), List.of(), Campaign.Progress.NONE)
                    .claims()
                    .get(0);

            assertThat(result.reason()).doesNotContain("broken off");
            assertThat(result.cases()).isPositive();
        } finally {
            System.clearProperty(Watchdog.PATIENCE_PROPERTY);
        }
    }

    @Test
    void theReportIsTheSameOnAnyNumberOfThreads() {
        Plan one = plan(twinned(Sentinel.class), "dlg-value", "AGR-VALID").withoutShrinking();
        Plan four = plan(twinned(Sentinel.class), "dlg-value", "AGR-VALID").withoutShrinking();

        assertThat(JsonReport.render(Campaign.run(four, new LocalExecutor(4), List.of(), Campaign.Progress.NONE)))
                .contains("refuted")
                .isEqualTo(
                        JsonReport.render(Campaign.run(one, new LocalExecutor(1), List.of(), Campaign.Progress.NONE)));
    }

    @Test
    void aNullAmongFurtherNumbersIsTheFunctionsFault() {
        Subject subject = Subjects.of(Problems.CATALOG, new Sum() {
            @Override
            public List<Ratio> furtherNumbers(Message question, Message total) {
                return Arrays.asList((Ratio) null);
            }
        });

        assertThat(SmallPlans.refutation(SmallPlans.judge(subject, Judging.generator("dlg-value"), "AGR-VALID")))
                .contains("threw NullPointerException");
    }
}
