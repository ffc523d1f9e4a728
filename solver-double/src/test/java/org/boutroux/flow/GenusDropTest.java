package org.boutroux.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.flow.Fixtures.apart;
import static org.boutroux.flow.Fixtures.capacity;
import static org.boutroux.flow.Fixtures.complex;
import static org.boutroux.flow.Fixtures.polygon;
import static org.boutroux.flow.Fixtures.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.internal.flow.descent.FixedFormNewton;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenusDropTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8, 9, 10, 11, 12, 30})
    void regularPolygonHasOneZero(int n) {
        for (int stagnation = 0; 2 * stagnation <= n - 2; stagnation += 1 + n / 8) {
            Approximation solution = solve(polygon(n, ""), "[1]", stagnation);
            assertOneZeroAtOrigin(solution, stagnation, n - 2 - 2 * stagnation);
            assertThat(capacity(solution)).isCloseTo(Math.pow(4, -1.0 / n), within(1e-14));
            assertThat(solution.genus()).isEqualTo((n - 1) / 2);
            assertThat(solution.unmerged().zeros()).hasSize(n - 2 - stagnation);
        }
    }

    private static void assertOneZeroAtOrigin(Approximation solution, int stagnation, int delta) {
        assertThat(solution.form().zeros()).singleElement().satisfies(zero -> {
            assertThat(List.of(zero.stagnation(), zero.delta())).containsExactly(stagnation, delta);
            assertThat(complex(solution.frame().toUser(zero.at())).norm()).isLessThan(1e-14);
        });
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "3, 0.4", "3, 1e-3", "4, 0", "5, 0.5", "12, 0"})
    void pointOnAnArmOrAtTheVertexDropsOut(int n, String point) {
        Approximation solution = solve(polygon(n, "," + point), "[1]", 0);
        assertThat(solution.form().droppedPoints()).containsExactly(n);
        assertOneZeroAtOrigin(solution, 0, n - 2);
        assertThat(capacity(solution)).isCloseTo(Math.pow(4, -1.0 / n), within(1e-14));
    }

    @Test
    void collinearPointsOnAnyLine() {
        Approximation solution = solve("[1+i, 4+5i, 7+9i, 2.5+3i, 13+17i]", "[1]", 0);
        assertThat(solution.form()).isEqualTo(new Form(List.of(), List.of(1, 2, 3)));
        assertThat(capacity(solution)).isCloseTo(5, within(1e-13));
        assertThat(solution.drops()).hasSize(3).allSatisfy(drop -> {
            assertThat(drop.kind()).isEqualTo(DropKind.DELTA_POINT);
            assertThat(drop.level().doubleValue()).isLessThan(1e-14);
        });
    }

    @Test
    void rhombus() {
        Approximation solution = solve("[-4, 4, 3i, -3i]", "[1]", 0);
        assertOneZeroAtOrigin(solution, 0, 2);
        assertThat(capacity(solution)).isCloseTo(2.5, within(1e-14));
        assertThat(solution.drops()).extracting(Approximation.Drop::kind).containsExactly(DropKind.DELTA_DELTA);
    }

    @Test
    void evenQuarticDropsTwice() {
        Approximation solution = solve("[]", "[1, 0, -3, 0, -2]", 0);
        double b = 2 + Math.sqrt(84) / 3;
        assertThat(solution.genus()).isZero();
        assertThat(apart(complex(solution.deltaCoefficients()), even(-b))).isLessThan(1e-13);
        assertThat(apart(complex(solution.sCoefficients()), even(b / 2 - 3))).isLessThan(1e-13);
    }

    private static List<Complex> even(double constant) {
        return List.of(Complex.ONE, Complex.ZERO, new Complex(constant));
    }

    @Test
    void noBranchPointIsLeft() {
        Approximation line = solve("[2+i, 2-i]", "[1, 0]", 0);
        assertThat(line.form()).isEqualTo(new Form(List.of(), List.of(0, 1)));
        assertThat(line.robin().doubleValue()).isCloseTo(-2, within(1e-14));
        assertThat(line.periods()).isEmpty();
        assertOneZeroAtOrigin(solve("[]", "[1, 0, 0, 0, 0]", 1), 1, 4);
        assertThat(solve("[]", "[1, -pi, 0]", 0).robin().doubleValue()).isCloseTo(Math.PI * Math.PI / 2, within(1e-13));
    }

    @Test
    void rootsOfSMeetEachOtherOrAPointWithoutADrop() {
        Approximation star = solve(polygon(3, ",2,2*exp(2*pi*i/3),2*exp(4*pi*i/3)"), "[1]", 2);
        assertOneZeroAtOrigin(star, 2, 0);
        assertThat(star.drops()).isEmpty();
        // The preimage of [1, 8] under z³.
        assertThat(capacity(star)).isCloseTo(Math.cbrt(7.0 / 4), within(1e-14));
        // √Q = (z − 1)/√(z² − 1) = 1 − 1/z + …
        Approximation onPoint = solve("[-1, 1]", "[1, -1]", 1);
        assertThat(apart(complex(onPoint.sRoots()), List.of(Complex.ONE))).isLessThan(1e-14);
        assertThat(onPoint.form().droppedPoints()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-2", "1e-6", "1e-9", "1e-12"})
    void nearDropsStayAtFullGenus(String offset) {
        Approximation rectangle = solve("[1+x+i, -1-x+i, -1-x-i, 1+x-i]".replace("x", offset), "[1]", 0);
        assertThat(rectangle.genus()).isEqualTo(2);
        assertThat(rectangle.smallestGap().orElseThrow().second()).isEqualTo("d2");
        Approximation flat = solve("[-1, 1, 0.25+" + offset + "i]", "[1]", 0);
        assertThat(flat.genus()).isEqualTo(1);
        assertThat(flat.smallestGap().orElseThrow().second()).isEqualTo("e3");
    }

    @Test
    void anExactDropIsKeptBesideANearOne() {
        Approximation solution = solve("[-1, 1, 0.5, 1e-10i-0.3, -1e-10i-0.3]", "[1]", 0);
        assertThat(solution.form().droppedPoints()).containsExactly(2);
    }

    @Test
    void conjugateSymmetricSetsReduceAlikeFromEverySeed() {
        compareSeeds(10);
    }

    @Test
    @Tag("sweep")
    void soDoMoreOfThem() {
        compareSeeds(50);
    }

    private static void compareSeeds(int sets) {
        Random random = new Random(3);
        for (int count = 0; count < sets; count++) {
            List<String> points = new ArrayList<>();
            for (int real = 2 + random.nextInt(3); real > 0; real--) {
                points.add(random.nextInt(400_000) - 200_000 + "e-5");
            }
            for (String point : Fixtures.gaussian(random, 1 + random.nextInt(3))) {
                points.add(point);
                points.add(point.replace("i", "*(-i)"));
            }
            Problem problem = Problem.of(points.toString(), "[1]", 0);
            Approximation first = Flow.solve(problem, 1, Progress.NONE);
            Approximation second = Flow.solve(problem, 2, Progress.NONE);
            assertThat(first.genus()).as("%s", problem).isEqualTo(second.genus());
            assertThat(apart(complex(first.deltaRoots()), complex(second.deltaRoots())))
                    .isLessThan(1e-11);
            List<Complex> roots = complex(first.sRoots());
            assertThat(Fixtures.apartAsSets(
                            roots, roots.stream().map(Complex::conjugate).toList()))
                    .isLessThan(1e-11);
        }
    }

    @Test
    void fixedFormLetsADroppedPointLeaveLevelZero() {
        Approximation flat = solve("[-1, 1, 0]", "[1]", 0);
        Optional<Approximation> held =
                FixedFormNewton.solve(Problem.of("[-1, 1, 0.75i]", "[1]", 0), flat.frame(), flat.form());
        // Green's function of [−1, 1] at 0.75i is log(0.75 + 1.25).
        assertThat(held.orElseThrow().drops().get(0).level().doubleValue()).isCloseTo(Math.log(2), within(1e-14));
    }

    @Test
    void fixedFormLetsAMergedZeroLeaveLevelZero() {
        Approximation square = solve("[1+i, -1+i, -1-i, 1-i]", "[1]", 0);
        Problem rectangle = Problem.of("[1.1+i, -1.1+i, -1.1-i, 1.1-i]", "[1]", 0);
        Approximation held =
                FixedFormNewton.solve(rectangle, square.frame(), square.form()).orElseThrow();
        assertOneZeroAtOrigin(held, 0, 2);
        // Under z² the set is a segment between a and ā, and 0 lies on its axis at the distance Re a.
        double ratio = (1.1 * 1.1 - 1) / 2.2;
        assertThat(DoubleLevels.at(held, held.form().zeros().get(0).at()).value())
                .isCloseTo(0.5 * Math.log(ratio + Math.hypot(1, ratio)), within(1e-14));
    }
}
