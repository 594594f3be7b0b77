import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/**
 * A DLG schedule that announces roots by distance, ties to the highest ID, and sends at once. The style is functional:
 * immutable records, a sealed list, sorted maps, streams and a constant table of rules.
 */
public class StreamSchedule implements DlgAlgorithm {
    sealed interface Parents {}

    record None() implements Parents {}

    record Parent(int port, long arrival, Message payload, Parents others) implements Parents {}

    record Route(long root, long distance, Parents parents) {}

    @Override
    public NodeProgram program(Node node, DlgTask task) {
        Program program = new Program(node, task, new TreeMap<>(), new TreeMap<>(Routes.TURN));
        if (task.isRoot()) {
            program.consider(new Route(node.id(), 0, new None()));
        }
        return program;
    }

    /** The queue maps the pending routes to their roots, in the order of their turns. */
    private record Program(Node node, DlgTask task, Map<Long, Route> known, TreeMap<Route, Long> queue)
            implements NodeProgram {
        @Override
        public void receive(int port, Message message) {
            if (!task.hasJoined(message.get(0))) {
                Parent sender = new Parent(port, node.round(), message.from(2), new None());
                consider(new Route(message.get(0), message.get(1) + node.weight(port), sender));
            }
        }

        void consider(Route offer) {
            Optional.ofNullable(known.get(offer.root())).ifPresent(queue::remove);
            queue.put(known.merge(offer.root(), offer, Routes::merge), offer.root());
        }

        @Override
        public void step() {
            next().filter(route -> due(route) <= node.round()).ifPresent(this::announce);
            next().map(this::due).ifPresent(node::wakeAt);
        }

        private Optional<Route> next() {
            return Optional.ofNullable(queue.firstEntry()).map(Map.Entry::getKey);
        }

        private long due(Route route) {
            return route.distance() + known.size() - queue.size();
        }

        private void announce(Route route) {
            long root = queue.remove(route);
            task.join(root, route.distance());
            Routes.parents(route).forEach(p -> task.addParent(root, p.port(), p.arrival(), p.payload()));
            Set<Integer> upstream = Routes.parents(route).map(Parent::port).collect(Collectors.toSet());
            Message message = Message.of(root, route.distance()).followedBy(task.payload(root));
            IntStream.range(0, node.degree())
                    .filter(port -> !upstream.contains(port))
                    .filter(port -> route.distance() + node.weight(port) <= task.depth())
                    .forEach(port -> node.send(port, message));
        }
    }

    private static final class Routes {
        static final Comparator<Route> TURN = Comparator.comparingLong(Route::distance)
                .thenComparing(Comparator.comparingLong(Route::root).reversed());

        /** For an offer that is shorter, as long, and longer. */
        private static final List<BinaryOperator<Route>> RULES =
                List.of((held, offer) -> offer, Routes::unite, (held, offer) -> held);

        static Route merge(Route held, Route offer) {
            return RULES.get(1 + Long.signum(offer.distance() - held.distance()))
                    .apply(held, offer);
        }

        static Stream<Parent> parents(Route route) {
            return Stream.iterate(route.parents(), Parent.class::isInstance, list -> ((Parent) list).others())
                    .map(Parent.class::cast);
        }

        private static Route unite(Route held, Route offer) {
            Parent sender = (Parent) offer.parents();
            Parent all = new Parent(sender.port(), sender.arrival(), sender.payload(), held.parents());
            return new Route(held.root(), held.distance(), all);
        }
    }
}
