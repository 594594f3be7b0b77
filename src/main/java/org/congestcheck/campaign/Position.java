package org.congestcheck.campaign;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.congestcheck.campaign.guided.Hunt;
import org.congestcheck.judge.Case;

/**
 * The address of a case in a campaign. Results hold addresses, and the few cases that matter are made again.
 *
 * @param trail the way by which a search came to the case, and else empty
 */
public record Position(int shard, long ordinal, List<Long> trail) implements Comparable<Position>, Serializable {
    private static final List<Long> NO_TRAIL = new ArrayList<>();
    private static final Comparator<Position> ORDER =
            Comparator.comparingInt(Position::shard).thenComparingLong(Position::ordinal);

    public Position(int shard, long ordinal) {
        this(shard, ordinal, NO_TRAIL);
    }

    Case find(List<Shard> shards) {
        Optional<Hunt> hunt = shards.get(shard).hunt();
        if (hunt.isPresent()) {
            return hunt.get().retrace(trail);
        }
        Stream<Case> cases = shards.get(shard).cases().get();
        return trail.isEmpty() ? cases.skip(ordinal).findFirst().orElseThrow() : Climb.retrace(cases, trail);
    }

    @Override
    public int compareTo(Position other) {
        return ORDER.compare(this, other);
    }
}
