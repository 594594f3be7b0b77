import java.util.function.Consumer;
import org.congestcheck.algorithm.routing.RoutingParameters.Sampled;
import org.congestcheck.algorithm.routing.RoutingReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.node.Node;

/** Draws the roots with a coin of whole thousandths. */
public class RtPerMille extends RoutingReference {
    @Override
    protected void draw(Node node, ControlTree tree, Sample terminals, Sampled goal, Consumer<Sample> then) {
        long q = sampleSize(node.nodeCount(), goal);
        if (q >= (terminals.size() + 1L) / 2) {
            then.accept(terminals);
        } else {
            attempt(node, tree, terminals.member(), q, 1000 * 2 * q / terminals.size(), 1, then);
        }
    }

    private void attempt(
            Node node, ControlTree tree, boolean terminal, long q, long perMille, int draws, Consumer<Sample> then) {
        boolean joins = terminal && node.random().nextInt(1000) < perMille;
        tree.count("sample", joins, size -> {
            if (size < q) {
                attempt(node, tree, terminal, q, perMille, draws + 1, then);
            } else {
                then.accept(new Sample(joins, size, draws));
            }
        });
    }
}
