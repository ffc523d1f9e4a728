package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.measure.MeasureFlaw.Condition;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.RealInterval;

/**
 * Proves that a {@link RealCurve} gives the equilibrium measure. See docs/equilibrium.md, "The proof".
 *
 * <p>If y has the polar part of V′/2 at each pole, then V′/2 − y is holomorphic off the cuts and about m/z at infinity, so it
 * is ∫ dμ(x)/(z − x) for dμ = y dx/(iπ). Then φ = 2 Re ∫ y is the effective potential, up to a constant. The periods are
 * imaginary, so φ = 0 on every cut. It remains that the cuts lie in the set, that μ ≥ 0, and that φ ≥ 0 on the set.
 */
final class VariationalConditions {
    private final EquilibriumProblem problem;
    private final RealCurve curve;
    private final MeasureSheet sheet;
    private final List<MeasureFlaw> flaws = new ArrayList<>();

    /** The finite ends of the set's intervals. */
    private final Map<Expression, Ball> walls = new LinkedHashMap<>();

    private VariationalConditions(EquilibriumProblem problem, RealCurve curve) {
        this.problem = problem;
        this.curve = curve;
        this.sheet = new MeasureSheet(curve);
        for (RealInterval interval : problem.set()) {
            Stream.concat(interval.from().stream(), interval.to().stream())
                    .forEach(wall ->
                            walls.put(wall, BallReader.read(wall, curve.bits()).re()));
        }
    }

    /** What is not proved, with what is refuted first. Empty if the measure is the minimiser. */
    static List<MeasureFlaw> flaws(EquilibriumProblem problem, RealCurve curve) {
        VariationalConditions conditions = new VariationalConditions(problem, curve);
        conditions.poles();
        if (conditions.flaws.isEmpty()) {
            for (int cut = 0; cut < curve.cutCount(); cut++) {
                conditions.inTheSet(cut);
                conditions.density(cut);
            }
            conditions.inequality();
        }
        return conditions.flaws.stream()
                .sorted(Comparator.comparing(flaw -> !flaw.refuted()))
                .toList();
    }

    /** The certificate gives the polar part up to sign, so its first term decides. A mirror image needs no check. */
    private void poles() {
        for (int j = 0; j < curve.poles().size(); j++) {
            FieldTerm pole = curve.poles().get(j);
            if (!curve.isOffTheCuts(pole.at())) {
                flaws.add(new MeasureFlaw(
                        Condition.POLE_ON_THE_SHEET,
                        curve.edgesLeftOf(pole.at()).isPresent(),
                        pole.at().re(),
                        Ball.ZERO));
            } else if (pole.side() >= 0) {
                Ball ratio = sheet.leadAtPole(j).over(pole.polar().get(pole.order() - 1), curve.bits());
                requirePositive(Condition.POLE_ON_THE_SHEET, ratio, pole.at().re());
            }
        }
    }

    /** Only the first interval that may end right of the cut's middle can hold the cut. */
    private void inTheSet(int cut) {
        RealCurve.CutEdge from = curve.edges().get(2 * cut);
        RealCurve.CutEdge to = curve.edges().get(2 * cut + 1);
        Ball middle = from.at().plus(to.at(), curve.bits()).shift(-1);
        RealInterval interval = problem.set().stream()
                .filter(candidate -> candidate
                        .to()
                        .map(wall -> curve.compare(wall(wall), middle) >= 0)
                        .orElse(true))
                .findFirst()
                .orElse(problem.set().get(problem.set().size() - 1));
        interval.from()
                .filter(wall -> !from.wall().equals(interval.from()))
                .ifPresent(wall ->
                        requirePositive(Condition.IN_THE_SET, from.at().minus(wall(wall), curve.bits()), from.at()));
        interval.to()
                .filter(wall -> !to.wall().equals(interval.to()))
                .ifPresent(wall ->
                        requirePositive(Condition.IN_THE_SET, wall(wall).minus(to.at(), curve.bits()), to.at()));
    }

    /**
     * With no crossing on the cut, the density has one sign all along it. Its values between the roots of S give that sign, and
     * may refute a cut that has crossings.
     */
    private void density(int cut) {
        Ball from = curve.edge(2 * cut);
        Ball to = curve.edge(2 * cut + 1);
        List<Ball> stops = new ArrayList<>(List.of(from));
        curve.roots().stream()
                .filter(root -> mayBeBetween(root, from, to))
                .map(Ball::re)
                .sorted((a, b) -> curve.compare(a.midpoint(), b.midpoint()))
                .forEach(stops::add);
        curve.crossings().stream()
                .filter(root -> mayBeBetween(root, from, to))
                .forEach(root -> flaws.add(new MeasureFlaw(Condition.DENSITY, false, root.re(), Ball.ZERO)));
        stops.add(to);
        boolean sampled = false;
        for (int k = 1; k < stops.size(); k++) {
            Ball length = stops.get(k).minus(stops.get(k - 1), curve.bits());
            if (length.signOfRe() > 0 && length.radius().shift(4).lessThan(length.below())) {
                Ball x = stops.get(k).plus(stops.get(k - 1), curve.bits()).shift(-1);
                requirePositive(Condition.DENSITY, sheet.at(x).im(), x);
                sampled = true;
            }
        }
        if (!sampled) {
            flaws.add(new MeasureFlaw(Condition.DENSITY, false, from, Ball.ZERO));
        }
    }

    /**
     * φ tends to +∞ where the set reaches a pole or infinity, as the problem is valid. So a negative φ would have a minimum
     * off the cuts: at an end of the set, or where y changes sign, which is at a real crossing.
     */
    private void inequality() {
        Set<Expression> reached = new HashSet<>();
        curve.edges().forEach(edge -> edge.wall().ifPresent(reached::add));
        List<Ball> candidates = new ArrayList<>();
        problem.possibleHardEdges().stream()
                .filter(wall -> !reached.contains(wall))
                .forEach(wall -> candidates.add(wall(wall)));
        curve.crossings().stream()
                .filter(root -> !root.im().excludesZero() && mayBeInTheSet(root))
                .forEach(root -> candidates.add(root.re()));
        List<Ball> outside = candidates.stream().filter(curve::isOffTheCuts).toList();
        List<Ball> levels = ParallelWork.map(
                outside.size(),
                16L * outside.size() * curve.edges().size() * curve.bits(),
                k -> sheet.to(outside.get(k)).integral().re());
        for (int k = 0; k < outside.size(); k++) {
            requirePositive(Condition.INEQUALITY, levels.get(k), outside.get(k));
        }
        for (Ball x : candidates) {
            if (flaws.isEmpty() && !curve.isOffTheCuts(x)) {
                flaws.add(new MeasureFlaw(Condition.INEQUALITY, false, x, Ball.ZERO));
            }
        }
    }

    private boolean mayBeBetween(Ball z, Ball from, Ball to) {
        return !z.im().excludesZero() && curve.compare(z, from) >= 0 && curve.compare(z, to) <= 0;
    }

    private boolean mayBeInTheSet(Ball x) {
        return problem.set().stream()
                .anyMatch(interval -> interval.from()
                                .map(wall -> curve.compare(x, wall(wall)) >= 0)
                                .orElse(true)
                        && interval.to()
                                .map(wall -> curve.compare(x, wall(wall)) <= 0)
                                .orElse(true));
    }

    private Ball wall(Expression wall) {
        return Objects.requireNonNull(walls.get(wall));
    }

    private void requirePositive(Condition condition, Ball value, Ball at) {
        if (value.signOfRe() <= 0) {
            flaws.add(new MeasureFlaw(condition, value.signOfRe() < 0, at, value));
        }
    }
}
