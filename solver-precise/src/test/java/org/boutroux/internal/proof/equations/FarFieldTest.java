package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.number;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.junit.jupiter.api.Test;

/** The series at infinity against closed forms, and its tail against the formula. */
class FarFieldTest {
    private static Ball at(FarField field, BallDifferential eta, String zeta) {
        assertThat(field.covers(number(zeta))).isTrue();
        return field.signed(number(zeta), eta.polar(100), 100);
    }

    /** η = 3√(w² − 4) dζ, with w = ζ − 1. The second point needs more terms than the first. */
    @Test
    void theSeriesHoldsTheSemicirclesPotential() {
        BallDifferential eta = eta("3", "3:1", "-1:1");
        FarField field = new FarField(eta, 56);
        for (int w : new int[] {1 << 20, 200}) {
            Ball u = at(field, eta, w + "+1");
            assertHolds(u, "3*(w*sqrt(w^2-4)/2-2*log((w+sqrt(w^2-4))/2))".replace("w", "" + w));
            assertThat(u.radius().bits()).isLessThan(-30);
        }
        assertHolds(at(field, eta, "1+200i"), "3*(-100*sqrt(40004)-2*log(100+sqrt(10001)))");
    }

    /** With few terms, so that what is left out is far more than the rounding. */
    @Test
    void theTailIsInTheBall() {
        BallDifferential eta = eta("5", "3:1");
        for (int bits : new int[] {4, 40}) {
            Ball u = at(new FarField(eta, bits), eta, "3+(20+10i)^2").absRe();
            assertThat(u.contains(number("10/3*2000"))).isTrue();
            assertThat(u.radius().bits()).isLessThan(-bits);
        }
    }

    /** 2K(2r)^R q^(m+1), times |lead|/√ζ. Here K = 8, R = 2, and q is rounded up to 2^−5 and to 2^−7. */
    @Test
    void theTailIsItsFormula() {
        BallDifferential wide = eta("5", "3.9:3", "1:-2");
        assertSize(at(new FarField(wide, 10), wide, "256").radius(), 16 * 7.8 * 7.8 * 0x1p-25 * 5 / 16);
        BallDifferential tight = eta("5", "0.1:3", "0.2:-2");
        assertSize(at(new FarField(tight, 10), tight, "400").radius(), 16 * 2 * 2 * 0x1p-21 * 5 / 20);
    }

    @Test
    void onlyFarPointsAreCovered() {
        BallDifferential eta = eta("1", "3:1", "-1:1");
        for (Ball near :
                List.of(Ball.ZERO, Ball.of(7), Ball.of(90), Ball.of(1000).widen(Mag.of(950)))) {
            assertThat(new FarField(eta, 40).covers(near)).isFalse();
        }
        assertThat(new FarField(eta, 400).covers(Ball.of(100))).isFalse();
    }
}
