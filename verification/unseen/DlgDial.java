import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/** The ranked schedule, with the waiting roots in Dial's ring of buckets. */
public class DlgDial implements DlgAlgorithm {
    /** The ring grows with the weights. */
    @Override
    public long maxTotalWeight() {
        return 1 << 20;
    }

    /** As in Dial's algorithm, the open distances differ by at most the heaviest edge, so a bucket holds one distance. */
    private static final class Ring {
        private final int mask;
        private final TreeMap<Integer, TreeMap<Long, Route>> buckets = new TreeMap<>();
        private long cursor;

        Ring(Node node) {
            long heaviest = 1;
            for (int port = 0; port < node.degree(); port++) {
                heaviest = Math.max(heaviest, node.weight(port));
            }
            mask = (int) Math.max(64, 2 * Long.highestOneBit(heaviest)) - 1;
        }

        boolean isEmpty() {
            return buckets.isEmpty();
        }

        void add(Route route) {
            cursor = isEmpty() ? route.distance : Math.min(cursor, route.distance);
            buckets.computeIfAbsent((int) (route.distance & mask), index -> new TreeMap<>())
                    .put(route.root, route);
        }

        void remove(Route route) {
            int index = (int) (route.distance & mask);
            buckets.get(index).remove(route.root);
            if (buckets.get(index).isEmpty()) {
                buckets.remove(index);
            }
        }

        Route first() {
            var bucket = buckets.ceilingEntry((int) (cursor & mask));
            Route route = (bucket == null ? buckets.firstEntry() : bucket)
                    .getValue()
                    .firstEntry()
                    .getValue();
            cursor = route.distance;
            return route;
        }
    }

    private record Parent(int port, long arrival, Message payload) {}

    private static final class Route {
        final long root;
        long distance;
        final List<Parent> parents = new ArrayList<>();

        Route(long root, long distance) {
            this.root = root;
            this.distance = distance;
        }
    }

    @Override
    public NodeProgram program(Node node, DlgTask task) {
        return new Program(node, task);
    }

    private static final class Program implements NodeProgram {
        private final Node node;
        private final DlgTask task;
        private final Map<Long, Route> pending = new HashMap<>();
        private int announced;
        private final Ring queue;

        Program(Node node, DlgTask task) {
            this.node = node;
            this.task = task;
            queue = new Ring(node);
            if (task.isRoot()) {
                open(node.id(), 0);
            }
        }

        private Route open(long root, long distance) {
            Route route = new Route(root, distance);
            pending.put(root, route);
            queue.add(route);
            return route;
        }

        @Override
        public void receive(int port, Message message) {
            long root = message.get(0);
            long distance = message.get(1) + node.weight(port);
            if (task.hasJoined(root)) {
                return;
            }
            Route route = pending.get(root);
            if (route == null) {
                route = open(root, distance);
            } else if (distance < route.distance) {
                route.parents.clear();
                queue.remove(route);
                route.distance = distance;
                queue.add(route);
            }
            if (distance == route.distance) {
                route.parents.add(new Parent(port, node.round(), message.from(2)));
            }
        }

        @Override
        public void step() {
            while (!queue.isEmpty()) {
                Route route = queue.first();
                if (route.distance + announced > node.round()) {
                    node.wakeAt(route.distance + announced);
                    return;
                }
                pending.remove(route.root);
                queue.remove(route);
                announce(route);
            }
        }

        private void announce(Route route) {
            announced++;
            task.join(route.root, route.distance);
            BitSet parentPorts = new BitSet();
            for (Parent parent : route.parents) {
                task.addParent(route.root, parent.port(), parent.arrival(), parent.payload());
                parentPorts.set(parent.port());
            }
            Message message = Message.of(route.root, route.distance).followedBy(task.payload(route.root));
            for (int port = 0; port < node.degree(); port++) {
                if (!parentPorts.get(port) && route.distance + node.weight(port) <= task.depth()) {
                    node.send(port, message);
                }
            }
        }
    }
}
