import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/**
 * Mistake: the lower median is found by splitting at the mean of the values left, on the belief that this needs no
 * more passes than a bisection. With skewed multiplicities a pass peels off only a few values, and the passes run out.
 */
public class AggMeanPivot implements AggregateFunction, AggregateDefinition {
    @Override
    public String name() {
        return "lower-median";
    }

    @Override
    public int words() {
        return 16;
    }

    @Override
    public int passes(long valueBound) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(2 * valueBound)) + 1;
    }

    /** A question is (from, to, pivot, rank or 0). An answer is (count, sum, least, greatest) of each side. */
    @Override
    public Message firstQuestion(long valueBound) {
        return Message.of(-valueBound, valueBound, 0, 0);
    }

    @Override
    public Message contribute(Message question, long value) {
        long[] sides = new long[8];
        if (question.get(0) <= value && value <= question.get(1)) {
            int side = value <= question.get(2) ? 0 : 4;
            sides[side] = 1;
            Arrays.fill(sides, side + 1, side + 4, value);
        }
        return Message.of(sides);
    }

    @Override
    public Message combine(Message left, Message right) {
        List<BigInteger> fields = new ArrayList<>();
        for (int side = 0; side < 8; side += 4) {
            Message a = left.get(side) == 0 ? right : left;
            Message b = right.get(side) == 0 ? left : right;
            fields.add(left.getBig(side).add(right.getBig(side)));
            fields.add(left.getBig(side + 1).add(right.getBig(side + 1)));
            fields.add(a.getBig(side + 2).min(b.getBig(side + 2)));
            fields.add(a.getBig(side + 3).max(b.getBig(side + 3)));
        }
        return Message.of(fields);
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        long rank = question.get(3) > 0 ? question.get(3) : (total.get(0) + total.get(4) + 1) / 2;
        int side = 0;
        if (rank > total.get(0)) {
            rank -= total.get(0);
            side = 4;
        }
        long least = total.get(side + 2);
        long greatest = total.get(side + 3);
        if (least == greatest) {
            return new Conclusion.Value(Ratio.of(least));
        }
        BigInteger sum = total.getBig(side + 1);
        BigInteger count = total.getBig(side);
        long mean = sum.subtract(sum.mod(count)).divide(count).longValueExact();
        return new Conclusion.AskAgain(Message.of(least, greatest, mean, rank));
    }

    /** The definition, which is right. */
    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        return Optional.of(Ratio.of(values.stream().sorted().toList().get((values.size() - 1) / 2)));
    }
}
