package org.congestcheck.campaign;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.congestcheck.campaign.guided.Hunt;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Problem;

/**
 * A recipe for some cases of a campaign.
 *
 * @param source the index of its graph or sweep in the plan, of its claim in the catalog, or of the entrant that it hunts; for a generator's shard, the
 *     index of its first case
 * @param cases gives the same cases in the same order each time; those of a search are where it may start
 * @param generator present for sampled cases
 * @param hunt present for the guided search, which makes its cases as it goes
 */
public record Shard(
        Origin origin, int source, Supplier<Stream<Case>> cases, Optional<Generator> generator, Optional<Hunt> hunt) {
    /** Where a shard's cases come from. */
    public enum Origin {
        SAVED,
        SAMPLED,
        GRAPH,
        SEARCH,
        SWEEP,
        GUIDED;

        /** Says whether its cases were picked for their outcome. They are then no fair draws. */
        boolean picksCases() {
            return this == SAVED || this == SEARCH || this == GUIDED;
        }

        /** Says whether it is left out for an entrant that is already refuted. */
        boolean comesLate() {
            return this == SWEEP || this == GUIDED;
        }
    }

    public Shard(Origin origin, int source, Supplier<Stream<Case>> cases) {
        this(origin, source, cases, Optional.empty(), Optional.empty());
    }

    Shard(Hunt hunt, int entrant) {
        this(Origin.GUIDED, entrant, Stream::empty, Optional.empty(), Optional.of(hunt));
    }

    /** Leaves out all other problems. A run without the part that is judged would be no evidence for it. */
    Shard posingOnly(Set<Problem<?>> problems) {
        return new Shard(
                origin,
                source,
                () -> cases.get()
                        .map(input -> posingOnly(input, problems))
                        .filter(input -> !input.problems().isEmpty()),
                generator,
                hunt);
    }

    static Case posingOnly(Case input, Collection<Problem<?>> problems) {
        return input.withProblems(
                input.problems().stream().filter(problems::contains).toList());
    }

    /** Returns its generator, if that is of a certain kind. */
    <T extends Generator> Optional<T> from(Class<T> kind) {
        return generator.filter(kind::isInstance).map(kind::cast);
    }

    boolean hasLargeCases() {
        return from(Ladder.class).isPresent() || hunt.filter(Hunt::isLarge).isPresent();
    }

    boolean isExtreme() {
        return hunt.isPresent() || generator.filter(Generator::isExtreme).isPresent();
    }
}
