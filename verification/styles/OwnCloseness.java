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
import org.congestcheck.node.Node;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Ratio;

/**
 * Closeness by the paper's method, built from the public parts in continuation-passing style: what a node knows travels
 * in arguments. A coin compares fair bits with the binary digits of its probability.
 */
public class OwnCloseness implements ClosenessAlgorithm {
    @Override
    public Protocol<Boolean, ClosenessEstimate> protocol(ClosenessParameters parameters) {
        return new Protocol<>() {
            @Override
            public int words() {
                return Math.max(ControlTree.WORDS, parameters.variant().headerWords());
            }

            @Override
            public Supplier<ClosenessEstimate> start(Timeline timeline, Boolean ignored) {
                ClosenessEstimate[] result = new ClosenessEstimate[1];
                ControlTree.build(
                        timeline, tree -> new Run(timeline, timeline.node(), tree, parameters, result).begin());
                return () -> result[0];
            }
        };
    }

    private record Run(
            Timeline timeline,
            Node node,
            ControlTree tree,
            ClosenessParameters parameters,
            ClosenessEstimate[] result) {
        void begin() {
            int n = node.nodeCount();
            if (parameters instanceof ClosenessParameters.AllRoots all) {
                sweep(0, all.batch(), BigInteger.ZERO);
                return;
            }
            long q = leastSample(n, (ClosenessParameters.Sampled) parameters);
            if (2 * q >= n) {
                sweep(0, n, BigInteger.ZERO);
            } else {
                draw(q, 1);
            }
        }

        private void sweep(int done, int batch, BigInteger sum) {
            int size = Math.min(batch, node.nodeCount() - done);
            if (size == 0) {
                finish(new Sample(true, done, 0), sum);
            } else {
                measure(tree.rank() / batch == done / batch, size, part -> sweep(done + size, batch, sum.add(part)));
            }
        }

        private void draw(long q, int attempt) {
            boolean heads = coin(2 * q, node.nodeCount());
            tree.count("heads", heads, size -> {
                if (size < q) {
                    draw(q, attempt + 1);
                } else {
                    measure(heads, size, sum -> finish(new Sample(heads, size, attempt), sum));
                }
            });
        }

        private boolean coin(long numerator, long denominator) {
            for (long rest = numerator; ; rest = 2 * rest % denominator) {
                boolean digit = 2 * rest >= denominator;
                if (node.random().nextBoolean() != digit) {
                    return digit;
                }
            }
        }

        private void measure(boolean isRoot, int roots, Consumer<BigInteger> then) {
            Schedule found = new Schedule(roots);
            DlgParameters dlg =
                    DlgParameters.of(parameters.variant(), node.nodeCount(), roots, tree.weightedDiameter());
            timeline.run("distances", dlg.program(node, isRoot, found, Downward.NONE), dlg.horizon(), () -> {
                long high = 0;
                long low = 0;
                for (int slot = 0; slot < found.size(); slot++) {
                    high += found.distance(slot) >>> 32;
                    low += found.distance(slot) & 0xFFFFFFFFL;
                }
                then.accept(BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low)));
            });
        }

        private void finish(Sample roots, BigInteger sum) {
            long n = node.nodeCount();
            Ratio scale = Ratio.of(n, roots.size() * Math.max(1, n - 1));
            result[0] = new ClosenessEstimate(roots, new Ratio(sum.multiply(scale.numerator()), scale.denominator()));
        }
    }

    /** The last factor outweighs all rounding, so the result is never too small. */
    private static long leastSample(int n, ClosenessParameters.Sampled goal) {
        double slack = goal.epsilon() * (n - 1) / n;
        double logarithm = StrictMath.log(2.0 * n) + goal.confidence() * StrictMath.log(n);
        double q = logarithm / (2 * slack * slack) * (1 + 1e-14);
        return Math.min(n, Math.max(2, (long) Math.ceil(q)));
    }
}
