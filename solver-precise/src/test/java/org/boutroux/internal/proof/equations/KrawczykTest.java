package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** The test is fed candidates near a known solution, right and wrong. */
class KrawczykTest {
    private static final int BITS = 256;
    private static final Mag BOX = Mag.twoTo(-100);
    private static final Multiplicity SIMPLE = new Multiplicity(0, 1);
    private static final Shape ONE_ROOT = new Shape(List.of(SIMPLE), List.of());
    private static final Shape TWO_ROOTS = new Shape(List.of(SIMPLE, SIMPLE), List.of());

    /** Its Chebotarev point is 0. */
    private static final ProofSetting TRIANGLE = setting("[1,exp(2*pi*i/3),exp(4*pi*i/3)]", "[1]");

    private static ProofSetting setting(String points, String times) {
        return ProofSetting.of(Problem.of(points, times, 0), new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0));
    }

    @Test
    void aRootInsideItsDiscIsFoundToTwiceTheDigits() {
        Ball zero = Krawczyk.prove(TRIANGLE, ONE_ROOT, List.of(Ball.ONE.shift(-101)), BOX, BITS, Linearisation::hint)
                .zeros()
                .get(0);
        assertThat(zero.contains(Ball.ZERO)).isTrue();
        assertThat(zero.radius().bits()).isLessThan(-170);
    }

    @Test
    void aRootJustOutsideItsDiscIsRefused() {
        List<Ball> outside = List.of(Ball.of(1025).shift(-110).timesI());
        assertThatThrownBy(() -> Krawczyk.prove(TRIANGLE, ONE_ROOT, outside, BOX, BITS, Linearisation::hint))
                .isInstanceOf(IndeterminateException.class)
                .hasMessageContaining("delta_roots[0] outside its disc");
    }

    @Test
    void aWrongResidueIsRefused() {
        List<Ball> ends = List.of(Ball.of(2), Ball.of(-2));
        assertThat(Krawczyk.prove(setting("[]", "[1,0,-2]"), TWO_ROOTS, ends, BOX, BITS, Linearisation::hint)
                        .zeros()
                        .get(0)
                        .contains(Ball.of(2)))
                .isTrue();
        assertThatThrownBy(() -> Krawczyk.prove(
                        setting("[]", "[1,0,-2+1e-29]"), TWO_ROOTS, ends, BOX, BITS, Linearisation::hint))
                .isInstanceOf(IndeterminateException.class);
    }

    @Test
    void aBoxThatReachesAnotherBranchPointIsRefused() {
        assertThatThrownBy(() ->
                        Krawczyk.prove(TRIANGLE, ONE_ROOT, List.of(Ball.ZERO), Mag.ONE, BITS, Linearisation::hint))
                .isInstanceOf(IndeterminateException.class);
    }

    @Test
    void theTwoRootsOfASquareCannotBeProvedApart() {
        List<Ball> pair = List.of(Ball.ONE.shift(-80), Ball.of(-1).shift(-80));
        assertThatThrownBy(() ->
                        Krawczyk.prove(setting("[1,i,-1,-i]", "[1]"), TWO_ROOTS, pair, BOX, BITS, Linearisation::hint))
                .isInstanceOf(IndeterminateException.class);
    }

    @Test
    void anEdgeThroughABranchPointIsRefused() {
        BallDifferential eta =
                BallDifferential.of(setting("[-1,0.3,1]", "[1]"), ONE_ROOT, List.of(Ball.ONE.timesI()), BITS);
        assertThatThrownBy(() -> Edge.of(eta, 1, 3).period(eta, false, QuadratureAccuracy.of(BITS)))
                .isInstanceOf(IndeterminateException.class)
                .hasMessageContaining("through a branch point");
    }

    /** The mean value theorem, on which the test rests, with every edge's ends moving. */
    @Test
    void theJacobianOverABoxHoldsTheDifferenceQuotients() {
        ProofSetting setting = setting("[1,2i,-1.5]", "[1,0.5i,0.25]");
        Shape shape = new Shape(List.of(new Multiplicity(1, 0), SIMPLE, SIMPLE, SIMPLE), List.of());
        List<Ball> x = List.of(
                        new RoughComplex(0.1, 0.2),
                        new RoughComplex(1.001, 0.001),
                        new RoughComplex(-1, 1),
                        new RoughComplex(0, -2))
                .stream()
                .map(Ball::near)
                .toList();
        List<Edge> edges = CycleBasis.of(BallDifferential.of(setting, shape, x, BITS));
        List<Equation> at = BoutrouxEquations.evaluate(setting, shape, x, edges, false, BITS);
        List<Equation> over = BoutrouxEquations.evaluate(
                setting, shape, x.stream().map(z -> z.widen(BOX)).toList(), edges, true, 110);
        for (int k = 0; k < x.size(); k++) {
            List<Ball> y = new ArrayList<>(x);
            y.set(k, x.get(k).plus(BOX.toBall(), BITS));
            List<Equation> there = BoutrouxEquations.evaluate(setting, shape, y, edges, false, BITS);
            for (int j = 0; j < at.size(); j++) {
                Ball quotient =
                        there.get(j).value().minus(at.get(j).value(), BITS).shift(100);
                Ball derivative = over.get(j).gradient().get(k);
                assertThat(derivative.widen(quotient.radius().shift(1)).contains(quotient))
                        .isTrue();
                assertThat(derivative.radius().bits()).isLessThan(-60);
            }
        }
    }
}
