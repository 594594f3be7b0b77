package org.congestcheck.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.routing.RoutingParameters;
import org.congestcheck.algorithm.routing.RoutingReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.graph.Families;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Judging;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Trial;
import org.congestcheck.judge.Truth;
import org.congestcheck.node.Node;
import org.congestcheck.problem.Problems;
import org.congestcheck.problem.closeness.ClosenessProblem;
import org.congestcheck.variant.Subjects;
import org.junit.jupiter.api.Test;

/** What may happen by chance refutes on one case, if it keeps happening there. */
class RareEventsTest {
    private static Case star(int leaves) {
        return Case.of(Families.star(leaves), ClosenessProblem.CLOSENESS).withOptions(Options.DEFAULT.withEpsilon(1));
    }

    private static Judgement judge(String claim, Subject subject, Case input) {
        return Judgement.of(
                Problems.CATALOG.claim(claim).orElseThrow(), Trial.bounded(subject, Truth.of(input), false));
    }

    @Test
    void aSampleThatIsAlwaysTooLargeIsRefutedOnOneCase() {
        Subject greedy = Subjects.of(Problems.CATALOG, new ClosenessReference() {
            @Override
            protected long sampleSize(int nodeCount, ClosenessParameters.Sampled goal) {
                return 5 * super.sampleSize(nodeCount, goal);
            }
        });

        assertThat(Judging.objection("CC-ROUNDS", greedy, star(200)))
                .contains("there were too many roots or draws", "in 8 of 8 runs of this case with other seeds");
    }

    @Test
    void aVeryRareEventThatHappensOnceInTenRunsIsRefutedWhenItIsSeen() {
        Subject giving = Subjects.of(Problems.CATALOG, new ClosenessReference() {
            @Override
            protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
                super.draw(
                        node,
                        tree,
                        goal,
                        drawn -> then.accept(drawn.draws() == 1 ? drawn : new Sample(true, node.nodeCount(), 1)));
            }
        });
        Case input = star(99).withOptions(Options.DEFAULT.withEpsilon(1_000).withPrecision(3));

        List<Judgement> seen = LongStream.range(0, 40)
                .mapToObj(seed -> judge("CC-ROUNDS", giving, input.withSeed(seed)))
                .filter(judgement -> !(judgement instanceof Judgement.Passed passed)
                        || passed.findings().chances().stream().anyMatch(Findings.Chance::happened))
                .toList();

        assertThat(seen).isNotEmpty().allMatch(Judgement.Refuted.class::isInstance);
    }

    @Test
    void aRerunThatFailsRefutesInItsOwnWords() {
        Subject brittle = Subjects.of(Problems.CATALOG, new ClosenessReference() {
            @Override
            protected long sampleSize(int nodeCount, ClosenessParameters.Sampled goal) {
                return 5 * super.sampleSize(nodeCount, goal);
            }

            @Override
            protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
                if (node.id() == node.lowestId() && node.random().nextBoolean()) {
                    throw new IllegalStateException("heads");
                }
                super.draw(node, tree, goal, then);
            }
        });

        assertThat(LongStream.range(0, 8)
                        .mapToObj(seed -> Judging.objection(
                                "CC-ROUNDS", brittle, star(200).withSeed(seed))))
                .anySatisfy(objection -> assertThat(objection).contains("In one of those runs", "heads"));
    }

    @Test
    void takingEveryTerminalBecauseAPowerIsInfiniteIsRefuted() {
        Subject literal = Subjects.of(Problems.CATALOG, new RoutingReference() {
            @Override
            protected long sampleSize(int nodeCount, RoutingParameters.Sampled goal) {
                return Double.isInfinite(Math.pow(nodeCount, goal.confidence()))
                        ? nodeCount
                        : super.sampleSize(nodeCount, goal);
            }
        });
        Case confident = Judging.cases(Judging.generator("routing-wide-confident"), 4)
                .toList()
                .get(3);

        assertThat(Judging.objection("MRCTRAND-ROUNDS", literal, confident))
                .contains("too many roots")
                .doesNotContain("at most 0.00,");
    }

    @Test
    void aFairSampleThatIsLopsidedOnceIsNot() {
        Subject fair = Subjects.of(Problems.CATALOG, new ClosenessReference() {});

        List<Judgement> judgements = LongStream.range(0, 400)
                .mapToObj(seed -> judge("CC-ERROR", fair, star(60).withSeed(seed)))
                .toList();

        assertThat(judgements).allMatch(Judgement.Passed.class::isInstance);
        assertThat(judgements.stream().flatMap(passed -> ((Judgement.Passed) passed).findings().chances().stream()))
                .anyMatch(chance -> chance.happened());
    }

    @Test
    void drawingForEverIsGivenUpAndBreaksTheBoundOnRounds() {
        Subject endless = Subjects.of(Problems.CATALOG, new ClosenessReference() {
            @Override
            protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
                tree.count("sample", false, size -> draw(node, tree, goal, then));
            }
        });

        assertThat(judge("CC-ERROR", endless, star(600)))
                .isInstanceOf(Judgement.Undecided.class)
                .asString()
                .contains("had not ended after", "phases");
        assertThat(judge("CC-ROUNDS", endless, star(600)))
                .isInstanceOfSatisfying(
                        Judgement.Refuted.class,
                        refuted ->
                                assertThat(refuted.refutation().explanation()).contains("had not ended by round"));
    }
}
