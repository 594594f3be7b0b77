import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.congestcheck.algorithm.aggregation.ReversedSchedule;
import org.congestcheck.algorithm.aggregation.Upward;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.algorithm.routing.RoutingOutput;
import org.congestcheck.algorithm.routing.RoutingParameters;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Describable;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.promise.Promise;

/**
 * The shortest-path tree of the centroid, after Wong: the terminal with the least sum of squared distances to all terminals.
 * Only that one tree is grown and priced, and it is within twice the optimum.
 */
public class RtCentroid implements RoutingAlgorithm {
    @Override
    public Promise promise() {
        return Promise.PAPER
                .ownMethod()
                .rounds(
                        "|S| + 7·D_ω + 11·D_h + 3",
                        size -> size.roots() + 7 * size.weightedDiameter() + 11 * size.hopDiameter() + 3);
    }

    @Override
    public Protocol<Boolean, RoutingOutput> protocol(RoutingParameters parameters) {
        return new Protocol<>() {
            /** A cost is below the cube of a word, and so is a sum of squares, which travels with an ID. */
            @Override
            public int words() {
                return Math.max(4, parameters.variant().headerWords());
            }

            @Override
            public Supplier<RoutingOutput> start(Timeline timeline, Boolean isTerminal) {
                Program program = new Program(timeline, parameters.variant(), isTerminal);
                ControlTree.build(timeline, program::countTerminals);
                return program::output;
            }
        };
    }

    /** One node's part. On the way up the centroid's tree, a message counts the terminals below its edge. */
    private static final class Program implements Upward, Describable {
        private final Timeline timeline;
        private final Node node;
        private final DlgAlgorithm dlg;
        private final boolean isTerminal;

        private final Schedule centroidTree = new Schedule();
        private final SortedSet<Integer> ports = new TreeSet<>();
        private ControlTree control;
        private int terminals;
        private long centroid;
        private long terminalsBelow;

        /** What the edge to the parent adds to the cost, and in the end the whole cost. */
        private BigInteger cost = BigInteger.ZERO;

        Program(Timeline timeline, DlgAlgorithm dlg, boolean isTerminal) {
            this.timeline = timeline;
            this.node = timeline.node();
            this.dlg = dlg;
            this.isTerminal = isTerminal;
            terminalsBelow = isTerminal ? 1 : 0;
        }

        void countTerminals(ControlTree built) {
            control = built;
            control.count("count", isTerminal, this::measureDistances);
        }

        private void measureDistances(int count) {
            terminals = count;
            Schedule distances = new Schedule();
            DlgParameters all = DlgParameters.of(dlg, node.nodeCount(), terminals, control.weightedDiameter());
            timeline.run(
                    "survey",
                    all.program(node, isTerminal, distances, Downward.NONE),
                    all.horizon(),
                    () -> electCentroid(distances));
        }

        private void electCentroid(Schedule distances) {
            BigInteger sum = BigInteger.ZERO;
            for (int slot = 0; slot < distances.size(); slot++) {
                sum = sum.add(BigInteger.valueOf(distances.distance(slot)).pow(2));
            }
            control.minimum("centroid", isTerminal ? sum : null, least -> growTree(least.id()));
        }

        private void growTree(long root) {
            centroid = root;
            DlgParameters one = DlgParameters.of(dlg, node.nodeCount(), 1, control.weightedDiameter());
            timeline.run(
                    "tree",
                    one.program(node, node.id() == centroid, centroidTree, Downward.NONE),
                    one.horizon(),
                    () -> price(one.horizon()));
        }

        private void price(long horizon) {
            timeline.run("price", new ReversedSchedule(node, centroidTree, horizon, this), horizon, this::addCosts);
        }

        @Override
        public void fromChild(int slot, int port, Message payload) {
            terminalsBelow += payload.get(0);
            ports.add(port);
        }

        /** A branch without terminals stays silent, and so is cut off. Any other edge serves the pairs that it separates. */
        @Override
        public Message toParent(int slot, int port) {
            if (port != centroidTree.treePort(slot) || terminalsBelow == 0) {
                return null;
            }
            ports.add(port);
            long pairs = terminalsBelow * (terminals - terminalsBelow);
            cost = BigInteger.valueOf(node.weight(port)).multiply(BigInteger.valueOf(pairs));
            return Message.of(terminalsBelow);
        }

        private void addCosts() {
            control.combine(
                    "cost",
                    Message.of(List.of(cost)),
                    (left, right) -> Message.of(List.of(left.getBig(0).add(right.getBig(0)))),
                    total -> cost = total.getBig(0));
        }

        RoutingOutput output() {
            Sample candidates = new Sample(node.id() == centroid, 1, 0);
            return new RoutingOutput(centroid, cost, new IntArrayList(ports), candidates, centroidTree);
        }

        @Override
        public List<String> fieldNames(Message message) {
            return List.of("terminals below");
        }

        @Override
        public void describe(Map<String, Object> state) {
            state.put("terminals below", terminalsBelow);
            state.put("cost of the edge above", cost);
        }
    }
}
