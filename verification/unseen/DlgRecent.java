import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/** The ranked schedule. Echoes of a finished root come soon, so a window of recent roots filters them. */
public class DlgRecent implements DlgAlgorithm {
    private static final int WINDOW = 512;

    private static final Comparator<Route> ORDER =
            Comparator.<Route>comparingLong(route -> route.distance).thenComparingLong(route -> route.root);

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
        private final TreeSet<Route> queue = new TreeSet<>(ORDER);
        private final Set<Long> recent = Collections.newSetFromMap(new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Long, Boolean> eldest) {
                return size() > WINDOW;
            }
        });

        Program(Node node, DlgTask task) {
            this.node = node;
            this.task = task;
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
            if (recent.contains(root)) {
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
                queue.pollFirst();
                recent.add(route.root);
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
