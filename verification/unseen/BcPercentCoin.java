import org.congestcheck.algorithm.centrality.BetweennessReference;
import org.congestcheck.node.Node;

/** Computes betweenness, with the chance of joining a batch kept as a percentage. */
public class BcPercentCoin extends BetweennessReference {
    @Override
    protected boolean joins(Node node, long sampleSize) {
        long percent = (100 * sampleSize + node.nodeCount() - 1) / node.nodeCount();
        return node.random().nextInt(100) < percent;
    }
}
