package org.congestcheck.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.graph.Families;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.problem.Problems;
import org.congestcheck.problem.closeness.ClosenessProblem;
import org.congestcheck.problem.dlg.Dlgs;
import org.congestcheck.variant.Subjects;
import org.junit.jupiter.api.Test;

/** A run on a large case that never ends must not pass for one that is merely slow. */
class AscentTest {
    private static final Subject RANKED = Dlgs.subject(DlgVariants.RANKED);

    private static final DlgAlgorithm CHATTER = (node, task) -> new NodeProgram() {
        @Override
        public void receive(int port, Message message) {}

        @Override
        public void step() {
            for (int port = 0; port < node.degree(); port++) {
                node.send(port, Message.of(1));
            }
        }
    };

    private static Case star(int leaves) {
        return Case.of(Families.star(leaves), Dlgs.DLG).withDepth(1_000_000);
    }

    private static Judgement judge(String claim, Ascent ascent, Subject subject, Case input) {
        return Judgement.of(
                Problems.CATALOG.claim(claim).orElseThrow(), Trial.within(ascent, subject, Truth.of(input), false));
    }

    @Test
    void aBudgetThatIsHandedOnKnowsWhatTheSmallerCasesCost() {
        Subject chatter = Dlgs.subject(CHATTER);
        Ascent climbed = new Ascent(RANKED, Effort.QUICK);
        climbed.enter(star(100), 0);
        assertThat(judge("DLG-VALID", climbed, RANKED, star(100))).isInstanceOf(Judgement.Passed.class);
        climbed.enter(star(150), 0);
        Ascent fresh = new Ascent(chatter, Effort.QUICK);
        fresh.enter(star(150), 0);

        assertThat(judge("DLG-VALID", fresh, chatter, star(150))).isInstanceOf(Judgement.Skipped.class);
        assertThat(judge("DLG-VALID", climbed.handedTo(chatter), chatter, star(150)))
                .isInstanceOf(Judgement.Undecided.class)
                .asString()
                .contains("may never halt");
    }

    @Test
    void phasesWithoutEndAreGivenUpOnALadderToo() {
        Subject endless = Subjects.of(Problems.CATALOG, new ClosenessReference() {
            @Override
            protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
                tree.count("sample", false, size -> draw(node, tree, goal, then));
            }
        });
        Case input =
                Case.of(Families.star(600), ClosenessProblem.CLOSENESS).withOptions(Options.DEFAULT.withEpsilon(1));
        Ascent ascent = new Ascent(endless, Effort.DEEP);
        ascent.enter(input, 0);

        assertThat(judge("CC-ERROR", ascent, endless, input))
                .isInstanceOf(Judgement.Undecided.class)
                .asString()
                .contains("had not ended after", "phases");
    }
}
