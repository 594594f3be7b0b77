package org.congestcheck.judge.gauge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The readings of one gauge in one run: the first few, the two extremes, and the kinds of all. */
public final class Series {
    /** Far below the brink, just below, on it, just above and far above. */
    public static final int SIDES = 5;

    /** The place of the reading with the largest gap. */
    public static final int HIGHEST = 0;

    /** The place of the reading with the smallest. */
    public static final int LOWEST = 1;

    /** The lengths in bits at which Java's types, and the cache of boxed numbers, end. */
    private static final int[] ENDS = {0, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64};

    private static final int[] MAGNITUDES = IntStream.rangeClosed(0, Long.SIZE + 1)
            .map(bits -> (int) IntStream.of(ENDS).filter(end -> bits > end).count())
            .toArray();

    private static final int KEPT = 40;

    private final List<Reading> kept = new ArrayList<>();
    private final BitSet kinds = new BitSet();

    Series() {}

    /** Numbers the signs and the stretches between the ends of types. */
    public static int magnitude(double number) {
        int bits = Math.max(0, Math.min(Long.SIZE + 1, Math.getExponent(number) + 1));
        return 2 * MAGNITUDES[bits] + (number < 0 ? 1 : 0);
    }

    void add(double high, double low, double brink) {
        double gap = high + low;
        int side = gap == 0 ? 2 : Math.abs(gap) <= 1 ? (gap < 0 ? 1 : 3) : gap < 0 ? 0 : 4;
        kinds.set(SIDES * magnitude(high + brink + low) + side);
        if (kept.size() < KEPT) {
            Reading reading = new Reading(high, low, brink);
            for (int copies = kept.isEmpty() ? 3 : 1; copies > 0; copies--) {
                kept.add(reading);
            }
        }
        if (gap > kept.get(HIGHEST).gap()) {
            kept.set(HIGHEST, new Reading(high, low, brink));
        } else if (gap < kept.get(LOWEST).gap()) {
            kept.set(LOWEST, new Reading(high, low, brink));
        }
    }

    public int size() {
        return kept.size();
    }

    /** Returns the reading at a place, or the last one of a shorter run. */
    public Reading at(int place) {
        return kept.get(Math.min(place, kept.size() - 1));
    }

    /** Returns the kinds of reading that occurred. A kind is {@link #SIDES} times the magnitude, plus the side. */
    public int[] kinds() {
        int[] all = new int[kinds.cardinality()];
        for (int i = 0, kind = -1; i < all.length; i++) {
            kind = kinds.nextSetBit(kind + 1);
            all[i] = kind;
        }
        return all;
    }
}
