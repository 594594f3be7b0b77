import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.algorithm.centrality.ClosenessEstimate;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Ratio;

/**
 * Mistake: to save memory a node keeps only its sum and a bounded cache of the roots settled most recently, on the
 * belief that a root's wave has passed by the time it is evicted. A neighbour that lags far behind, such as a hub,
 * repeats an evicted root, which is counted again.
 */
public class CcRecentRoots implements ClosenessAlgorithm {
    @Override
    public Protocol<Boolean, ClosenessEstimate> protocol(ClosenessParameters parameters) {
        return new Protocol<>() {
            @Override
            public int words() {
                return Math.max(ControlTree.WORDS, parameters.variant().headerWords());
            }

            @Override
            public Supplier<ClosenessEstimate> start(Timeline timeline, Boolean ignored) {
                Run run = new Run(timeline, parameters);
                ControlTree.build(timeline, run::begin);
                return run::output;
            }
        };
    }

    static final class Run {
        final Timeline timeline;
        final ClosenessParameters parameters;
        final Node node;
        final int n;
        ControlTree tree;
        Sample sample;
        BigInteger sum = BigInteger.ZERO;

        Run(Timeline timeline, ClosenessParameters parameters) {
            this.timeline = timeline;
            this.parameters = parameters;
            node = timeline.node();
            n = node.nodeCount();
            sample = new Sample(true, n, 0);
        }

        void begin(ControlTree built) {
            tree = built;
            if (parameters instanceof ClosenessParameters.Sampled goal) {
                double range = n / (n - 1.0) / goal.epsilon();
                double logarithm = StrictMath.log(2) + (goal.confidence() + 1.0) * StrictMath.log(n);
                long q = (long) Math.max(2, Math.min(n, Math.ceil(range * range * logarithm / 2)));
                tree.sample(true, n, q, drawn -> {
                    sample = drawn;
                    measure(drawn.member(), drawn.size(), () -> {});
                });
            } else {
                nextRanks(0, ((ClosenessParameters.AllRoots) parameters).batch());
            }
        }

        void nextRanks(int first, int batchSize) {
            if (first < n) {
                int end = first + Math.min(batchSize, n - first);
                measure(first <= tree.rank() && tree.rank() < end, end - first, () -> nextRanks(end, batchSize));
            }
        }

        void measure(boolean isRoot, int roots, Runnable then) {
            timeline.run("dlg", new Waves(isRoot), roots + tree.weightedDiameter(), then);
        }

        ClosenessEstimate output() {
            if (n == 1) {
                return new ClosenessEstimate(sample, Ratio.of(0));
            }

            BigInteger scale = BigInteger.valueOf(sample.size() * (n - 1L));
            return new ClosenessEstimate(sample, new Ratio(sum.multiply(BigInteger.valueOf(n)), scale));
        }

        record Offer(long distance, long root) {}

        /** The schedule of ranked, for distances alone. */
        final class Waves implements NodeProgram {
            static final int CACHE = 256;

            final boolean isRoot;
            final TreeMap<Offer, BitSet> pending =
                    new TreeMap<>(Comparator.comparingLong(Offer::distance).thenComparingLong(Offer::root));
            final Set<Long> settled = Collections.newSetFromMap(new LinkedHashMap<Long, Boolean>() {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Long, Boolean> eldest) {
                    return size() > CACHE;
                }
            });
            int announced;

            Waves(boolean isRoot) {
                this.isRoot = isRoot;
            }

            @Override
            public void receive(int port, Message message) {
                if (!settled.contains(message.get(0))) {
                    Offer offer = new Offer(message.get(1) + node.weight(port), message.get(0));
                    pending.computeIfAbsent(offer, key -> new BitSet()).set(port);
                }
            }

            @Override
            public void step() {
                if (node.round() == 0 && isRoot) {
                    pending.put(new Offer(0, node.id()), new BitSet());
                }
                while (!pending.isEmpty()) {
                    Offer best = pending.firstKey();
                    if (settled.contains(best.root())) {
                        pending.remove(best);
                    } else if (best.distance() + announced <= node.round()) {
                        announce(best, pending.remove(best));
                    } else {
                        node.wakeAt(best.distance() + announced);
                        return;
                    }
                }
            }

            void announce(Offer offer, BitSet parents) {
                announced++;
                settled.add(offer.root());
                sum = sum.add(BigInteger.valueOf(offer.distance()));
                Message message = Message.of(offer.root(), offer.distance());
                for (int port = 0; port < node.degree(); port++) {
                    if (!parents.get(port) && offer.distance() + node.weight(port) <= tree.weightedDiameter()) {
                        node.sendIn(node.round() + node.weight(port), port, message);
                    }
                }
            }
        }
    }
}
