package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.problem.Singularities;
import org.junit.jupiter.api.Test;

/** The change to a frame, worked by hand, and the hypotheses that are checked on the way. */
class ProofSettingTest {
    private static ProofSetting framed(String potential, String t0, int exponent) {
        Frame frame = new Frame(BigDecimal.valueOf(3), BigDecimal.ZERO, exponent);
        return new ProofSetting(Singularities.ofPotential(List.of(), potential, t0, List.of()), Map.of(), frame, 1);
    }

    private static void assertHoldAll(List<Ball> balls, String... values) {
        assertThat(balls).hasSameSizeAs(values);
        for (int k = 0; k < values.length; k++) {
            assertHolds(balls.get(k), values[k]);
        }
    }

    /** With z = 3 + 4ζ, (3z² + 5/z) dz = 2(96ζ² + 144ζ + 54 + 5/2ζ + …) dζ. */
    @Test
    void timesAndPolarPartsMoveWithTheFrame() {
        assertHoldAll(framed("z^3", "5", 2).framedTimes(40), "96", "144", "54", "5/2");
        ProofSetting setting = framed("z + 7*log(z-1) - 5/(z-1) - 1/(z-1)^2", "0", 2);
        assertHoldAll(setting.framedPolar(40).get(0), "2/32", "5/8", "7/2");
        assertHoldAll(setting.framedPlaces(40), "-1/2");
        assertHolds(setting.toUser(number("i"), 40), "3+4i");
        assertHolds(setting.toFrame(number("3+4i"), 40), "i");
    }

    /** With z = 3 + uζ, z^(3/2) dz = u^(5/2) (ζ² + 9ζ/2u + 27/8u² + …) dζ/√ζ. */
    @Test
    void halfPowersTakeTheRootOfTheUnit() {
        for (int exponent : new int[] {2, 3, -1}) {
            String u = "(2^(" + exponent + "))";
            assertHoldAll(
                    framed("2/5*z^(5/2)", "0", exponent).framedTimes(40),
                    u + "^(5/2)/2",
                    u + "^(3/2)*9/4",
                    u + "^(1/2)*27/16",
                    "0");
        }
    }

    @Test
    void aFarCentreCostsNoDigits() {
        Frame far = new Frame(new BigDecimal("1e40").add(new BigDecimal("0.1")), BigDecimal.ZERO, -70);
        ProofSetting setting = ProofSetting.of(Problem.of("[1e40+0.1+1/3/2^70]", "[1,-1e40-0.1,0]", 0), far);
        assertHoldAll(setting.framedPoints(40), "1/3");
        assertHoldAll(setting.framedTimes(40), "1/2", "0", "0");
        assertHolds(setting.toFrame(setting.toUser(number("1/3"), 40), 40), "1/3");
    }

    @Test
    void residuesMustBeProvedReal() {
        Map<String, Ball> x = Map.of("x", Ball.ONE);
        List<Expression> complex = ProblemFamily.parseTimes("[1, i*x]", List.of("x"));
        Singularities atInfinity = Singularities.of(List.of(), complex);
        assertRefused(
                () -> ProofSetting.of(atInfinity, x, BallFixtures.ASKEW).framedTimes(40),
                "t0 could not be proved real");
        Pole pole = new Pole(Expression.parse("0"), complex);
        Singularities finite = Singularities.of(List.of(), Expression.parseList("[1]"), List.of(pole), false);
        assertRefused(
                () -> ProofSetting.of(finite, x, BallFixtures.ASKEW).framedPolar(40),
                "a residue could not be proved real");
    }

    @Test
    void thereMustBeAPoleAtInfinity() {
        assertThatThrownBy(() -> setting(Problem.strebel("[0,1,2]", "[]", "[]")))
                .hasMessageContaining("chart");
    }
}
