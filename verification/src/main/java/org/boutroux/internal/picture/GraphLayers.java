package org.boutroux.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;

/** Draws a graph's arcs, marks and labels into one view: the whole picture, or an inset. */
final class GraphLayers {
    /** Up to this many marks have their full size. With more, their total area stays the same. */
    private static final double ROOMY = 30;

    private static final double SMALLEST = 0.3;
    private static final int DIRECTIONS = 12;

    /** A label stands about this many points from its mark. */
    private static final double LABEL_DISTANCE = 10;

    private final MarkedGraph graph;
    private final FigureOptions options;
    private final Optional<List<Trajectory>> support;

    GraphLayers(MarkedGraph graph, FigureOptions options, Optional<List<Trajectory>> support) {
        this.graph = graph;
        this.options = options;
        this.support = support;
    }

    /** How an arc is drawn, and its words in the legend. */
    private record Style(Pen pen, String legend) {}

    /**
     * Draws into a plot whose window is set, and will be about {@code across} points wide.
     *
     * @param magnified the points that get their labels in an inset instead
     */
    void draw(Plot plot, Viewport view, double across, Set<DecimalComplex> magnified) {
        Box window = plot.shown();
        List<Point> marked =
                graph.marks().stream().map(mark -> view.place(mark.at())).toList();
        double scale = shrinking(marked, window, across);
        List<Trajectory> arcs = new ArrayList<>(graph.tracing().trajectories());
        arcs.sort(Comparator.comparingDouble(arc -> style(arc).pen().width()));
        List<Point> cutEnds = new ArrayList<>();
        for (Trajectory arc : arcs) {
            Style style = style(arc);
            List<Point> line = view.line(arc);
            Pen pen = style.pen();
            plot.line(line, new Pen(pen.colour(), Math.max(0.6, scale) * pen.width(), pen.dashed()), style.legend());
            if (arc.to() == Trajectory.CUT) {
                cutEnds.add(line.get(line.size() - 1));
            }
        }
        plot.markers(cutEnds, new Marker(Marker.Shape.DISC, Palette.ORANGE, true, 2.4 * scale), "where they are cut");
        for (int k = 0; k < options.overlays().size(); k++) {
            FigureOptions.Overlay overlay = options.overlays().get(k);
            List<Point> points = overlay.points().stream().map(view::place).toList();
            int colour = List.of(Palette.ORANGE, Palette.VIOLET, Palette.GREY).get(k % 3);
            plot.markers(
                    points,
                    new Marker(Marker.Shape.DISC, colour, false, 2.1 * shrinking(points, window, across)),
                    overlay.legend());
        }
        for (GraphMark.Kind kind : GraphMark.Kind.values()) {
            List<Point> points = IntStream.range(0, marked.size())
                    .filter(k -> graph.marks().get(k).kind() == kind)
                    .mapToObj(marked::get)
                    .toList();
            plot.markers(points, kind.marker().scaled(scale), kind.legend());
        }
        if (options.shows(FigureOptions.Part.LABELS)) {
            label(
                    plot,
                    marked,
                    arcs.stream().map(view::line).toList(),
                    LABEL_DISTANCE * window.width() / across,
                    magnified);
        }
    }

    private static double shrinking(List<Point> points, Box window, double across) {
        long seen = points.stream().filter(window::contains).count();
        double room = ROOMY * Math.min(1, across / Page.USUAL_FRAME);
        return Math.max(SMALLEST, Math.min(1, Math.sqrt(room / Math.max(1, seen))));
    }

    private Style style(Trajectory arc) {
        GraphTracing tracing = graph.tracing();
        Pen bold = Pen.solid(Palette.BLUE, 1.4);
        Pen light = Pen.solid(Palette.PALE_BLUE, 0.9);
        if (arc.to() == Trajectory.CUT) {
            return new Style(Pen.solid(Palette.ORANGE, 0.5), "trajectories that are cut");
        }
        if (!tracing.divisor().isBoutroux()) {
            return arc.isShort()
                    ? new Style(bold, "trajectories of finite length")
                    : new Style(light, "trajectories that run into a pole");
        }
        if (!tracing.atLevelZero(arc.from())) {
            return new Style(new Pen(Palette.GREEN, 0.8, true), "trajectories from stagnation points");
        }
        if (support.isPresent()) {
            return support.get().contains(arc)
                    ? new Style(Pen.solid(Palette.BLUE, 1.8), "arcs that carry the measure")
                    : new Style(light, "other trajectories at level 0");
        }
        return arc.isShort()
                ? new Style(bold, "trajectories at level 0")
                : new Style(light, "trajectories that run into a pole");
    }

    /** Puts each name where it is farthest from the lines, the marks and the names before it. */
    private void label(
            Plot plot, List<Point> marked, List<List<Point>> lines, double distance, Set<DecimalComplex> magnified) {
        List<List<Point>> obstacles = new ArrayList<>(lines);
        for (int k = 0; k < marked.size(); k++) {
            Point at = marked.get(k);
            if (!plot.shown().contains(at)
                    || magnified.contains(graph.marks().get(k).at())) {
                continue;
            }
            Box near = Box.centred(at, 5 * distance, 5 * distance);
            List<List<Point>> parts = new ArrayList<>();
            obstacles.forEach(line -> parts.addAll(Polylines.clip(line, near)));
            marked.stream().filter(p -> !p.equals(at) && near.contains(p)).forEach(p -> parts.add(List.of(p, p)));
            double angle = IntStream.range(0, DIRECTIONS)
                    .mapToObj(j -> Math.PI / 6 + 2 * Math.PI * j / DIRECTIONS)
                    .max(Comparator.comparingDouble(a -> clearance(beside(at, a, distance), parts)))
                    .orElseThrow();
            Point place = beside(at, angle, distance);
            obstacles.add(Box.centred(place, distance, distance).outline());
            plot.layer(new Layer.Name(at, angle, graph.marks().get(k).name()));
        }
    }

    private static Point beside(Point at, double angle, double distance) {
        return at.plus(distance * Math.cos(angle), distance * Math.sin(angle));
    }

    private static double clearance(Point p, List<List<Point>> lines) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Point> line : lines) {
            for (int k = 1; k < line.size(); k++) {
                least = Math.min(least, Polylines.distance(p, line.get(k - 1), line.get(k)));
            }
        }
        return least;
    }
}
