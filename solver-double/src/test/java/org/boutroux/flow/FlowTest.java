package org.boutroux.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.flow.Fixtures.apart;
import static org.boutroux.flow.Fixtures.capacity;
import static org.boutroux.flow.Fixtures.complex;
import static org.boutroux.flow.Fixtures.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {
    @Test
    void twoHundredRandomProblemsConverge() {
        Random random = new Random(2024);
        for (int count = 0; count < 200; ) {
            int points = random.nextInt(19);
            int order = random.nextInt(5);
            if (points + order >= 2) {
                int most = Math.min(order + points / 2 - 1, order + points - 2);
                converges(random, points, order, random.nextInt(most + 1));
                count++;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"60, 0, 0", "60, 0, 20", "0, 16, 0", "3, 10, 5"})
    void largerProblemsConverge(int points, int order, int stagnation) {
        converges(new Random(1), points, order, stagnation);
    }

    @Test
    @Tag("sweep")
    void fiveHundredPointsConverge() {
        converges(new Random(1), 500, 0, 0);
    }

    private static void converges(Random random, int points, int order, int stagnation) {
        List<String> times = Fixtures.gaussian(random, order);
        times.add(String.format(Locale.ROOT, "%.5f", random.nextGaussian()));
        Problem problem = Problem.of(Fixtures.gaussian(random, points).toString(), times.toString(), stagnation);
        Approximation solution = Flow.solve(problem, 0, Progress.NONE);
        assertThat(solution.genus()).as("%s", problem).isEqualTo(problem.genus());
        assertThat(solution.periods()).hasSize(2 * problem.genus());
        double radius = Fixtures.unmerged(solution).stream()
                        .mapToDouble(Complex::norm)
                        .max()
                        .orElse(0)
                + 2;
        double lead = complex(problem.times().get(0).value(17)).norm();
        for (Approximation.Period period : solution.periods()) {
            assertThat(period.value().re().doubleValue())
                    .as("%s", problem)
                    .isCloseTo(0, within(1e-13 * lead * Math.pow(radius, order)));
        }
        for (int n = 0; n <= order; n++) {
            Complex defect = complex(solution.polar().get(n))
                    .subtract(complex(problem.times().get(n).value(17)));
            assertThat(defect.norm()).as("%s", problem).isLessThan(1e-13 * lead * Math.pow(radius, n));
        }
    }

    @Test
    void closedFormCapacities() {
        assertThat(capacity(solve("[1+2i, 4-2i]", "[-3]", 0))).isCloseTo(1.25, within(1e-14));
        assertThat(capacity(solve(Fixtures.polygon(3, ""), "[1]", 0))).isCloseTo(Math.cbrt(0.25), within(1e-14));
        assertThat(capacity(solve("[-1, -0.6, 0.6, 1]", "[1]", 1))).isCloseTo(0.4, within(1e-14));
        assertThat(capacity(solve("[-1, -1e-12, 1e-12, 1]", "[1]", 1))).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void semicircleLaw() {
        // √(z² − 4) has the primitive z²/2 − 2 log z − 1 + o(1) from z = 2. Moving it by 3 adds 4.5 to Φ.
        Approximation centred = solve("[]", "[1, 0, -2]", 0);
        assertThat(apart(complex(centred.deltaCoefficients()), List.of(Complex.ONE, Complex.ZERO, new Complex(-4))))
                .isLessThan(1e-14);
        assertThat(centred.robin().doubleValue()).isCloseTo(-1, within(1e-14));
        assertThat(centred.capacity()).isEmpty();
        assertThat(solve("[]", "[1, -3, -2]", 0).robin().doubleValue()).isCloseTo(3.5, within(1e-13));
        // With t_2 = 1e-200 the ends are at ±2e100.
        assertThat(solve("[]", "[1e-200, 0, -2]", 0).deltaRoots().get(1).re().doubleValue() / 2e100)
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void cubicPotentialWithoutDelta() {
        List<Complex> expected = List.of(Complex.ONE, Complex.ZERO, new Complex(0.5, -1), Complex.ZERO);
        assertThat(apart(complex(solve("[-1i, 1i]", "[1, 0, -1i, 0]", 3).sCoefficients()), expected))
                .isLessThan(1e-14);
    }

    @ParameterizedTest
    @CsvSource({"1e20, 1", "0, 1e-6", "7, 1e-300", "-1e900, 1e600", "0, 1e900", "1e500, 3"})
    void anyCentreAndScale(BigDecimal centre, BigDecimal scale) {
        // An equilateral triangle has its Chebotarev point in the middle.
        String points = Fixtures.polygon(3, "").replace("exp", centre + "+" + scale + "*exp");
        Approximation solution = solve(points, "[1]", 0);
        DecimalComplex root = solution.deltaRoots().get(0);
        BigDecimal tolerance = scale.scaleByPowerOfTen(-14);
        assertThat(root.re()).isCloseTo(centre, within(tolerance));
        assertThat(root.im()).isCloseTo(BigDecimal.ZERO, within(tolerance));
        assertThat(solution.capacity().orElseThrow())
                .isCloseTo(scale.multiply(new BigDecimal(Math.cbrt(0.25))), within(tolerance));
    }

    @Test
    void timesAreCentredBeforeTheyAreRounded() {
        Approximation solution = solve("[]", "[1, -1e40-pi, -2]", 0);
        assertThat(solution.deltaRoots()
                        .get(0)
                        .re()
                        .subtract(new BigDecimal("1e40"))
                        .doubleValue())
                .isCloseTo(Math.PI - 2, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, 0, 1e-20, 1i]", "[5, 1, 1+1e-400i]"})
    void unresolvablePointsAreNamed(String points) {
        assertThatThrownBy(() -> solve(points, "[1]", 0))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("points 2 and 3 of E are closer than doubles can resolve");
    }

    @Test
    void rootsComeInOneOrderForEverySeed() {
        Problem problem = Problem.of("[-1i, 1i, 1]", "[1, 0]", 0);
        List<Complex> first = complex(Flow.solve(problem, 0, Progress.NONE).deltaRoots());
        for (long seed = 1; seed < 10; seed++) {
            assertThat(apart(
                            first,
                            complex(Flow.solve(problem, seed, Progress.NONE).deltaRoots())))
                    .isLessThan(1e-13);
        }
    }

    @Test
    void levelIsGreensFunction() {
        Approximation segment = solve("[-1, 1]", "[1]", 0);
        Complex at = segment.frame().toFrame(BigDecimal.valueOf(3), BigDecimal.ZERO);
        assertThat(DoubleLevels.at(segment, at).value()).isCloseTo(Math.log(3 + Math.sqrt(8)), within(1e-14));
    }

    @Test
    void signedLevelChangesSignAtTwiceTheLaplaceLimit() {
        DoubleLevels.Level before = stagnationLevel("1.32548683869");
        DoubleLevels.Level after = stagnationLevel("1.32548683870").alignedWith(before);
        assertThat(before.signed() * after.signed()).isNegative();
        assertThat(stagnationLevel("1.32").alignedWith(before).signed() * before.signed())
                .isPositive();
    }

    private static DoubleLevels.Level stagnationLevel(String x) {
        Approximation solution = solve("[-1, 1]", "[i*" + x + "/2, 1]", 1);
        return DoubleLevels.at(solution, solution.form().zeros().get(0).at());
    }
}
