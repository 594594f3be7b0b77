package org.congestcheck.campaign.guided;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.congestcheck.campaign.source.RandomCases;
import org.congestcheck.campaign.source.RandomNetworks;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Workload;

/**
 * A number of a case that can be set to anything between two limits. A <i>place</i> picks the node or the edge. A knob for
 * several numbers moves them together, and so keeps their ties.
 */
enum Knob {
    WEIGHT(1, Network.MAX_TOTAL_WEIGHT),
    WEIGHTS_AT_NODE(1, Network.MAX_TOTAL_WEIGHT),
    ALL_WEIGHTS(1, Network.MAX_TOTAL_WEIGHT),
    WEIGHT_FACTOR(1, Network.MAX_TOTAL_WEIGHT),
    DEPTH(0, Case.MAX_DEPTH),
    ID(1, Long.MAX_VALUE),
    IDS_FROM_NODE(1, Long.MAX_VALUE),
    VALUE(-Workload.MAX_VALUE, Workload.MAX_VALUE),
    ALL_VALUES(-Workload.MAX_VALUE, Workload.MAX_VALUE),
    VALUE_FACTOR(-Workload.MAX_VALUE, Workload.MAX_VALUE),
    /** The values of the nodes up to the place, which all become the same. */
    EQUAL_VALUES(-Workload.MAX_VALUE, Workload.MAX_VALUE),
    PRECISION(1, Options.MAX_PRECISION),
    TOP(1, Integer.MAX_VALUE),
    BATCH(0, Integer.MAX_VALUE),
    /** The setting of a real number is its bits, which grow with it. Nobody means one whose square is no {@code double}. */
    EPSILON(Double.doubleToLongBits(1e-30), Double.doubleToLongBits(1e30)),
    THRESHOLD(Double.doubleToLongBits(1e-30), Double.doubleToLongBits(1e30));

    final long least;
    private final long most;

    Knob(long least, long most) {
        this.least = least;
        this.most = most;
    }

    boolean isReal() {
        return this == EPSILON || this == THRESHOLD;
    }

    /** Says whether a case shows that its problem reads this knob. It reads an option if some case departs from the default. */
    boolean isRead(Subject subject, Case input) {
        return switch (this) {
            case WEIGHT, WEIGHTS_AT_NODE, ALL_WEIGHTS, WEIGHT_FACTOR ->
                subject.takesWeights() && input.problems().get(0).takesWeights();
            case DEPTH -> input.shows(Problem.Part.DEPTH);
            case ID, IDS_FROM_NODE -> true;
            case VALUE, ALL_VALUES, VALUE_FACTOR, EQUAL_VALUES -> input.shows(Problem.Part.VALUES);
            default -> setting(input, 0) != setting(input.withOptions(Options.DEFAULT), 0);
        };
    }

    long setting(Case input, int place) {
        Network network = input.network();
        int node = place % network.nodeCount();
        return switch (this) {
            case WEIGHT -> network.edges().get(place % network.edgeCount()).weight();
            case WEIGHTS_AT_NODE, ALL_WEIGHTS ->
                network.edges().stream()
                        .filter(moved(network, place))
                        .mapToLong(Edge::weight)
                        .min()
                        .orElse(1);
            case WEIGHT_FACTOR, VALUE_FACTOR -> 1;
            case DEPTH -> input.depth();
            case ID, IDS_FROM_NODE -> network.id(node);
            case VALUE, ALL_VALUES, EQUAL_VALUES ->
                input.workload().columns().get(0).getLong(node);
            case PRECISION -> input.options().precision();
            case TOP -> input.options().top();
            case BATCH -> input.options().batch();
            case EPSILON -> Double.doubleToLongBits(input.options().epsilon());
            case THRESHOLD -> Double.doubleToLongBits(input.options().threshold());
        };
    }

    /** Returns the largest setting, which for weights is what the limit on their total leaves. */
    long most(Case input, int place) {
        Network network = input.network();
        return switch (this) {
            case WEIGHT, WEIGHTS_AT_NODE, ALL_WEIGHTS -> {
                long edges =
                        network.edges().stream().filter(moved(network, place)).count();
                yield setting(input, place) + (most - network.totalWeight()) / Math.max(1, edges);
            }
            case WEIGHT_FACTOR -> most / network.totalWeight();
            case IDS_FROM_NODE -> most - (network.id(network.nodeCount() - 1) - setting(input, place));
            case VALUE_FACTOR -> most / Math.max(1, input.workload().valueBound());
            default -> most;
        };
    }

    /** Returns the case at a setting within the limits, unless two IDs would be equal or a value too large. */
    Optional<Case> set(Case input, int place, long setting) {
        int node = place % input.network().nodeCount();
        long change = setting - setting(input, place);
        Options options = input.options();
        return switch (this) {
            case WEIGHT, WEIGHTS_AT_NODE, ALL_WEIGHTS -> {
                long crossings = this == WEIGHT
                        ? 1
                        : this == WEIGHTS_AT_NODE ? 2 : input.network().nodeCount() - 1;
                yield reweighed(input, place, weight -> weight + change, Math.max(0, change) * crossings);
            }
            case WEIGHT_FACTOR ->
                reweighed(
                        input,
                        place,
                        weight -> weight * setting,
                        Math.min(input.depth(), input.network().totalWeight()) * change);
            case DEPTH -> Optional.of(input.withDepth(setting));
            case ID -> renamed(input, other -> other == node, change);
            case IDS_FROM_NODE -> renamed(input, other -> other >= node, change);
            case VALUE -> revalued(input, other -> other == node, value -> setting);
            case ALL_VALUES -> revalued(input, other -> true, value -> Math.addExact(value, change));
            case VALUE_FACTOR -> revalued(input, other -> true, value -> Math.multiplyExact(value, setting));
            case EQUAL_VALUES -> revalued(input, other -> other <= node || place % 2 == 0, value -> setting);
            case PRECISION -> Optional.of(input.withOptions(options.withPrecision((int) setting)));
            case TOP -> Optional.of(input.withOptions(options.withTop((int) setting)));
            case BATCH -> Optional.of(input.withOptions(options.withBatch(options.allRoots() ? (int) setting : 0)));
            case EPSILON -> Optional.of(input.withOptions(options.withEpsilon(Double.longBitsToDouble(setting))));
            case THRESHOLD -> Optional.of(input.withOptions(options.withThreshold(Double.longBitsToDouble(setting))));
        };
    }

    private Predicate<Edge> moved(Network network, int place) {
        long id = network.id(place % network.nodeCount());
        return switch (this) {
            case WEIGHT -> network.edges().get(place % network.edgeCount())::equals;
            case WEIGHTS_AT_NODE -> edge -> edge.source() == id || edge.target() == id;
            default -> edge -> true;
        };
    }

    /** The depth grows along, so that the roots still reach what they did. */
    private Optional<Case> reweighed(Case input, int place, LongUnaryOperator change, long further) {
        Network network = input.network();
        Predicate<Edge> moved = moved(network, place);
        var weights = network.edges().stream()
                .mapToLong(edge -> moved.test(edge) ? change.applyAsLong(edge.weight()) : edge.weight())
                .iterator();
        return Optional.of(input.withNetwork(RandomNetworks.reweigh(network, weights::nextLong))
                .withDepth(input.shows(Problem.Part.DEPTH) ? Math.min(Case.MAX_DEPTH, input.depth() + further) : 0));
    }

    private static Optional<Case> renamed(Case input, IntPredicate moved, long change) {
        long[] ids = IntStream.range(0, input.network().nodeCount())
                .mapToLong(node -> input.network().id(node) + (moved.test(node) ? change : 0))
                .toArray();
        return Arrays.stream(ids).distinct().count() == ids.length
                ? Optional.of(RandomCases.relabelled(input, ids))
                : Optional.empty();
    }

    private static Optional<Case> revalued(Case input, IntPredicate moved, LongUnaryOperator change) {
        try {
            List<LongList> columns = input.workload().columns().stream()
                    .<LongList>map(column -> LongArrayList.toList(IntStream.range(0, column.size())
                            .mapToLong(node -> moved.test(node)
                                    ? change.applyAsLong(column.getLong(node))
                                    : column.getLong(node))))
                    .toList();
            boolean fit = columns.stream()
                    .flatMapToLong(LongList::longStream)
                    .allMatch(value -> -Workload.MAX_VALUE <= value && value <= Workload.MAX_VALUE);
            return Optional.of(input.withWorkload(new Workload(input.workload().requests(), columns)))
                    .filter(changed -> fit);
        } catch (ArithmeticException tooLarge) {
            return Optional.empty();
        }
    }
}
