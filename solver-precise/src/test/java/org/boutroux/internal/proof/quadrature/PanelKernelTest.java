package org.boutroux.internal.proof.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.quadrature.ExactChebyshev.BITS;
import static org.boutroux.internal.proof.quadrature.ExactChebyshev.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Each of the kernel's three errors where it is by far the largest: the midpoint is really off, and the radius is what
 * docs/bounds.md says. With Gauss's weight, Λ(1 + vx)^−1 = π/√(1 − v²), and v = 4/5 has its pole on the ellipse ρ = 2.
 */
class PanelKernelTest {
    private static final PanelWeight GAUSS = new PanelWeight(1, 1);
    private static final Ball PI = ElementaryFunctions.pi(BITS);
    private static final Ball V = Ball.of(4).over(5, BITS);

    @BeforeEach
    void forgetRules() {
        ChebyshevRule.forgetAll();
    }

    private static List<PanelFactor> copies(int count, Ball slope) {
        return Collections.nCopies(count, PanelFactor.onePlus(slope, BITS));
    }

    private static Integrals integrate(List<PanelFactor> numerator, List<PanelFactor> radicand, double rho, int nodes) {
        Truncation truncation = Truncation.of(GAUSS, numerator, radicand, rho, nodes);
        return new PanelKernel(GAUSS, numerator, radicand, truncation, QuadratureAccuracy.of(32)).integrate(true);
    }

    private static Ball piTimes(int numerator, int denominator) {
        return PI.times(Ball.of(numerator), BITS).over(denominator, BITS);
    }

    private static void assertHolds(Ball value, Ball truth, double radius) {
        assertThat(value.contains(truth)).isTrue();
        assertThat(value.radius().doubleAbove() / radius).isBetween(0.99999, 1.02);
    }

    /** At ρ = 3/2 the semi-major axis is 13/12, so |1 + vx| is between 2/15 and 28/15. */
    @Test
    void truncation() {
        double rule = 2 * Math.PI / (Math.pow(1.5, 4) - 1);
        assertHolds(integrate(List.of(), copies(2, V), 1.5, 2).value(), piTimes(5, 3), rule * 7.5);
        assertHolds(integrate(copies(1, V), copies(4, V), 1.5, 2).value(), piTimes(5, 3), rule * 105);
    }

    @Test
    void anOmittedFactorMayHaveBeenTiny() {
        Integrals all = integrate(List.of(PanelFactor.of(Ball.ZERO, Ball.ZERO, BITS)), copies(2, V), 1.5, 2);
        assertHolds(all.omitting().get(0), piTimes(5, 3), 2 * Math.PI / (Math.pow(1.5, 4) - 1) * 7.5);
    }

    @Test
    void anEllipseThatReachesABranchPointIsRefused() {
        assertThatThrownBy(() -> Truncation.of(GAUSS, List.of(), copies(1, V), 2, 8))
                .hasMessageContaining("branch point");
    }

    /** The true slope is on the rim of its ball. Each ε is 2^−20/(1/5), and the integrand reaches 5. */
    @Test
    void spreadOfTheRadicand() {
        Ball wide = V.minus(Ball.ONE.shift(-20), BITS).widen(Mag.twoTo(-20));
        assertHolds(
                integrate(List.of(), copies(2, wide), 1.9, 128).value(), piTimes(5, 3), 2 * 10 * 0x1p-20 * 5 * Math.PI);
    }

    /** Λ(1 + x)² = 3π/2. Each ε is 2^−20/PAD, and the padded integrand reaches (2 + PAD)². */
    @Test
    void spreadOfTheNumerator() {
        Ball wide = Ball.ONE.minus(Ball.ONE.shift(-20), BITS).widen(Mag.twoTo(-20));
        assertHolds(
                integrate(copies(2, wide), List.of(), 9, 128).value(), piTimes(3, 2), 2 * 2 * 0x1p-13 * 4.03 * Math.PI);
    }

    @Test
    void ballsTooWideForTheSheetAreRefused() {
        assertThat(PanelKernel.spread(List.of(), copies(3, Ball.ZERO.widen(Mag.of(0.02)))))
                .isLessThan(Mag.of(0.125));
        assertThatThrownBy(() -> PanelKernel.spread(List.of(), copies(4, Ball.ZERO.widen(Mag.of(0.02)))))
                .hasMessageContaining("too wide");
    }

    /** (1 + vx)^6/√(1 + vx)^16 has Λ = π/(1 − v²)^(3/2), with k = 17, ℓ = 7, P = 1.8^6, W = 1.8^16 and R = 5^8. */
    @Test
    void rounding() {
        Ball value = integrate(copies(6, V), copies(16, V), 1.9, 256).value();
        double units = 128 * Math.pow(1.8, 6) * Math.pow(5, 24) * (289 * Math.pow(1.8, 16) + 49);
        // That is about 2^90, so 32 bits more take three limbs, or 142 bits and the guard.
        assertHolds(value, piTimes(125, 27), units * 0x1p-142 * Math.PI);
        assertThat(value.midpoint().distanceBelow(piTimes(125, 27))).isGreaterThan(Mag.twoTo(-145));
    }

    @Test
    void theRoundingBoundCountsEachFactorAsAtLeastOne() {
        List<PanelFactor> small = Collections.nCopies(9, PanelFactor.of(exact(0.25, 0), exact(0.25, 0), BITS));
        NodeSurvey survey = NodeSurvey.of(small, List.of(), 1);
        assertThat(PanelKernel.rounding(small, List.of(), survey).doubleAbove() / (128 * (1 + 100)))
                .isBetween(1.0, 1.01);
    }

    /** The rounding bound must be below 2^−32 outright, not just against Λ(1 + x)^100 = 2^−100 C(200, 100) π. */
    @Test
    void aLargeIntegrandGetsNoFewerLimbs() {
        Ball truth = PI.shift(-100);
        for (int k = 1; k <= 100; k++) {
            truth = truth.times(Ball.of(100 + k), BITS).over(k, BITS);
        }
        Ball value = integrate(copies(100, Ball.ONE), List.of(), 1e4, 64).value();
        assertThat(value.contains(truth)).isTrue();
        assertThat(value.radius()).isLessThan(Mag.twoTo(-32).times(Math.PI));
    }

    /** An integrand that is small all over the panel keeps its relative accuracy: Λ4^−40 = 4^−40 π. */
    @Test
    void aSmallIntegrandGetsMoreLimbs() {
        List<PanelFactor> small = Collections.nCopies(40, PanelFactor.of(exact(0.25, 0), Ball.ZERO, BITS));
        Ball value = integrate(small, List.of(), 1e4, 2).value();
        assertThat(value.contains(PI.shift(-80))).isTrue();
        assertThat(value.radius()).isLessThan(Mag.twoTo(-110));
    }

    /** One part of the root is rounding noise. First Λ(1 + 9x²/16)^−1 = 4π/5; then two nodes where the root is ±2i. */
    @Test
    void aRootOnAnAxisKeepsItsSheet() {
        List<PanelFactor> pairs = new ArrayList<>(copies(2, exact(0, 0.75)));
        pairs.addAll(copies(2, exact(0, -0.75)));
        assertThat(integrate(List.of(), pairs, 2, 24).value().distanceAbove(piTimes(4, 5)))
                .isLessThan(Mag.twoTo(-25));
        Ball root = SquareRoot.principal(Ball.of(2), BITS).timesI();
        for (int k = -3; k <= 3; k++) {
            List<PanelFactor> radicand = copies(4, root.plus(exact(0, k * 0x1p-54), BITS));
            Ball sum = integrate(copies(1, root), radicand, 1.5, 2).value();
            assertThat(sum.midpoint().distanceAbove(PI.shift(-1))).isLessThan(Mag.twoTo(-25));
        }
    }

    /** Λ(1 + vx)^−3 = π (2 + v²)/(2 (1 − v²)^(5/2)). With v = 3i/4 the radicand crosses the cut. */
    @Test
    void eachNodeIsOnTheContinuousSheet() {
        Ball value = integrate(List.of(), copies(6, exact(0, 0.75)), 2, 24).value();
        assertThat(value.contains(piTimes(736, 3125))).isTrue();
        assertThat(value.radius()).isLessThan(Mag.twoTo(-25));
    }
}
