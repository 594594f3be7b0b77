import org.congestcheck.algorithm.centrality.BetweennessReference;
import org.congestcheck.numeric.FloatFormat;

/** Saves a bit of exponent: it takes two more nodes to double a path count, so no count exceeds 2^(n/2). */
public class BcLeanExponent extends BetweennessReference {
    @Override
    protected FloatFormat format(int nodeCount, int precision) {
        FloatFormat paper = FloatFormat.forNetwork(nodeCount, precision);
        int bits = paper.exponentBits();
        // Up to a byte there is nothing to gain.
        return FloatFormat.of(paper.mantissaBits(), bits <= Byte.SIZE ? bits : bits - 1);
    }
}
