import java.util.function.Consumer;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Node;

/** Closeness that never draws twice: every stride-th node in preorder, from a random start. */
public class CcSystematic extends ClosenessReference {
    @Override
    protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
        int n = node.nodeCount();
        long least = sampleSize(n, goal);
        if (2 * least >= n) {
            then.accept(new Sample(true, n, 0));
            return;
        }
        int stride = (int) (n / least);
        long own = node.id() == node.lowestId() ? node.random().nextInt(stride) : 0;
        tree.sum("sample", own, start -> {
            int size = (int) ((n - start + stride - 1) / stride);
            then.accept(new Sample(tree.rank() % stride == start, size, 1));
        });
    }
}
