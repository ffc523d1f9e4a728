package org.boutroux.internal.proof.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.quadrature.ExactChebyshev.BITS;
import static org.boutroux.internal.proof.quadrature.ExactChebyshev.exact;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.junit.jupiter.api.Test;

/** What is taken from doubles, in factors and at the nodes, against balls. */
class NodeSurveyTest {
    private static PanelFactor onePlus(double re, double im) {
        return PanelFactor.onePlus(exact(re, im), BITS);
    }

    @Test
    void nodesAreWithinTheirBound() {
        for (int n : new int[] {1, 2, 7, 96}) {
            Ball[] cosines = ExactChebyshev.cosines(n);
            for (int j = 0; j < n; j++) {
                assertThat(exact(NodeSurvey.node(j, n), 0).distanceAbove(ExactChebyshev.at(cosines, 1, j)))
                        .isLessThan(Mag.twoTo(-49));
            }
        }
    }

    /** With b/a real, each bound is attained at an end of the major axis, for a slope on the rim of its ball. */
    @Test
    void aFactorsBoundsAreAttainedButForTheirMargin() {
        Random random = new Random(1);
        Ball turn = exact(3, 4).over(5, BITS);
        for (int trial = 0; trial < 20; trial++) {
            double a = 1 + random.nextInt(1 << 20) * 0x1p-20;
            double b = random.nextInt(1 << 20) * 0x1p-22;
            Ball slope = exact(trial % 2 == 0 ? b : -b, 0).times(turn, BITS).widen(Mag.twoTo(-5));
            PanelFactor f = PanelFactor.of(exact(a, 0).times(turn, BITS), slope, BITS);
            double reach = (b + 0x1p-5) * 3;
            // The margin is 2^−47 of every term and of 1, and rounding may eat a little of it.
            assertThat((f.above(3) - (a + reach)) / (a + reach + 1)).isBetween(0x0.ep-47, 0x1.2p-47);
            assertThat(((a - reach) - f.below(3)) / (a + reach + 1)).isBetween(0x0.ep-47, 0x1.2p-47);
            assertThat((f.norm() - (a + b)) / (a + b + 1)).isBetween(0x0.ep-47, 0x1.2p-47);
        }
    }

    @Test
    void aFactorsRadiusHoldsBothBallsAndBothCuts() {
        Ball lost = exact(0.999, 0.999).shift(-10);
        assertThat(PanelFactor.of(lost, lost, 10).radius())
                .isBetween(lost.above().shift(1), Mag.twoTo(-7));
        assertThat(PanelFactor.of(Ball.ONE.widen(Mag.of(0.25)), Ball.ONE.widen(Mag.of(0.5)), BITS)
                        .radius())
                .isBetween(Mag.of(0.75), Mag.of(0.76));
    }

    @Test
    void theSemiMajorAxisIsRoundedUp() {
        for (int rho = 2; rho < 30; rho++) {
            Ball truth = Ball.of(rho * rho + 1).over(2 * rho, BITS);
            assertThat(exact(Truncation.major(rho), 0).minus(truth, BITS).signOfRe())
                    .isEqualTo(1);
            assertThat(exact(Truncation.major(rho), 0).distanceAbove(truth)).isLessThan(Mag.twoTo(-40));
        }
    }

    /** Enough equal factors to leave the range of doubles, with roots on both sides of the imaginary axis. The last share roots. */
    @Test
    void productsAreBoundedAndOnThePrincipalSheet() {
        Ball[] cosines = ExactChebyshev.cosines(4);
        Ball top = exact(0.5, -1.25);
        for (Ball slope : List.of(exact(1.0824, 0.001), exact(-3, -2), exact(0, 0.5), exact(0.01, 0.11))) {
            for (int count : new int[] {1, 3, 1001}) {
                NodeSurvey survey = NodeSurvey.of(
                        Collections.nCopies(2 * count, PanelFactor.onePlus(top, BITS)),
                        Collections.nCopies(count, PanelFactor.onePlus(slope, BITS)),
                        4);
                Mag inverseRoot = Mag.ONE;
                Mag size = Mag.ZERO;
                for (int j = 0; j < 4; j++) {
                    Ball x = ExactChebyshev.at(cosines, 1, j);
                    Ball inverse = SquareRoot.principal(Ball.ONE.plus(slope.times(x, 80), 80), 80)
                            .power(-count, 80);
                    Ball positive = Ball.near(survey.roots().get(j)).times(inverse, 80);
                    assertThat(positive.signOfRe()).isEqualTo(1);
                    assertThat(positive.im().above().shift(11)).isLessThan(positive.below());
                    Mag padded = Ball.ONE.plus(top.times(x, 80), 80).above().plus(Mag.of(PanelFactor.PAD));
                    inverseRoot = inverseRoot.max(inverse.above());
                    size = size.max(inverse.above().times(padded.power(2 * count)));
                }
                assertThat(survey.inverseRoot()).isBetween(inverseRoot, inverseRoot.times(1.01));
                assertThat(survey.size()).isBetween(size, size.times(1.01));
            }
        }
    }

    @Test
    void theHypothesesAreChecked() {
        List<PanelFactor> half = Collections.nCopies((1 << 15) + 1, onePlus(0, 0));
        assertThatThrownBy(() -> NodeSurvey.of(half, half, 1)).hasMessageContaining("too many factors");
        assertThat(NodeSurvey.of(List.of(), List.of(onePlus(1 - 0x1.1p-19, 0)), 1)
                        .roots())
                .hasSize(1);
        assertThatThrownBy(() -> NodeSurvey.of(List.of(), List.of(onePlus(1 - 0x0.fp-19, 0)), 1))
                .hasMessageContaining("branch point");
        assertThatThrownBy(() -> NodeSurvey.of(List.of(onePlus(8, 0)), List.of(), 1))
                .hasMessageContaining("not scaled");
    }
}
