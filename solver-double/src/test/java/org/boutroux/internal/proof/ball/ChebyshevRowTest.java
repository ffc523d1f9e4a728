package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.EXACT;
import static org.boutroux.internal.proof.ball.ExtremeLimbs.repeat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Products by linear factors and pairings, against the same formulas in exact balls. */
class ChebyshevRowTest {
    private static Ball entry(List<Ball> c, int j) {
        return j < c.size() ? c.get(j) : Ball.ZERO;
    }

    private static Ball entry(ChebyshevRow row, int j) {
        return j < row.length() ? row.toVector().get(j) : Ball.ZERO;
    }

    /** 2x T_k = T_(k+1) + T_|k−1|, term by term. */
    private static Ball product(List<Ball> c, Ball a, Ball b, int j, boolean moments) {
        Ball neighbours = Ball.ZERO;
        for (int k = 0; k <= j + 1; k++) {
            int from = moments ? j : k;
            int to = moments ? k : j;
            int count = (from + 1 == to ? 1 : 0) + (Math.abs(from - 1) == to ? 1 : 0);
            neighbours = neighbours.plus(entry(c, k).times(Ball.of(count), EXACT), EXACT);
        }
        return entry(c, j).times(a, EXACT).plus(neighbours.times(b.shift(-1), EXACT), EXACT);
    }

    private static void check(List<Ball> c, Ball aLessOne, Ball b, int bits) {
        ChebyshevRow series = ChebyshevRow.of(FixedPointVector.of(c), 1, bits);
        ChebyshevRow moments = ChebyshevRow.of(FixedPointVector.of(c), 0, bits);
        ChebyshevRow before = series.copy();
        series.multiplySeries(aLessOne, b);
        moments.multiplyMoments(aLessOne, b, c.size() - 1);
        Ball a = aLessOne.plus(Ball.ONE, EXACT);
        Ball pairing = Ball.ZERO;
        for (int j = 0; j <= c.size(); j++) {
            assertThat(entry(series, j).distanceAbove(product(c, a, b, j, false)))
                    .isLessThan(Mag.of(1.5).shift(-bits));
            assertThat(entry(moments, j).distanceAbove(j < c.size() - 1 ? product(c, a, b, j, true) : Ball.ZERO))
                    .isLessThan(Mag.of(1.5).shift(-bits));
            pairing = pairing.plus(entry(c, j).times(entry(series, j), EXACT), EXACT);
        }
        assertThat(before.pair(series).distanceAbove(pairing))
                .isLessThan(Mag.of(0.75 * c.size()).shift(-bits));
    }

    private static void checkRandom(Random random) {
        int limbs = random.nextInt(10) == 0 ? random.nextInt(300) : random.nextInt(9);
        List<Ball> factor = ExtremeLimbs.numbers(random, 2, limbs);
        check(
                ExtremeLimbs.numbers(random, 1 + random.nextInt(6), limbs),
                random.nextBoolean() ? Ball.ZERO : factor.get(0),
                factor.get(1),
                FixedPointVector.precision(Limbs.BITS * (limbs + 2)));
    }

    @Test
    void productsAndPairingsKeepTheirBounds() {
        repeat(100, ChebyshevRowTest::checkRandom);
    }

    /** 2^200 · 2^−200 x · x = (T_0 + T_2)/2. The first product empties the highest limbs, and none may come back. */
    @Test
    void aSeriesThatShrinksKeepsNothingOfItsOldSize() {
        ChebyshevRow row = ChebyshevRow.of(FixedPointVector.of(List.of(Ball.ONE.shift(200))), 2, 90);
        row.multiplySeries(Ball.of(-1), Ball.ONE.shift(-200));
        row.multiplySeries(Ball.of(-1), Ball.ONE);
        List<Ball> truth = List.of(Ball.ONE.shift(-1), Ball.ZERO, Ball.ONE.shift(-1));
        for (int j = 0; j < 4; j++) {
            assertThat(entry(row, j).distanceAbove(entry(truth, j))).isEqualTo(Mag.ZERO);
        }
    }

    /** Without the carries on the way, the sums of so many of the largest products would overflow. */
    @Test
    void longFactorsAndLongRowsOverflowNothing() {
        BigInteger limbs = ExtremeLimbs.repeated((1L << 51) - 1, 1500);
        Ball z = Ball.exact(new GaussianInteger(limbs, limbs), -Limbs.BITS * 1500);
        check(List.of(z, z, z), z, z.shift(1), FixedPointVector.precision(Limbs.BITS * 1499));
        Ball x = Ball.of((1L << 51) - 1);
        ChebyshevRow row = ChebyshevRow.of(FixedPointVector.of(Collections.nCopies(20_000, x)), 0, 60);
        assertThat(row.pair(row).distanceAbove(x.times(x, EXACT).times(Ball.of(20_000), EXACT)))
                .isEqualTo(Mag.ZERO);
    }

    @Test
    void aFactorOrARowWithTooManyLimbsIsRefused() {
        Ball tooLong = Ball.exact(GaussianInteger.of(ExtremeLimbs.repeated(1, Limbs.MOST + 1)), 0);
        ChebyshevRow row = ChebyshevRow.of(FixedPointVector.of(List.of(tooLong)), 1, 60);
        assertThatThrownBy(() -> row.pair(row)).hasMessageContaining("too long");
        assertThatThrownBy(() -> row.multiplySeries(Ball.ZERO, tooLong)).hasMessageContaining("too long");
    }

    /** (1 + 2^−20 x)^50 has coefficients of about 2 C(50, k) 2^−21k, which is below 2^−104 from k = 7 on. */
    @Test
    void negligibleCoefficientsAreLeftOff() {
        for (int sign : new int[] {1, -1}) {
            ChebyshevRow row = ChebyshevRow.of(FixedPointVector.of(List.of(Ball.ONE)), 50, 90);
            for (int k = 0; k < 50; k++) {
                row.multiplySeries(Ball.ZERO, Ball.of(sign).shift(-20));
            }
            assertThat(row.length()).isEqualTo(7);
        }
    }
}
