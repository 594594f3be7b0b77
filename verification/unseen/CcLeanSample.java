import java.util.function.Consumer;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Node;

/**
 * Keeps the sample near q, which halves the traffic: nodes join with probability (q + 4√q)/n instead of 2q/n. That is four
 * standard deviations above q, so a draw is as good as never short, and one echo to count it is all that is needed.
 */
public class CcLeanSample extends ClosenessReference {
    @Override
    protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
        int n = node.nodeCount();
        long q = sampleSize(n, goal);
        double mean = q + 4 * Math.sqrt(q);
        if (mean >= 2 * q || 2 * q >= n) {
            super.draw(node, tree, goal, then);
            return;
        }
        boolean joins = node.random().nextDouble() * n < mean;
        tree.count("sample", joins, size -> then.accept(new Sample(joins, size, 1)));
    }
}
