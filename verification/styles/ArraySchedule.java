import java.util.Arrays;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgTask;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;

/**
 * A DLG schedule that announces roots by (distance, ID) and holds each message for its edge's weight. The style is that
 * of C: parallel arrays that double, a binary heap and an open-addressing table. Entries and offers count from 1, so 0
 * is none.
 */
public class ArraySchedule implements DlgAlgorithm {
    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public NodeProgram program(Node node, DlgTask task) {
        return new Program(node, task);
    }

    private static final class Program implements NodeProgram {
        private final Node node;
        private final DlgTask task;
        private final int[] parentIn;
        private int announced;

        private int entries;
        private long[] root = new long[2];
        private long[] distance = new long[2];
        private int[] lastOffer = new int[2];
        private int[] heapIndex = new int[2];
        private int[] table = new int[4];
        private int[] heap = new int[2];
        private int heapSize;

        private int offers;
        private int[] offerPort = new int[2];
        private int[] offerBefore = new int[2];
        private long[] offerRound = new long[2];
        private Message[] offerPayload = new Message[2];

        Program(Node node, DlgTask task) {
            this.node = node;
            this.task = task;
            parentIn = new int[node.degree()];
            if (task.isRoot()) {
                insert(node.id(), 0);
            }
        }

        @Override
        public void receive(int port, Message message) {
            long d = message.get(1);
            int e = table[probe(message.get(0))];
            if (e == 0) {
                e = insert(message.get(0), d);
            } else if (d > distance[e]) {
                return;
            } else if (d < distance[e]) {
                distance[e] = d;
                lastOffer[e] = 0;
                siftUp(heapIndex[e], e);
            }
            if (++offers == offerPort.length) {
                offerPort = Arrays.copyOf(offerPort, 2 * offers);
                offerBefore = Arrays.copyOf(offerBefore, 2 * offers);
                offerRound = Arrays.copyOf(offerRound, 2 * offers);
                offerPayload = Arrays.copyOf(offerPayload, 2 * offers);
            }
            offerPort[offers] = port;
            offerBefore[offers] = lastOffer[e];
            offerRound[offers] = node.round();
            offerPayload[offers] = message.from(2);
            lastOffer[e] = offers;
        }

        @Override
        public void step() {
            if (heapSize > 0 && distance[heap[1]] + announced <= node.round()) {
                announce(pop());
            }
            if (heapSize > 0) {
                node.wakeAt(distance[heap[1]] + announced);
            }
        }

        private void announce(int e) {
            announced++;
            task.join(root[e], distance[e]);
            for (int o = lastOffer[e]; o != 0; o = offerBefore[o]) {
                task.addParent(root[e], offerPort[o], offerRound[o], offerPayload[o]);
                parentIn[offerPort[o]] = e;
                offerPayload[o] = null;
            }
            Message payload = task.payload(root[e]);
            for (int port = 0; port < parentIn.length; port++) {
                long w = node.weight(port);
                if (parentIn[port] != e && w <= task.depth() - distance[e]) {
                    Message header = Message.of(root[e], distance[e] + w);
                    node.sendIn(node.round() + w, port, header.followedBy(payload));
                }
            }
        }

        private int probe(long id) {
            int mask = table.length - 1;
            int i = (int) (id * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
            while (table[i] != 0 && root[table[i]] != id) {
                i = (i + 1) & mask;
            }
            return i;
        }

        private int insert(long id, long d) {
            int e = ++entries;
            if (e == root.length) {
                root = Arrays.copyOf(root, 2 * e);
                distance = Arrays.copyOf(distance, 2 * e);
                lastOffer = Arrays.copyOf(lastOffer, 2 * e);
                heapIndex = Arrays.copyOf(heapIndex, 2 * e);
                heap = Arrays.copyOf(heap, 2 * e);
                table = new int[4 * e];
                for (int old = 1; old < e; old++) {
                    table[probe(root[old])] = old;
                }
            }
            root[e] = id;
            distance[e] = d;
            table[probe(id)] = e;
            siftUp(++heapSize, e);
            return e;
        }

        private int pop() {
            int top = heap[1];
            int e = heap[heapSize--];
            int i = 1;
            for (int child = 2; child <= heapSize; child = 2 * i) {
                if (child < heapSize && less(heap[child + 1], heap[child])) {
                    child++;
                }
                if (less(e, heap[child])) {
                    break;
                }
                put(i, heap[child]);
                i = child;
            }
            put(i, e);
            return top;
        }

        private void siftUp(int i, int e) {
            for (; i > 1 && less(e, heap[i / 2]); i /= 2) {
                put(i, heap[i / 2]);
            }
            put(i, e);
        }

        private void put(int i, int e) {
            heap[i] = e;
            heapIndex[e] = i;
        }

        private boolean less(int a, int b) {
            return distance[a] != distance[b] ? distance[a] < distance[b] : root[a] < root[b];
        }
    }
}
