package org.congestcheck.campaign.guided;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;

/**
 * Turns the weights, IDs, values and options of cases of about one size.
 *
 * @param sources those from which it starts
 * @param work its budget, for each kind of reading that the variant shows
 */
record NumberHunt(Problem<?> problem, List<Generator> sources, int fewestNodes, int mostNodes, long work, long seed)
        implements Hunt {
    /** Tiny cases are quick to solve. Sums and products of a size need the others. */
    private static final int[] NODES = {2, 9, 33, 300};

    private static final int FEWEST_KINDS = 300;
    private static final int MOST_KINDS = 1_500;
    private static final int STARTS = 30;
    private static final int TRIES = 40;

    /** Takes the number of problems that the variant bears on, which share the time of its campaign. */
    static List<Hunt> all(Problem<?> problem, List<Generator> sources, int problems, Effort effort, long seed) {
        List<Hunt> hunts = new ArrayList<>();
        for (int restart = 0; restart < effort.pick(1, 1, 8); restart++) {
            for (int i = NODES.length - 1; i > 0; i--) {
                long own = sources.get(0)
                        .random(seed + problem.name().hashCode(), hunts.size())
                        .nextLong();
                hunts.add(new NumberHunt(
                        problem, sources, NODES[i - 1], NODES[i], effort.pick(1_000, 12_000, 40_000) / problems, own));
            }
        }
        return hunts;
    }

    @Override
    public boolean isLarge() {
        return false;
    }

    @Override
    public void run(Scout scout) {
        Random random = new Random(seed);
        Leads leads = new Leads(random);
        Turns turns = new Turns(scout, leads, random);
        int starts = 0;
        for (int misses = 0; misses < TRIES && !scout.isDone() && scout.work() < budget(leads); ) {
            Optional<Lead> known = leads.pick();
            if (known.isEmpty() || (starts < STARTS && scout.work() < budget(leads) / 3) || random.nextInt(10) == 0) {
                boolean shows = start(random).filter(turns::begin).isPresent();
                misses = shows ? 0 : misses + 1;
                starts++;
            } else if (random.nextBoolean()) {
                turns.wander(known.get());
            } else {
                turns.aim(known.get());
            }
        }
    }

    private long budget(Leads leads) {
        return work * Math.max(FEWEST_KINDS, Math.min(MOST_KINDS, leads.size()));
    }

    private Optional<Lead> start(Random random) {
        for (int tries = 0; tries < TRIES; tries++) {
            int source = random.nextInt(sources.size());
            long index = sources.get(source) instanceof Ladder
                    ? Math.max(Ladder.SMALLEST + 1, (long)
                            (fewestNodes * StrictMath.pow((double) mostNodes / fewestNodes, random.nextDouble())))
                    : random.nextInt(Math.max(1, sources.get(source).count(Effort.STANDARD)));
            Lead lead = start(List.of((long) source, index, random.nextLong()));
            int nodes = lead.input().network().nodeCount();
            if (fewestNodes <= nodes && nodes <= mostNodes && Lead.isUsable(lead.input())) {
                return Optional.of(lead);
            }
        }
        return Optional.empty();
    }

    /** A promise about the load would not stay true, so it is dropped. */
    private Lead start(List<Long> trail) {
        Generator source = sources.get(trail.get(0).intValue());
        int index = trail.get(1).intValue();
        Random random = new Random(HashCommon.murmurHash3(trail.get(2)));
        Case input = source instanceof Ladder ladder ? ladder.build(index, random) : source.generate(random, index);
        return new Lead(
                input.withProblems(List.of(problem)).withOptions(input.options().withLoadBound(0)), trail);
    }

    @Override
    public Case retrace(List<Long> trail) {
        Lead lead = start(trail.subList(0, Lead.STRIDE));
        for (int i = Lead.STRIDE; i < trail.size(); i += Lead.STRIDE) {
            lead = lead.then(trail.get(i), trail.get(i + 1), trail.get(i + 2)).orElseThrow();
        }
        return lead.input();
    }
}
