package org.boutroux.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.ReferenceCase;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.trajectory.CriticalGraph.Arc;
import org.boutroux.trajectory.CriticalGraph.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CriticalGraphTest {
    static List<Arguments> reference() {
        List<Arguments> all = new ArrayList<>();
        for (ReferenceCase known : ReferenceCase.all()) {
            for (JsonNode solution : known.solutions()) {
                all.add(Arguments.of(
                        known.name(),
                        known.problem(),
                        roots(solution.get("s_roots")),
                        roots(solution.get("delta_roots"))));
            }
        }
        return all;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("reference")
    void tracesEveryReferenceSolution(String name, Problem problem, List<DecimalComplex> s, List<DecimalComplex> d) {
        CriticalGraph graph = CriticalGraph.of(problem, s, d, List.of());
        assertWhole(graph);
        if (problem.order() == 0) {
            assertThat(graph.components()).hasSize(problem.stagnation() + 1);
            assertThat(graph.components().stream().mapToDouble(Component::mass).sum())
                    .isCloseTo(1, within(1e-11));
            assertThat(graph.arcs()).allMatch(arc -> arc.to().isPresent());
        } else {
            assertThat(graph.arcs()).anyMatch(arc -> arc.to().isEmpty() && Double.isInfinite(arc.mass()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 12, 101})
    void aRegularPolygonGivesAStarOfEqualArms(int n) {
        List<Expression> points = IntStream.range(0, n)
                .mapToObj(k -> Expression.parse("exp(2*pi*i*" + k + "/" + n + ")"))
                .toList();
        DecimalComplex zero = numbers("[0]").get(0);
        CriticalGraph graph = CriticalGraph.of(
                Problem.of(points, Expression.parseList("[1]"), 0),
                Collections.nCopies((n - 2) / 2, zero),
                Collections.nCopies(n % 2, zero),
                List.of(zero));
        assertWhole(graph);
        assertThat(graph.arcs())
                .hasSize(n)
                .allSatisfy(arc -> assertThat(arc.mass()).isCloseTo(1.0 / n, within(1e-12)));
    }

    @Test
    void twoIntervalsAreRingedByAFigureOfEight() {
        CriticalGraph graph = graph("[-1, -0.6, 0.6, 1]", "[1]", 1, "[0]", "[]", "[]");
        assertWhole(graph);
        // u = ½ arcosh |(2z² − 1 − a²)/(1 − a²)| on the real line, and a loop has twice the mass that it rings.
        double level = Math.log(1.6 / 0.4) / 2;
        List<Arc> loops = graph.arcs().stream()
                .filter(arc -> arc.to().orElseThrow() == arc.from())
                .toList();
        assertThat(loops).hasSize(2).allSatisfy(loop -> {
            assertThat(graph.vertices().get(loop.from()).level()).isCloseTo(level, within(1e-12));
            assertThat(loop.mass()).isCloseTo(1, within(1e-11));
            assertThat(loop.path()).allSatisfy(z -> {
                // w lies on the ellipse with foci ±1 and semi-axis cosh 2u.
                double x = z.re().doubleValue();
                double y = z.im().doubleValue();
                double re = (2 * (x * x - y * y) - 1.36) / 0.64;
                double im = 4 * x * y / 0.64;
                assertThat(Math.hypot(re - 1, im) + Math.hypot(re + 1, im))
                        .isCloseTo(2 * Math.cosh(2 * level), within(1e-10));
            });
        });
    }

    @Test
    void theSemicircleLawHasOneCutAndFourUnboundedArcs() {
        CriticalGraph graph = graph("[]", "[1, 0, -2]", 0, "[]", "[-2, 2]", "[]");
        assertWhole(graph);
        assertThat(graph.arcs()).filteredOn(arc -> arc.to().isEmpty()).hasSize(4);
        assertThat(graph.arcs())
                .filteredOn(arc -> arc.to().isPresent())
                .singleElement()
                .satisfies(cut -> assertThat(cut.mass()).isCloseTo(2, within(1e-12)));
    }

    @Test
    void droppedPointsAreNoVertices() {
        CriticalGraph graph = graph("[-1, 0, 0.3, 1]", "[1]", 0, "[]", "[]", "[0, 0.3]");
        assertThat(graph.vertices()).extracting(v -> v.at().re().intValue()).containsExactly(-1, 1);
        assertThat(graph.arcs())
                .singleElement()
                .satisfies(arc -> assertThat(arc.mass()).isCloseTo(1, within(1e-12)));
    }

    @Test
    void aSquareHasNoBranchPointAndAConstantNoGraph() {
        CriticalGraph cross = graph("[]", "[1, 0, 0]", 0, "[0]", "[]", "[0]");
        assertWhole(cross);
        assertThat(cross.arcs()).hasSize(4);
        assertThat(graph("[2]", "[1, 0]", 0, "[]", "[]", "[2]").vertices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-8", "1e-30", "1e-120"})
    void aTinyGapKeepsItsOwnLoops(String gap) {
        CriticalGraph graph = graph("[-1, -" + gap + ", " + gap + ", 1]", "[1]", 1, "[0]", "[]", "[]");
        assertWhole(graph);
        assertThat(graph.components())
                .hasSize(2)
                .allSatisfy(part -> assertThat(part.mass()).isCloseTo(0.5, within(1e-11)));
        assertThat(graph.vertices().get(4).level() / Double.parseDouble(gap)).isCloseTo(1, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1e-400, 3e-400]", "[1e40, 1e40+i]", "[-1e300, 1e300i]"})
    void massIsTheResidueAtAnyScale(String points) {
        assertThat(graph(points, "[-2.5]", 0, "[]", "[]", "[]")
                        .components()
                        .get(0)
                        .mass())
                .isCloseTo(2.5, within(1e-11));
    }

    @Test
    void loopsTooThinForDoublesAreCountedAsUntraced() {
        CriticalGraph graph = graph("[-1, -1e-200, 1e-200, 1]", "[1]", 1, "[0]", "[]", "[]");
        assertThat(graph.components()).hasSize(2);
        assertThat(graph.untraced()).isEqualTo(4);
    }

    @Test
    void rootsThatDoNotFitAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> graph("[-1, 1, i]", "[1]", 0, "[]", "[]", "[]"));
    }

    /** Each vertex has order + 2 ends of arcs, and each arc ends exactly at its vertices. */
    static void assertWhole(CriticalGraph graph) {
        assertThat(graph.untraced()).isZero();
        int[] ends = new int[graph.vertices().size()];
        for (Arc arc : graph.arcs()) {
            ends[arc.from()]++;
            assertThat(arc.path().get(0))
                    .isEqualTo(graph.vertices().get(arc.from()).at());
            arc.to().ifPresent(to -> {
                ends[to]++;
                assertThat(arc.path()).endsWith(graph.vertices().get(to).at());
            });
        }
        assertThat(ends)
                .isEqualTo(
                        graph.vertices().stream().mapToInt(v -> v.order() + 2).toArray());
    }

    private static CriticalGraph graph(String points, String times, int stagnation, String s, String d, String drops) {
        return CriticalGraph.of(Problem.of(points, times, stagnation), numbers(s), numbers(d), numbers(drops));
    }

    private static List<DecimalComplex> numbers(String list) {
        return Expression.parseList(list).stream().map(e -> e.value(40)).toList();
    }

    private static List<DecimalComplex> roots(JsonNode list) {
        List<DecimalComplex> roots = new ArrayList<>();
        list.forEach(z -> roots.add(new DecimalComplex(
                new BigDecimal(z.get(0).asText()), new BigDecimal(z.get(1).asText()))));
        return roots;
    }
}
