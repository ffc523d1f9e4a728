package org.boutroux.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.rational.RationalDifferential;
import org.boutroux.problem.Expression;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trajectories of differentials that are not known to be Boutroux. */
class GraphTracingTest {
    private static GraphTracing traced(String q, String phase) {
        GraphTracing tracing =
                new GraphTracing(RationalDifferential.divisor(q, Expression.parse(phase)), new TracingRange(0, 30));
        assertThat(tracing.untraced()).isZero();
        return tracing;
    }

    private static List<Complex> path(GraphTracing tracing, Trajectory arc) {
        return arc.path().stream()
                .map(spot -> tracing.divisor().inProblemCoordinate(spot, 15))
                .map(z -> new Complex(z.re().doubleValue(), z.im().doubleValue()))
                .toList();
    }

    @Test
    void thePhaseTurnsTheRaysOfASimpleZero() {
        // e^(−iθ) z^(3/2) is real.
        GraphTracing tracing = traced("z", "0.3");
        assertThat(tracing.trajectories()).hasSize(3).allSatisfy(ray -> {
            assertThat(ray.to()).isEqualTo(Divisor.INFINITY);
            assertThat(path(tracing, ray).stream().skip(1))
                    .allSatisfy(z ->
                            assertThat(Math.sin(1.5 * z.getArgument() - 0.3)).isCloseTo(0, within(1e-11)));
        });
    }

    @Test
    void aSaddleConnectionNeedsItsOwnPhase() {
        assertThat(traced("z^2 - 1", "pi/2 + 1e-7").trajectories()).hasSize(6).noneMatch(Trajectory::isShort);
        GraphTracing tracing = traced("z^2 - 1", "pi/2");
        assertThat(tracing.trajectories())
                .hasSize(5)
                .filteredOn(Trajectory::isShort)
                .singleElement()
                .satisfies(cut -> {
                    List<Complex> path = path(tracing, cut);
                    for (int k = 0; k < path.size(); k++) {
                        // The semicircle law, from whichever end the arc starts.
                        double x = -path.get(0).getReal() * path.get(k).getReal();
                        assertThat(cut.masses().get(k))
                                .isCloseTo((x * Math.sqrt(1 - x * x) + Math.acos(-x)) / (2 * Math.PI), within(1e-11));
                    }
                });
    }

    @Test
    void aSimplePoleAtInfinityEndsAShortTrajectory() {
        // ∫ dx/√(x³ − 1) from 1 to ∞ is B(1/6, 1/2)/3, and the lattice of periods makes the other arc as long.
        double mass = Math.exp(Beta.logBeta(1 / 6.0, 0.5)) / 3 / Math.PI;
        List<Trajectory> arcs = traced("1/(z^3 - 1)", "0").trajectories();
        assertThat(arcs).hasSize(2).allSatisfy(arc -> assertThat(arc.mass()).isCloseTo(mass, within(1e-11)));
        assertThat(arcs).filteredOn(arc -> arc.to() == Divisor.INFINITY).hasSize(1);
    }

    @Test
    void aTrajectoryGoesOnThroughARegularPointAtInfinity() {
        // The real line outside [−1, 1]: ∫ dx/(x√(x² − 1)) from 1 to ∞ is π/2.
        List<Trajectory> arcs = traced("-1/(z^2*(z^2 - 1))", "pi/2").trajectories();
        assertThat(arcs).hasSize(2).allSatisfy(arc -> {
            assertThat(arc.to()).isEqualTo(Divisor.INFINITY);
            assertThat(arc.mass()).isCloseTo(0.5, within(1e-11));
        });
    }

    @Test
    void trajectoriesLeaveAZeroAtInfinity() {
        // The residue at 1 is 1/3, so the loop round it has the mass 2/3. The other two residues are not real.
        List<Trajectory> arcs = traced("1/(z^3 - 1)^2", "pi/2").trajectories();
        assertThat(arcs).hasSize(3).allMatch(arc -> arc.from() == Divisor.INFINITY);
        assertThat(arcs).extracting(Trajectory::to).containsExactlyInAnyOrder(Divisor.INFINITY, 0, 1);
        assertThat(arcs)
                .filteredOn(Trajectory::isShort)
                .singleElement()
                .satisfies(loop -> assertThat(loop.mass()).isCloseTo(2 / 3.0, within(1e-11)));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.4", "4, 1", "7, 0.2", "20, 1.3"})
    void everyRayOfAZeroRunsIntoTheOnlyPole(int order, String phase) {
        // This is w^(order − 4) dw², with w = (z − 1)/z.
        GraphTracing tracing = traced("(z - 1)^" + (order - 4) + "/z^" + order, phase);
        assertThat(tracing.trajectories()).hasSize(order == 4 ? 0 : order - 2).allSatisfy(ray -> {
            assertThat(ray.to()).isZero();
            assertThat(ray.mass()).isInfinite();
            List<Complex> path = path(tracing, ray);
            assertThat(path.subList(1, path.size() - 1)).allSatisfy(z -> {
                double angle = z.subtract(1).divide(z).getArgument() * (order / 2.0 - 1);
                assertThat(Math.sin(angle - Double.parseDouble(phase))).isCloseTo(0, within(1e-9));
            });
        });
    }

    @Test
    void spiralsEndAtDoublePolesUnlessTheResidueIsReal() {
        // √Q = 2/(z + 1) − 1/z, with a zero at 1 between the two cylinders or the three spiral domains.
        assertThat(traced("(z - 1)^2/z^2/(z + 1)^2", "1").trajectories())
                .extracting(Trajectory::to)
                .containsExactlyInAnyOrder(0, 0, 1, Divisor.INFINITY);
        assertThat(traced("(z - 1)^2/z^2/(z + 1)^2", "pi/2").trajectories())
                .extracting(arc -> Math.round(1e9 * arc.mass()))
                .containsExactly(2_000_000_000L, 2_000_000_000L);
    }

    @Test
    void aDenseTrajectoryIsCutAfterItsLength() {
        // A line of irrational slope on the square torus.
        GraphTracing tracing = traced("1/(z^4 - 1)", "1");
        assertThat(tracing.trajectories()).hasSize(4).allSatisfy(arc -> {
            assertThat(arc.to()).isEqualTo(Trajectory.CUT);
            List<Complex> path = path(tracing, arc);
            double nearby = IntStream.range(1, path.size())
                    .filter(k -> path.get(k - 1).norm() < 4)
                    .mapToDouble(k -> path.get(k).subtract(path.get(k - 1)).norm())
                    .sum();
            assertThat(nearby).isBetween(30.0, 30.7);
        });
    }
}
