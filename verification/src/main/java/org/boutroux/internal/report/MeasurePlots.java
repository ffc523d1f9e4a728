package org.boutroux.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Measure;
import org.boutroux.internal.exact.BallAlgebra;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Box;
import org.boutroux.internal.picture.Palette;
import org.boutroux.internal.picture.Pen;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.picture.Point;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.RealInterval;

/** The density of a measure, and its potential and effective potential. They are worked out in doubles, and are not certified. */
final class MeasurePlots {
    /** About how many points are spread over the cuts, and over the rest; and the fewest that a cut gets. */
    private static final int POINTS = 600;

    private static final int FEWEST = 12;

    /** The plots reach this share of the support's half-length beyond it. */
    private static final double MARGIN = 0.35;

    private final Problem problem;
    private final EquilibriumProblem equilibrium;
    private final Measure.Values measure;
    private final Axis axis;

    /** In the coordinate t of the axis: each cut's ends, the density at its Chebyshev nodes, and the mass of every node. */
    private final List<double[]> ends = new ArrayList<>();

    private final List<List<Point>> densities = new ArrayList<>();
    private final List<Point> atoms = new ArrayList<>();

    MeasurePlots(Problem problem, Certificate certificate, Measure.Values measure) {
        this.problem = problem;
        this.equilibrium = problem.equilibrium().orElseThrow();
        this.measure = measure;
        BigDecimal first = measure.support().get(0).from().mid();
        BigDecimal length =
                measure.support().get(measure.support().size() - 1).to().mid().subtract(first);
        BigDecimal unit = length.divide(BigDecimal.valueOf(2), new MathContext(3));
        this.axis =
                new Axis("x", Axis.Kind.LINEAR, first.add(unit).setScale(unit.scale(), RoundingMode.HALF_EVEN), unit);
        List<Factor> factors = factors(certificate);
        for (Measure.Cut cut : measure.support()) {
            addCut(cut, factors);
        }
    }

    /** |t − place|^power, a factor of the density. */
    private record Factor(double re, double im, double power) {}

    private List<Factor> factors(Certificate certificate) {
        List<Factor> factors = new ArrayList<>();
        certificate.sRoots().forEach(root -> factors.add(factor(new DecimalComplex(root.re(), root.im()), 1)));
        certificate.deltaRoots().forEach(root -> factors.add(factor(new DecimalComplex(root.re(), root.im()), 0.5)));
        problem.points().forEach(point -> factors.add(factor(value(point), -0.5)));
        problem.poles().forEach(pole -> factors.add(factor(value(pole.at()), -pole.order())));
        return factors;
    }

    private DecimalComplex value(Expression number) {
        return number.toPlaces(axis.unit().scale() + 20);
    }

    private Factor factor(DecimalComplex place, double power) {
        return new Factor(
                t(place.re()),
                place.im().divide(axis.unit(), MathContext.DECIMAL64).doubleValue(),
                power);
    }

    private double t(BigDecimal x) {
        return x.subtract(axis.origin())
                .divide(axis.unit(), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The density's shape comes from its factors, and its size from the cut's mass. */
    private void addCut(Measure.Cut cut, List<Factor> factors) {
        double from = t(cut.from().mid());
        double to = t(cut.to().mid());
        int count = Math.max(FEWEST, POINTS / measure.support().size());
        double[] at = IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * (1 - Math.cos(Math.PI * (k + 0.5) / count)) / 2)
                .toArray();
        double[] logarithms = Arrays.stream(at)
                .map(t -> factors.stream()
                        .mapToDouble(f -> f.power * Math.log(Math.hypot(t - f.re, f.im)))
                        .sum())
                .toArray();
        double top = Arrays.stream(logarithms).max().orElseThrow();
        IntToDoubleFunction width = k -> (to - from) / 2 * Math.PI / count * Math.sin(Math.PI * (k + 0.5) / count);
        double sum = IntStream.range(0, count)
                .mapToDouble(k -> width.applyAsDouble(k) * Math.exp(logarithms[k] - top))
                .sum();
        List<Point> density = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double height = cut.mass().mid().doubleValue() * Math.exp(logarithms[k] - top) / sum;
            density.add(new Point(at[k], height / axis.unit().doubleValue()));
            double mass = height * width.applyAsDouble(k);
            atoms.add(new Point(at[k], Double.isFinite(mass) ? mass : 0));
        }
        ends.add(new double[] {from, to});
        densities.add(density);
    }

    Plot density() {
        Plot plot = new Plot("The density of the measure", axis, Axis.linear("density"));
        densities.forEach(curve -> plot.line(curve, Pen.solid(Palette.BLUE, 1.3), "density"));
        ends.forEach(cut ->
                plot.line(List.of(new Point(cut[0], 0), new Point(cut[1], 0)), Pen.solid(Palette.RED, 2.5), "support"));
        // At a hard edge the density is unbounded, so the outer nodes do not set the height.
        double top = densities.stream()
                .flatMap(curve -> curve.subList(curve.size() / 12, curve.size() - curve.size() / 12).stream())
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return plot.window(new Box(-1 - MARGIN, 1 + MARGIN, -0.05 * top, 1.15 * top));
    }

    Plot potentials() {
        double constant = measure.constant().mid().doubleValue();
        double mass = measure.moments().get(0).mid().doubleValue();
        Plot plot = new Plot("The potential and the effective potential", axis, Axis.linear("potential"));
        double low = constant;
        double high = constant;
        for (RealInterval interval : equilibrium.set()) {
            List<Point> potential = new ArrayList<>();
            List<Point> effective = new ArrayList<>();
            for (double t : samples(interval)) {
                double v = potential(t);
                boolean inside = ends.stream().anyMatch(cut -> cut[0] <= t && t <= cut[1]);
                double field = inside
                        ? 0
                        : atoms.stream()
                                .mapToDouble(atom -> atom.y() * Math.log(Math.abs(t - atom.x())))
                                .sum();
                potential.add(new Point(t, v));
                effective.add(new Point(
                        t,
                        inside
                                ? constant
                                : v - 2 * (field + mass * Math.log(axis.unit().doubleValue()))));
                low = inside && v < low ? v : low;
                high = inside && v > high ? v : high;
            }
            plot.line(potential, new Pen(Palette.GREY, 1.1, true), "V")
                    .line(effective, Pen.solid(Palette.GREEN, 1.3), "effective potential");
        }
        ends.forEach(cut -> plot.line(
                List.of(new Point(cut[0], constant), new Point(cut[1], constant)),
                Pen.solid(Palette.RED, 2.5),
                "support"));
        double span = Math.max(high - low, Math.max(mass, 1e-12 * Math.abs(constant)));
        return plot.window(new Box(-1 - MARGIN, 1 + MARGIN, low - 0.1 * span, high + span));
    }

    /** Points of an interval of the set that are in view, with the ends of its cuts. */
    private double[] samples(RealInterval interval) {
        double from = Math.max(
                -1 - MARGIN, interval.from().map(end -> t(value(end).re())).orElse(-2.0));
        double to = Math.min(
                1 + MARGIN, interval.to().map(end -> t(value(end).re())).orElse(2.0));
        int count = 2 + (int) Math.max(0, POINTS * (to - from) / 2);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, count).mapToDouble(k -> from + (to - from) * k / count),
                        ends.stream().flatMapToDouble(Arrays::stream))
                .filter(t -> from <= t && t <= to)
                .sorted()
                .toArray();
    }

    /** V, or NaN at a pole. */
    private double potential(double t) {
        Ball x = Decimals.ball(axis.origin().add(axis.unit().multiply(BigDecimal.valueOf(t))), 256);
        try {
            return equilibrium
                    .potential()
                    .evaluate(new BallAlgebra(Map.of(equilibrium.variable(), x), 256))
                    .ball()
                    .toComplex()
                    .re();
        } catch (IndeterminateException atPole) {
            return Double.NaN;
        }
    }
}
