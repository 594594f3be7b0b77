import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.algorithm.centrality.ClosenessEstimate;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Ratio;
import org.congestcheck.promise.Promise;

/**
 * Closeness from a sample that is only as large as the network needs. A pilot sample gives each node the variance of its
 * distances, the normal tail says how many roots that takes, and the greatest demand is drawn afresh. Hoeffding's number,
 * which assumes the worst variance, is the limit.
 */
public class CcPilotVariance implements ClosenessAlgorithm {
    private static final int PILOT = 20;

    @Override
    public Promise promise() {
        return Promise.PAPER
                .samplesOnly()
                .ownMethod()
                .rounds(
                        "2n + 5·D_ω + 64·D_h + 1",
                        size -> 2 * size.n() + 5 * size.weightedDiameter() + 64 * size.hopDiameter() + 1);
    }

    @Override
    public Protocol<Boolean, ClosenessEstimate> protocol(ClosenessParameters parameters) {
        return new Protocol<>() {
            @Override
            public int words() {
                return Math.max(ControlTree.WORDS, parameters.variant().headerWords());
            }

            @Override
            public Supplier<ClosenessEstimate> start(Timeline timeline, Boolean ignored) {
                Program program = new Program(timeline, (ClosenessParameters.Sampled) parameters);
                ControlTree.build(timeline, program::begin);
                return program::output;
            }
        };
    }

    private static final class Program {
        private final Timeline timeline;
        private final Node node;
        private final ClosenessParameters.Sampled goal;
        private ControlTree tree;
        private BigInteger sum = BigInteger.ZERO;
        private Sample sample;

        Program(Timeline timeline, ClosenessParameters.Sampled goal) {
            this.timeline = timeline;
            this.node = timeline.node();
            this.goal = goal;
        }

        private void waves(boolean isRoot, int roots, long depth, Consumer<Schedule> then) {
            Schedule schedule = new Schedule();
            DlgParameters dlg = DlgParameters.of(goal.variant(), node.nodeCount(), roots, depth);
            timeline.run(
                    "dlg",
                    dlg.program(node, isRoot, schedule, Downward.NONE),
                    dlg.horizon(),
                    () -> then.accept(schedule));
        }

        private static BigInteger distances(Schedule schedule, int power) {
            BigInteger total = BigInteger.ZERO;
            for (int slot = 0; slot < schedule.size(); slot++) {
                total = total.add(BigInteger.valueOf(schedule.distance(slot)).pow(power));
            }
            return total;
        }

        void begin(ControlTree built) {
            tree = built;
            int n = node.nodeCount();
            if (n <= 2 * PILOT) {
                measure(n);
                return;
            }
            tree.sample(
                    true,
                    n,
                    PILOT,
                    pilot -> waves(
                            pilot.member(),
                            pilot.size(),
                            tree.weightedDiameter(),
                            schedule -> tree.combine(
                                    "demand",
                                    Message.of(demand(schedule)),
                                    (left, right) -> left.get(0) >= right.get(0) ? left : right,
                                    most -> measure(most.get(0)))));
        }

        private long demand(Schedule pilot) {
            double n = node.nodeCount();
            double k = pilot.size();
            BigInteger spread = distances(pilot, 2)
                    .multiply(BigInteger.valueOf(pilot.size()))
                    .subtract(distances(pilot, 1).pow(2));
            // As a share of D_ω², and D_ω is at least D′_ω/2.
            double least = tree.weightedDiameter() / 2.0;
            double variance = Math.min(0.25, spread.doubleValue() / (k * (k - 1)) / (least * least));
            double range = n / (n - 1) / goal.epsilon();
            double logarithm = StrictMath.log(2) + (goal.confidence() + 1.0) * StrictMath.log(n);
            return (long) Math.min(n, Math.max(PILOT, Math.ceil(2 * variance * range * range * logarithm)));
        }

        private void measure(long q) {
            tree.sample(true, node.nodeCount(), q, drawn -> {
                sample = drawn;
                waves(drawn.member(), drawn.size(), tree.weightedDiameter(), schedule -> sum = distances(schedule, 1));
            });
        }

        ClosenessEstimate output() {
            long n = node.nodeCount();
            BigInteger scale = BigInteger.valueOf(sample.size() * Math.max(1, n - 1));
            return new ClosenessEstimate(sample, new Ratio(sum.multiply(BigInteger.valueOf(n)), scale));
        }
    }
}
