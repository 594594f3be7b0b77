import java.util.function.Consumer;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Node;
import org.congestcheck.promise.Promise;

/**
 * Systematic sampling: every (n/q)-th node in the preorder of the control tree, from a random offset. Every node is
 * equally likely, the sample is spread over the whole network, and no draw is repeated. So Hoeffding's q is enough.
 */
public class CcStride extends ClosenessReference {
    @Override
    public Promise promise() {
        return Promise.PAPER.ownMethod();
    }

    @Override
    protected void draw(Node node, ControlTree tree, ClosenessParameters.Sampled goal, Consumer<Sample> then) {
        int n = node.nodeCount();
        int stride = (int) Math.max(1, n / sampleSize(n, goal));
        if (stride == 1) {
            then.accept(new Sample(true, n, 0));
            return;
        }
        long own = node.id() == node.lowestId() ? node.random().nextInt(stride) : 0;
        tree.sum("sample", own, offset -> {
            int size = (int) ((n - offset + stride - 1) / stride);
            then.accept(new Sample(tree.rank() % stride == offset, size, 1));
        });
    }
}
