package org.congestcheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.congestcheck.graph.Network;
import org.congestcheck.node.Message;
import org.congestcheck.node.NodeProgram;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.jspecify.annotations.Nullable;

/** One run: it moves the clock from each round in which something is due to the next, and from phase to phase. */
final class Execution {
    /** No program may name a later round of its phase, so that sums of rounds cannot overflow unnoticed. */
    static final long LAST_ROUND = 1L << 62;

    /** A round with fewer messages and alarms than this is over before other threads could help. */
    private static final int PARALLEL_WORK = 256;

    final Simulator settings;
    final Network network;
    final Failures failures;
    final Blocks blocks;
    final int wordBits;
    final int budgetWords;

    /** By node. Each lane uses its own nodes' parts. */
    final @Nullable NodeProgram[] programs;

    /** The rounds that have passed, or the one now ending. */
    long round;

    long phaseStart;

    /** The last round of this phase that a program may name. */
    long lastRound;

    private final Lane[] lanes;
    private final HostedTimeline[] timelines;
    private final @Nullable Crew crew;
    private final List<Metrics.Phase> phases = new ArrayList<>();

    /** Each lane's entry for the current round. */
    private final Calendar.@Nullable Entry[] due;

    private long earlierMessages;

    /** The round of the latest message. */
    private long lastMessage;

    Execution(Simulator settings, Network network, int budgetWords, int laneCount) {
        this.settings = settings;
        this.network = network;
        this.budgetWords = budgetWords;
        failures = new Failures(network);
        wordBits = settings.wordBits(network);
        crew = laneCount > 1 ? new Crew(laneCount) : null;
        lanes = new Lane[laneCount];
        due = new Calendar.Entry[laneCount];
        blocks = new Blocks(network.nodeCount(), laneCount);
        programs = new NodeProgram[network.nodeCount()];
        Message[] even = new Message[2 * network.edgeCount()];
        Message[] odd = new Message[even.length];
        for (int lane = 0; lane < laneCount; lane++) {
            lanes[lane] = new Lane(this, lane, laneCount, even, odd);
        }
        timelines = new HostedTimeline[network.nodeCount()];
        for (int node = 0; node < timelines.length; node++) {
            Lane lane = lanes[blocks.laneOf(node)];
            timelines[node] = new HostedTimeline(lane, new HostedNode(lane, node));
        }
    }

    <I, O> Run<O> run(Protocol<I, O> protocol, IntFunction<I> inputs) {
        List<Supplier<O>> results = new ArrayList<>(Collections.nCopies(network.nodeCount(), null));
        WatchedThread.show(this);
        try (crew) {
            startPhase(node -> results.set(node, protocol.start(timelineOf(node), inputs.apply(node))));
            while (timelines[0].running) {
                if (phases.size() >= settings.phaseLimit) {
                    String text = "The run had not ended after " + phases.size() + " phases, in round " + round + ".";
                    throw new RunFailure(RunFailure.Kind.ENDLESS, 0, round, text, null);
                }
                runPhase();
                startPhase(node -> timelines[node].advance());
            }
            return new Run<>(collect(results), new Metrics(wordBits, budgetWords, List.copyOf(phases)));
        } finally {
            WatchedThread.show(null);
        }
    }

    String phaseName() {
        return timelines[0].phase;
    }

    long pulse() {
        return lanes[0].pulse.getOpaque();
    }

    private Timeline timelineOf(int node) {
        return settings.inspection == null ? timelines[node] : settings.inspection.around(timelines[node], this, node);
    }

    private void startPhase(IntConsumer action) {
        phaseStart = round;
        lastRound = Math.min(LAST_ROUND, Calendar.NEVER - 1 - phaseStart);
        inAllLanes(network.nodeCount(), lane -> lanes[lane].startPhase(action));
        HostedTimeline first = timelines[0];
        for (int node = 1; node < network.nodeCount(); node++) {
            HostedTimeline other = timelines[node];
            if (!other.phase.equals(first.phase) || other.running != first.running) {
                throw failures.outOfStep(node, round, "which phase comes next");
            }
        }
        if (!first.running) {
            discardTheFuture(round);
        }
    }

    private void runPhase() {
        while (true) {
            long next = Calendar.NEVER;
            long length = Calendar.NEVER;
            for (Lane lane : lanes) {
                next = Math.min(next, lane.earliest());
                length = Math.min(length, lane.phaseLength);
            }
            if (next == Calendar.NEVER || next - phaseStart > length) {
                endPhase();
                return;
            }
            runRound(next);
        }
    }

    private void runRound(long next) {
        round = next;
        int arriving = 0;
        int alarms = 0;
        long steps = 0;
        long messages = earlierMessages;
        for (int number = 0; number < lanes.length; number++) {
            Lane lane = lanes[number];
            Calendar.Entry entry = lane.calendar.take(next);
            due[number] = entry;
            arriving += lane.messagesNext + (entry == null ? 0 : entry.messages());
            alarms += lane.alarmsNext + (entry == null ? 0 : entry.alarmCount);
            steps += lane.steps;
            messages += lane.meter.messages;
        }
        if (next > settings.roundLimit) {
            throw failures.noHalt(firstActiveNode(), next, settings.roundLimit);
        }
        if (steps - 2 * messages > settings.idleStepLimit) {
            throw failures.tooCostly(firstActiveNode(), next);
        }
        if (messages - earlierMessages > settings.phaseMessageLimit) {
            throw failures.flood(firstActiveNode(), next, settings.phaseMessageLimit);
        }
        lastMessage = arriving > 0 ? next : lastMessage;
        if (crew == null) {
            lanes[0].runRound(due);
        } else {
            inAllLanes(arriving + alarms, lane -> lanes[lane].runRound(due));
        }
        if (settings.progress != null) {
            settings.progress.update(phaseName(), next, messages);
        }
    }

    /** Returns a node that sends in this round, or else one that wakes in it. */
    private int firstActiveNode() {
        int waking = -1;
        for (int lane = 0; lane < lanes.length; lane++) {
            Calendar.Entry entry = due[lane];
            int arc = sentArc(lanes[lane].firstSentArc(), entry);
            if (arc >= 0) {
                return network.head(network.reverse(arc));
            }
            if (waking < 0) {
                waking = entry != null && entry.alarmCount > 0 ? entry.alarms[0] : lanes[lane].firstActive();
            }
        }
        return waking;
    }

    /** Returns the arc of an entry's first message, and if it has none the given arc. */
    private int sentArc(int otherwise, Calendar.@Nullable Entry entry) {
        for (int lane = 0; entry != null && lane < lanes.length; lane++) {
            if (entry.parcels[lane].size > 0) {
                return network.reverse(entry.parcels[lane].arcs[0]);
            }
        }
        return otherwise;
    }

    private void endPhase() {
        HostedTimeline first = timelines[0];
        for (int node = 0; node < network.nodeCount(); node++) {
            if (timelines[node].length != first.length || first.length == Calendar.NEVER) {
                throw failures.outOfStep(node, round, "when phase " + first.phase + " ends");
            }
        }
        round = Math.max(round, Math.addExact(phaseStart, first.length));
        discardTheFuture(round);
        if (round > settings.roundLimit) {
            throw failures.noHalt(0, round, settings.roundLimit);
        }
        long messages = 0;
        long words = 0;
        long largestWords = 0;
        for (Lane lane : lanes) {
            messages += lane.meter.messages;
            words += lane.meter.words;
            largestWords = Math.max(largestWords, lane.meter.largestWords);
            lane.meter.clear();
        }
        long rounds = Math.max(0, lastMessage - phaseStart);
        phases.add(new Metrics.Phase(
                first.phase,
                phaseStart,
                rounds,
                Math.max(first.length, rounds),
                messages,
                words * wordBits,
                largestWords * wordBits));
        earlierMessages += messages;
    }

    /** Drops the alarms that a phase leaves behind. It may leave no message. */
    private void discardTheFuture(long end) {
        for (Lane lane : lanes) {
            for (long late = lane.earliest(); late != Calendar.NEVER; late = lane.earliest()) {
                int arc = sentArc(lane.firstSentArc(), lane.calendar.take(late));
                if (arc >= 0) {
                    throw failures.overrun(
                            network.head(network.reverse(arc)), network.head(arc), late, phaseName(), end);
                }
                lane.dropAlarms();
            }
        }
    }

    private void inAllLanes(int work, IntConsumer task) {
        if (crew != null && work >= PARALLEL_WORK) {
            crew.runAll(task);
            return;
        }
        for (int lane = 0; lane < lanes.length; lane++) {
            task.accept(lane);
        }
    }

    private <O> List<O> collect(List<Supplier<O>> results) {
        List<O> outputs = new ArrayList<>(results.size());
        for (int node = 0; node < results.size(); node++) {
            lanes[0].watch(node);
            try {
                O output = results.get(node).get();
                if (output == null) {
                    throw new IllegalStateException("its output is null");
                }
                outputs.add(output);
            } catch (Exception | Error thrown) {
                throw lanes[0].blame(node, thrown);
            }
        }
        return Collections.unmodifiableList(outputs);
    }
}
