package org.congestcheck.campaign.guided;

import java.util.Optional;
import java.util.function.LongFunction;
import org.congestcheck.judge.gauge.Reading;

/**
 * Finds the setting of one number of a case at which a reading is on its brink, or steps over it. It draws a line through its
 * two best points, on logarithmic paper while they are far apart, and halves the interval when that is slow.
 */
final class Solver {
    /** A setting and what was read there. */
    record Point(long setting, Reading reading) {
        double distance() {
            return Math.abs(reading.gap());
        }
    }

    private static final int STEPS = 14;

    /** It gives up after so many steps that come no nearer, unless it has points on both sides. */
    private static final int PATIENCE = 2;

    private final long least;
    private final long most;
    private final LongFunction<Optional<Reading>> read;

    /** Takes the limits of the setting, and the way to run a case at one. */
    Solver(long least, long most, LongFunction<Optional<Reading>> read) {
        this.least = least;
        this.most = most;
        this.read = read;
    }

    /** Returns the nearest point that it finds from two given ones. */
    Point solve(Point one, Point other) {
        Point best = one.distance() <= other.distance() ? one : other;
        Point second = best.equals(one) ? other : one;
        Optional<Point> across = Optional.of(second).filter(point -> straddle(one, other));
        int setbacks = 0;
        for (int step = 0; step < STEPS && best.distance() > 0 && (across.isPresent() || setbacks < PATIENCE); step++) {
            long setting = next(best, second, across, setbacks > 0);
            if (setting == best.setting
                    || setting == second.setting
                    || (across.isPresent() && setting == across.get().setting)) {
                break;
            }
            Optional<Reading> reading = read.apply(setting).filter(found -> !Double.isNaN(found.gap()));
            if (reading.isEmpty()) {
                break;
            }
            Point point = new Point(setting, reading.get());
            boolean crossed = straddle(point, best);
            boolean nearer = point.reading.beyond(best.reading) * Math.signum(best.reading.gap()) < 0;
            setbacks = point.distance() <= best.distance() / 2 || (nearer && across.isEmpty()) ? 0 : setbacks + 1;
            if (crossed ? point.distance() < best.distance() : nearer || across.isPresent()) {
                across = crossed ? Optional.of(best) : across;
                second = best;
                best = point;
            } else {
                across = crossed ? Optional.of(point) : across;
                second = point;
            }
        }
        return best;
    }

    private long next(Point best, Point second, Optional<Point> across, boolean slow) {
        long setting = moved(best.setting, reach(best, second));
        if (across.isEmpty()) {
            return setting;
        }
        long low = Math.min(best.setting, across.get().setting);
        long high = Math.max(best.setting, across.get().setting);
        if (!slow && low < setting && setting < high) {
            return setting;
        }
        return areFarApart((double) low, (double) high)
                ? (long) exp((log((double) low) + log((double) high)) / 2)
                : low + (high - low) / 2;
    }

    /** Returns how far from the first point's setting the two points put the brink. It is not finite if they are level. */
    static double reach(Point from, Point other) {
        double apart = (double) (other.setting - from.setting);
        double share = -from.reading.gap() / other.reading.beyond(from.reading);
        if (from.reading.brink() == 0 || !areFarApart(from.reading.number(), other.reading.number())) {
            return share * apart;
        }
        share = excess(from) / (excess(from) - excess(other));
        double setting = (double) from.setting;
        return areFarApart(setting, (double) other.setting)
                ? exp(log(setting) + share * (log((double) other.setting) - log(setting))) - setting
                : share * apart;
    }

    private long moved(long setting, double reach) {
        if (!Double.isFinite(reach)) {
            return setting;
        }
        long step = Math.abs(reach) < 1 ? (long) Math.signum(reach) : Math.round(reach);
        return setting + Math.max(least - setting, Math.min(most - setting, step));
    }

    private static boolean straddle(Point one, Point other) {
        return one.reading.gap() < 0 != other.reading.gap() < 0;
    }

    private static boolean areFarApart(double one, double other) {
        return Math.abs(log(one) - log(other)) > 1 && one * other > 0;
    }

    private static double excess(Point point) {
        return log(point.reading.number()) - log(point.reading.brink());
    }

    /** A logarithm that goes on through 0 to the negative numbers. */
    private static double log(double number) {
        return Math.copySign(StrictMath.log1p(Math.abs(number)), number);
    }

    private static double exp(double logarithm) {
        return Math.copySign(StrictMath.expm1(Math.abs(logarithm)), logarithm);
    }
}
