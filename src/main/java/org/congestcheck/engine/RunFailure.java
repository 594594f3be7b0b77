package org.congestcheck.engine;

import org.jspecify.annotations.Nullable;

/** Says why the engine stopped a run. The message is a sentence that names the node, the round and any edge. */
public final class RunFailure extends RuntimeException {
    /** The reasons to stop a run. */
    public enum Kind {
        /** Two messages on one edge direction in a round, or one message over the budget. */
        BANDWIDTH,
        /** The nodes disagreed about a phase, or a message outlived its phase. */
        PHASE,
        /** A program threw. */
        CRASH,
        /** The run passed the round limit. */
        NO_HALT,
        /** The run passed the limit on idle steps. This is no fault of the program's. */
        TOO_COSTLY,
        /** The run passed the limit on a phase's messages, so whether it would halt is not known. */
        FLOOD,
        /** The run passed the limit on phases, so whether it would halt is not known. */
        ENDLESS
    }

    private final Kind kind;
    private final int node;
    private final long round;

    RunFailure(Kind kind, int node, long round, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.kind = kind;
        this.node = node;
        this.round = round;
    }

    public Kind kind() {
        return kind;
    }

    /** Says whether the run was given up while its nodes were still busy. */
    public boolean mayNeverHalt() {
        return kind == Kind.FLOOD || kind == Kind.ENDLESS;
    }

    /** Returns the index of the node at fault. */
    public int node() {
        return node;
    }

    /** Returns the round, counted from the start of the run. */
    public long round() {
        return round;
    }
}
