import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/**
 * The upper quartile, which is the ⌈3c/4⌉-th smallest of c values, in many passes and plain {@code long} arithmetic. A
 * question is an interval that holds it. Values up to the middle vote +1 and the others −3, so the sign of the total
 * tells which half to keep.
 */
public class BisectedQuartile implements AggregateFunction, AggregateDefinition {
    @Override
    public String name() {
        return "upper-quartile";
    }

    @Override
    public int words() {
        return 4;
    }

    @Override
    public int passes(long valueBound) {
        int passes = 1;
        for (long width = 2 * valueBound; width > 1; width /= 2) {
            passes++;
        }
        return passes;
    }

    @Override
    public Message firstQuestion(long valueBound) {
        return Message.of(-valueBound, valueBound);
    }

    @Override
    public Message contribute(Message interval, long value) {
        return Message.of(value <= middle(interval) ? 1 : -3);
    }

    @Override
    public Message combine(Message left, Message right) {
        return Message.of(left.get(0) + right.get(0));
    }

    @Override
    public Conclusion conclude(Message interval, Message votes) {
        boolean lowerHalf = votes.get(0) >= 0;
        long low = lowerHalf ? interval.get(0) : middle(interval) + 1;
        long high = lowerHalf ? middle(interval) : interval.get(1);
        return low == high ? new Conclusion.Value(Ratio.of(low)) : new Conclusion.AskAgain(Message.of(low, high));
    }

    private static long middle(Message interval) {
        return (interval.get(0) + interval.get(1)) >> 1;
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        long rank = (3L * values.size() + 3) / 4;
        return values.stream().sorted().skip(rank - 1).findFirst().map(Ratio::of);
    }
}
