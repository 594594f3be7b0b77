package org.congestcheck.campaign.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.congestcheck.judge.gauge.Reading;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final BigInteger BRINK = BigInteger.TWO.pow(63);

    private final List<Long> tried = new ArrayList<>();

    private Solver.Point solve(LongFunction<BigInteger> number, BigInteger brink, long most) {
        LongFunction<Reading> read = setting -> {
            BigInteger gap = number.apply(setting).subtract(brink);
            BigInteger low = gap.mod(BigInteger.TWO.pow(32));
            return new Reading(gap.subtract(low).doubleValue(), low.doubleValue(), brink.doubleValue());
        };
        return new Solver(1, most, setting -> {
                    tried.add(setting);
                    return Optional.of(read.apply(setting));
                })
                .solve(new Solver.Point(3, read.apply(3)), new Solver.Point(4, read.apply(4)));
    }

    @Test
    void aLineIsSolvedToTheLastBit() {
        long root = 1_234_567_890_123_456_789L;
        BigInteger rest = BRINK.subtract(BigInteger.valueOf(7 * root));

        Solver.Point best =
                solve(x -> BigInteger.valueOf(x).multiply(BigInteger.valueOf(7)).add(rest), BRINK, 1L << 62);

        assertThat(best.setting()).isEqualTo(root);
        assertThat(tried).hasSizeLessThan(5);
    }

    @Test
    void aSquareIsTakenToEitherSideOfItsBrink() {
        assertThat(solve(x -> BigInteger.valueOf(x).pow(2), BRINK, 1L << 62).setting())
                .isBetween(3_037_000_499L, 3_037_000_500L);
    }

    @Test
    void aBrinkBeyondTheLimitCostsOneRun() {
        assertThat(solve(BigInteger::valueOf, BRINK, 1_000).setting()).isEqualTo(1_000);
        assertThat(tried).containsExactly(1_000L);
    }

    @Test
    void aReadingThatDoesNotMoveIsLeftAlone() {
        assertThat(solve(x -> BigInteger.TEN, BRINK, 1_000).setting()).isEqualTo(3);
        assertThat(tried).isEmpty();
    }
}
