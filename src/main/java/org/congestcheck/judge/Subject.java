package org.congestcheck.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.congestcheck.graph.Network;
import org.congestcheck.judge.state.SharedState;
import org.congestcheck.promise.Promise;
import org.jspecify.annotations.Nullable;

/** What is judged: a variant, as the parts that it puts in place of the reference ones, and its terms. */
public final class Subject {
    /** Has no part yet. */
    public static final Subject NOBODY = new Subject("", Map.of(), Terms.NONE, false);

    private final String name;
    private final Map<Class<?>, Object> parts;
    private final Terms terms;
    private final boolean reference;
    private final SharedState sharedState;

    private final @Nullable Supplier<Optional<Twin>> twin;

    private Subject(String name, Map<Class<?>, Object> parts, Terms terms, boolean reference) {
        this(name, parts, terms, reference, null);
    }

    private Subject(
            String name,
            Map<Class<?>, Object> parts,
            Terms terms,
            boolean reference,
            @Nullable Supplier<Optional<Twin>> twin) {
        this.twin = twin;
        this.name = name;
        this.parts = Map.copyOf(parts);
        this.terms = terms;
        this.reference = reference;
        this.sharedState = new SharedState(List.copyOf(parts.values()));
    }

    /**
     * Returns a subject of one part.
     *
     * @param reference whether the part is a reference implementation itself, and not just named like one
     */
    public static Subject of(String name, Class<?> role, Object part, Terms terms, boolean reference) {
        return new Subject(name, Map.of(role, role.cast(part)), terms, reference);
    }

    public Subject named(String value) {
        return new Subject(value, parts, terms, reference, twin);
    }

    /** Replaces the reference implementation of an interface. What a reference had declared is then not judged. */
    public <T> Subject with(Class<T> role, T part) {
        Map<Class<?>, Object> more = new HashMap<>(parts);
        more.put(role, part);
        return new Subject(name, more, reference ? terms.withoutBounds() : terms, false);
    }

    /** Adds what one of the parts promises of the problems that it solves. */
    public Subject promising(Promise promise, List<Problem<?>> solved) {
        return new Subject(name, parts, terms.and(promise, solved), reference);
    }

    /** Returns this subject, to be judged by the model and by its results alone, or not. */
    public Subject resultsOnly(boolean value) {
        return value == terms.resultsOnly()
                ? this
                : new Subject(name, parts, terms.withResultsOnly(value), reference, twin);
    }

    /** Adds the way to a twin, once all parts are in place. */
    public Subject twinned(Supplier<Optional<Twin>> source) {
        return new Subject(name, parts, terms, reference, source);
    }

    /** Says whether this is a user's code, of which a twin may be had. */
    public boolean isTwinned() {
        return twin != null;
    }

    public Optional<Twin> twin() {
        return twin == null ? Optional.empty() : twin.get();
    }

    public String name() {
        return name;
    }

    /** Returns this subject's implementation of an interface, or the reference one if it has none. */
    public <T> T part(Class<T> role, T otherwise) {
        return role.cast(parts.getOrDefault(role, otherwise));
    }

    /** Says whether this subject has its own implementation of an interface. */
    public boolean replaces(Class<?> role) {
        return parts.containsKey(role);
    }

    /** Says whether this very object is one of the parts. */
    public boolean consistsOf(Object part) {
        return parts.values().stream().anyMatch(own -> own.equals(part));
    }

    /** Says whether anything but the part that it was made of is this subject's own. */
    public boolean replacesParts() {
        return parts.size() > 1;
    }

    /** Says whether this is a reference itself, whatever its name, with no part replaced. Proofs cover only those. */
    public boolean isReference() {
        return reference;
    }

    public Terms terms() {
        return terms;
    }

    public Promise promise() {
        return terms.promise();
    }

    /** Says whether edges may have weights other than 1. */
    public boolean takesWeights() {
        return !promise().needsUnweighted();
    }

    /** Returns why the variant declines a network, if it does. */
    public Optional<String> declines(Network network) {
        if (!takesWeights() && network.isWeighted()) {
            return Optional.of(name + " is declared for unweighted graphs only");
        }
        if (network.totalWeight() > promise().maxTotalWeight()) {
            return Optional.of(name + " is declared for a total weight of at most "
                    + promise().maxTotalWeight());
        }
        if (promise().needsConnected() && !network.isConnected()) {
            return Optional.of(name + " is declared for connected graphs only");
        }
        return Optional.empty();
    }

    /** Returns why the variant does not serve one problem of a case, if it does not. */
    public Optional<String> declines(Problem<?> problem, Case input) {
        Promise.Roots served = promise().roots();
        if (served != Promise.Roots.ANY && terms.solves(problem) && problem.roots(input) != served) {
            return Optional.of(
                    name + " is declared for " + (served == Promise.Roots.ALL ? "all roots" : "samples") + " only");
        }
        return problem.beyond(this, input);
    }

    /** Describes the horizon of the variant's DLGs if it is later than the paper's. */
    public Optional<String> slowerBound() {
        return terms.slowerBound();
    }

    /** Returns the lines of the variant that have run so far, if they are counted. */
    public Optional<Lines> lines() {
        return parts.values().stream()
                .map(part -> part.getClass().getClassLoader())
                .filter(Lines.Source.class::isInstance)
                .findFirst()
                .map(loader -> ((Lines.Source) loader).lines());
    }

    SharedState sharedState() {
        return sharedState;
    }
}
