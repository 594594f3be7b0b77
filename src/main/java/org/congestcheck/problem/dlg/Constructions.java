package org.congestcheck.problem.dlg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.congestcheck.engine.RunFailure;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Refutation;
import org.congestcheck.judge.Trial;
import org.congestcheck.node.Message;
import org.congestcheck.node.Protocol;
import org.congestcheck.node.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The DLGs that are built in the run of an application. The run is made again with an eye on them, so that they meet the
 * same roots, coins and payloads, and a fault of the schedule is told as one.
 */
final class Constructions {
    /** A second run keeps every DLG at once, so it is made up to about so many (root, node) pairs. */
    private static final long MOST_PAIRS = 400_000;

    private final Trial trial;
    private final Problem<?> application;
    private final Map<Long, WatchedTimeline> timelines = new ConcurrentHashMap<>();
    private @Nullable RunFailure failure;

    Constructions(Trial trial, Problem<?> application) {
        this.trial = trial;
        this.application = application;
        try {
            trial.rerun(application, this::watched);
        } catch (RunFailure stopped) {
            if (stopped.kind() == RunFailure.Kind.TOO_COSTLY) {
                throw stopped;
            }
            failure = stopped;
        }
    }

    /** Says whether a problem is built on DLGs, and a case of it is small enough to look into. */
    static boolean canBeWatched(Problem<?> problem, Case input) {
        long nodes = input.network().nodeCount();
        return !problem.equals(Dlgs.DLG)
                && !problem.equals(Dlgs.TREE)
                && !problem.rootedPhases().isEmpty()
                && nodes * (problem.reads(Problem.Part.ROOTS) ? input.roots().size() : nodes) <= MOST_PAIRS;
    }

    private <I, O> Protocol<I, O> watched(Protocol<I, O> protocol) {
        return new Protocol<>() {
            @Override
            public int words() {
                return protocol.words();
            }

            @Override
            public Supplier<O> start(Timeline timeline, I input) {
                WatchedTimeline watched = new WatchedTimeline(timeline);
                timelines.put(timeline.node().id(), watched);
                return watched.closing(protocol.start(watched, input));
            }
        };
    }

    /** Returns each construction that all nodes began, as a case of its own. */
    List<Case> cases() {
        int count = timelines.size() < trial.network().nodeCount()
                ? 0
                : timelines.values().stream()
                        .mapToInt(timeline -> timeline.shares.size())
                        .min()
                        .orElse(0);
        return IntStream.range(0, count)
                .mapToObj(this::asCase)
                .takeWhile(input -> !input.roots().isEmpty())
                .toList();
    }

    private Case asCase(int index) {
        IntList roots = IntArrayList.toList(
                IntStream.range(0, trial.network().nodeCount()).filter(node -> share(node, index).isRoot));
        return Case.of(trial.network(), roots, share(0, index).parameters.depth(), Dlgs.DLG)
                .withSeed(trial.input().seed());
    }

    private WatchedTimeline.Share share(int node, int index) {
        return Objects.requireNonNull(timelines.get(trial.network().id(node)))
                .shares
                .get(index);
    }

    /** Refutes the first construction that is wrong, unless it is wrong only for being cut off at its horizon. */
    void requireValid() {
        List<Case> cases = cases();
        for (int index = 0; index < cases.size(); index++) {
            Trial alone = trial.on(cases.get(index));
            try {
                requireValid(alone, index);
            } catch (Refutation wrong) {
                if (isLate(alone, share(0, index).parameters.horizon())) {
                    return;
                }

                throw new Refutation(
                        "This is seen in the run of " + application.name() + ", where it builds the DLGs of "
                                + alone.input().roots().size() + " roots with k = "
                                + alone.input().depth() + ". They are read after round "
                                + share(0, index).parameters.horizon() + ".\n" + wrong.explanation(),
                        wrong.node(),
                        wrong.root());
            }
        }
    }

    private void requireValid(Trial alone, int index) {
        Network network = trial.network();
        if (IntStream.range(0, network.nodeCount()).anyMatch(node -> share(node, index).handedDown == null)) {
            RunFailure stopped = Objects.requireNonNull(failure);
            if (stopped.mayNeverHalt()) {
                throw stopped;
            }
            throw new Refutation(String.valueOf(stopped.getMessage()), stopped.node(), -1);
        }
        DlgValid.requireValid(alone, node -> share(node, index).schedule, (paths, node, slot) -> {
            WatchedTimeline.Share child = share(node, index);
            for (int link : child.schedule.links(slot)) {
                int port = child.schedule.linkPort(link);
                WatchedTimeline.Share parent = share(network.neighbour(node, port), index);
                Message due =
                        Objects.requireNonNull(parent.handedDown).get(parent.schedule.slot(network.id(paths.root())));
                Message read = child.read.get(WatchedTimeline.Share.key(slot, port));
                if (!due.equals(read)) {
                    throw new Refutation(
                            "At node " + network.name(network.neighbour(node, port)) + " the final payload for root "
                                    + network.name(paths.root()) + " is " + due + ".\nIts child " + network.name(node)
                                    + " read " + read + ".",
                            node,
                            paths.root());
                }
            }
        });
    }

    /** Says whether the same DLGs come out right when nothing cuts them off, but after the horizon. */
    private static boolean isLate(Trial alone, long horizon) {
        try {
            DlgValid.requireValid(alone, alone.run(Dlgs.DLG));
            return alone.run(Dlgs.DLG).metrics().rounds() > horizon;
        } catch (Refutation | RunFailure wrongToo) {
            return false;
        }
    }
}
