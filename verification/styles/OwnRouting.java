import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.congestcheck.algorithm.aggregation.ReversedSchedule;
import org.congestcheck.algorithm.aggregation.Upward;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.algorithm.routing.RoutingOutput;
import org.congestcheck.algorithm.routing.RoutingParameters;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;

/**
 * The routing tree by the paper's method, built from the public parts in object-oriented style: a node has one mutable
 * branch for each candidate. The sample's least size is exact, and a terminal joins if its ticket is among the highest.
 */
public class OwnRouting implements RoutingAlgorithm {
    @Override
    public Protocol<Boolean, RoutingOutput> protocol(RoutingParameters parameters) {
        return new Protocol<>() {
            @Override
            public int words() {
                return Math.max(5, parameters.variant().headerWords());
            }

            @Override
            public Supplier<RoutingOutput> start(Timeline timeline, Boolean isTerminal) {
                Router router = new Router(timeline, parameters, isTerminal);
                ControlTree.build(timeline, router::begin);
                return () -> router.output;
            }
        };
    }

    /** Returns the least positive q with (1 + ε/2)^q ≥ n^c, or the number of terminals if that is less. */
    private static long leastSample(int n, int terminals, RoutingParameters.Sampled goal) {
        double estimate = StrictMath.log(n) / StrictMath.log1p(goal.epsilon() / 2) * goal.confidence();
        if (n == 1 || estimate >= terminals) {
            return terminals;
        }
        int nearest = (int) Math.round(estimate);
        if (Math.abs(estimate - nearest) > 1e-13 * estimate) {
            return (long) estimate + 1;
        }
        BigDecimal base =
                new BigDecimal(goal.epsilon()).divide(BigDecimal.valueOf(2)).add(BigDecimal.ONE);
        return base.pow(nearest).compareTo(BigDecimal.valueOf(n).pow(goal.confidence())) >= 0 ? nearest : nearest + 1;
    }

    private static final class Branch {
        private final IntArrayList ports = new IntArrayList(0);
        private BigInteger cost = BigInteger.ZERO;
        private long terminals;

        Branch(boolean startsAtTerminal) {
            terminals = startsAtTerminal ? 1 : 0;
        }

        void graft(int port, Message report) {
            ports.add(port);
            terminals += report.get(0);
            cost = cost.add(report.getBig(1));
        }

        Message report(int port, long weight, int allTerminals) {
            ports.add(port);
            BigInteger pairs = BigInteger.valueOf(terminals * (allTerminals - terminals));
            BigInteger withEdge = pairs.multiply(BigInteger.valueOf(weight)).add(cost);
            return Message.of(List.of(BigInteger.valueOf(terminals), withEdge));
        }
    }

    private static final class Router implements Upward {
        private final Timeline timeline;
        private final Node node;
        private final RoutingParameters parameters;
        private final boolean isTerminal;
        private final Schedule candidates = new Schedule();
        private ControlTree control;
        private int terminals;
        private Branch[] branches;
        private RoutingOutput output;

        Router(Timeline timeline, RoutingParameters parameters, boolean isTerminal) {
            this.timeline = timeline;
            this.node = timeline.node();
            this.parameters = parameters;
            this.isTerminal = isTerminal;
        }

        void begin(ControlTree built) {
            control = built;
            control.count("terminals", isTerminal, this::chooseRoots);
        }

        private void chooseRoots(int count) {
            terminals = count;
            long q = parameters instanceof RoutingParameters.Sampled goal
                    ? leastSample(node.nodeCount(), terminals, goal)
                    : terminals;
            if (2 * q >= terminals) {
                grow(new Sample(isTerminal, terminals, 0));
            } else {
                raffle(q, 1);
            }
        }

        private void raffle(long q, int attempt) {
            boolean wins = node.random().nextLong(terminals) >= terminals - 2 * q && isTerminal;
            control.count("raffle", wins, winners -> {
                if (winners < q) {
                    raffle(q, attempt + 1);
                } else {
                    grow(new Sample(wins, winners, attempt));
                }
            });
        }

        private void grow(Sample roots) {
            DlgParameters dlg =
                    DlgParameters.of(parameters.variant(), node.nodeCount(), roots.size(), control.weightedDiameter());
            long horizon = dlg.horizon();
            timeline.run("grow", dlg.program(node, roots.member(), candidates, Downward.NONE), horizon, () -> {
                branches = new Branch[candidates.size()];
                Arrays.setAll(branches, slot -> new Branch(isTerminal));
                timeline.run(
                        "report", new ReversedSchedule(node, candidates, horizon, this), horizon, () -> elect(roots));
            });
        }

        @Override
        public void fromChild(int slot, int port, Message payload) {
            branches[slot].graft(port, payload);
        }

        @Override
        public Message toParent(int slot, int port) {
            boolean silent = port != candidates.treePort(slot) || branches[slot].terminals == 0;
            return silent ? null : branches[slot].report(port, node.weight(port), terminals);
        }

        private void elect(Sample roots) {
            control.minimum("elect", roots.member() ? branchOf(node.id()).cost : null, best -> {
                IntArrayList ports = branchOf(best.id()).ports;
                ports.sort(null);
                output = new RoutingOutput(best.id(), best.value(), ports, roots, candidates);
            });
        }

        private Branch branchOf(long root) {
            return branches[candidates.slot(root)];
        }
    }
}
