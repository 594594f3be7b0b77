import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.congestcheck.algorithm.aggregation.ReversedSchedule;
import org.congestcheck.algorithm.aggregation.Upward;
import org.congestcheck.algorithm.centrality.BetweennessAlgorithm;
import org.congestcheck.algorithm.centrality.BetweennessOutput;
import org.congestcheck.algorithm.centrality.BetweennessOutput.Observation;
import org.congestcheck.algorithm.centrality.BetweennessTask;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Dyadic;
import org.congestcheck.numeric.Ratio;

/**
 * Betweenness by the paper's method, built from the public parts as a state machine with an inner object for each
 * batch. It cuts exact dyadic numbers itself. A node with σ paths sends up 1/σ plus all that its children sent, and its
 * dependency is σ times the latter. A coin is drawn from raw bits, by rejection.
 */
public class OwnBetweenness implements BetweennessAlgorithm {
    @Override
    public Protocol<Void, BetweennessOutput> protocol(DlgAlgorithm dlg, BetweennessTask task) {
        return new Protocol<>() {
            @Override
            public int words() {
                return dlg.headerWords() + 5 + task.precision();
            }

            @Override
            public Supplier<BetweennessOutput> start(Timeline timeline, Void none) {
                Machine machine = new Machine(timeline, dlg, task);
                ControlTree.build(timeline, machine::begin);
                return machine::output;
            }
        };
    }

    private static final class Machine {
        private final Timeline timeline;
        private final Node node;
        private final DlgAlgorithm dlg;
        private final BetweennessTask task;
        private final int n;
        private final int log;
        private final int bits;
        private final Map<Long, Observation> observations = new HashMap<>();
        private ControlTree tree;
        private int batches;
        private int roots;
        private int rootInBatch;

        private Dyadic sum = Dyadic.ZERO;
        private int rootsInSum;
        private int batchesInSum;
        private boolean frozen;

        Machine(Timeline timeline, DlgAlgorithm dlg, BetweennessTask task) {
            this.timeline = timeline;
            this.node = timeline.node();
            this.dlg = dlg;
            this.task = task;
            n = node.nodeCount();
            log = Math.max(1, BigInteger.valueOf(n - 1).bitLength());
            bits = (3 + task.precision()) * log;
        }

        void begin(ControlTree built) {
            tree = built;
            if (task.roots() instanceof BetweennessTask.Given given) {
                runBatch(given.ids().contains(node.id()), given.ids().size(), () -> {});
            } else if (task.roots() instanceof BetweennessTask.All all) {
                sweep(all.batchSize());
            } else {
                long expected = 1;
                while (expected < tree.hopDiameter()) {
                    expected *= 2;
                }
                sample(expected, ((BetweennessTask.Sampled) task.roots()).top());
            }
        }

        private void sweep(int size) {
            if (roots < n) {
                runBatch(tree.rank() / size == batches, Math.min(size, n - roots), () -> sweep(size));
            }
        }

        private void sample(long expected, int top) {
            boolean joins = rootInBatch == 0 && belowN() < expected;
            tree.count(
                    "joined",
                    joins,
                    size -> runBatch(joins, size, () -> {
                        frozen = reached();
                        if (roots < n) {
                            tree.count("frozen", frozen, found -> {
                                if (found < top) {
                                    sample(2 * expected, top);
                                }
                            });
                        }
                    }));
        }

        private long belowN() {
            long draw;
            do {
                draw = node.random().nextLong() >>> (Long.SIZE - log);
            } while (draw >= n);
            return draw;
        }

        private void runBatch(boolean isRoot, int size, Runnable then) {
            batches++;
            roots += size;
            if (isRoot) {
                rootInBatch = batches;
            }
            if (!frozen) {
                rootsInSum = roots;
                batchesInSum = batches;
            }
            if (size == 0) {
                then.run();
            } else {
                new Batch(size).run(isRoot, then);
            }
        }

        private boolean reached() {
            Ratio s = sum.toRatio();
            Ratio threshold = task.threshold();
            BigInteger needed = threshold.numerator().multiply(BigInteger.valueOf(n));
            return s.numerator().multiply(threshold.denominator()).compareTo(needed.multiply(s.denominator())) >= 0;
        }

        BetweennessOutput output() {
            Ratio half = sum.times(new Dyadic(BigInteger.valueOf(n), -1)).toRatio();
            Ratio estimate = new Ratio(half.numerator(), half.denominator().multiply(BigInteger.valueOf(rootsInSum)));
            return new BetweennessOutput(estimate, reached(), rootInBatch, batchesInSum, batches, observations);
        }

        private Dyadic cut(Dyadic x) {
            int excess = x.mantissa().bitLength() - bits;
            return excess <= 0 ? x : new Dyadic(x.mantissa().shiftRight(excess), x.exponent() + excess);
        }

        private Dyadic reciprocal(Dyadic x) {
            int shift = x.mantissa().bitLength() + bits;
            return new Dyadic(BigInteger.ONE.shiftLeft(shift).divide(x.mantissa()), -shift - x.exponent());
        }

        /** The position of the leading bit is at most n in magnitude, so it fits two words at any precision. */
        private static Message encode(Dyadic x) {
            return Message.of(List.of(
                    x.mantissa(), BigInteger.valueOf(x.exponent() + x.mantissa().bitLength())));
        }

        private static Dyadic plus(Dyadic x, Message encoded) {
            BigInteger mantissa = encoded.getBig(0);
            Dyadic term = new Dyadic(mantissa, (int) encoded.get(1) - mantissa.bitLength());
            return x.mantissa().signum() == 0 ? term : x.plus(term);
        }

        private final class Batch implements Downward, Upward {
            private final Schedule schedule;
            private final Dyadic[] paths;
            private final Dyadic[] below;

            Batch(int size) {
                schedule = new Schedule(size);
                paths = new Dyadic[size];
                Arrays.fill(paths, Dyadic.ZERO);
                below = paths.clone();
            }

            void run(boolean isRoot, Runnable then) {
                DlgParameters waves = DlgParameters.of(dlg, n, paths.length, tree.weightedDiameter());
                long horizon = waves.horizon();
                timeline.run("down", waves.program(node, isRoot, schedule, this), horizon, () -> {
                    Arrays.setAll(paths, slot -> cut(paths[slot]));
                    timeline.run("up", new ReversedSchedule(node, schedule, horizon, this), horizon, () -> {
                        settle();
                        then.run();
                    });
                });
            }

            @Override
            public void atRoot(int slot) {
                paths[slot] = new Dyadic(BigInteger.ONE, 0);
            }

            @Override
            public void fromParent(int slot, int port, Message payload) {
                paths[slot] = plus(paths[slot], payload);
            }

            @Override
            public Message toChildren(int slot) {
                return encode(cut(paths[slot]));
            }

            @Override
            public void fromChild(int slot, int port, Message payload) {
                below[slot] = plus(below[slot], payload);
            }

            @Override
            public Message toParent(int slot, int port) {
                return encode(cut(reciprocal(paths[slot]).plus(below[slot])));
            }

            private Dyadic dependency(int slot) {
                return schedule.root(slot) == node.id() ? Dyadic.ZERO : cut(paths[slot].times(below[slot]));
            }

            private void settle() {
                if (!frozen) {
                    sum = IntStream.range(0, paths.length)
                            .mapToObj(this::dependency)
                            .reduce(sum, Dyadic::plus);
                }
                IntStream.range(0, paths.length)
                        .mapToLong(schedule::root)
                        .sorted()
                        .limit(task.observedRoots() - observations.size())
                        .forEach(root -> {
                            int slot = schedule.slot(root);
                            observations.put(
                                    root,
                                    new Observation(
                                            paths[slot].toRatio(),
                                            dependency(slot).toRatio()));
                        });
            }
        }
    }
}
