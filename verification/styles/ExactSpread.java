import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/**
 * The sample variance, which is undefined for one value, in one pass and exact {@code BigInteger} arithmetic. An answer
 * is the vector of the sums of x⁰, x¹ and x². The definition adds up the squared deviations from the mean instead.
 */
public class ExactSpread implements AggregateFunction, AggregateDefinition {
    private static final int POWERS = 3;

    @Override
    public String name() {
        return "sample-variance";
    }

    @Override
    public int words() {
        return 1 + 3 + 3;
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public Message contribute(Message question, long value) {
        return Message.of(IntStream.range(0, POWERS)
                .mapToObj(BigInteger.valueOf(value)::pow)
                .toList());
    }

    @Override
    public Message combine(Message left, Message right) {
        return Message.of(IntStream.range(0, POWERS)
                .mapToObj(power -> left.getBig(power).add(right.getBig(power)))
                .toList());
    }

    @Override
    public Conclusion conclude(Message question, Message sums) {
        BigInteger count = sums.getBig(0);
        BigInteger pairs = count.pow(2).subtract(count);
        BigInteger spread =
                count.multiply(sums.getBig(2)).subtract(sums.getBig(1).pow(2));
        return pairs.signum() == 0 ? new Conclusion.Undefined() : new Conclusion.Value(new Ratio(spread, pairs));
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        if (values.size() < 2) {
            return Optional.empty();
        }
        BigInteger c = BigInteger.valueOf(values.size());
        BigInteger total = values.stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger scaledSquares = values.stream()
                .map(value ->
                        BigInteger.valueOf(value).multiply(c).subtract(total).pow(2))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return Optional.of(new Ratio(scaledSquares, c.pow(2).multiply(c.subtract(BigInteger.ONE))));
    }
}
