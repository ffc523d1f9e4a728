package org.boutroux.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

class PlanePlacesTest {
    private static PlanePlaces of(String poles) {
        Problem problem = Problem.strebel(poles, "[]", "[]");
        return new PlanePlaces(problem, Flow.solve(problem, 1, Progress.NONE));
    }

    /** Möbius images of the poles 0, 1, ∞, whose radii are all 4/√27. */
    @Test
    void mappingRadiiScaleWithTheDerivative() {
        double unit = 4 / Math.sqrt(27);
        assertThat(of("[0, 5, inf]").mappingRadii())
                .zipSatisfy(
                        List.of(5.0, 5.0, 0.2),
                        (radius, factor) -> assertThat(radius).isCloseTo(factor * unit, within(1e-6)));
        assertThat(of("[3, 5, 1]").mappingRadii())
                .zipSatisfy(
                        List.of(1.0, 4.0, 4.0),
                        (radius, factor) -> assertThat(radius).isCloseTo(factor * unit, within(1e-6)));
    }

    @Test
    void rootsAreTakenBackFromTheChart() {
        PlanePlaces plane = of("[3, 5, 1]");
        assertThat(Branch.places(plane.solution()).stream().map(plane::root))
                .hasSize(2)
                .allSatisfy(z -> {
                    assertThat(z.x()).isCloseTo(3, within(1e-12));
                    assertThat(Math.abs(z.y())).isCloseTo(2 / Math.sqrt(3), within(1e-12));
                });
    }
}
