package org.congestcheck.judge.gauge;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the gauges in a variant's code read during one run. */
public final class Readings {
    private static final ThreadLocal<@Nullable Readings> CURRENT = new ThreadLocal<>();

    /** Ends a run that has had all the readings that it may. */
    private static final class Spent extends Error {
        Spent() {
            super(null, null, false, false);
        }
    }

    private final Int2ObjectMap<Series> byGauge = new Int2ObjectLinkedOpenHashMap<>();
    private final long limit;
    private long count;
    private int pauses;

    private Readings(long limit) {
        this.limit = limit;
    }

    /** Reads the gauges that some work passes on this thread, and breaks it off after so many readings. */
    public static Readings of(Runnable work, long limit) {
        Readings readings = new Readings(limit);
        CURRENT.set(readings);
        try {
            work.run();
        } catch (Spent spent) {
            return readings;
        } finally {
            CURRENT.remove();
        }
        return readings;
    }

    /** Takes a {@link Reading}, if this thread is being read. */
    public static void note(int gauge, double high, double low, double brink) {
        Readings readings = CURRENT.get();
        if (readings != null && readings.pauses == 0) {
            if (++readings.count > readings.limit) {
                throw new Spent();
            }
            readings.byGauge.computeIfAbsent(gauge, key -> new Series()).add(high, low, brink);
        }
    }

    /** Begins, with 1, or ends, with −1, a stretch that is not read. */
    public static void pause(int change) {
        Readings readings = CURRENT.get();
        if (readings != null) {
            readings.pauses += change;
        }
    }

    /** Returns the gauges in the order of their first readings. Their numbers differ from process to process. */
    public Int2ObjectMap<Series> byGauge() {
        return byGauge;
    }

    /** Returns the reading at a place of a gauge's series, if the run passed that gauge. */
    public Optional<Reading> at(int gauge, int place) {
        return Optional.ofNullable(byGauge.get(gauge)).map(series -> series.at(place));
    }

    public long count() {
        return count;
    }

    public boolean wasBrokenOff() {
        return count > limit;
    }
}
