package org.boutroux.internal.proof.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.Mag;
import org.junit.jupiter.api.Test;

/** Both directions, judged by the exact decimal comparison of discs. */
class DecimalsTest {
    private static BigDecimal exact(BigInteger mantissa, int exponent) {
        return new BigDecimal(mantissa).multiply(new BigDecimal(exponent >= 0 ? "2" : "0.5").pow(Math.abs(exponent)));
    }

    private static BigDecimal exact(Mag size) {
        return exact(size.toBall().mantissa().re(), size.toBall().exponent());
    }

    private static Disc exact(Ball z) {
        return new Disc(
                exact(z.mantissa().re(), z.exponent()), exact(z.mantissa().im(), z.exponent()), exact(z.radius()));
    }

    private static Disc disc(String re, String im, String rad) {
        return new Disc(new BigDecimal(re), new BigDecimal(im), new BigDecimal(rad));
    }

    @Test
    void aPrintedDiscHoldsItsBallAndReadsBackAroundItself() {
        Random random = new Random(8);
        for (int trial = 0; trial < 200; trial++) {
            GaussianInteger mantissa =
                    new GaussianInteger(BigInteger.valueOf(random.nextInt()), BigInteger.valueOf(random.nextInt()));
            Mag radius =
                    trial % 3 == 0 ? Mag.ZERO : Mag.of(1 + random.nextDouble()).shift(10 - random.nextInt(60));
            Ball z = new Ball(mantissa, random.nextInt(50) - 55, radius);
            int places = random.nextInt(20) - 4;
            BigDecimal unit = BigDecimal.valueOf(1, places);
            Disc disc = Decimals.disc(z, places);
            assertThat(disc.contains(exact(z))).isTrue();
            assertThat(disc.re().subtract(exact(z).re()).abs().multiply(BigDecimal.valueOf(2)))
                    .isLessThanOrEqualTo(unit);
            assertThat(disc.rad()).isLessThanOrEqualTo(exact(radius).add(unit).multiply(new BigDecimal("1.25")));
            assertThat(Decimals.encloses(disc, z.midpoint())).isTrue();
            assertThat(exact(Decimals.ball(disc, 10 + trial)).contains(disc)).isTrue();
            assertThat(Decimals.interval(z, places)).isEqualTo(new Interval(disc.re(), disc.rad()));
            assertThat(Decimals.encloses(Decimals.interval(z, places), z.midpoint()))
                    .isTrue();
        }
    }

    @Test
    void onlyASmallExactIntegerHasRadiusZero() {
        assertThat(Decimals.disc(Ball.of(-24).shift(-2), 3)).isEqualTo(disc("-6", "0", "0"));
        assertThat(Decimals.disc(Ball.of(6).widen(Mag.twoTo(-90)), 3)).isEqualTo(disc("6.000", "0", "0.0011"));
        assertThat(Decimals.disc(Ball.ONE.shift(40), -10).rad()).isEqualByComparingTo("1e10");
    }

    @Test
    void aRadiusJustAboveTwoDigitsIsRoundedUp() {
        assertThat(Decimals.above(Mag.of(1.5 + 0x1p-50))).isEqualByComparingTo("1.6");
        assertThat(Decimals.above(Mag.of(1.44).shift(-1000))).isEqualByComparingTo("1.4e-301");
        assertThat(Decimals.bits(100)).isEqualTo(333);
    }

    @Test
    void aBallThatLeavesADiscByAHairIsNotEnclosed() {
        Ball ball = Ball.of(3).widen(Mag.ONE);
        assertThat(Decimals.encloses(disc("3.1", "0", "1.1000001"), ball)).isTrue();
        assertThat(Decimals.encloses(disc("3.1", "0", "1.0999999999999999999999999"), ball))
                .isFalse();
        assertThat(Decimals.encloses(disc("3", "0", "-2"), ball)).isFalse();
        assertThat(Decimals.encloses(disc("3", "0", "0"), Ball.of(3))).isTrue();
        assertThat(Decimals.encloses(disc("3." + "0".repeat(60) + "1", "0", "2e-61"), Ball.of(3)))
                .isTrue();
        assertThat(Decimals.encloses(new Interval(new BigDecimal("3.1"), BigDecimal.ONE), ball))
                .isFalse();
    }
}
