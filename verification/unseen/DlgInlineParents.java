import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/** The ranked schedule with few allocations: a route is updated in place, and its first parents lie in a small array. */
public class DlgInlineParents implements DlgAlgorithm {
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
        static final int INLINE = 8;

        final long root;
        long distance;
        final Parent[] inline = new Parent[INLINE];
        int used;
        List<Parent> overflow;

        Route(long root, long distance) {
            this.root = root;
            this.distance = distance;
        }

        void restart(long shorter) {
            distance = shorter;
            used = 0;
        }

        void add(Parent parent) {
            if (used < INLINE) {
                inline[used++] = parent;
                return;
            }
            if (overflow == null) {
                overflow = new ArrayList<>();
            }
            overflow.add(parent);
        }

        List<Parent> parents() {
            List<Parent> all = new ArrayList<>(Arrays.asList(inline).subList(0, used));
            if (overflow != null) {
                all.addAll(overflow);
            }
            return all;
        }
    }

    private static final class Program implements NodeProgram {
        private final Node node;
        private final DlgTask task;
        private final Map<Long, Route> pending = new HashMap<>();
        private int announced;
        private final NavigableSet<Route> queue = new TreeSet<>(
                Comparator.<Route>comparingLong(route -> route.distance).thenComparingLong(route -> route.root));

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
            if (best == null) {
                best = new Route(root, distance);
                add(best);
            } else if (distance < best.distance) {
                remove(best);
                best.restart(distance);
                add(best);
            }
            if (distance == best.distance) {
                best.add(new Parent(port, node.round(), message.from(2)));
            }
        }

        @Override
        public void step() {
            while (!queue.isEmpty()) {
                Route next = queue.first();
                if (next.distance + announced > node.round()) {
                    node.wakeAt(next.distance + announced);
                    return;
                }
                remove(next);
                announce(next);
            }
        }

        private void add(Route route) {
            pending.put(route.root, route);
            queue.add(route);
        }

        private void remove(Route route) {
            queue.remove(route);
        }

        private void announce(Route route) {
            announced++;
            pending.remove(route.root);
            task.join(route.root, route.distance);
            Set<Integer> parentPorts = new HashSet<>();
            for (Parent parent : route.parents()) {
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
