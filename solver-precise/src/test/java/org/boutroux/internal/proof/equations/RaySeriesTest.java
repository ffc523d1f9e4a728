package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaySeriesTest {
    /** ζ^R dζ/√(ζ² − 1), for which G = 1/√(1 − σ²). */
    private static BallDifferential overSegment(int order) {
        return new BallDifferential(Ball.ONE, List.of(Ball.ZERO, Ball.ONE, Ball.of(-1)), List.of(2 * order, -1, -1));
    }

    /**
     * I_R = f.p. ∫₀¹ σ^(−R−1) dσ/√(1 − σ²) is 0 for odd R, and I_0 = log 2. Differentiating σ^−R √(1 − σ²) gives
     * R·I_R = (R − 1) I_(R−2) + b_R, where b_R is the coefficient of σ^R in √(1 − σ²).
     */
    private static Ball exact(int order) {
        Ball integral = ElementaryFunctions.logModulus(Ball.of(2), 600);
        Ball b = Ball.ONE;
        for (int r = 2; r <= order; r += 2) {
            b = b.times(Ball.of(r - 3), 600).over(r, 600);
            integral = integral.times(Ball.of(r - 1), 600).plus(b, 600).over(r, 600);
        }
        return order % 2 == 0 ? integral : Ball.ZERO;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12, 13, 64})
    void enclosesAClosedFormWithinItsGuard(int order) {
        BallDifferential eta = overSegment(order);
        Ball found = RaySeries.finitePart(eta, eta.places(), 1, 100 + RaySeries.guardBits(order, 100));
        assertThat(found.contains(exact(order))).isTrue();
        assertThat(found.radius()).isLessThan(Mag.twoTo(-100));
    }

    @Test
    void theTailCoversASeriesThatIsCutShort() {
        BallDifferential eta = overSegment(2);
        Ball found = RaySeries.finitePart(eta, eta.places(), 1, 1, 8, 128);
        assertThat(found.midpoint().distanceBelow(exact(2))).isGreaterThan(Mag.twoTo(-24));
        assertThat(found.contains(exact(2))).isTrue();
    }

    @Test
    void aSeriesThatTheBoundDoesNotCoverIsRefused() {
        BallDifferential eta = overSegment(4);
        assertThatThrownBy(() -> RaySeries.finitePart(eta, eta.places(), 1, 0, 50, 64))
                .isInstanceOf(IndeterminateException.class);
        assertThatThrownBy(() -> RaySeries.finitePart(eta, eta.places(), 1, 1, 3, 64))
                .isInstanceOf(IndeterminateException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void agreesWithTheRuleAtThePoleFromEachKindOfStart(int orderAtStart) {
        List<Ball> places =
                List.of(Ball.ONE, near(0.3, 0.9), near(-2.5, 0.4), near(0.7, -0.6), near(-0.2, -1.1), near(1.5, 1.5));
        BallDifferential eta =
                new BallDifferential(Ball.ONE, places, List.of(orderAtStart, 12, 1, 2 + orderAtStart, 1, -4));
        Ball series = RaySeries.finitePart(eta, places, 0, 200);
        Ball rule = RobinConstant.byRuleAtPole(eta, places, 0, 300);
        assertThat(series.distanceBelow(rule).isZero()).isTrue();
        assertThat(series.distanceAbove(rule)).isLessThan(Mag.twoTo(-140));
    }

    private static Ball near(double re, double im) {
        return Ball.near(new RoughComplex(re, im));
    }
}
