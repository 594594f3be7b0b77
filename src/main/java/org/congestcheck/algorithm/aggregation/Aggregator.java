package org.congestcheck.algorithm.aggregation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.congestcheck.algorithm.aggregation.AggregationProtocol.Input;
import org.congestcheck.algorithm.aggregation.AggregationProtocol.Output;
import org.congestcheck.algorithm.aggregation.AggregationProtocol.Query;
import org.congestcheck.algorithm.dlg.Carried;
import org.congestcheck.algorithm.dlg.DlgParameters;
import org.congestcheck.algorithm.dlg.Downward;
import org.congestcheck.algorithm.dlg.Schedule;
import org.congestcheck.node.Describable;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.Timeline;
import org.congestcheck.numeric.Ratio;
import org.jspecify.annotations.Nullable;

/** One node in an {@link AggregationProtocol}. A downward payload is (query, question), an upward one an answer. */
final class Aggregator implements Downward, Upward, Carried {
    /** The node's part in one root's current pass. */
    private static final class Share {
        final int query;
        final Message question;
        Message answer;

        Share(int query, Message question, Message answer) {
            this.query = query;
            this.question = question;
            this.answer = answer;
        }
    }

    private final AggregationProtocol protocol;
    private final DlgParameters parameters;
    private final Timeline timeline;
    private final Node node;
    private final Input input;
    private final Schedule schedule = new Schedule();
    private final List<ForwardSchedule.Child> children = new ArrayList<>();

    /** By slot. A root that asks nothing in this pass has none. */
    private final List<@Nullable Share> shares = new ArrayList<>();

    private int pass = 1;
    private @Nullable Conclusion conclusion;
    private List<Ratio> numbers = List.of();

    Aggregator(AggregationProtocol protocol, Timeline timeline, Input input) {
        this.protocol = protocol;
        this.parameters = protocol.parameters();
        this.timeline = timeline;
        this.node = timeline.node();
        this.input = input;
    }

    Supplier<Output> start() {
        timeline.run(
                "dlg", parameters.program(node, input.query() >= 0, schedule, this), parameters.horizon(), this::up);
        return () -> new Output(schedule, Optional.ofNullable(conclusion), numbers);
    }

    private void up() {
        timeline.run(
                "up",
                new ReversedSchedule(node, schedule, parameters.horizon(), this),
                parameters.horizon(),
                this::endPass);
    }

    private void endPass() {
        int ownSlot = input.query() >= 0 ? schedule.slot(node.id()) : -1;
        Share own = share(ownSlot);
        shares.clear();
        if (own != null) {
            conclusion = function(own.query).conclude(own.question, own.answer);
            if (conclusion instanceof Conclusion.AskAgain again) {
                takeUp(ownSlot, own.query, again.question());
            } else if (conclusion instanceof Conclusion.Value first) {
                numbers = new ArrayList<>(List.copyOf(function(own.query).furtherNumbers(own.question, own.answer)));
                numbers.add(0, first.value());
            }
        }
        if (pass++ < protocol.passes(node.nodeCount())) {
            timeline.run("down", new ForwardSchedule(node, schedule, children, this), parameters.horizon(), this::up);
        }
    }

    @Override
    public void atRoot(int slot) {
        takeUp(slot, input.query(), function(input.query()).firstQuestion(protocol.valueBound()));
    }

    @Override
    public void fromParent(int slot, int port, Message payload) {
        if (port == schedule.treePort(slot)) {
            int query = Math.toIntExact(payload.get(0));
            takeUp(slot, query, function(query).descend(payload.from(1), node.weight(port)));
        }
    }

    @Override
    public void forget(int slot) {
        if (slot < shares.size()) {
            shares.set(slot, null);
        }
    }

    @Override
    public Message toChildren(int slot) {
        Share share = share(slot);
        return share == null ? Message.EMPTY : Message.of(share.query).followedBy(share.question);
    }

    @Override
    public void fromChild(int slot, int port, Message payload) {
        if (pass == 1) {
            children.add(new ForwardSchedule.Child(slot, port, parameters.horizon() + 1 - node.round()));
        }
        Share share = share(slot);
        if (share != null) {
            share.answer = function(share.query).combine(share.answer, payload);
        }
    }

    @Override
    public @Nullable Message toParent(int slot, int port) {
        Share share = share(slot);
        return share != null && (function(share.query).isIdempotent() || port == schedule.treePort(slot))
                ? share.answer
                : null;
    }

    @Override
    public List<String> payloadNames(int slot, Message payload) {
        Share share = share(slot);
        if (share != null) {
            return function(share.query) instanceof Describable named
                    ? named.fieldNames(payload)
                    : Collections.nCopies(payload.size(), "answer");
        }
        List<String> names = new ArrayList<>(List.of("query"));
        names.addAll(
                function((int) payload.get(0)) instanceof Bisection halving
                        ? halving.questionNames(payload.from(1))
                        : Collections.nCopies(payload.size() - 1, "question"));
        return names;
    }

    @Override
    public void describe(int slot, BiConsumer<String, Object> entries) {
        Share share = share(slot);
        if (share != null) {
            entries.accept("function", function(share.query).name());
            if (share.question.size() > 0) {
                entries.accept("question", share.question);
            }
            entries.accept("answer", share.answer);
        }
    }

    private void takeUp(int slot, int number, Message question) {
        Query query = protocol.queries().get(number);
        while (shares.size() <= slot) {
            shares.add(null);
        }
        long value = input.values().getLong(query.column());
        shares.set(slot, new Share(number, question, query.function().contribute(question, value, node.id())));
    }

    private @Nullable Share share(int slot) {
        return slot >= 0 && slot < shares.size() ? shares.get(slot) : null;
    }

    private AggregateFunction function(int query) {
        return protocol.queries().get(query).function();
    }
}
