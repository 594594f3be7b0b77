package org.congestcheck.campaign.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.gauge.Reading;
import org.congestcheck.judge.gauge.Readings;
import org.congestcheck.judge.gauge.Series;

/**
 * Finds the sizes between a ladder's rungs at which a reading just reaches its brink: the buffer that is exactly full, the
 * quotient that first is 0. Three small sizes show which readings are heading for one.
 *
 * @param top the largest size
 */
record SizeHunt(Problem<?> problem, Ladder ladder, int top, Effort effort, long seed) implements Hunt {
    private static final int SMALL = 6;
    private static final int MIDDLE = 18;
    private static final int LARGE = 54;

    /** A variant that is slow must show it before a size comes that it would not survive. */
    private static final int GROWTH = 4;

    /** An aim, and the size at which it is expected. */
    private record Forecast(Aim aim, double size) {}

    @Override
    public boolean isLarge() {
        return true;
    }

    @Override
    public Case retrace(List<Long> trail) {
        return ladder.build(trail.get(0).intValue(), ladder.random(seed, -1)).withProblems(List.of(problem));
    }

    @Override
    public void run(Scout scout) {
        NavigableMap<Long, Optional<Readings>> seen = new TreeMap<>();
        List<Readings> first = Stream.of(SMALL, MIDDLE, LARGE)
                .flatMap(size -> visit(scout, seen, size).stream())
                .toList();
        for (Forecast forecast : first.size() == 3 ? forecasts(first) : List.<Forecast>of()) {
            // The top is a rung, and a reading that only seems to head for a brink ends up there.
            LongFunction<Optional<Reading>> read =
                    size -> size < top ? visit(scout, seen, size).flatMap(forecast.aim::in) : Optional.empty();
            long expected = Math.max(LARGE + 1, Math.min(top - 1, Math.round(forecast.size)));
            Solver.Point small = new Solver.Point(LARGE, read.apply(LARGE).orElseThrow());
            read.apply(expected)
                    .map(reading -> new Solver(SMALL + 1, top, read).solve(small, new Solver.Point(expected, reading)))
                    .filter(best -> best.distance() == 0 || Math.abs(Solver.reach(best, small)) <= 2)
                    .ifPresent(best -> LongStream.rangeClosed(best.setting() - 1, best.setting() + 2)
                            .filter(size -> size < top)
                            .forEach(size -> visit(scout, seen, size)));
        }
    }

    /** Carries each extreme reading on as a power of the size, or its logarithm. The nearest brinks come first. */
    private List<Forecast> forecasts(List<Readings> runs) {
        List<Forecast> forecasts = new ArrayList<>();
        for (int gauge : runs.get(2).byGauge().keySet()) {
            for (Aim aim : List.of(Aim.at(gauge, Series.HIGHEST), Aim.at(gauge, Series.LOWEST))) {
                List<Reading> readings =
                        runs.stream().flatMap(run -> aim.in(run).stream()).toList();
                double size = readings.size() == 3 ? LARGE * StrictMath.pow(3, triplings(readings)) : Double.NaN;
                if (size < top) {
                    forecasts.add(new Forecast(aim, size));
                }
            }
        }
        forecasts.sort(Comparator.comparingDouble(Forecast::size));
        return forecasts;
    }

    /** Returns how often the size must yet triple to close a gap, which is NaN unless that has been closing steadily. */
    private static double triplings(List<Reading> readings) {
        double step = readings.get(2).beyond(readings.get(1));
        double factor = step / readings.get(1).beyond(readings.get(0));
        double steps = -readings.get(2).gap() / step;
        if (!(factor > 0 && steps > 0) || Double.isInfinite(factor)) {
            return Double.NaN;
        }
        return factor == 1 ? steps : StrictMath.log1p(steps * (factor - 1) / factor) / StrictMath.log(factor);
    }

    private Optional<Readings> visit(Scout scout, NavigableMap<Long, Optional<Readings>> seen, long size) {
        if (!seen.containsKey(size)) {
            boolean leap = !seen.isEmpty() && size > GROWTH * seen.lastKey();
            if ((leap && visit(scout, seen, (size + GROWTH - 1) / GROWTH).isEmpty())
                    || scout.isDone()
                    || scout.work() > effort.pick(300_000, 4_000_000, 40_000_000)) {
                return Optional.empty();
            }
            seen.put(size, scout.visit(retrace(List.of(size)), List.of(size)));
        }
        return seen.getOrDefault(size, Optional.empty());
    }
}
