package org.congestcheck.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.congestcheck.judge.gauge.Readings;
import org.congestcheck.judge.gauge.Series;
import org.junit.jupiter.api.Test;

class GaugesTest {
    /** Has every kind of instruction that gets a gauge. */
    public static final class Everything implements BiFunction<Long, Long, Object> {
        @Override
        @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality", "LongDoubleConversion"})
        public Object apply(Long boxed, Long other) {
            long a = boxed;
            long b = other;
            int i = (int) a;
            int j = other.intValue();
            double x = a / 3.0;
            float y = b * 0.5f;
            long[] longs = {a + b, a - b, a * b, a / (b | 1), a % (b | 1), a << j, a >> j, a >>> j, a & b, a ^ b, -a};
            int[] ints = {i + j, i - j, i * j, i / (j | 1), i << j, i >> j, i & j, i ^ j, -i, (byte) i, (short) j};
            double[] reals = {x - y, Math.ceil(x), Math.sqrt(x), (float) x, (long) x, (int) y, Math.max(x, y), i + y};
            Object[] objects = {a < b, i < j, x < y, y < i, boxed == other && a != b, boxed.equals(other), i > 0};
            BigInteger big = BigInteger.valueOf(a).shiftLeft(j & 2047);
            return List.of(
                    Arrays.toString(longs) + Arrays.toString(ints) + Arrays.toString(reals) + Arrays.toString(objects),
                    longs[i & 7] + ints[j & 7] + reals[1],
                    Math.floorMod(a, b | 1) + Math.abs(a) + Math.min(i, j) + Long.compare(a, b) + Math.round(y),
                    big.longValue() + big.doubleValue() + big.compareTo(BigInteger.valueOf(b)));
        }
    }

    public static final class Product implements BiFunction<Long, Long, Object> {
        private static final long ONE = Math.abs(Long.parseLong("-1"));

        @Override
        public Object apply(Long a, Long b) {
            return List.of(a * b, ONE);
        }
    }

    @SuppressWarnings("unchecked")
    private static BiFunction<Long, Long, Object> twin(Class<?> type) {
        ClassLoader parent = type.getClassLoader();
        try {
            return (BiFunction<Long, Long, Object>) new TwinLoader(parent, ClassFiles.usersOwn(parent, type.getName()))
                    .loadClass(type.getName())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failed) {
            throw new IllegalStateException(failed);
        }
    }

    private static final BiFunction<Long, Long, Object> EVERYTHING = twin(Everything.class);

    @Property(seed = "1", tries = 300)
    void gaugesChangeNoResult(@ForAll long a, @ForAll long b) {
        Readings readings = Readings.of(
                () -> assertThat(EVERYTHING.apply(a, b)).isEqualTo(new Everything().apply(a, b)), Long.MAX_VALUE);

        assertThat(readings.count()).isGreaterThan(100);
    }

    private static List<Double> gaps(long a, long b) {
        return Readings.of(() -> twin(Product.class).apply(a, b), 100).byGauge().values().stream()
                .map(series -> series.at(Series.HIGHEST).gap())
                .toList();
    }

    @Test
    void aProductIsReadToTheLastBitAndTheInitializerNotAtAll() {
        assertThat(gaps(7, Long.MAX_VALUE / 7)).containsExactly(-1.0, -0x1p63);
        assertThat(gaps(-4, 1L << 61)).containsExactly(0.0, 0x1p63);
        assertThat(gaps(274_177, 67_280_421_310_721L)).containsExactly(0x1p63, 1.0);
    }

    @Test
    void aRunEndsWithItsReadings() {
        BiFunction<Long, Long, Object> product = twin(Product.class);

        Readings readings = Readings.of(
                () -> {
                    for (long i = 0; i < 1_000; i++) {
                        assertThat(product.apply(i, i)).isNotNull();
                    }
                },
                10);

        assertThat(readings.wasBrokenOff()).isTrue();
        assertThat(readings.count()).isEqualTo(11);
    }
}
