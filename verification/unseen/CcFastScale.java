import java.math.BigInteger;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.numeric.Ratio;

/** Computes closeness, scaling the sum of distances in a long where it fits. */
public class CcFastScale extends ClosenessReference {
    @Override
    protected Ratio inverse(int nodeCount, int sampleSize, BigInteger distanceSum) {
        int countBits = Integer.SIZE - Integer.numberOfLeadingZeros(nodeCount);
        if (distanceSum.bitLength() + countBits <= Long.SIZE) {
            return Ratio.of(distanceSum.longValue() * nodeCount, sampleSize * (nodeCount - 1L));
        }
        return super.inverse(nodeCount, sampleSize, distanceSum);
    }
}
