package org.congestcheck.campaign.guided;

import java.util.ArrayList;
import java.util.List;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.Reseeded;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;

/**
 * One shard of the guided search. It runs a variant's twin, sees how far each operation is from its brink, and moves a
 * case there. Its budget counts work and not time.
 */
public sealed interface Hunt permits NumberHunt, SizeHunt {
    /** Returns the hunts for the problems that a user's variant solves itself, among those that it bears on. The longest come first. */
    static List<Hunt> all(
            Subject subject, List<Problem<?>> problems, List<Generator> generators, Effort effort, long seed) {
        List<Hunt> sizes = new ArrayList<>();
        List<Hunt> numbers = new ArrayList<>();
        for (Problem<?> problem : problems.stream()
                .filter(own -> subject.isTwinned() && subject.terms().solves(own))
                .toList()) {
            List<Generator> sources = generators.stream()
                    .filter(generator -> generator.problems().contains(problem)
                            && generator.count(effort, subject) > 0
                            && !(generator instanceof Reseeded)
                            && !(generator instanceof Ladder ladder && !ladder.isRequired()))
                    .toList();
            for (Generator source : sources) {
                if (source instanceof Ladder ladder) {
                    sizes.add(new SizeHunt(problem, ladder, ladder.top(effort, subject), effort, seed));
                }
            }
            if (!sources.isEmpty()) {
                numbers.addAll(NumberHunt.all(problem, sources, problems.size(), effort, seed));
            }
        }
        sizes.addAll(numbers);
        return sizes;
    }

    /** Returns the one problem that its cases pose. */
    Problem<?> problem();

    /** Says whether its cases may be as large as a ladder's. */
    boolean isLarge();

    /** Hunts until the budget is spent, or the scout has found enough. */
    void run(Scout scout);

    /** Makes a case again from the trail that the scout was given with it. */
    Case retrace(List<Long> trail);
}
