package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.trajectory.AnchoredPoint;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/**
 * The coordinate (z − origin)/unit of one view of a graph. Each critical point is placed from its decimals, so a view
 * is right however small it is beside the whole graph.
 */
final class Viewport {

    private final DecimalComplex origin;
    private final BigDecimal unit;

    /** The divisor's unit, in this one. */
    private final double zoom;

    private final List<Point> sites;

    Viewport(Divisor q, DecimalComplex origin, BigDecimal unit) {

        this.origin = origin;
        this.unit = unit;
        zoom = inUnits(q.unit());
        sites = IntStream.range(0, q.size())
                .mapToObj(k -> place(q.site(k).at()))
                .toList();
    }

    /** A view centred on the first of some points, in which the farthest of them is about 1 away. */
    static Viewport around(Divisor q, List<DecimalComplex> points) {
        DecimalComplex first = points.isEmpty() ? q.origin() : points.get(0);
        BigDecimal radius = radius(points);
        return new Viewport(q, first, radius.signum() > 0 ? radius.round(MathContext.DECIMAL64) : q.unit());
    }

    /** How far the farthest of some points is from the first, in the maximum norm. */
    static BigDecimal radius(List<DecimalComplex> points) {
        return points.stream()
                .map(z -> z.re().subtract(points.get(0).re())
                        .abs()
                        .max(z.im().subtract(points.get(0).im()).abs()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    double inUnits(BigDecimal length) {
        return length.divide(unit, MathContext.DECIMAL128).doubleValue();
    }

    /** A length of this view, in the z-plane. */
    BigDecimal inPlane(double length) {
        return unit.multiply(BigDecimal.valueOf(length));
    }

    /** A length of this view, in the divisor's unit. */
    double inDivisor(double length) {
        return length / zoom;
    }

    Point place(DecimalComplex z) {
        return new Point(inUnits(z.re().subtract(origin.re())), inUnits(z.im().subtract(origin.im())));
    }

    Point site(int k) {
        return sites.get(k);
    }

    List<Point> line(Trajectory trajectory) {
        return trajectory.path().stream()
                .map(spot -> site(spot.anchor())
                        .plus(
                                zoom * spot.offset().getReal(),
                                zoom * spot.offset().getImaginary()))
                .toList();
    }

    /** A point of this view, anchored at the nearest critical point. There must be one. */
    AnchoredPoint anchored(Point p) {
        int nearest = IntStream.range(0, sites.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.hypot(p.x() - site(k).x(), p.y() - site(k).y())))
                .orElseThrow();
        return new AnchoredPoint(
                nearest,
                new Complex(p.x() - site(nearest).x(), p.y() - site(nearest).y()).divide(zoom));
    }

    /** An empty plot with equal axes, which read z. */
    Plot plot(String title) {
        return new Plot(
                        title,
                        new Axis("Re z", Axis.Kind.LINEAR, origin.re(), unit),
                        new Axis("Im z", Axis.Kind.LINEAR, origin.im(), unit))
                .equalAxes();
    }
}
