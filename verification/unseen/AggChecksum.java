import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/** Computes the product of the magnitudes of the values modulo the prime 2^31 - 1. */
public class AggChecksum implements AggregateFunction, AggregateDefinition {
    private static final long P = (1L << 31) - 1;

    @Override
    public String name() {
        return "checksum";
    }

    @Override
    public int words() {
        return 16;
    }

    @Override
    public int dimension() {
        return 0;
    }

    private static long reduce(long number) {
        long x = number;
        while (x > P) {
            x = (x & P) + (x >>> 31);
        }
        return x;
    }

    @Override
    public Message contribute(Message question, long value) {
        return Message.of(reduce(Math.abs(value)));
    }

    @Override
    public Message combine(Message left, Message right) {
        return Message.of(reduce(left.get(0) * right.get(0)));
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        return new Conclusion.Value(Ratio.of(total.get(0)));
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        BigInteger prime = BigInteger.valueOf(Integer.MAX_VALUE);
        BigInteger product = BigInteger.ONE;
        for (long value : values) {
            product = product.multiply(BigInteger.valueOf(value).abs()).mod(prime);
        }
        return Optional.of(new Ratio(product, BigInteger.ONE));
    }
}
