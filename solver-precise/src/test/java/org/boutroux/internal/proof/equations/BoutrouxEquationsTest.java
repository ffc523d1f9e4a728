package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.eta;
import static org.boutroux.internal.proof.equations.BallFixtures.number;
import static org.boutroux.internal.proof.equations.BallFixtures.numbers;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.junit.jupiter.api.Test;

/** The equations vanish at known solutions, and their gradients are those of their values. */
class BoutrouxEquationsTest {
    private static final List<Integer> NONE = List.of();

    private static List<Equation> evaluate(ProofSetting setting, Shape shape, List<Ball> zeros) {
        List<Edge> edges = CycleBasis.of(BallDifferential.of(setting, shape, zeros, 64));
        return BoutrouxEquations.evaluate(setting, shape, zeros, edges, false, 40);
    }

    private static void assertSolves(Problem problem, Shape shape, String... zeros) {
        ProofSetting setting = setting(problem);
        assertThat(evaluate(setting, shape, numbers(setting, zeros)))
                .hasSize(2 * zeros.length)
                .allSatisfy(f -> {
                    assertHolds(f.value().re(), "0");
                    assertThat(f.gradient()).isEmpty();
                });
    }

    @Test
    void knownSolutionsSolveThem() {
        assertSolves(Problem.of("[-2,-1,1,2]", "[3]", 1), shape(NONE, "s"), "0");
        assertSolves(Problem.of("[]", "[3,-3,-6]", 0), shape(NONE, "d", "d"), "3", "-1");
        assertSolves(Problem.ofPotential("[]", "z^(3/2) + z^(1/2)", "0", 0), shape(NONE, "d"), "-2/3");
        // √Q = 3(z − 1)(z − 2)(z − 4)/z³.
        ProofSetting setting = setting(Problem.ofPotential("[]", "3*z - 21*log(z) - 42/z + 12/z^2", "0", 0));
        assertThat(evaluate(setting, shape(NONE, "s", "s", "s"), numbers(setting, "1", "2", "4")))
                .hasSize(8)
                .allSatisfy(f -> assertHolds(f.value(), "0"));
    }

    /** η = (z − a)dz/z has c_1 = T_0 = −a. */
    @Test
    void bothPartsOfEachComplexEquationAreThere() {
        Singularities given = Problem.ofPotential("[]", "z + 2*log(z)", "0", 0).singularities();
        ProofSetting setting = new ProofSetting(given, Map.of(), new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0), 0);
        List<Equation> equations = evaluate(setting, shape(NONE, "s"), numbers(setting, "4+2i"));
        String[] realParts = {"2", "-4", "-6", "2"};
        for (int j = 0; j < 4; j++) {
            assertHolds(equations.get(j).value().re(), realParts[j]);
        }
    }

    @Test
    void theGradientsAtAPoleOfOrderThreeHoldTheDifferences() {
        Problem problem = Problem.ofPotential("[2i]", "z^2 + (1+i)/z^2 + 2/z + log(z)", "0", 4);
        assertGradients(problem, shape(NONE, "s", "d", "s", "s", "s"), "1+i", "-2i", "3", "-1+2i", "2-i");
    }

    /** The pole at 5 is in the way of the edge from 4 to 6. */
    @Test
    void theGradientsOfStraightAndBentEdgesHoldTheDifferences() {
        Problem problem = Problem.ofPotential("[4]", "z^(1/2) + log((z-5)/(z-14))", "0", 1);
        List<Edge> edges = assertGradients(problem, shape(NONE, "s", "d", "d"), "5+3i", "6", "7+2i");
        assertThat(edges).extracting(edge -> edge.corner().isPresent()).containsExactlyInAnyOrder(true, false);
    }

    /** By the mean value theorem, F(x + δ) lies in F(x) + J(X)δ. */
    private static List<Edge> assertGradients(Problem problem, Shape shape, String... zeros) {
        ProofSetting setting = setting(problem);
        List<Ball> x = numbers(setting, zeros);
        List<Ball> step = IntStream.range(0, x.size())
                .mapToObj(k -> number((k + 1) + "+" + k * k + "i").shift(-50))
                .toList();
        List<Ball> y = IntStream.range(0, x.size())
                .mapToObj(k -> x.get(k).plus(step.get(k), 128))
                .toList();
        List<Ball> box = x.stream().map(z -> z.widen(Mag.twoTo(-45))).toList();
        List<Edge> edges = CycleBasis.of(BallDifferential.of(setting, shape, box, 64));
        List<Equation> before = BoutrouxEquations.evaluate(setting, shape, x, edges, false, 80);
        List<Equation> after = BoutrouxEquations.evaluate(setting, shape, y, edges, false, 80);
        List<Equation> over = BoutrouxEquations.evaluate(setting, shape, box, edges, true, 48);
        for (int j = 0; j < before.size(); j++) {
            Ball predicted = new Equation(before.get(j).value(), over.get(j).gradient()).moved(step, 128);
            assertThat(predicted.distanceBelow(after.get(j).value())).isEqualTo(Mag.ZERO);
            assertThat(predicted.radius().shift(8))
                    .isLessThan(after.get(j).value().distanceBelow(before.get(j).value()));
        }
        return edges;
    }

    @Test
    void theRealRowIsTheGradientOfTheRealPart() {
        Ball[] row = new Equation(Ball.ZERO, List.of(number("1+2i"), number("3+4i"))).realRow();
        assertThat(row).extracting(x -> x.toComplex().re()).containsExactly(1.0, -2.0, 3.0, -4.0);
        assertThat(row).noneMatch(x -> x.im().excludesZero());
    }

    @Test
    void zerosThatGiveAnotherDegreeAreRefused() {
        ProofSetting setting = setting(Problem.of("[]", "[1,0,-2]", 0));
        for (Shape shape : List.of(shape(NONE, "d"), shape(NONE, "ss"))) {
            assertThatThrownBy(() -> evaluate(setting, shape, List.of(Ball.ONE)))
                    .hasMessageContaining("degree");
        }
    }

    /** η = 3(ζ − 2)dζ/((ζ − 1)²√(ζ + 3)) is −(3/2)(ζ − 1)^−2 (1 − (9/8)(ζ − 1) + …) dζ. */
    @Test
    void aPolarPartIsOnTheSheetAskedFor() {
        for (String lead : List.of("3", "3i")) {
            PoleExpansion expansion = PoleExpansion.of(eta(lead, "2:2", "-3:-1", "1:-4"), 2, 64);
            for (String near : List.of(lead, "-" + lead)) {
                List<Ball> polar = expansion.polar(number(near), 64);
                assertHolds(polar.get(0), near + "/2");
                assertHolds(polar.get(1), near + "/2*(-9/8)");
            }
        }
        assertRefused(() -> PoleExpansion.of(eta("1", "1/3:2", "1/3:-2"), 1, 64), "a pole could not be told");
    }
}
