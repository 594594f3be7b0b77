import java.util.BitSet;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/** A schedule that keeps the waiting offers in a pairing heap. */
public class DlgPairingHeap implements DlgAlgorithm {
    record Offer(long distance, long root, int port, long arrival, Message payload) {}

    static int compare(Offer a, Offer b) {
        if (a.distance() != b.distance()) {
            return Long.compare(a.distance(), b.distance());
        }
        return a.root() != b.root() ? Long.compare(a.root(), b.root()) : Integer.compare(a.port(), b.port());
    }

    static final class Heap {
        final Offer offer;
        Heap child;
        Heap sibling;

        Heap(Offer offer) {
            this.offer = offer;
        }
    }

    static Heap meld(Heap a, Heap b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        Heap low = compare(a.offer, b.offer) <= 0 ? a : b;
        Heap high = low == a ? b : a;
        high.sibling = low.child;
        low.child = high;
        return low;
    }

    static Heap meldPairs(Heap first) {
        if (first == null || first.sibling == null) {
            return first;
        }
        Heap second = first.sibling;
        Heap rest = second.sibling;
        first.sibling = null;
        second.sibling = null;
        return meld(meld(first, second), meldPairs(rest));
    }

    @Override
    public NodeProgram program(Node node, DlgTask task) {
        return new NodeProgram() {
            int announced;
            Heap heap;

            void add(Offer offer) {
                heap = meld(heap, new Heap(offer));
            }

            Offer peek() {
                return heap == null ? null : heap.offer;
            }

            void pop() {
                heap = meldPairs(heap.child);
            }

            @Override
            public void receive(int port, Message message) {
                if (!task.hasJoined(message.get(0))) {
                    add(new Offer(
                            message.get(1) + node.weight(port), message.get(0), port, node.round(), message.from(2)));
                }
            }

            @Override
            public void step() {
                if (node.round() == 0 && task.isRoot()) {
                    announce(node.id(), 0);
                }
                for (Offer best; (best = peek()) != null; ) {
                    if (task.hasJoined(best.root())) {
                        pop();
                    } else if (best.distance() + announced <= node.round()) {
                        announce(best.root(), best.distance());
                    } else {
                        node.wakeAt(best.distance() + announced);
                        return;
                    }
                }
            }

            void announce(long root, long distance) {
                announced++;
                task.join(root, distance);
                BitSet parents = new BitSet();
                for (Offer offer;
                        (offer = peek()) != null && offer.root() == root && offer.distance() == distance;
                        pop()) {
                    task.addParent(root, offer.port(), offer.arrival(), offer.payload());
                    parents.set(offer.port());
                }
                if (distance >= task.depth()) {
                    return;
                }
                Message message = Message.of(root, distance).followedBy(task.payload(root));
                for (int port = 0; port < node.degree(); port++) {
                    if (!parents.get(port) && distance + node.weight(port) <= task.depth()) {
                        node.send(port, message);
                    }
                }
            }
        };
    }
}
