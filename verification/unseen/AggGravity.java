import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/** Computes the greatest value / (1 + distance) in the neighbourhood. */
public class AggGravity implements AggregateFunction, AggregateDefinition {
    @Override
    public String name() {
        return "gravity";
    }

    @Override
    public int words() {
        return 4;
    }

    @Override
    public boolean isIdempotent() {
        return true;
    }

    @Override
    public Message firstQuestion(long valueBound) {
        return Message.of(1);
    }

    @Override
    public Message descend(Message question, long weight) {
        return Message.of(question.get(0) + weight);
    }

    @Override
    public Message contribute(Message question, long value) {
        return Message.of(value, question.get(0));
    }

    @Override
    public Message combine(Message left, Message right) {
        int order = Double.compare((double) left.get(0) / left.get(1), (double) right.get(0) / right.get(1));
        if (order == 0) {
            order = left.getBig(0)
                    .multiply(right.getBig(1))
                    .compareTo(right.getBig(0).multiply(left.getBig(1)));
        }
        if (order == 0) {
            order = Long.compare(right.get(1), left.get(1));
        }
        return order >= 0 ? left : right;
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        return new Conclusion.Value(Ratio.of(total.get(0), total.get(1)));
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        List<Ratio> pulls = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            pulls.add(Ratio.of(values.get(i), distances.get(i) + 1));
        }
        return pulls.stream()
                .max((a, b) -> a.numerator()
                        .multiply(b.denominator())
                        .compareTo(b.numerator().multiply(a.denominator())));
    }
}
