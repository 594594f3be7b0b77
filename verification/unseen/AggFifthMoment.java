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
 * The fifth central moment, from the power sums 0 to 5. The sum of the j-th powers is at most N^(j+1), so it takes j + 1
 * words: 21 in all.
 */
public class AggFifthMoment implements AggregateFunction, AggregateDefinition {
    private static final int[] BINOMIAL = {1, 5, 10, 10, 5, 1};

    @Override
    public String name() {
        return "fifth-moment";
    }

    @Override
    public int words() {
        return 1 + 2 + 3 + 4 + 5 + 6;
    }

    @Override
    public int dimension() {
        return 5;
    }

    @Override
    public Message contribute(Message question, long value) {
        return Message.of(IntStream.rangeClosed(0, 5)
                .mapToObj(BigInteger.valueOf(value)::pow)
                .toList());
    }

    @Override
    public Message combine(Message left, Message right) {
        return Message.of(IntStream.rangeClosed(0, 5)
                .mapToObj(j -> left.getBig(j).add(right.getBig(j)))
                .toList());
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        BigInteger count = total.getBig(0);
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j <= 5; j++) {
            sum = sum.add(BigInteger.valueOf(BINOMIAL[j])
                    .multiply(total.getBig(j))
                    .multiply(count.pow(j))
                    .multiply(total.getBig(1).negate().pow(5 - j)));
        }
        return new Conclusion.Value(new Ratio(sum, count.pow(6)));
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        BigInteger count = BigInteger.valueOf(values.size());
        BigInteger total = values.stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger sum = BigInteger.ZERO;
        for (long value : values) {
            sum = sum.add(
                    BigInteger.valueOf(value).multiply(count).subtract(total).pow(5));
        }
        return Optional.of(new Ratio(sum, count.pow(6)));
    }
}
