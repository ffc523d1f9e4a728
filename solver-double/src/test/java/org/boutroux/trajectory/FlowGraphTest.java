package org.boutroux.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.trajectory.CriticalGraph.Component;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Graphs of what the flow finds, whose roots are only as good as doubles. */
class FlowGraphTest {
    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGenericSolutionHasUnitMassInOneMorePieceThanItHasStagnationPoints(int seed) {
        Random random = new Random(seed * 7919L);
        int n = 3 + random.nextInt(10);
        int stagnation = random.nextInt(n / 2);
        CriticalGraph graph = graph(Problem.of(numbers(random, n), Expression.parseList("[1]"), stagnation));
        CriticalGraphTest.assertWhole(graph);
        assertThat(graph.components()).hasSize(stagnation + 1);
        assertThat(mass(graph)).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRayIsTracedInAnExternalField(int seed) {
        Random random = new Random(seed * 104729L);
        int order = 1 + random.nextInt(4);
        List<Expression> times = Stream.concat(
                        numbers(random, order).stream(), Stream.of(Expression.of(decimal(random))))
                .toList();
        List<Expression> points = numbers(random, 2 + random.nextInt(5));
        CriticalGraphTest.assertWhole(graph(Problem.of(points, times, random.nextInt(order + 1))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[1, i, -1, -i]; 4",
                "[-1, 0, 0.3, 1]; 1",
                "[-2, 2, i, -i, 0]; 4",
                "[1, exp(2*pi*i/3), exp(4*pi*i/3), 0.5]; 3",
                "[1+1e-6+i, -1-1e-6+i, -1-1e-6-i, 1+1e-6-i]; 5",
                "[-1, 1, 0.25+1e-5i]; 3"
            })
    void dropsAndNearDropsGiveOneContinuum(String points, int arcs) {
        CriticalGraph graph = graph(Problem.of(points, "[1]", 0));
        CriticalGraphTest.assertWhole(graph);
        assertThat(graph.arcs()).hasSize(arcs);
        assertThat(graph.components()).hasSize(1);
        assertThat(mass(graph)).isCloseTo(1, within(1e-9));
    }

    private static CriticalGraph graph(Problem problem) {
        return CriticalGraph.of(Flow.solve(problem, 1, Progress.NONE));
    }

    private static double mass(CriticalGraph graph) {
        return graph.components().stream().mapToDouble(Component::mass).sum();
    }

    private static List<Expression> numbers(Random random, int count) {
        return Stream.generate(() -> Expression.of(decimal(random), decimal(random)))
                .limit(count)
                .toList();
    }

    private static BigDecimal decimal(Random random) {
        return BigDecimal.valueOf(random.nextInt(-20_000, 20_000), 4);
    }
}
