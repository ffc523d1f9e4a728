package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.internal.picture.CrowdedMarkers.Cluster;
import org.boutroux.internal.picture.Marker.Shape;
import org.boutroux.internal.trajectory.AnchoredPoint;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.LevelLines;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;
import org.hipparchus.complex.Complex;

/** The picture of a solution's critical graph, in the paper's colours. */
public final class GraphPicture {
    private static final int MOST_INSETS = 3;

    /** Markers nearer than this part of the picture's width hide one another. */
    private static final double HIDDEN = 0.006;

    private final DifferentialFactors factors;
    private final GraphTracing tracing;
    private final Divisor q;
    private final Certificate values;

    private GraphPicture(DifferentialFactors factors, GraphTracing tracing, Certificate values) {
        this.factors = factors;
        this.tracing = tracing;
        this.values = values;
        q = tracing.divisor();
    }

    /** The picture of {@code tracing}, which was made from the {@code factors} of these {@code values}. */
    public static Plot of(DifferentialFactors factors, GraphTracing tracing, Certificate values) {
        return new GraphPicture(factors, tracing, values).plot();
    }

    private Plot plot() {
        Plot plot = new Plot(
                        "Critical graph of a Boutroux differential of genus " + values.genus(),
                        new Axis("Re z", Axis.Kind.LINEAR, q.origin().re(), q.unit()),
                        new Axis("Im z", Axis.Kind.LINEAR, q.origin().im(), q.unit()))
                .equalAxes()
                .window(window());
        List<String> notes = new ArrayList<>();
        notes.add(
                values.status() == Status.APPROXIMATE
                        ? "Computed and traced in doubles. Nothing here is certified."
                        : "Trajectories are traced in doubles and are not certified.");
        addInsets(plot, notes);
        if (tracing.untraced() > 0) {
            notes.add(tracing.untraced() + " of them could not be followed and are missing.");
        }
        Box shown = new Page(plot).window();
        Complex corner = new Complex(shown.left(), shown.bottom());
        for (List<Complex> line : LevelLines.of(tracing, corner, shown.width(), shown.height())) {
            plot.line(line.stream().map(GraphPicture::point).toList(), Pen.solid(Palette.FAINT, 0.5), "level lines");
        }
        draw(plot, q.origin(), q::at, q.size() > 80 ? 0.6 : 1);
        return plot.note(String.join(" ", notes));
    }

    /** All critical points and bounded arcs, with room to see where the unbounded ones are heading. */
    private Box window() {
        List<Point> seen = new ArrayList<>();
        Stream.of(factors.points(), factors.sRoots(), factors.deltaRoots())
                .flatMap(List::stream)
                .forEach(z -> seen.add(point(q.offset(q.origin(), z))));
        boolean bounded = tracing.trajectories().stream().allMatch(t -> t.to() != Trajectory.INFINITY);
        tracing.trajectories().stream()
                .filter(t -> t.to() != Trajectory.INFINITY)
                .flatMap(t -> t.path().stream())
                .forEach(spot -> seen.add(point(q.at(spot))));
        Box box = seen.isEmpty() ? new Box(0, 0, 0, 0) : Box.around(seen);
        double side = Math.max(box.width(), box.height());
        double margin = side == 0 ? 1 : side * (bounded ? 0.14 : 0.35);
        return box.grown(margin, margin);
    }

    private void addInsets(Plot plot, List<String> notes) {
        double radius = Stream.concat(values.sRoots().stream(), values.deltaRoots().stream())
                .map(Disc::rad)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .divide(q.unit(), MathContext.DECIMAL32)
                .doubleValue();
        List<Cluster> clusters =
                CrowdedMarkers.of(q, HIDDEN * new Page(plot).window().width());
        // Midpoints that are no better known than their gap would show a shape that is not there.
        clusters.stream()
                .filter(cluster -> cluster.gap() > 20 * radius)
                .limit(MOST_INSETS)
                .forEach(cluster -> plot.inset(point(q.at(cluster.centre())), inset(cluster)));
        if (clusters.size() > plot.insets().size()) {
            notes.add("Clusters with no inset: "
                    + (clusters.size() - plot.insets().size()) + ".");
        }
        int marked = factors.points().size()
                + factors.sRoots().size()
                + factors.deltaRoots().size();
        if (values.status() == Status.CERTIFIED && q.size() < marked) {
            notes.add("Some roots or points are too close even for an inset, and are drawn as one.");
        }
    }

    /** The same drawing, with every coordinate taken from one of the cluster's own points. */
    private Plot inset(Cluster cluster) {
        int centre = cluster.centre();
        Box box = Box.around(
                cluster.members().stream().map(k -> point(q.between(centre, k))).toList());
        BigDecimal width = q.unit()
                .multiply(BigDecimal.valueOf(3 * Math.max(box.width(), box.height())))
                .round(new MathContext(1));
        double side = width.divide(q.unit(), MathContext.DECIMAL64).doubleValue();
        Plot view = new Plot("", Axis.linear(""), Axis.linear(""))
                .window(Box.centred(box.centre(), side, side))
                .note(Labels.number(width) + " across");
        draw(view, q.site(centre).at(), spot -> q.between(centre, spot.anchor()).add(spot.offset()), 1);
        return view;
    }

    private void draw(Plot plot, DecimalComplex origin, Function<AnchoredPoint, Complex> place, double weight) {
        for (boolean ground : new boolean[] {false, true}) {
            Pen pen = ground ? Pen.solid(Palette.BLUE, 1.4 * weight) : new Pen(Palette.GREEN, weight, true);
            for (Trajectory trajectory : tracing.trajectories()) {
                if (tracing.atLevelZero(trajectory.from()) == ground) {
                    List<Point> line = trajectory.path().stream()
                            .map(place)
                            .map(GraphPicture::point)
                            .toList();
                    plot.line(line, pen, ground ? "trajectories at level 0" : "trajectories from stagnation points");
                }
            }
        }
        Function<List<DecimalComplex>, List<Point>> at =
                list -> list.stream().map(z -> point(q.offset(origin, z))).toList();
        List<DecimalComplex> dropped =
                factors.dropped().stream().map(factors.points()::get).toList();
        double size = 2.7 * weight;
        plot.markers(at.apply(factors.poles()), new Marker(Shape.DISC, Palette.RED, false, 1.1 * size), "points of E")
                .markers(
                        at.apply(dropped), new Marker(Shape.DISC, Palette.RED, true, 1.5 * size), "dropped points of E")
                .markers(
                        at.apply(factors.deltaRoots()),
                        new Marker(Shape.SQUARE, Palette.INK, false, 0.85 * size),
                        "zeros of Δ")
                .markers(
                        at.apply(zeros(site -> !site.grounded())),
                        new Marker(Shape.TRIANGLE, Palette.GREEN, false, size),
                        "stagnation points")
                .markers(
                        at.apply(zeros(Divisor.Site::grounded)),
                        new Marker(Shape.DIAMOND, Palette.INK, false, 1.15 * size),
                        "merged zeros");
    }

    /** The multiple zeros of one sort. */
    private List<DecimalComplex> zeros(Predicate<Divisor.Site> sort) {
        return IntStream.range(0, q.size())
                .mapToObj(q::site)
                .filter(site -> site.order() > 1)
                .filter(sort)
                .map(Divisor.Site::at)
                .toList();
    }

    private static Point point(Complex z) {
        return new Point(z.getReal(), z.getImaginary());
    }
}
