package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.junit.jupiter.api.Test;

class BallAlgebraTest {
    /** For a = 2^−100, sin a lies between a − a³/6 and a − a³/7, which a alone would miss. */
    @Test
    void theSineOfATinyNumberIsSharpAndHoldsItsCubicTerm() {
        Ball a = Ball.ONE.shift(-100);
        Ball sine = new BallAlgebra(Map.of(), 128)
                .sin(new BallAlgebra.Value(a, true))
                .ball();
        for (int divisor : new int[] {6, 7}) {
            assertThat(sine.contains(a.minus(a.power(3, 400).over(divisor, 400), 400)))
                    .isTrue();
        }
        assertThat(sine.radius().bits()).isLessThan(-290);
    }
}
