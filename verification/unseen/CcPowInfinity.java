import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessReference;

/**
 * Mistake: q is computed as the formula is printed, with ln(2 * pow(n, c + 1)). For a high confidence the power is
 * infinite in a double, so q becomes n and every node is a root.
 */
public class CcPowInfinity extends ClosenessReference {
    @Override
    protected long sampleSize(int nodeCount, ClosenessParameters.Sampled goal) {
        double n = nodeCount;
        double range = n / (n - 1) / goal.epsilon();
        double logarithm = StrictMath.log(2 * StrictMath.pow(n, goal.confidence() + 1.0));
        return (long) Math.max(2, Math.min(n, Math.ceil(range * range * logarithm / 2)));
    }
}
