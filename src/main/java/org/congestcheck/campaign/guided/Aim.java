package org.congestcheck.campaign.guided;

import java.util.Optional;
import org.congestcheck.judge.gauge.Reading;
import org.congestcheck.judge.gauge.Readings;

/**
 * A gap that a hunt wants to close: that of one reading, or that between two readings of a gauge. Two numbers that are equal, or
 * a brink apart, collide as keys or in a table.
 *
 * @param place of the reading in its gauge's series
 * @param otherPlace that of the second reading, or −1
 * @param brinks how many brinks the first number is to be above the second
 */
record Aim(int gauge, int place, int otherPlace, int brinks) {
    static Aim at(int gauge, int place) {
        return new Aim(gauge, place, -1, 0);
    }

    Optional<Reading> in(Readings readings) {
        Optional<Reading> reading = readings.at(gauge, place);
        return otherPlace < 0
                ? reading
                : reading.flatMap(first -> readings.at(gauge, otherPlace)
                        .filter(second -> second.brink() == first.brink())
                        .map(second -> first.against(second, brinks * first.brink())));
    }
}
