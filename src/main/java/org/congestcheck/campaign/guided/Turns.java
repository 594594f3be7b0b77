package org.congestcheck.campaign.guided;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.congestcheck.judge.gauge.Reading;
import org.congestcheck.judge.gauge.Readings;
import org.congestcheck.judge.gauge.Series;

/** The moves of a {@link NumberHunt}: a few turns of knobs at random, or turns that take one reading to its brink. */
final class Turns {
    /** One knob may not have the range, or be too coarse, so a few are tried in a row. */
    private static final int KNOBS_AN_AIM = 4;

    /** A brink that lies so many ranges of a knob away is still worth a turn. */
    private static final double FURTHEST = 64;

    private static final int MANTISSA = 52;

    /** A case with what its run showed. */
    private record Visit(Lead lead, Readings readings) {}

    /** The cases that differ from one by the setting of a knob. */
    private record Line(Lead lead, Knob knob, int place) {
        long setting() {
            return knob.setting(lead.input(), place);
        }

        long most() {
            return knob.most(lead.input(), place);
        }
    }

    private final Scout scout;
    private final Leads leads;
    private final Random random;
    private final Set<Knob> knobs = EnumSet.noneOf(Knob.class);
    private final Long2IntMap tries = new Long2IntOpenHashMap();

    /** The latest brinks that were aimed at. They are the constants of the variant's code, and good settings too. */
    private final double[] brinks = new double[64];

    Turns(Scout scout, Leads leads, Random random) {
        this.scout = scout;
        this.leads = leads;
        this.random = random;
    }

    /** Runs a start, and says whether it passed any gauge. */
    boolean begin(Lead start) {
        for (Knob knob : Knob.values()) {
            if (knob.isRead(scout.subject(), start.input())) {
                knobs.add(knob);
            }
        }
        return visit(start).filter(visit -> visit.readings.count() > 0).isPresent();
    }

    void wander(Lead from) {
        Lead lead = from;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            Line line = line(lead);
            lead = (switch (random.nextInt(6)) {
                        case 0 -> lead.reseeded(random.nextLong());
                        case 1, 2 -> lead.reshaped(random.nextLong());
                        default -> lead.turned(line.knob, line.place, anywhere(line));
                    })
                    .orElse(lead);
        }
        visit(lead);
    }

    /** Nudges a knob, sees which readings follow, and takes the one to its brink that was tried least. */
    void aim(Lead from) {
        Optional<Visit> here = visit(from);
        Optional<Aim> aim = Optional.empty();
        for (int turn = 0; turn < KNOBS_AN_AIM && here.isPresent(); turn++) {
            Visit base = here.get();
            Line line = line(base.lead);
            long nudged = nudge(line);
            Optional<Visit> near = visit(line, nudged);
            if (near.isEmpty()) {
                continue;
            }
            aim = aim.or(() -> choose(line, base.readings, nudged, near.get().readings));
            Optional<Solver.Point> one = aim.flatMap(chosen -> point(chosen, line.setting(), base.readings));
            Optional<Solver.Point> other = aim.flatMap(chosen -> point(chosen, nudged, near.get().readings));
            if (one.isPresent() && other.isPresent()) {
                here = solve(line, aim.orElseThrow(), one.get(), other.get(), base);
            }
        }
    }

    /** Returns the case from which another knob might do better, unless the brink is reached. */
    private Optional<Visit> solve(Line line, Aim aim, Solver.Point one, Solver.Point other, Visit base) {
        List<Visit> seen = new ArrayList<>(List.of(base));
        Solver.Point best = new Solver(line.knob.least, line.most(), setting -> {
                    Optional<Visit> visit = visit(line, setting);
                    visit.ifPresent(seen::add);
                    return visit.flatMap(found -> aim.in(found.readings));
                })
                .solve(one, other);
        if (best.distance() == 0 || best.distance() < one.distance()) {
            visit(line, best.setting() - 1);
            visit(line, best.setting() + 1);
        }
        return best.distance() == 0
                ? Optional.empty()
                : seen.stream()
                        .filter(visit -> aim.in(visit.readings).equals(Optional.of(best.reading())))
                        .findFirst()
                        .or(() -> Optional.of(base));
    }

    private Optional<Aim> choose(Line line, Readings here, long nudged, Readings near) {
        boolean pairs = random.nextInt(4) == 0;
        Optional<Aim> chosen = Optional.empty();
        long chosenKey = 0;
        double least = Double.POSITIVE_INFINITY;
        for (var entry : here.byGauge().int2ObjectEntrySet()) {
            Series series = entry.getValue();
            for (int place = 0; place < series.size(); place++) {
                Aim aim = pairs
                        ? new Aim(entry.getIntKey(), place, random.nextInt(series.size()), random.nextInt(2))
                        : Aim.at(entry.getIntKey(), place);
                Optional<Reading> from = aim.in(here);
                Optional<Reading> to = aim.in(near);
                if (from.isEmpty() || to.isEmpty() || from.get().gap() == 0) {
                    continue;
                }
                double reach = -from.get().gap() / to.get().beyond(from.get()) * (double) (nudged - line.setting());
                double room = (double) (reach < 0 ? line.setting() - line.knob.least : line.most() - line.setting());
                if (room > 0 && Math.abs(reach) <= FURTHEST * (line.knob.isReal() ? Double.MAX_VALUE / 100 : room)) {
                    long key = ((long) aim.gauge() << Byte.SIZE
                                            | Series.magnitude(from.get().brink()))
                                    * 2
                            + (pairs ? 1 : 0);
                    double score = tries.get(key) + random.nextDouble();
                    if (score < least) {
                        least = score;
                        chosen = Optional.of(aim);
                        chosenKey = key;
                    }
                }
            }
        }
        if (chosen.isPresent()) {
            tries.put(chosenKey, tries.get(chosenKey) + 1);
            chosen.get().in(here).ifPresent(reading -> brinks[random.nextInt(brinks.length)] = reading.brink());
        }
        return chosen;
    }

    private static Optional<Solver.Point> point(Aim aim, long setting, Readings readings) {
        return aim.in(readings).map(reading -> new Solver.Point(setting, reading));
    }

    private Line line(Lead lead) {
        return new Line(lead, List.copyOf(knobs).get(random.nextInt(knobs.size())), random.nextInt(1 << 20));
    }

    /** A step of 1 keeps the run as it was. A longer one shows what a division or a rounding would hide. */
    private long nudge(Line line) {
        long setting = line.setting();
        long step = line.knob.isReal()
                ? 1L << (MANTISSA + 1 - random.nextInt(4))
                : random.nextInt(3) > 0 ? 1 : 1 + (Math.abs(setting) >> random.nextInt(4));
        return step <= line.most() - setting && (!line.knob.isReal() || random.nextBoolean())
                ? setting + step
                : setting - step;
    }

    private long anywhere(Line line) {
        double brink = brinks[random.nextInt(brinks.length)];
        if (line.knob.isReal()) {
            return Double.doubleToLongBits(
                    switch (random.nextInt(4)) {
                        case 0 -> Math.abs(brink);
                        case 1 -> (1 + random.nextInt(100)) / StrictMath.pow(10, random.nextInt(4));
                        case 2 -> Math.scalb(1.0, random.nextInt(80) - 50);
                        default -> StrictMath.exp(random.nextGaussian() * (1 << random.nextInt(9)));
                    });
        }
        int bits = random.nextInt(Long.SIZE - Long.numberOfLeadingZeros(line.most() | 1));
        long sign = line.knob.least < 0 && random.nextInt(3) == 0 ? -1 : 1;
        return switch (random.nextInt(7)) {
            case 0 -> sign * (long) brink + random.nextInt(3) - 1;
            case 1 -> line.setting() + sign * (long) brink;
            case 2 -> line.knob.setting(line.lead.input(), random.nextInt(1 << 20)) + random.nextInt(3) - 1;
            case 3 -> sign * (1L << bits) + random.nextInt(3) - 1;
            case 4 -> random.nextBoolean() ? line.setting() + random.nextInt(7) - 3 : sign * line.most();
            default -> sign * ((1L << bits) | (random.nextLong() & ((1L << bits) - 1)));
        };
    }

    private Optional<Visit> visit(Line line, long setting) {
        return line.lead.turned(line.knob, line.place, setting).flatMap(this::visit);
    }

    private Optional<Visit> visit(Lead lead) {
        long before = scout.work();
        Optional<Readings> readings = scout.visit(lead.input(), lead.trail());
        readings.ifPresent(found -> leads.offer(lead, found, scout.work() - before));
        return readings.map(found -> new Visit(lead, found));
    }
}
