package org.boutroux.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Status;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Marker;
import org.boutroux.internal.picture.Palette;
import org.boutroux.internal.picture.Pen;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.picture.Point;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.problem.Problem;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;
import org.hipparchus.complex.Complex;

/** Curves over one parameter. They break at a failed row and where a branch ends. */
final class ParameterCurves implements TableChart.Sketch {
    /** More grid points than this are thinned, but for those where a drop begins. */
    private static final int MAX_POINTS = 4000;

    /** Up to this many grid points are each marked. */
    private static final int DOTTED = 60;

    private static final int MAX_LEGENDS = 16;
    private static final double LOG_EPSILON = -16;
    private static final double WIDTH = 1.2;
    private static final Point BREAK = new Point(Double.NaN, Double.NaN);

    private final Sweep sweep;
    private final TableChart chart;
    private final PlottedQuantity measure;
    private final Grid grid;

    private final int stride;
    private final List<String> roots;
    private final Map<List<Object>, Curve> curves = new LinkedHashMap<>();
    private final List<Point> drops = new ArrayList<>();
    private final List<Double> closedGaps = new ArrayList<>();

    private boolean unresolved;
    private boolean far;

    private static final class Curve {
        final List<Point> points = new ArrayList<>();
        final Pen pen;
        final String legend;
        int last = -1;
        boolean dropped;

        Curve(Pen pen, String legend) {
            this.pen = pen;
            this.legend = legend;
        }
    }

    ParameterCurves(Sweep sweep, TableChart chart, PlottedQuantity measure) {
        this.measure = measure;
        this.sweep = sweep;
        this.chart = chart;
        grid = sweep.grids().get(0);

        stride = (grid.count() + MAX_POINTS - 1) / MAX_POINTS;
        roots = RootColumns.names(sweep.family());
    }

    @Override
    public void add(int point, Problem problem, Branch branch, Status status) {
        double t = TableChart.share(grid, point);
        boolean drop = status == Status.RESIDUALS_CERTIFIED
                || (status == Status.CERTIFIED_REDUCED && measure != PlottedQuantity.REDUCED_GAP);
        unresolved |=
                measure == PlottedQuantity.GAP && !drop && !branch.at().drops().isEmpty();
        if (chart == TableChart.CAPACITY || chart == TableChart.GAP) {
            Pen pen = Pen.solid(Palette.series(branch.number() - 1), WIDTH);
            String legend = sweep.all() || branch.number() > 1 ? "branch " + branch.number() : "";
            extend(curve(branch, legend, pen, 0), point, new Point(t, measure.of(problem, branch.at())), drop);
            return;
        }
        PlanePlaces plane = new PlanePlaces(problem, branch.at());
        if (chart == TableChart.RADIUS) {
            List<Double> radii = plane.mappingRadii();
            for (int j = 0; j < radii.size(); j++) {
                String pole = "at "
                        + Quoting.shorten(sweep.family()
                                .singularities()
                                .strebelPoles()
                                .get(j)
                                .place());
                // Symmetry often makes two radii equal, and dashes let the one below show.
                extend(
                        curve(branch, pole, new Pen(Palette.series(j), WIDTH, j % 2 == 1), j),
                        point,
                        new Point(t, radii.get(j)),
                        drop);
            }
            return;
        }
        List<Complex> places = branch.roots();
        for (int k = 0; k < roots.size(); k++) {
            Point z = plane.root(places.get(k));
            far |= Double.isNaN(z.x());
            boolean met = drop && hasMet(branch, places, k);
            Pen pen = Pen.solid(Palette.series(k), WIDTH);
            if (chart == TableChart.PLANE) {
                extend(curve(branch, roots.get(k), pen, 0), point, z, met);
            } else {
                Pen dashed = new Pen(pen.colour(), WIDTH, true);
                extend(curve(branch, "Re " + roots.get(k), pen, 0), point, new Point(t, z.x()), met);
                extend(curve(branch, "Im " + roots.get(k), dashed, 0), point, new Point(t, z.y()), met);
            }
        }
        if (chart == TableChart.PLANE) {
            addGiven(point, branch, plane.points(), "E", new Pen(Palette.RED, WIDTH, true));
            addGiven(point, branch, plane.poles(), "poles", new Pen(Palette.INK, WIDTH, true));
        }
    }

    private void addGiven(int point, Branch branch, List<Point> places, String legend, Pen pen) {
        for (int k = 0; k < places.size(); k++) {
            extend(curve(branch, legend, pen, k), point, places.get(k), false);
        }
    }

    private static List<Complex> points(Branch branch) {
        return FlowSolution.of(branch.at()).framed().points();
    }

    private static boolean hasMet(Branch branch, List<Complex> places, int k) {
        Complex place = places.get(k);
        return places.indexOf(place) != places.lastIndexOf(place)
                || points(branch).contains(place);
    }

    private Curve curve(Branch branch, String legend, Pen pen, int copy) {
        return curves.computeIfAbsent(List.of(branch.number(), legend, copy), key -> new Curve(pen, legend));
    }

    private void extend(Curve curve, int point, Point at, boolean drop) {
        boolean broken = curve.last != point - 1;
        boolean marked = drop && (!curve.dropped || point % (grid.count() / DOTTED + 1) == 0);
        boolean kept = broken || marked || point % stride == 0 || point == grid.count() - 1;
        curve.last = point;
        curve.dropped = drop;
        if (!kept) {
            return;
        }
        boolean finite = Double.isFinite(at.x()) && Double.isFinite(at.y());
        if (broken || !finite) {
            curve.points.add(BREAK);
        }
        if (finite) {
            curve.points.add(at);
        }
        if (marked && finite) {
            drops.add(at);
        } else if (marked && chart == TableChart.GAP) {
            closedGaps.add(at.x());
        }
    }

    @Override
    public Plot plot() {
        Plot plot = switch (chart) {
            case PLANE -> new Plot("Paths of the roots", Axis.linear("Re z"), Axis.linear("Im z")).equalAxes();
            case ROOTS -> new Plot("The roots", TableChart.axis(grid), Axis.linear("real and imaginary part"));
            case RADIUS -> new Plot("The mapping radii", TableChart.axis(grid), Axis.linear("mapping radius"));
            case CAPACITY, GAP ->
                new Plot(
                        "The " + measure.axis(sweep.family()).label(),
                        TableChart.axis(grid),
                        measure.axis(sweep.family()));
        };
        boolean legends =
                curves.values().stream().map(curve -> curve.legend).distinct().count() <= MAX_LEGENDS;
        double lowest = Double.POSITIVE_INFINITY;
        for (Curve curve : curves.values()) {
            List<Point> drawn =
                    curve.points.stream().filter(at -> !at.equals(BREAK)).toList();
            plot.line(curve.points, curve.pen, legends ? curve.legend : "");
            // A path that stands still is no line at all.
            List<Point> dots = grid.count() <= DOTTED || drawn.isEmpty() ? drawn : drawn.subList(0, 1);
            plot.markers(dots, new Marker(Marker.Shape.DISC, curve.pen.colour(), false, 1.6), "");
            lowest = drawn.stream().mapToDouble(Point::y).reduce(lowest, Math::min);
        }
        List<Point> marked = new ArrayList<>(drops);
        for (double t : closedGaps) {
            marked.add(new Point(t, Double.isFinite(lowest) ? lowest - 0.5 : LOG_EPSILON));
        }
        if (!marked.isEmpty()) {
            Marker diamond = new Marker(Marker.Shape.DIAMOND, Palette.INK, true, 3.2);
            plot.markers(marked, diamond, chart == TableChart.GAP ? "genus drop: gap drawn as 0" : "genus drop");
        }
        return plot.note("Drawn in doubles" + (chart == TableChart.PLANE ? ", for " + grid.range() : "") + "."
                + (far
                        ? " Roots over " + PlanePlaces.FAR + " times as far out as the poles and points are left out."
                        : "")
                + (unresolved ? " Gaps too small for doubles are left out; the table has them." : ""));
    }
}
