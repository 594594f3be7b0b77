import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/** The lower median by quickselect. The pivot is the mean of the values still in question, which splits them better than the middle of their interval does. */
public class AggSkewedPivot implements AggregateFunction, AggregateDefinition {
    @Override
    public String name() {
        return "lower-median";
    }

    @Override
    public int words() {
        return 11;
    }

    /** One pass more than a bisection of the 2B + 1 integers. */
    @Override
    public int passes(long valueBound) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(2 * valueBound)) + 1;
    }

    /** A question is (from, pivot, to). */
    @Override
    public Message firstQuestion(long valueBound) {
        return Message.of(-valueBound, 0, valueBound);
    }

    /** An answer is (all, below the pivot, at it; count and sum of those in question on the left; the same on the right). */
    @Override
    public Message contribute(Message question, long value) {
        long pivot = question.get(1);
        boolean left = question.get(0) <= value && value < pivot;
        boolean right = pivot < value && value <= question.get(2);
        return Message.of(
                1,
                value < pivot ? 1 : 0,
                value == pivot ? 1 : 0,
                left ? 1 : 0,
                left ? value : 0,
                right ? 1 : 0,
                right ? value : 0);
    }

    @Override
    public Message combine(Message left, Message right) {
        List<BigInteger> sums = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            sums.add(left.getBig(i).add(right.getBig(i)));
        }
        return Message.of(sums);
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        long rank = (total.get(0) + 1) / 2;
        long pivot = question.get(1);
        if (rank <= total.get(1)) {
            return new Conclusion.AskAgain(Message.of(question.get(0), mean(total, 3), pivot - 1));
        }
        if (rank > total.get(1) + total.get(2)) {
            return new Conclusion.AskAgain(Message.of(pivot + 1, mean(total, 5), question.get(2)));
        }
        return new Conclusion.Value(Ratio.of(pivot));
    }

    /** Rounds to the nearest integer. */
    private static long mean(Message total, int field) {
        BigInteger count = total.getBig(field);
        BigInteger top = total.getBig(field + 1).shiftLeft(1).add(count);
        BigInteger bottom = count.shiftLeft(1);
        return top.subtract(top.mod(bottom)).divide(bottom).longValueExact();
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        return Optional.of(Ratio.of(values.stream().sorted().toList().get((values.size() - 1) / 2)));
    }
}
