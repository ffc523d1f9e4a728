package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

class PairedEquationsTest {
    /**
     * For η = (t² − a)/√t · √(ζ − d), with t = ζ − c, the coefficient of 1/ζ² in η/ζ² is c₂ = 3c²/8 + 3cd/4 − d²/8 − a. So
     * ∂c₂/∂c = 3(c + d)/4, which a difference quotient misses by 3b/8, and which moves by 3b/2 on the box.
     */
    @Test
    void theGradientsHoldOnTheWholeBox() {
        int boxBits = 80;
        ProofSetting setting =
                ProofSetting.of(Problem.of("[]", "[1, 0, -3, 4]", 1), new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0));
        PairedEquations equations = new PairedEquations(
                new Shape(List.of(new Shape.Multiplicity(1, 1), new Shape.Multiplicity(0, 1)), List.of()));
        List<Ball> centres = equations.unknowns(List.of(Ball.ONE, Ball.of(-3)));

        Equation second =
                equations.over(setting, centres, List.of(), boxBits, 256).get(2);

        Ball byPlace = second.gradient().get(0);
        assertThat(byPlace.contains(
                        Ball.of(-3).shift(-1).widen(Mag.twoTo(-boxBits).times(1.5))))
                .isTrue();
        assertThat(byPlace.radius().bits()).isLessThan(-20);
        assertThat(second.gradient().get(2).contains(Ball.of(-1))).isTrue();
        assertThat(second.value().excludesZero()).isFalse();
    }
}
