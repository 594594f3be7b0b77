package org.congestcheck.campaign.guided;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.congestcheck.judge.gauge.Readings;

/**
 * One case for each kind of reading that each gauge has shown. The rarer the kind and the cheaper the case, the more often its case is taken up again:
 * a wrong step that was reached once has yet to spoil a result.
 */
final class Leads {
    private static final int RIVALS = 6;
    private static final int LONGEST_TRAIL = 30 * Lead.STRIDE;

    private static final class Entry {
        private Lead lead;
        private long cost;
        private int seen;

        Entry(Lead lead, long cost) {
            this.cost = cost;
            this.lead = lead;
        }
    }

    private final Random random;
    private final Long2ObjectMap<Entry> byKind = new Long2ObjectOpenHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    Leads(Random random) {
        this.random = random;
    }

    /** Returns the number of kinds, which says how much there is to explore in the variant's code. */
    int size() {
        return entries.size();
    }

    /** A case takes over a kind if it is much cheaper, and else by a chance that falls with each that had the kind. */
    void offer(Lead lead, Readings readings, long cost) {
        readings.byGauge().forEach((gauge, series) -> {
            for (int kind : series.kinds()) {
                Entry entry = byKind.computeIfAbsent((long) gauge << Integer.SIZE | kind, key -> add(lead, cost));
                boolean takesOver =
                        (random.nextInt(++entry.seen) == 0 && cost < 2 * entry.cost) || 2 * cost < entry.cost;
                if (takesOver && lead.trail().size() <= LONGEST_TRAIL) {
                    entry.lead = lead;
                    entry.cost = cost;
                }
            }
        });
    }

    private Entry add(Lead lead, long cost) {
        Entry entry = new Entry(lead, cost);
        entries.add(entry);
        return entry;
    }

    Optional<Lead> pick() {
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        Entry rarest = entries.get(random.nextInt(entries.size()));
        for (int rivals = random.nextInt(RIVALS * RIVALS) / RIVALS; rivals > 0; rivals--) {
            Entry rival = entries.get(random.nextInt(entries.size()));
            rarest = rival.seen * rival.cost < rarest.seen * rarest.cost ? rival : rarest;
        }
        rarest.seen++;
        return Optional.of(rarest.lead);
    }
}
