import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/** The ranked schedule on Dial's ring of buckets, one for each distance. The ring grows with the queue. */
public class DlgBucketRing implements DlgAlgorithm {
    private record Parent(int port, long arrival, Message payload) {}

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public NodeProgram program(Node node, DlgTask task) {
        return new Program(node, task);
    }

    private static final class Route {
        final long root;
        final long distance;
        final List<Parent> parents = new ArrayList<>();

        Route(long root, long distance) {
            this.root = root;
            this.distance = distance;
        }
    }

    private static final class Program implements NodeProgram {
        private final Node node;
        private final DlgTask task;
        private final Map<Long, Route> pending = new HashMap<>();
        private int announced;
        private List<TreeMap<Long, Route>> ring = emptyRing(256);

        /** No waiting root is nearer than this. */
        private long cursor;

        private int waiting;

        Program(Node node, DlgTask task) {
            this.node = node;
            this.task = task;
            if (task.isRoot()) {
                add(new Route(node.id(), 0));
            }
        }

        @Override
        public void receive(int port, Message message) {
            long root = message.get(0);
            long distance = message.get(1) + node.weight(port);
            if (task.hasJoined(root)) {
                return;
            }
            Route best = pending.get(root);
            if (best == null || distance < best.distance) {
                if (best != null) {
                    remove(best);
                }
                best = new Route(root, distance);
                add(best);
            }
            if (distance == best.distance) {
                best.parents.add(new Parent(port, node.round(), message.from(2)));
            }
        }

        @Override
        public void step() {
            while (!pending.isEmpty()) {
                Route next = first();
                if (next.distance + announced > node.round()) {
                    node.wakeAt(next.distance + announced);
                    return;
                }
                remove(next);
                announce(next);
            }
        }

        private static List<TreeMap<Long, Route>> emptyRing(int size) {
            List<TreeMap<Long, Route>> buckets = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                buckets.add(null);
            }
            return buckets;
        }

        private int index(long distance) {
            return (int) (distance % ring.size());
        }

        private void file(Route route) {
            int index = index(route.distance);
            if (ring.get(index) == null) {
                ring.set(index, new TreeMap<>());
            }
            ring.get(index).put(route.root, route);
        }

        /** Keeps the ring at most half full, so that it never laps itself. */
        private void add(Route route) {
            cursor = waiting == 0 ? route.distance : Math.min(cursor, route.distance);
            pending.put(route.root, route);
            if (2 * ++waiting > ring.size()) {
                ring = emptyRing(2 * ring.size());
                pending.values().forEach(this::file);
            } else {
                file(route);
            }
        }

        private void remove(Route route) {
            int index = index(route.distance);
            ring.get(index).remove(route.root);
            if (ring.get(index).isEmpty()) {
                ring.set(index, null);
            }
            waiting--;
        }

        private Route first() {
            while (ring.get(index(cursor)) == null) {
                cursor++;
            }
            return ring.get(index(cursor)).firstEntry().getValue();
        }

        private void announce(Route route) {
            announced++;
            pending.remove(route.root);
            task.join(route.root, route.distance);
            Set<Integer> parentPorts = new HashSet<>();
            for (Parent parent : route.parents) {
                task.addParent(route.root, parent.port(), parent.arrival(), parent.payload());
                parentPorts.add(parent.port());
            }
            Message message = Message.of(route.root, route.distance).followedBy(task.payload(route.root));
            for (int port = 0; port < node.degree(); port++) {
                if (!parentPorts.contains(port) && route.distance + node.weight(port) <= task.depth()) {
                    node.sendIn(node.round() + node.weight(port), port, message);
                }
            }
        }
    }
}
