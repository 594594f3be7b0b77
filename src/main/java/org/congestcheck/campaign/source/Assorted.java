package org.congestcheck.campaign.source;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Many numbers as data has them: spread, skewed, repeated or regular, in any order, and of any length in bits. */
public final class Assorted {
    private Assorted() {}

    /** Returns numbers from 1 to 2^bits, for at most 62 bits. */
    static long[] positive(int count, int bits, Random random) {
        long most = 1L << bits;
        long level = upTo(most, random);
        long step = Math.max(1, spread(most, random) / Math.max(1, count));
        long unit = Math.max(1, level / Varied.upTo(64, random));
        int few = 1 + Varied.upTo(Math.max(1, count), random);
        long[] pool = LongStream.generate(() -> upTo(most, random)).limit(few).toArray();
        IntToLongFunction number = switch (random.nextInt(9)) {
            case 0 -> i -> upTo(most, random);
            case 1 -> i -> spread(most, random);
            case 2 -> i -> pool[random.nextInt(few)];
            case 3 -> i -> pool[Varied.upTo(few, random) - 1];
            case 4 -> i -> level - random.nextInt(few);
            case 5 -> i -> step * (i + 1);
            case 6 -> i -> unit * upTo(level / unit, random);
            case 7 -> i -> (1L << random.nextInt(bits + 1)) + random.nextInt(3) - 1;
            default -> i -> random.nextInt(few) == 0 ? level : 1 + random.nextInt(2);
        };
        long[] numbers = IntStream.range(0, count)
                .mapToLong(i -> Math.max(1, Math.min(most, number.applyAsLong(i))))
                .toArray();
        return inSomeOrder(numbers, random);
    }

    /** Returns distinct IDs. */
    static long[] ids(int count, Random random) {
        long[] ids = positive(count, 1 + random.nextInt(62), random);
        Arrays.sort(ids);
        for (int i = 1; i < count; i++) {
            ids[i] = Math.max(ids[i], ids[i - 1] + 1);
        }
        return inSomeOrder(ids, random);
    }

    /** Returns a column of values below 2^bits in magnitude, of one sign or of both. */
    public static LongList values(int count, int bits, Random random) {
        double negative = new double[] {0, 0, 0.1, 0.5, 1}[random.nextInt(5)];
        return LongArrayList.toList(Arrays.stream(positive(count, bits, random))
                .map(number -> random.nextDouble() < negative ? 1 - number : number - 1));
    }

    /** Sorts numbers up or down, or shuffles them. */
    static long[] inSomeOrder(long[] numbers, Random random) {
        Arrays.sort(numbers);
        return switch (random.nextInt(6)) {
            case 0 -> numbers;
            case 1 -> LongArrays.reverse(numbers);
            default -> LongArrays.shuffle(numbers, random);
        };
    }

    private static long upTo(long most, Random random) {
        return 1 + Math.floorMod(random.nextLong(), most);
    }

    /** Each length is as likely as the next. */
    private static long spread(long most, Random random) {
        return upTo(most >> random.nextInt(Long.SIZE - Long.numberOfLeadingZeros(most)), random);
    }
}
