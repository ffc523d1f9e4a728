package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.ball.DecimalComplex.twoTo;
import static org.boutroux.internal.proof.ball.DecimalComplex.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each operation rounds to its own side of the exact value, and not far. */
class MagTest {
    private static final BigDecimal SLACK = new BigDecimal("1.00000000000001");

    private static Mag sample(Random random) {
        return random.nextInt(10) == 0 ? Mag.ZERO : new Mag(1 + random.nextDouble(), random.nextInt(90) - 45);
    }

    private static void assertJustAbove(BigDecimal bound, BigDecimal exact) {
        assertThat(bound).isBetween(exact, exact.multiply(SLACK));
    }

    @Test
    void arithmeticRoundsOutwards() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Mag a = sample(random);
            Mag b = sample(random);
            BigDecimal x = value(a);
            BigDecimal y = value(b);
            assertJustAbove(value(a.plus(b)), x.add(y));
            assertJustAbove(value(a.times(b)), x.multiply(y));
            assertJustAbove(value(a.times(0.3)), x.multiply(new BigDecimal(0.3)));
            assertJustAbove(value(a.sqrt()).pow(2), x);
            assertJustAbove(value(a.power(trial % 7)), x.pow(trial % 7));
            assertJustAbove(x.subtract(y).max(BigDecimal.ZERO), value(a.minusDown(b)));
            assertJustAbove(b.isZero() ? x : value(a.over(b)).multiply(y), x);
            assertThat(value(a.shift(-7))).isEqualByComparingTo(x.multiply(twoTo(-7)));
            assertThat(DecimalComplex.midpoint(a.toBall()).re()).isEqualByComparingTo(x);
            assertThat(new BigDecimal(a.doubleAbove())).isEqualByComparingTo(x);
            assertThat(value(a.max(b))).isEqualByComparingTo(x.max(y));
            assertThat(value(a.min(b))).isEqualByComparingTo(x.min(y));
            assertThat(a.atMost(b)).isEqualTo(x.compareTo(y) <= 0);
            assertThat(a.lessThan(b)).isEqualTo(x.compareTo(y) < 0);
        }
    }

    @Test
    void theModulusOfAGaussianIntegerIsBracketed() {
        Random random = new Random(2);
        for (int length = 1; length < 150; length++) {
            GaussianInteger z =
                    new GaussianInteger(new BigInteger(length, random).negate(), new BigInteger(length, random));
            BigDecimal norm = new BigDecimal(z.re().pow(2).add(z.im().pow(2)));
            assertJustAbove(value(Mag.above(z)).pow(2), norm);
            assertJustAbove(norm, value(Mag.below(z)).pow(2));
        }
    }

    @Test
    void theEndsOfTheRangeOfDoublesAreKept() {
        assertThat(Mag.of(3 * Double.MIN_VALUE)).isEqualTo(new Mag(1.5, -1073));
        assertThat(Mag.of(Double.MAX_VALUE).doubleAbove()).isEqualTo(Double.MAX_VALUE);
        assertThat(Mag.twoTo(-5000).doubleAbove()).isPositive();
        assertThat(Mag.twoTo(1L << 40).doubleAbove()).isInfinite();
        assertThat(Mag.twoTo(2000).plus(Mag.ONE)).isGreaterThan(Mag.twoTo(2000));
        assertThat(Mag.ONE.plus(Mag.twoTo(2000))).isGreaterThan(Mag.twoTo(2000));
    }

    @Test
    void bitsBoundTheValueStrictly() {
        assertThat(Mag.of(8).bits()).isEqualTo(4);
        assertThat(Mag.of(7.9).bits()).isEqualTo(3);
        assertThat(Mag.ZERO.bits()).isLessThan(-1_000_000);
        assertThat(Mag.of(12).log2()).isBetween(3.58, 3.59);
        assertThat(Mag.ZERO.log2()).isBetween(-1e9, -1e6);
    }

    @Test
    void whatIsNoMagnitudeIsRefused() {
        for (double x : new double[] {-1e-300, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Mag.of(x)).isInstanceOf(IndeterminateException.class);
        }
        assertThatThrownBy(() -> Mag.ZERO.over(Mag.ZERO)).isInstanceOf(IndeterminateException.class);
    }
}
