package org.congestcheck.campaign.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.congestcheck.campaign.edit.Mutations;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Workload;

/**
 * A case, and the trail by which it is made again: three numbers for its start, and three for each change.
 */
record Lead(Case input, List<Long> trail) {
    static final int STRIDE = 3;

    private static final List<Knob> KNOBS = List.of(Knob.values());
    private static final long RESHAPE = -1;
    private static final long RESEED = -2;

    Optional<Lead> turned(Knob knob, int place, long setting) {
        return setting < knob.least || setting > knob.most(input, place)
                ? Optional.empty()
                : then(KNOBS.indexOf(knob), place, setting);
    }

    /** Adds or removes a few nodes, edges or roots, if the case is small. */
    Optional<Lead> reshaped(long seed) {
        return then(RESHAPE, 0, seed);
    }

    Optional<Lead> reseeded(long seed) {
        return then(RESEED, 0, seed);
    }

    Optional<Lead> then(long change, long place, long number) {
        Optional<Case> changed = change == RESHAPE
                ? Mutations.of(input, number).filter(Lead::isUsable)
                : change == RESEED
                        ? Optional.of(input.withSeed(number))
                        : KNOBS.get((int) change).set(input, (int) place, number);
        List<Long> longer = new ArrayList<>(trail);
        longer.addAll(List.of(change, place, number));
        return changed.map(next -> new Lead(next, longer));
    }

    /** Says whether every knob has something to turn, and a case could be saved. */
    static boolean isUsable(Case input) {
        return input.network().edgeCount() > 0
                && input.depth() <= Case.MAX_DEPTH
                && input.workload().valueBound() <= Workload.MAX_VALUE;
    }
}
