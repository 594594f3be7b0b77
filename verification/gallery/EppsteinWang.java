import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.algorithm.centrality.ClosenessEstimate;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Describable;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Ratio;
import org.congestcheck.promise.Promise;

/**
 * Closeness from a sample with replacement, after Eppstein and Wang. The lowest ID draws q nodes independently and floods
 * its draws, one a round. The nodes that were drawn build their DLGs, and hand down how often they were drawn. If q would
 * reach n, every node counts once instead.
 *
 * <p><b>Error.</b> One draw estimates 1/CC without bias, by a number from 0 to D_ω·n/(n − 1). By Hoeffding's bound, the mean
 * of q = ⌈(n/(n − 1))²·ln(2n^(c+1)) / 2ε²⌉ is off by more than ε·D_ω with probability at most n^−(c+1). So all nodes are
 * within that with probability 1 − n^−c, which is what any closeness algorithm owes.
 *
 * <p><b>Rounds.</b> The control tree takes 5·D_h + D_ω + 1, the flood q + 2·D_h, and the DLGs q + 2·D_ω.
 */
public class EppsteinWang implements ClosenessAlgorithm {
    @Override
    public Promise promise() {
        return Promise.PAPER.samplesOnly().ownMethod().rounds("2q + 3·D_ω + 7·D_h + 1", size -> {
            int q = draws(size.n(), size.epsilon(), size.precision());
            return 2 * q + 3 * size.weightedDiameter() + 7 * size.hopDiameter() + 1;
        });
    }

    /** Returns q, or n if that is less. */
    private static int draws(double n, double epsilon, double c) {
        double range = n / (n - 1) / epsilon;
        double wanted = range * range * (StrictMath.log(2) + (c + 1) * StrictMath.log(n)) / 2;
        return (int) Math.min(n, Math.max(1, Math.ceil(wanted)));
    }

    @Override
    public Protocol<Boolean, ClosenessEstimate> protocol(ClosenessParameters parameters) {
        ClosenessParameters.Sampled goal = (ClosenessParameters.Sampled) parameters;
        return new Protocol<>() {
            @Override
            public int words() {
                return Math.max(ControlTree.WORDS, goal.variant().headerWords() + 1);
            }

            @Override
            public Supplier<ClosenessEstimate> start(Timeline timeline, Boolean ignored) {
                Estimator estimator = new Estimator(timeline, goal);
                ControlTree.build(timeline, estimator::draw);
                return estimator::output;
            }
        };
    }

    /** Tells all nodes q ranks of the control tree. A message is (the number of the draw, the rank drawn). */
    private static final class Flood implements NodeProgram, Describable {
        private final Node node;
        private final int q;
        private final List<Long> ranks = new ArrayList<>();
        private int sent;

        Flood(Node node, int q) {
            this.node = node;
            this.q = q;
        }

        @Override
        public void receive(int port, Message message) {
            if (message.get(0) == ranks.size()) {
                ranks.add(message.get(1));
            }
        }

        @Override
        public void step() {
            if (node.id() == node.lowestId() && ranks.size() < q) {
                ranks.add(node.random().nextLong(node.nodeCount()));
                node.wakeAt(node.round() + 1);
            }
            if (sent < ranks.size()) {
                for (int port = 0; port < node.degree(); port++) {
                    node.send(port, Message.of(sent, ranks.get(sent)));
                }
                sent++;
            }
        }

        @Override
        public List<String> fieldNames(Message message) {
            return List.of("draw", "rank");
        }

        @Override
        public void describe(Map<String, Object> state) {
            state.put("ranks drawn", List.copyOf(ranks));
        }
    }

    /** One node's part. A payload says how often its root was drawn. */
    private static final class Estimator implements Downward, Describable {
        private final Timeline timeline;
        private final Node node;
        private final DlgAlgorithm dlg;
        private final int q;

        private final Schedule schedule = new Schedule();
        private final Map<Integer, Long> timesBySlot = new HashMap<>();
        private long timesDrawn;

        Estimator(Timeline timeline, ClosenessParameters.Sampled goal) {
            this.timeline = timeline;
            this.node = timeline.node();
            dlg = goal.variant();
            q = draws(node.nodeCount(), goal.epsilon(), goal.confidence());
        }

        void draw(ControlTree tree) {
            if (q == node.nodeCount()) {
                measure(tree, q, 1);
                return;
            }
            Flood flood = new Flood(node, q);
            timeline.run("draw", flood, q + tree.hopDiameter(), () -> {
                int distinct = new HashSet<>(flood.ranks).size();
                measure(tree, distinct, Collections.frequency(flood.ranks, (long) tree.rank()));
            });
        }

        private void measure(ControlTree tree, int roots, long times) {
            timesDrawn = times;
            DlgParameters waves = DlgParameters.of(dlg, node.nodeCount(), roots, tree.weightedDiameter());
            timeline.runLast("dlg", waves.program(node, times > 0, schedule, this), waves.horizon());
        }

        @Override
        public void atRoot(int slot) {
            timesBySlot.put(slot, timesDrawn);
        }

        @Override
        public void fromParent(int slot, int port, Message payload) {
            timesBySlot.put(slot, payload.get(0));
        }

        @Override
        public Message toChildren(int slot) {
            return Message.of(timesBySlot.get(slot));
        }

        ClosenessEstimate output() {
            BigInteger sum = BigInteger.ZERO;
            for (int slot = 0; slot < schedule.size(); slot++) {
                BigInteger distance = BigInteger.valueOf(schedule.distance(slot));
                sum = sum.add(distance.multiply(BigInteger.valueOf(timesBySlot.get(slot))));
            }
            long n = node.nodeCount();
            Ratio inverse = new Ratio(sum.multiply(BigInteger.valueOf(n)), BigInteger.valueOf(q * Math.max(1, n - 1)));
            return new ClosenessEstimate(new Sample(timesDrawn > 0, schedule.size(), 1), inverse);
        }

        @Override
        public List<String> fieldNames(Message message) {
            return List.of("times drawn");
        }

        @Override
        public void describe(Map<String, Object> state) {
            state.put("times drawn", timesDrawn);
        }
    }
}
