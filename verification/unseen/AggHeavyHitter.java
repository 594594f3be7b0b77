import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.congestcheck.algorithm.aggregation.AggregateDefinition;
import org.congestcheck.algorithm.aggregation.AggregateFunction;
import org.congestcheck.algorithm.aggregation.Conclusion;
import org.congestcheck.node.Message;
import org.congestcheck.numeric.Ratio;

/** The least value that more than a third of the nodes hold, if any. A Misra-Gries summary of two counters finds the candidates, and a second pass counts them. */
public class AggHeavyHitter implements AggregateFunction, AggregateDefinition {
    @Override
    public String name() {
        return "heavy-hitter";
    }

    @Override
    public int words() {
        return 6;
    }

    @Override
    public int passes(long valueBound) {
        return 2;
    }

    /** The first question is empty, and its answer (value, counter)*. The second lists candidates; its answer is (all, first, second). */
    @Override
    public Message contribute(Message question, long value) {
        if (question.size() == 0) {
            return Message.of(value, 1);
        }
        boolean second = question.size() > 1 && value == question.get(1);
        return Message.of(1, value == question.get(0) ? 1 : 0, second ? 1 : 0);
    }

    @Override
    public Message combine(Message left, Message right) {
        if (left.size() == 3) {
            return Message.of(left.get(0) + right.get(0), left.get(1) + right.get(1), left.get(2) + right.get(2));
        }
        Map<Long, Long> counters = new TreeMap<>();
        for (Message summary : List.of(left, right)) {
            for (int i = 0; i < summary.size(); i += 2) {
                counters.merge(summary.get(i), summary.get(i + 1), Long::sum);
            }
        }
        List<Map.Entry<Long, Long>> ranked = new ArrayList<>(counters.entrySet());
        ranked.sort(Map.Entry.<Long, Long>comparingByValue().reversed());
        // With too many counters, all go down by the smallest, and the two largest stay.
        long decrement = ranked.size() > 2 ? ranked.get(ranked.size() - 1).getValue() : 0;
        Message merged = Message.EMPTY;
        for (Map.Entry<Long, Long> entry : ranked.subList(0, Math.min(2, ranked.size()))) {
            if (entry.getValue() > decrement) {
                merged = merged.followedBy(Message.of(entry.getKey(), entry.getValue() - decrement));
            }
        }
        return merged;
    }

    @Override
    public Conclusion conclude(Message question, Message total) {
        if (question.size() == 0) {
            if (total.size() == 0) {
                return new Conclusion.Undefined();
            }
            long a = total.get(0);
            long b = total.get(total.size() - 2);
            return new Conclusion.AskAgain(a == b ? Message.of(a) : Message.of(Math.min(a, b), Math.max(a, b)));
        }
        for (int i = 0; i < question.size(); i++) {
            if (3 * total.get(i + 1) > total.get(0)) {
                return new Conclusion.Value(Ratio.of(question.get(i)));
            }
        }
        return new Conclusion.Undefined();
    }

    @Override
    public Optional<Ratio> evaluate(List<Long> values, List<Long> distances) {
        List<Long> sorted = values.stream().sorted().toList();
        int third = sorted.size() / 3;
        for (int i = 0; i + third < sorted.size(); i++) {
            if (sorted.get(i).equals(sorted.get(i + third))) {
                return Optional.of(Ratio.of(sorted.get(i)));
            }
        }
        return Optional.empty();
    }
}
