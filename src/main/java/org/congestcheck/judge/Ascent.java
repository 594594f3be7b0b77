package org.congestcheck.judge;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.congestcheck.engine.RunFailure;
import org.congestcheck.engine.Simulator;

/**
 * The budget of one subject on ever larger cases of one shape, each at most about four times the last.
 *
 * <p>A variant that is merely slow grows steadily, and is left out from the size at which it passes the budget. One that
 * leaps past the budget, by far more than its growth so far explains, may well never halt, and that is no pass. Messages and steps
 * are counted. Time and memory are measured, for a user's code only, and can leave a case out but never refute it.
 */
public final class Ascent implements Budget {
    private static final long CUBIC_GROWTH = 100;

    /** A run leaps if it sends so many times the messages that the smaller cases let one expect. */
    private static final double SURPRISE = 8;
    /** A run may take so long, and so much more for each node, edge and message. Linear code needs a tenth of it. */
    private static final long SPARE_NANOS = 1_500_000_000;

    private static final long NANOS_A_UNIT = 8_000;
    /** A run that allocates more than this, by the same count, has a table of all nodes at each node or the like. */
    private static final long SPARE_BYTES = 64 << 20;

    private static final long BYTES_A_UNIT = 3_000;
    /** What a node or an edge needs on the heap, for the oracles and all runs of its case. */
    private static final long HELD_BYTES = 1_500;
    /** After a call into the variant that took this long, the next size could outlast the watchdog's patience. */
    private static final long LONG_CALL_NANOS = 500_000_000;

    private static final long LOOK_NANOS = 50_000_000;

    private final long budget;
    private final boolean measured;
    private final NavigableMap<Long, Long> messagesBySize = new TreeMap<>();
    private Optional<String> ceiling = Optional.empty();
    private Trial.Extent earlier = new Trial.Extent(0, 0, true);
    private Trial.Extent latest = earlier;
    private long size;
    private long cpuAtStart;
    private long bytesAtStart;
    private long nextLook;
    private long mostBytes;

    public Ascent(Subject subject, Effort effort) {
        this(subject, effort.pick(2_000_000, 6_000_000, 50_000_000));
    }

    private Ascent(Subject subject, long budget) {
        this.budget = budget;
        measured = !subject.isReference() && ManagementFactory.getThreadMXBean() instanceof ThreadMXBean;
    }

    /**
     * Goes on to the next case, and returns why that is left out, if it is.
     *
     * @param longestCall of those into the variant on the case before, in nanoseconds of processor time
     */
    public Optional<String> enter(Case input, long longestCall) {
        earlier = latest;
        size = (long) input.network().nodeCount() + input.network().edgeCount();
        Runtime runtime = Runtime.getRuntime();
        if (longestCall >= LONG_CALL_NANOS) {
            stop("it takes too long");
        } else if (size * HELD_BYTES * Math.min(8, runtime.availableProcessors()) > runtime.maxMemory()) {
            stop("the heap is too small");
        }
        return ceiling;
    }

    /** Returns the budget of another subject on the present case, which expects of it what this one's smaller cases showed. */
    public Ascent handedTo(Subject other) {
        Ascent handed = new Ascent(other, budget);
        handed.messagesBySize.putAll(messagesBySize);
        handed.earlier = earlier;
        handed.size = size;
        handed.mostBytes = mostBytes;
        return handed;
    }

    /** Leaves out the cases after the present one. */
    public OutOfReach stop(String reason) {
        ceiling = ceiling.or(() -> Optional.of(reason + " on the largest cases"));
        return new OutOfReach(ceiling.orElseThrow());
    }

    @Override
    public void limit(Simulator simulator, Subject subject, Case input) {
        simulator
                .phaseLimit(Budget.mostPhases(subject, input))
                .idleStepLimit(budget)
                .phaseMessageLimit(budget)
                .progress(this::look);
        if (measured) {
            cpuAtStart = threads().getCurrentThreadCpuTime();
            bytesAtStart = threads().getCurrentThreadAllocatedBytes();
        }
        nextLook = System.nanoTime() + LOOK_NANOS;
    }

    private void look(String phase, long round, long messages) {
        if (messages > 2 * budget) {
            throw overBudget(round, messages, "it sends too many messages");
        }
        if (measured && System.nanoTime() - nextLook > 0) {
            nextLook = System.nanoTime() + LOOK_NANOS;
            if (threads().getCurrentThreadCpuTime() - cpuAtStart > SPARE_NANOS + NANOS_A_UNIT * (size + messages)) {
                throw overBudget(round, messages, "it takes too long");
            }
        }
    }

    @Override
    public RuntimeException explain(RunFailure failure, Case input) {
        return switch (failure.kind()) {
            case FLOOD -> overBudget(failure.round(), budget, "it sends too many messages");
            case TOO_COSTLY -> overBudget(failure.round(), 0, "its nodes wake in too many idle rounds");
            // The limit on phases grows with the case, so its size is no excuse.
            case ENDLESS -> {
                stop("it begins too many phases");
                yield SMALL.explain(failure, input);
            }
            default -> failure;
        };
    }

    /** Memory that the smaller cases gave no hint of may be a loop's, which never ends. */
    @Override
    public RuntimeException explain(OutOfMemoryError exhausted) {
        if (mostBytes * CUBIC_GROWTH < Runtime.getRuntime().maxMemory()) {
            throw exhausted;
        }
        return stop("it needs too much memory");
    }

    private RuntimeException overBudget(long round, long messages, String reason) {
        OutOfReach leftOut = stop(reason);
        if (earlier.messages() > 0
                && ((double) messages > SURPRISE * foreseenMessages()
                        || round / CUBIC_GROWTH > 100 + earlier.rounds())) {
            return new CannotJudge(String.format(
                    Locale.ROOT,
                    "a run on a large case was given up in round %,d, and may never halt. One on a slightly smaller case of that shape took %,d rounds and %,d messages",
                    round,
                    earlier.rounds(),
                    earlier.messages()));
        }
        return leftOut;
    }

    /** Carries on the growth of the messages since a case of at most a third of the size, taken as linear to cubic. */
    private double foreseenMessages() {
        Map.Entry<Long, Long> last = messagesBySize.lowerEntry(size);
        if (last == null) {
            return Double.POSITIVE_INFINITY;
        }
        Map.Entry<Long, Long> small = messagesBySize.floorEntry(last.getKey() / 3);
        double exponent = small == null
                ? 3
                : Math.log((last.getValue() + 1.0) / (small.getValue() + 1.0))
                        / Math.log((double) last.getKey() / small.getKey());
        return last.getValue() * Math.pow((double) size / last.getKey(), Math.min(3, Math.max(1, exponent)));
    }

    @Override
    public void ended(Trial.Extent extent) {
        latest = new Trial.Extent(
                Math.max(latest.rounds(), extent.rounds()), Math.max(latest.messages(), extent.messages()), true);
        messagesBySize.put(size, latest.messages());
        long bytes = measured ? threads().getCurrentThreadAllocatedBytes() - bytesAtStart : 0;
        mostBytes = Math.max(mostBytes, bytes);
        if (bytes > SPARE_BYTES + BYTES_A_UNIT * (size + extent.messages())) {
            stop("it needs too much memory");
        }
    }

    private static ThreadMXBean threads() {
        return (ThreadMXBean) ManagementFactory.getThreadMXBean();
    }
}
