package org.boutroux.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.flow.Fixtures.apart;
import static org.boutroux.flow.Fixtures.capacity;
import static org.boutroux.flow.Fixtures.unmerged;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ContinuationTest {
    private static final String RECTANGLE = "[x+i, -x+i, -x-i, x-i]";

    /** A problem with x in its points or times. */
    private record Family(String points, String times, int stagnation) {
        Problem at(BigDecimal x) {
            String value = "(" + x.toPlainString() + ")";
            return Problem.of(points.replaceAll("\\bx\\b", value), times.replaceAll("\\bx\\b", value), stagnation);
        }

        /** The solutions at from, from + step, …, for as long as the branch can be followed. */
        List<Approximation> sweep(String from, String step, int rows) {
            BigDecimal x = new BigDecimal(from);
            List<Approximation> found = new ArrayList<>();
            Optional<Approximation> next = Optional.of(Flow.solve(at(x), 0, Progress.NONE));
            while (next.isPresent() && found.add(next.get()) && found.size() < rows) {
                next = walk(next.get(), x, x.add(new BigDecimal(step)), 20);
                x = x.add(new BigDecimal(step));
            }
            return found;
        }

        Optional<Approximation> walk(Approximation start, BigDecimal from, BigDecimal to, int halvings) {
            Optional<Approximation> next = Flow.follow(start, at(to));
            if (next.isPresent() || halvings == 0) {
                return next;
            }
            BigDecimal middle = from.add(to).divide(BigDecimal.valueOf(2));
            return walk(start, from, middle, halvings - 1).flatMap(half -> walk(half, middle, to, halvings - 1));
        }
    }

    @Test
    void twoIntervals() {
        List<Approximation> rows = new Family("[-1, -x, x, 1]", "[1]", 1).sweep("0.1", "0.1", 9);
        assertThat(rows).hasSize(9);
        for (int k = 1; k <= 9; k++) {
            assertThat(capacity(rows.get(k - 1))).isCloseTo(Math.sqrt(1 - k * k / 100.0) / 2, within(1e-14));
        }
    }

    @Test
    void rectangleDropsInTheSquaresRowAlone() {
        Family family = new Family(RECTANGLE, "[1]", 0);
        assertThat(family.sweep("0.8", "0.1", 5))
                .extracting(Approximation::genus)
                .containsExactly(2, 2, 1, 2, 2);
        assertThat(family.sweep("0.87", "0.1", 3))
                .extracting(Approximation::genus)
                .containsExactly(2, 2, 2);
    }

    @Test
    void pointPassesThroughASegment() {
        assertThat(new Family("[-1, 1, 0.3+x*i]", "[1]", 0).sweep("-0.5", "0.25", 5))
                .extracting(Approximation::genus)
                .containsExactly(1, 1, 0, 1, 1);
    }

    @Test
    void entersAndLeavesAZeroOfOrderTen() {
        String points = Fixtures.polygon(12, "").replace("[exp(2*pi*i*0/12)", "[x");
        List<Approximation> rows = new Family(points, "[1]", 0).sweep("0.9", "0.1", 3);
        assertThat(rows).hasSize(3);
        assertThat(rows.get(1).form().zeros()).hasSize(1);
        assertThat(capacity(rows.get(2)))
                .isCloseTo(capacity(Flow.solve(rows.get(2).problem(), 0, Progress.NONE)), within(1e-14));
    }

    @Test
    void staysOnADropForAWholeFamily() {
        List<Approximation> rhombi = new Family("[-x, x, i, -i]", "[1]", 0).sweep("0.5", "0.25", 7);
        assertThat(rhombi).hasSize(7).allMatch(row -> row.genus() == 1);
        assertThat(capacity(rhombi.get(6))).isCloseTo(Math.sqrt(5) / 2, within(1e-14));
    }

    @Test
    void dropsChangeAlongAFamily() {
        // The moving point is swallowed by the real arm, and the far end of that arm stays.
        List<Approximation> rows = new Family("[-1+i, -1-i, 3, x]", "[1]", 0).sweep("-2", "0.5", 9);
        assertThat(rows).hasSize(9).allSatisfy(row -> {
            Approximation fresh = Flow.solve(row.problem(), 0, Progress.NONE);
            assertThat(row.genus()).isEqualTo(fresh.genus());
            assertThat(row.form().droppedPoints()).isEqualTo(fresh.form().droppedPoints());
        });
        assertThat(rows.get(0).form().droppedPoints()).isEmpty();
        assertThat(rows.get(8).form().droppedPoints()).containsExactly(3);
    }

    @Test
    void evenQuarticKeepsBothDrops() {
        // Δ = z² − b and S = z² − x + b/2 give t_0 = xb/2 − 3b²/8.
        List<Approximation> rows = new Family("[]", "[1, 0, -x, 0, -2]", 0).sweep("3", "0.5", 3);
        assertThat(rows).hasSize(3).allMatch(row -> row.drops().size() == 2);
        assertThat(rows.get(2).deltaCoefficients().get(2).re().doubleValue())
                .isCloseTo(-(8 + Math.sqrt(112)) / 3, within(1e-13));
    }

    @Test
    void passesThroughAProblemWithoutALength() {
        // Q = z² + 2x.
        List<Approximation> rows = new Family("[]", "[1, 0, x]", 0).sweep("-2", "2", 3);
        assertThat(rows).extracting(row -> row.form().zeros().size()).containsExactly(2, 1, 2);
        assertThat(unmerged(rows.get(2)).get(1).getImaginary()).isCloseTo(2, within(1e-14));
    }

    @Test
    void rootsKeepTheirIndexAroundAFullTurn() {
        String points = "[exp(i*x)*2, exp(i*x)*(1+2i), exp(i*x)*(-2+i), exp(i*x)*(-1-i), exp(i*x)*(-2i)]";
        List<Approximation> rows = new Family(points, "[1]", 1).sweep("0", "3.141592653589793", 3);
        assertThat(apart(unmerged(rows.get(0)), unmerged(rows.get(2)))).isLessThan(1e-12);
    }

    @Test
    void longStepsReachWhatShortStepsReach() {
        compareLongAndShortSteps(4);
    }

    @Test
    @Tag("sweep")
    void soTheyDoInMoreFamilies() {
        compareLongAndShortSteps(30);
    }

    private static void compareLongAndShortSteps(int families) {
        Random random = new Random(5);
        for (int count = 0; count < families; count++) {
            List<String> points = Fixtures.gaussian(random, 5);
            List<String> direction = Fixtures.gaussian(random, 2);
            points.set(0, points.get(0) + "+x*(" + direction.get(0) + ")");
            String times = count % 2 == 0 ? "[1]" : "[1+x*(" + direction.get(1) + "), 0.3i, 1]";
            Family family = new Family(points.toString(), times, 1);
            List<Approximation> fine = family.sweep("0", "0.01", 201);
            List<Approximation> coarse = family.sweep("0", "2", 2);
            assertThat(fine).as("%s", family).hasSize(201);
            assertThat(coarse).hasSize(2);
            assertThat(apart(
                            unmerged(fine.get(200)).subList(0, 1),
                            unmerged(coarse.get(1)).subList(0, 1)))
                    .as("%s", family)
                    .isLessThan(1e-10);
        }
    }

    @Test
    void refusesToChooseWhereTheBranchForks() {
        Family family = new Family(Fixtures.polygon(5, "").replace("[exp(2*pi*i*0/5)", "[x"), "[1]", 1);
        List<Approximation> rows = family.sweep("0.9", "0.1", 3);
        assertThat(rows).hasSize(2);
        assertThat(rows.get(1).form().zeros()).singleElement().matches(zero -> zero.order() == 3);
    }

    @Test
    void refusesAProblemOfAnotherShape() {
        assertThat(Flow.follow(Fixtures.solve("[-1, 1, i]", "[1]", 0), Problem.of("[-1, 1]", "[1]", 0)))
                .isEmpty();
    }
}
