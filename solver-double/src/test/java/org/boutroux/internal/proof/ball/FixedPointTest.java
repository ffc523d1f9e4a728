package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Limb arithmetic against BigInteger's, on random limbs and on the extreme ones that would overflow a sum first. */
class FixedPointTest {
    private static final int EXACT = 1 << 20;

    private static BigInteger integer(Random random, int limbs) {
        int style = random.nextInt(4);
        BigInteger x = BigInteger.ZERO;
        for (int k = 0; k < limbs; k++) {
            long limb = style == 0 ? -(1L << 55) : style == 1 ? (1L << 55) - 1 : random.nextLong() >> 8;
            x = x.shiftLeft(FixedPoint.BITS).add(BigInteger.valueOf(style == 2 && random.nextBoolean() ? 0 : limb));
        }
        return x;
    }

    private static Ball sample(Random random) {
        int limbs = random.nextInt(4) == 0 ? random.nextInt(700) : random.nextInt(12);
        BigInteger im = random.nextInt(3) == 0 ? BigInteger.ZERO : integer(random, limbs);
        int exponent =
                FixedPoint.BITS * (random.nextInt(5) - 2 - limbs) + (random.nextBoolean() ? 0 : random.nextInt(56));
        return Ball.exact(new GaussianInteger(integer(random, limbs), im), exponent);
    }

    private static FixedPoint fixed(Ball z) {
        return FixedPoint.of(z.mantissa(), z.exponent());
    }

    private static void sumsAreExact(Random random) {
        Ball a = sample(random);
        Ball b = sample(random);
        assertThat(fixed(a).plus(fixed(b)).toBall().distanceAbove(a.plus(b, EXACT)))
                .isEqualTo(Mag.ZERO);
        assertThat(fixed(a).minus(fixed(b)).toBall().distanceAbove(a.minus(b, EXACT)))
                .isEqualTo(Mag.ZERO);
        assertThat(fixed(a).below()).isLessThanOrEqualTo(a.below());
        assertThat(fixed(a).above()).isBetween(a.above(), fixed(a).below().times(1.0001));
    }

    private static void aProductIsWithinHalfAUnitAndALittle(Random random) {
        Ball a = sample(random);
        Ball b = random.nextInt(4) == 0 ? a : sample(random);
        int fraction = random.nextInt(4 - Math.min(0, a.exponent() + b.exponent()) / FixedPoint.BITS);
        FixedPoint x = fixed(a);
        Ball error = x.times(a.equals(b) ? x : fixed(b), fraction).toBall().minus(a.times(b, EXACT), EXACT);
        assertThat(error.re().above().max(error.im().above()))
                .isLessThan(Mag.of(0.51).shift((long) -FixedPoint.BITS * fraction));
    }

    /** r = w^(−1/2) + ε gives |w r² − 1| ≈ 2 |ε| √|w|. */
    private static void anInverseRootKeepsItsBoundAtAnySize(Random random) {
        GaussianInteger mantissa =
                new GaussianInteger(integer(random, 9).setBit(0), integer(random, random.nextInt(10)));
        Ball w = Ball.exact(mantissa, random.nextInt(400) - 200 - mantissa.bitLength());
        int fraction = 8 + random.nextInt(30);
        Ball r = InverseRoot.of(fixed(w), fraction).toBall();
        Mag units = w.above().plus(Mag.ONE).plus(w.above().sqrt().times(3));
        assertThat(w.times(r.times(r, EXACT), EXACT).distanceAbove(Ball.ONE))
                .isLessThan(units.shift(1L - (long) FixedPoint.BITS * fraction));
    }

    private static void repeat(int trials, Consumer<Random> check) {
        Random random = new Random(trials);
        for (int trial = 0; trial < trials; trial++) {
            check.accept(random);
        }
    }

    @Test
    void sums() {
        repeat(100, FixedPointTest::sumsAreExact);
    }

    @Test
    void products() {
        repeat(200, FixedPointTest::aProductIsWithinHalfAUnitAndALittle);
    }

    @Test
    void inverseRoots() {
        repeat(60, FixedPointTest::anInverseRootKeepsItsBoundAtAnySize);
    }

    @Test
    @Tag("sweep")
    void manyMore() {
        repeat(2000, FixedPointTest::sumsAreExact);
        repeat(2000, FixedPointTest::aProductIsWithinHalfAUnitAndALittle);
        repeat(2000, FixedPointTest::anInverseRootKeepsItsBoundAtAnySize);
    }

    @Test
    void aProductHasJustTheLimbsAskedFor() {
        FixedPoint third = fixed(Ball.ONE.over(3, 400));
        FixedPoint large = FixedPoint.of(GaussianInteger.ONE, 2 * FixedPoint.BITS);
        Ball truth = Ball.ONE.over(3, 400).shift(2 * FixedPoint.BITS);
        assertThat(third.times(large, 1).toBall().distanceAbove(truth)).isBetween(Mag.twoTo(-58), Mag.twoTo(-57));
        FixedPoint tiny = FixedPoint.of(GaussianInteger.ONE, -500);
        assertThat(tiny.times(tiny, 1).isZero()).isTrue();
    }

    @Test
    void zeroAndCutsAndLimbs() {
        FixedPoint third = fixed(Ball.ONE.over(3, 200));
        assertThat(FixedPoint.ZERO
                        .minus(third)
                        .plus(FixedPoint.ZERO.plus(third))
                        .isZero())
                .isTrue();
        assertThat(third.times(FixedPoint.ZERO, 2).above()).isEqualTo(Mag.ZERO);
        assertThat(third.cut(1).minus(third).above()).isBetween(Mag.twoTo(-58), Mag.twoTo(-57));
        assertThat(new int[] {FixedPoint.limbs(56), FixedPoint.limbs(57)}).containsExactly(1, 2);
    }
}
