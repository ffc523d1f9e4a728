package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** π, exp, log and square roots against decimals. An inverse function is given the image of an exact number. */
class ElementaryFunctionsTest {
    private static final DecimalComplex PI = DecimalComplex.of(new BigDecimal("3.14159265358979323846264338327950288419"
            + "716939937510582097494459230781640628620899862803482534211706798"));

    private static final double[][] POINTS = {{1, 0}, {-5.25, 3}, {0.001, -3.125}, {4.5, 1.5}, {-0x1p-30, 0x1p-31}};

    private static Ball exact(double re, double im) {
        return Ball.near(new RoughComplex(re, im));
    }

    private static void assertTight(Ball result, DecimalComplex truth, double size, int bits) {
        assertThat(truth.liesIn(result)).isTrue();
        assertThat(result.radius().doubleAbove()).isLessThan(Math.scalb(size, 4 - bits));
    }

    @Test
    void pi() {
        for (int bits = 10; bits < 320; bits += 31) {
            assertTight(ElementaryFunctions.pi(bits), PI, 1, bits);
            assertTight(ElementaryFunctions.machin(bits), PI, bits, bits);
        }
    }

    /** Across the precisions at which it is remembered, against Euler's π/4 = arctan(1/2) + arctan(1/3). */
    @Test
    void piAtManyBits() {
        Ball euler = ElementaryFunctions.arctanOfInverse(2, 2000)
                .plus(ElementaryFunctions.arctanOfInverse(3, 2000), 2000)
                .shift(2);
        for (int bits = 470; bits < 1100; bits++) {
            assertThat(ElementaryFunctions.pi(bits).contains(euler)).isTrue();
            assertThat(ElementaryFunctions.pi(bits).radius()).isLessThan(Mag.twoTo(4L - bits));
        }
    }

    /** Before the guard bits are cut, which would hide the series' own error. π/4 = arctan(1/2) + arctan(1/3). */
    @Test
    void anArctangentCountsItsFloors() {
        for (int bits = 1; bits < 200; bits += 9) {
            Ball sum = ElementaryFunctions.arctanOfInverse(2, bits)
                    .plus(ElementaryFunctions.arctanOfInverse(3, bits), 999);
            assertTight(sum.shift(2), PI, bits, bits);
        }
        // The first term floors to 0, and only the tail is left.
        assertThat(DecimalComplex.of(0.19, 0).liesIn(ElementaryFunctions.arctanOfInverse(5, 2)))
                .isTrue();
    }

    @Test
    void exponentialAndLogarithm() {
        for (double[] p : POINTS) {
            DecimalComplex z = DecimalComplex.midpoint(exact(p[0], p[1]));
            DecimalComplex image = z.exp();
            for (int bits : new int[] {16, 70, 250}) {
                assertTight(ElementaryFunctions.exp(exact(p[0], p[1]), bits), image, image.modulus(), bits);
                assertTight(ElementaryFunctions.log(image.tightBall(), bits), z, 1 + z.modulus(), bits);
                assertTight(
                        ElementaryFunctions.logModulus(image.tightBall(), bits), DecimalComplex.of(z.re()), 6, bits);
            }
        }
    }

    /** At this precision the sum 1 + w is exact, so its radius is the tail's alone. */
    @Test
    void theExponentialSeriesAddsItsTail() {
        Ball sum = ElementaryFunctions.expSeries(Ball.ONE.shift(-20), 15, 60);
        assertThat(DecimalComplex.of(0x1p-20, 0).exp().liesIn(sum)).isTrue();
        Ball exactSum = ElementaryFunctions.expSeries(Ball.ONE.shift(-1), 0, 60);
        assertThat(DecimalComplex.of(0.5, 0).exp().liesIn(exactSum)).isTrue();
        assertThatThrownBy(() -> ElementaryFunctions.expSeries(Ball.of(2), 30, 30))
                .isInstanceOf(IndeterminateException.class);
    }

    @Test
    void wideArgumentsHoldTheValuesOnTheirRims() {
        Ball wide = Ball.ONE.widen(Mag.of(0.0625));
        assertThat(DecimalComplex.of(1.0625, 0).exp().liesIn(ElementaryFunctions.exp(wide, 60)))
                .isTrue();
        assertThat(DecimalComplex.of(Math.log(0.9375), 0).liesIn(ElementaryFunctions.log(wide, 60)))
                .isTrue();
        Ball four = Ball.of(4).widen(Mag.of(1.75));
        assertThat(DecimalComplex.of(2 / 3.0, 0).liesIn(SquareRoot.inverseNear(four, Ball.ONE, 60)))
                .isTrue();
        assertThat(DecimalComplex.of(1.5, 0).liesIn(SquareRoot.principal(four, 60)))
                .isTrue();
        Ball tiny = four.shift(-20);
        assertThat(DecimalComplex.of(2048 / 3.0, 0).liesIn(SquareRoot.inverseNear(tiny, Ball.ONE, 60)))
                .isTrue();
        assertThat(DecimalComplex.of(0, 0.5).liesIn(SquareRoot.upToSign(Ball.ZERO.widen(Mag.of(0.25)), 60)))
                .isTrue();
    }

    @Test
    void aLogarithmAssumesNothingOfItsStart() {
        assertThat(DecimalComplex.of(0, 0).liesIn(ElementaryFunctions.refineLog(Ball.ONE, exact(0.5, 0), 60)))
                .isTrue();
        for (Ball start : new Ball[] {exact(0, 2 * Math.PI), exact(2, 0)}) {
            assertThatThrownBy(() -> ElementaryFunctions.refineLog(Ball.ONE, start, 60))
                    .isInstanceOf(IndeterminateException.class);
        }
    }

    @Test
    void hugeExponentsAreRefused() {
        for (Ball z : new Ball[] {Ball.ONE.shift(26), Ball.ONE.shift(1 << 16).timesI()}) {
            assertThatThrownBy(() -> ElementaryFunctions.exp(z, 30)).hasMessageContaining("exponential");
        }
        assertThat(ElementaryFunctions.exp(Ball.ONE.shift(30).timesI(), 30).below())
                .isBetween(Mag.of(0.999), Mag.ONE);
    }

    @Test
    void squareRootsTakeTheBranchAskedFor() {
        for (double[] p : new double[][] {{1, 0}, {0.01, 3}, {0.01, -3}, {3e9, -1e9}, {1e-9, 2e-9}, {0.3, 0.7}}) {
            Ball root = exact(p[0], p[1]);
            DecimalComplex truth = DecimalComplex.midpoint(root);
            DecimalComplex inverse = DecimalComplex.ONE.over(truth);
            Ball square = root.times(root, 999);
            for (int bits : new int[] {20, 52, 56, 108, 250}) {
                assertTight(SquareRoot.principal(square, bits), truth, truth.modulus(), bits);
                Ball near = SquareRoot.inverseNear(square, root.conjugate().negate(), bits);
                assertTight(near.negate(), inverse, inverse.modulus(), bits + 4);
                Ball either = SquareRoot.upToSign(square, bits);
                assertTight(either.signOfRe() > 0 ? either : either.negate(), truth, truth.modulus(), bits);
            }
        }
    }

    @Test
    void aRootNearZeroOrItsCutIsRefused() {
        assertThatThrownBy(() -> SquareRoot.inverseOnSomeBranch(Ball.ONE.widen(Mag.of(0.51)), 60))
                .hasMessageContaining("from zero");
        assertThatThrownBy(() -> SquareRoot.principal(exact(-1, 0.01).widen(Mag.of(0.01)), 60))
                .hasMessageContaining("cut");
        assertThatThrownBy(() -> SquareRoot.inverseNear(Ball.ONE, Ball.ONE.timesI(), 60))
                .hasMessageContaining("cut");
        assertThatThrownBy(() -> InverseRoot.of(Ball.ZERO, 60)).hasMessageContaining("from zero");
    }
}
