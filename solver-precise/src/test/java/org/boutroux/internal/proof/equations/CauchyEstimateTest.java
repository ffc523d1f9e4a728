package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Two bounds that have much to spare, each against its formula. */
class CauchyEstimateTest {
    /** 2Kq^(m+1)/H^R, with K = 8, H = 0.99/8, q = 4H, m = 8 and R = 2. */
    @Test
    void theTailOfTheRobinConstantsSeries() {
        BallDifferential eta = eta("1", "0:4", "1:-1", "-2:-1");
        double cut = 0.99 / 8;
        assertSize(
                RaySeries.finitePart(eta, eta.places(), 1, 1, 8, 48).radius(), 16 * Math.pow(4 * cut, 9) / (cut * cut));
    }

    /** 10Mb/ρ², with b = 2^−50 and ρ = 2^−20. */
    @Test
    void theErrorOfADifferenceQuotient() {
        ProofSetting setting = setting(Problem.of("[]", "[1, 0, -3, 4]", 1));
        PairedEquations equations = new PairedEquations(shape(List.of(), "sd", "d"));
        List<Ball> centres = equations.unknowns(List.of(Ball.ONE, Ball.of(-3)));
        List<Ball> around = centres.stream().map(x -> x.widen(Mag.twoTo(-20))).toList();
        Equation over = equations.over(setting, centres, List.of(), 50, 160).get(2);
        Mag change = equations.at(setting, around, List.of(), 50).get(2).value().distanceAbove(over.value());
        assertThat(over.gradient())
                .hasSize(3)
                .allSatisfy(slope -> assertSize(slope.radius(), 10 * change.doubleAbove() * 0x1p-10));
        assertHolds(over.gradient().get(2).midpoint(), "-1");
        assertThatThrownBy(() -> equations.over(setting, centres, List.of(), 3, 160))
                .hasMessageContaining("too wide");
    }

    /** The factor (ζ − 5)² − 9 has the roots 2 and 8. */
    @Test
    void aPairOfRootsIsPartedAndOnlyAPair() {
        ProofSetting setting = setting(Problem.of("[]", "[1, 0, 0, 0]", 0));
        PairedEquations square = new PairedEquations(shape(List.of(), "sdd"));
        List<Ball> unknowns = List.of(Ball.of(5), Ball.of(9));
        List<Ball> roots = square.differential(setting, unknowns, 40).places();
        assertHolds(roots.get(0).times(roots.get(1), 64), "16");
        assertHolds(roots.get(0).plus(roots.get(1), 64), "10");
        assertRefused(() -> square.at(setting, unknowns, List.of(), 40), "overdetermined");
        BallDifferential two = new PairedEquations(shape(List.of(), "ss", "ss"))
                .differential(setting, List.of(Ball.ONE, Ball.of(5), Ball.of(4), Ball.of(9)), 40);
        assertThat(two.orders()).containsExactly(2, 2, 2, 2);
        assertHolds(two.place(2).times(two.place(3), 64), "16");
        assertRefused(() -> new PairedEquations(shape(List.of(), "ssd")), "more than two");
    }
}
