package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.NewtonHints.Hint;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/**
 * Each term of Krawczyk's test, with poor hints that make it count. For Q = (z − d)/z and t_0 = −1 the one equation is
 * 1 − d/2 = 0, with the root 2. Its real form is Re = 0 and −Im = 0, so J = diag(−1/2, 1/2). The centre is 2 + ε(1 + i), a corner of the cube.
 */
class KrawczykBoundsTest {
    private static final int BITS = 96;
    private static final double EPSILON = 0x1p-30;
    private static final Ball OFFSET = Ball.near(new RoughComplex(EPSILON, EPSILON));
    private static final Ball ROOT = Ball.of(2);
    private static final Shape ONE_ROOT = new Shape(List.of(new Multiplicity(0, 1)), List.of());
    private static final ProofSetting LINEAR = setting("[0]", "[1,-1]");

    private static ProofSetting setting(String points, String times) {
        return ProofSetting.of(Problem.of(points, times, 0), new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0));
    }

    private static Ball real(double x) {
        return Ball.near(new RoughComplex(x, 0));
    }

    private static Ball[][] diagonal(Ball c) {
        return new Ball[][] {{c, Ball.ZERO}, {Ball.ZERO, c}};
    }

    /** C = diag(c, −c), which is J⁻¹ for c = −2. */
    private static Ball[][] inverse(Ball c) {
        return new Ball[][] {{c, Ball.ZERO}, {Ball.ZERO, c.negate()}};
    }

    private static Krawczyk.Proof prove(double box, NewtonHints hints) {
        // Only the centre's midpoint counts.
        List<Ball> centre = List.of(ROOT.plus(OFFSET, BITS).widen(Mag.ONE));
        return Krawczyk.prove(LINEAR, ONE_ROOT, centre, Mag.of(box * EPSILON), BITS, hints);
    }

    private static Krawczyk.Proof prove(double box, Ball[][] inverse, Ball... step) {
        return prove(box, (jacobian, jacobianBits, values, bits) -> new Hint(inverse, List.of(step)));
    }

    private static void assertFinds(Krawczyk.Proof proof, double radius, double offCentre) {
        assertThat(proof.zeros().get(0).contains(ROOT)).isTrue();
        assertThat(proof.zeros().get(0).radius().doubleAbove() / EPSILON).isBetween(radius, radius + 0.01);
        assertThat(proof.offCentre().doubleAbove() / EPSILON).isBetween(offCentre, offCentre + 0.01);
        assertThat(proof.residual().doubleAbove() / EPSILON).isBetween(0.5, 0.51);
    }

    @Test
    void theRadiusReachesTheCornerOfTheCubeWhateverTheInverse() {
        assertFinds(prove(2, inverse(real(-2)), Ball.ZERO), 1.5, 1.5);
        assertFinds(prove(2, inverse(real(-0.25)), Ball.ZERO), 1.5, 1.5);
    }

    @Test
    void aStepMovesTheCubeAndChangesItsSize() {
        assertFinds(prove(2, inverse(real(-2)), OFFSET.negate().shift(-1)), 0.75, 0.75 + Math.sqrt(0.5));
        assertFinds(prove(5, inverse(real(-2)), OFFSET), 3, 3 + Math.sqrt(2));
    }

    @Test
    void onlyTheHintsRealMidpointsCount() {
        Ball c = Ball.near(new RoughComplex(-2, 7)).widen(Mag.ONE);
        assertFinds(prove(2, inverse(c), Ball.ZERO.widen(Mag.ONE)), 1.5, 1.5);
    }

    @Test
    void aHintCannotAlterTheJacobian() {
        NewtonHints meddling = (jacobian, jacobianBits, values, bits) -> {
            jacobian[0][0] = real(-2);
            jacobian[1][1] = real(2);
            return new Hint(inverse(real(-0.5)), List.of(Ball.ZERO));
        };
        assertFinds(prove(2, meddling), 1.5, 1.5);
    }

    @Test
    void theHypothesesAreChecked() {
        for (double c : new double[] {0, -4, 2}) {
            assertThatThrownBy(() -> prove(2, inverse(real(c)), Ball.ZERO)).hasMessageContaining("not a contraction");
        }
        Ball[][] inverse = inverse(real(-2));
        assertThatThrownBy(() -> prove(1.4, inverse, Ball.ZERO))
                .hasMessageContaining("delta_roots[0] outside its disc");
        assertThatThrownBy(() -> prove(1.4, inverse, OFFSET.negate())).hasMessageContaining("outside its disc");
        assertThatThrownBy(() -> prove(2, inverse)).hasMessageContaining("size");
        assertThatThrownBy(() -> prove(2, new Ball[][] {inverse[0]}, Ball.ZERO)).hasMessageContaining("size");
        assertThatThrownBy(() -> prove(2, new Ball[][] {inverse[0], {Ball.ONE}}, Ball.ZERO))
                .hasMessageContaining("size");
        Shape triple = new Shape(List.of(new Multiplicity(1, 1)), List.of());
        assertThatThrownBy(() -> Krawczyk.prove(
                        setting("[1,i,-1,-i,2]", "[1]"),
                        triple,
                        List.of(Ball.ZERO),
                        Mag.twoTo(-30),
                        BITS,
                        Linearisation::hint))
                .hasMessageContaining("multiple root");
        Shape idle = new Shape(List.of(new Multiplicity(0, 1), new Multiplicity(0, 0)), List.of());
        assertThatThrownBy(() -> Krawczyk.prove(
                        LINEAR, idle, List.of(ROOT, Ball.ONE), Mag.twoTo(-30), BITS, Linearisation::hint))
                .hasMessageContaining("not square");
    }

    /** With no step the periods at the centre are not imaginary, and those of the solution, 0, are. */
    @Test
    void thePeriodsAreWidenedToTheWholeCube() {
        NewtonHints still = (jacobian, jacobianBits, values, bits) -> {
            assertThat(jacobian[0][0].radius()).isGreaterThan(Mag.twoTo(-20));
            return new Hint(
                    Linearisation.hint(jacobian, jacobianBits, values, bits).inverse(), List.of(Ball.ZERO));
        };
        ProofSetting triangle = setting("[2,-1+sqrt(3)*i,-1-sqrt(3)*i]", "[1]");
        Krawczyk.Proof proof = Krawczyk.prove(triangle, ONE_ROOT, List.of(OFFSET), Mag.twoTo(-20), BITS, still);
        assertThat(proof.zeros().get(0).contains(Ball.ZERO)).isTrue();
        assertThat(proof.periods())
                .hasSize(2)
                .allMatch(period ->
                        period.re().contains(Ball.ZERO) && period.radius().lessThan(Mag.twoTo(-24)));
        assertThat(proof.residual()).isLessThan(Mag.twoTo(-24));
    }

    @Test
    void theNormIsTheLargestRowWithItsRadii() {
        Ball[][] matrix = {{real(1), real(2)}, {real(-3), real(4).widen(Mag.ONE)}, {real(0), real(1)}};
        assertThat(MatrixNorms.of(matrix).doubleAbove()).isBetween(8.0, 8.001);
    }

    /** But for the last case, the matrices as cut have I − CJ = 0. */
    @Test
    void theContractionHoldsTheRadiiAndBothCuts() {
        Ball wide = real(1 / 64.0).widen(Mag.twoTo(-8));
        assertThat(MatrixNorms.contraction(diagonal(real(64)), diagonal(wide), 60)
                        .doubleAbove())
                .isBetween(0.25, 0.251);
        // At 8 bits C = 64 is cut to halves, and J = 1/64 to 2^−13. The other way round, likewise.
        Ball[][] coarse = {{real(64.49), real(0.49)}, {Ball.ZERO, real(64)}};
        assertThat(MatrixNorms.contraction(coarse, diagonal(real(1 / 64.0)), 8).doubleAbove())
                .isBetween(2 / 64.0, 2.01 / 64);
        assertThat(MatrixNorms.contraction(diagonal(real(1 / 64.0)), coarse, 8).doubleAbove())
                .isBetween(2 / 64.0, 2.03 / 64);
        Ball[][] c = {{real(1), real(2)}, {real(3), real(4)}};
        Ball[][] j = {{real(5), real(-6)}, {real(7), real(8)}};
        assertThat(MatrixNorms.contraction(c, j, 60).doubleAbove()).isBetween(43.0 + 13, 56.001);
    }
}
