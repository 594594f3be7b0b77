package org.congestcheck.judge.gauge;

/**
 * How far one operation was from its <i>brink</i>, the number at which it changes its behaviour: the other side of a
 * comparison, the end of a type, the length of an array.
 *
 * <p>The gap comes in two parts, so that a change by 1 still shows in a gap of 2^64.
 */
public record Reading(double high, double low, double brink) {
    /** Returns the number less its brink. */
    public double gap() {
        return high + low;
    }

    public double number() {
        return high + brink + low;
    }

    /** Returns by how much the gap is larger than another. */
    public double beyond(Reading other) {
        return (high - other.high) + (low - other.low);
    }

    /** Returns the reading whose gap closes when this number is so much larger than another with the same brink. */
    public Reading against(Reading other, double distance) {
        return new Reading(high - other.high - distance, low - other.low, distance);
    }
}
