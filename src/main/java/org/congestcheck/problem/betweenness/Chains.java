package org.congestcheck.problem.betweenness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Families;
import org.congestcheck.graph.Network;

/**
 * Networks with exponentially many shortest paths from ID 1, which random graphs never have. Those that are drawn are long
 * and thin, and their counts are no powers of two, so they need rounding.
 */
final class Chains {
    private Chains() {}

    /** Draws a chain of at most n nodes, where n is at least 5. Two of its four kinds are weighted. */
    static Network draw(Random random, int n) {
        return switch (random.nextInt(4)) {
            case 0 -> Families.diamonds((n - 1) / 4, 3);
            case 1 -> layers(random, n);
            case 2 -> strides(random, n);
            default -> bypassed(n);
        };
    }

    /** Layers of three or four nodes, joined almost completely: a node adds counts that differ. */
    static Network layers(Random random, int n) {
        int width = 3 + random.nextInt(2);
        List<Edge> edges = new ArrayList<>();
        for (int node = 1; node < n; node++) {
            int layer = (node - 1) / width;
            int first = layer == 0 ? 0 : 1 + (layer - 1) * width;
            for (int parent = first; parent <= layer * width; parent++) {
                if (parent == first || random.nextInt(8) > 0) {
                    edges.add(new Edge(parent + 1L, node + 1L, 1));
                }
            }
        }
        return Network.of(List.of(), edges);
    }

    /** A path with edges that skip nodes at the same cost: almost 2^n shortest paths, of many different hop counts. */
    static Network strides(Random random, int n) {
        List<Edge> edges = new ArrayList<>();
        for (long id = 2; id <= n; id++) {
            for (int stride = 1; stride <= 3 && stride < id; stride++) {
                if (stride == 1 || random.nextInt(8) > 0) {
                    edges.add(new Edge(id - stride, id, stride));
                }
            }
        }
        return Network.of(List.of(), edges);
    }

    /** Points on a line, each joined to all others: 2^(n − 2) shortest paths, which is the most that n nodes can have. */
    static Network densest(int n) {
        List<Edge> edges = new ArrayList<>();
        for (long id = 2; id <= n; id++) {
            for (long earlier = 1; earlier < id; earlier++) {
                edges.add(new Edge(earlier, id, id - earlier));
            }
        }
        return Network.of(List.of(), edges);
    }

    /** Diamonds, and one more path of the same length: a node adds a huge count and 1, and a dependency is tiny. */
    static Network bypassed(int n) {
        int count = Math.max(1, (n - 2) / 4);
        Network diamonds = Families.diamonds(count, n < 6 ? 2 : 3);
        long end = diamonds.nodeCount();
        List<Edge> edges = new ArrayList<>(diamonds.edges());
        edges.add(new Edge(1, end + 1, count));
        edges.add(new Edge(end + 1, end, count));
        return Network.of(List.of(), edges);
    }
}
