package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Dimension;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Generator;
import org.congestcheck.judge.Goal;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;

/**
 * Cases of one shape that grow in one dimension, and stay cheap in the others. They are one shard, so that a variant
 * which is too slow for one size is spared the next.
 *
 * @param sizes in increasing order
 * @param tops the largest size at each effort
 * @param reach the largest size for a subject at an effort, which is 0 if the ladder does not bear on it
 * @param isRequired whether a pass needs its sizes
 * @param variations make further ladders of the same shape
 */
public record Ladder(
        String name,
        List<Problem<?>> problems,
        Dimension dimension,
        Shape shape,
        IntList sizes,
        Tops tops,
        ToIntBiFunction<Effort, Subject> reach,
        boolean isRequired,
        List<UnaryOperator<Ladder>> variations)
        implements Generator {
    /** A size at which every variant must be judged, however slow it is. */
    public static final int LEAST = 70;

    /** The size that is past 2^16. */
    public static final int MOST = 66_000;

    /** The powers of two at which a mask or a table is exactly full, and sizes well past those. */
    private static final IntList SIZES = IntList.of(32, 64, LEAST, 128, 256, 300, 1_100, 4_200, 16_500);

    /** Larger sizes at which a logarithm is whole, or nearly so. */
    private static final IntList ROUND = IntList.of(243, 255, 256, 257, 511, 512, 513, 1_000, 1_023, 1_024, 1_025);

    /** Sizes at which a number or its square just fills a type, after some that show how the cost grows. */
    private static final IntList ENDS = IntList.of(300, 1_100, 4_200, 16_384, 32_768, 46_341, 65_535, 65_536, 65_537);

    /** The smallest size that every shape has. */
    public static final int SMALLEST = 4;

    /** Builds the case of a size, which poses no problem yet and has no seed. */
    @FunctionalInterface
    public interface Shape {
        Case of(int size, Random random);
    }

    /** The largest size at each effort. */
    public record Tops(int quick, int standard, int deep) {
        int at(Effort effort) {
            return effort.pick(quick, standard, deep);
        }
    }

    /** The smallest case of a ladder that was found to fail, and its size. One size less does not. */
    public record Threshold(int size, Case input) {}

    /** Returns a ladder that every subject climbs. Its last size is beyond 2^16 if a product needs that. */
    public static Ladder of(String name, List<Problem<?>> problems, Dimension dimension, Tops tops, Shape shape) {
        IntList sizes = new IntArrayList(SIZES);
        sizes.add(Math.max(MOST, tops.deep));
        return new Ladder(
                name, problems, dimension, shape, sizes, tops, (effort, subject) -> tops.at(effort), true, List.of());
    }

    /** Keeps the ladder to the subjects that it is about. Other variants climb it as at the next lower effort. */
    public Ladder inFullFor(Predicate<Subject> subjects) {
        return reaching((effort, subject) -> subjects.test(subject)
                ? reach.applyAsInt(effort, subject)
                : Math.min(
                        reach.applyAsInt(effort, subject),
                        effort.pick(0, subject.isReference() ? 0 : tops.quick, tops.standard)));
    }

    /** Leaves the references at the quick size until the deep effort, since every build judges them. */
    public Ladder leanForReferences() {
        return reaching((effort, subject) -> Math.min(
                reach.applyAsInt(effort, subject),
                subject.isReference() && effort != Effort.DEEP ? tops.quick : Integer.MAX_VALUE));
    }

    /** Stops at a size for the subjects to which larger cases are not cheap. */
    public Ladder upTo(int size, Predicate<Subject> subjects) {
        return reaching((effort, subject) ->
                Math.min(reach.applyAsInt(effort, subject), subjects.test(subject) ? size : Integer.MAX_VALUE));
    }

    /** Adds a ladder of this shape that leaves out no size up to a limit, for what goes wrong at single sizes. */
    public Ladder andEverySize(int limit) {
        return andEverySize("-every-size", limit, shape);
    }

    /** Adds a ladder that grows in the same dimension in another shape, and leaves out no size up to a limit. */
    public Ladder andEverySize(String suffix, int limit, Shape other) {
        IntList all = IntArrayList.toList(IntStream.concat(
                IntStream.rangeClosed(SMALLEST + 1, limit),
                ROUND.intStream().filter(size -> size > limit && size <= 8 * limit)));
        return with(ladder -> ladder.extra(suffix, other, all, all.getInt(all.size() - 1)));
    }

    /** Adds a ladder of this shape with the exact sizes at which a {@code short}, or a square in an {@code int}, wraps. */
    public Ladder andEndsOfTypes() {
        return with(ladder -> ladder.extra("-ends-of-types", shape, ENDS, ENDS.getInt(ENDS.size() - 1)));
    }

    /** Adds a ladder of this shape with the largest weights and IDs that fit, for products of a size and a number. */
    public Ladder andLargeNumbers(int top) {
        return andShape("-large-numbers", top, (size, random) -> Magnitudes.enlarged(shape.of(size, random), random));
    }

    /** Adds a ladder that grows in the same dimension in another shape, with fewer rungs. */
    public Ladder andShape(String suffix, int top, Shape other) {
        IntList few = IntArrayList.toList(sizes.intStream().filter(size -> size >= LEAST && size != 256));
        return with(ladder -> ladder.extra(suffix, other, few, top));
    }

    /** Says whether a variant that was costly on an earlier case may be spared the one at an index. */
    public boolean maySpare(long index) {
        return !isRequired || sizes.getInt((int) index) > LEAST;
    }

    /** Returns the largest size for a subject, on which the ladder must bear. */
    public int top(Effort effort, Subject subject) {
        return sizes.getInt(count(effort, subject) - 1);
    }

    /** Returns this ladder and its variations. */
    public List<Generator> family() {
        return Stream.<Generator>concat(Stream.of(this), variations.stream().map(variation -> variation.apply(this)))
                .toList();
    }

    private Ladder with(UnaryOperator<Ladder> variation) {
        return new Ladder(
                name,
                problems,
                dimension,
                shape,
                sizes,
                tops,
                reach,
                isRequired,
                Stream.concat(variations.stream(), Stream.of(variation)).toList());
    }

    /** Returns a ladder for users' variants of these very problems. The references climb it at the deep effort. */
    private Ladder extra(String suffix, Shape other, IntList rungs, int top) {
        return new Ladder(
                name + suffix,
                problems,
                dimension,
                other,
                rungs,
                new Tops(0, top, top),
                (effort, subject) -> {
                    boolean own = subject.isReference()
                            ? effort == Effort.DEEP
                            : problems.stream().anyMatch(subject.terms()::solves);
                    return own && effort != Effort.QUICK && reach.applyAsInt(effort, subject) == tops.at(effort)
                            ? top
                            : 0;
                },
                false,
                List.of());
    }

    private Ladder reaching(ToIntBiFunction<Effort, Subject> limit) {
        return new Ladder(name, problems, dimension, shape, sizes, tops, limit, isRequired, variations);
    }

    @Override
    public int count(Effort effort) {
        return rungs(tops.at(effort));
    }

    @Override
    public int count(Effort effort, Subject subject) {
        return rungs(reach.applyAsInt(effort, subject));
    }

    @Override
    public int shardSize() {
        return sizes.size();
    }

    @Override
    public Optional<Dimension> dimensionPushed() {
        return Optional.of(dimension);
    }

    @Override
    public Optional<Goal> goal(Effort effort, Subject subject) {
        int count = count(effort, subject);
        return isRequired && count > 0 ? Optional.of(Goal.below(dimension, sizes.getInt(count - 1))) : Optional.empty();
    }

    @Override
    public Case generate(Random random, int index) {
        return build(sizes.getInt(index), random);
    }

    /** Bisects between the case at an index, which fails, and the one before it. */
    public Optional<Threshold> threshold(long seed, int index, Predicate<Case> fails) {
        int passing = index == 0 ? SMALLEST : sizes.getInt(index - 1);
        if (fails.test(build(passing, random(seed, index)))) {
            return Optional.empty();
        }
        int failing = sizes.getInt(index);
        while (failing - passing > 1) {
            int middle = (passing + failing) / 2;
            if (fails.test(build(middle, random(seed, index)))) {
                failing = middle;
            } else {
                passing = middle;
            }
        }
        return Optional.of(new Threshold(failing, build(failing, random(seed, index))));
    }

    /** Returns the case of any size. */
    public Case build(int size, Random random) {
        long seed = random.nextLong();
        return shape.of(size, random).withProblems(problems).withSeed(seed);
    }

    /** Counts the sizes up to the first that reaches a top. */
    private int rungs(int top) {
        return top == 0
                ? 0
                : Math.min(
                        sizes.size(),
                        1 + (int) sizes.intStream().filter(size -> size < top).count());
    }
}
