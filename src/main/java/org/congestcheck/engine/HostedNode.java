package org.congestcheck.engine;

import java.util.random.RandomGenerator;
import org.congestcheck.graph.Network;
import org.congestcheck.node.Message;
import org.congestcheck.node.Node;
import org.congestcheck.node.NodeProgram;
import org.jspecify.annotations.Nullable;

/** A program's window on the network: it shows one node's edges and nothing else. */
final class HostedNode implements Node {
    /** A step may schedule this much, and a message for every port and root, before it counts as an endless loop. */
    private static final long SCHEDULED_IN_A_STEP = 1 << 18;

    private final Lane lane;
    private final int index;
    private final int firstArc;
    private final int degree;
    private final boolean weighted;
    private long lastAlarm;
    private @Nullable RandomGenerator random;

    HostedNode(Lane lane, int index) {
        Network network = lane.network;
        this.lane = lane;
        this.index = index;
        this.firstArc = network.firstArc(index);
        this.degree = network.degree(index);
        this.weighted = network.isWeighted();
    }

    @Override
    public long id() {
        return lane.network.id(index);
    }

    @Override
    public int nodeCount() {
        return lane.network.nodeCount();
    }

    @Override
    public long lowestId() {
        return lane.network.id(0);
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public long neighbour(int port) {
        return lane.network.id(lane.network.head(arc(port)));
    }

    @Override
    public long weight(int port) {
        int arc = arc(port);
        return weighted ? lane.network.arcWeight(arc) : 1;
    }

    @Override
    public RandomGenerator random() {
        if (random == null) {
            random = Simulator.coins(lane.execution.settings.seed, id());
        }
        return random;
    }

    @Override
    public long round() {
        return lane.round;
    }

    @Override
    public void sendIn(long round, int port, Message message) {
        lane.post(arc(port), future(round), message);
    }

    @Override
    public void wakeAt(long round) {
        if (future(round) != lastAlarm) {
            lastAlarm = round;
            lane.wake(index, round);
        }
    }

    /** Tells the lane which program to step from now on, if any. Alarms end with their phase. */
    void host(@Nullable NodeProgram program) {
        lane.execution.programs[index] = program;
        if (program == null) {
            lastAlarm = 0;
        }
    }

    private int arc(int port) {
        if (port < 0 || port >= degree) {
            throw noSuchPort(port);
        }
        return firstArc + port;
    }

    private IllegalArgumentException noSuchPort(int port) {
        return new IllegalArgumentException("there is no port " + port + "; the node has " + degree);
    }

    /** Returns a round, once it is clear that this node may schedule something for it. */
    private long future(long round) {
        if (++lane.scheduled > SCHEDULED_IN_A_STEP
                || lane.current != index
                || round <= lane.round
                || round > lane.execution.lastRound) {
            inspect(round);
        }
        return round;
    }

    private void inspect(long round) {
        if (lane.current != index) {
            throw new IllegalStateException("it acted for node " + lane.network.name(index));
        }
        if (round <= lane.round || round > lane.execution.lastRound) {
            throw new IllegalArgumentException("round " + round + " is not a later round of this phase");
        }
        if (lane.scheduled > SCHEDULED_IN_A_STEP + (long) degree * nodeCount()) {
            WatchedThread.giveUp();
        }
    }
}
