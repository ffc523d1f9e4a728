package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.graph.Midpoints;
import org.boutroux.internal.picture.CrowdedMarkers.Cluster;
import org.boutroux.internal.picture.FigureOptions.Part;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.LevelGrid;
import org.boutroux.internal.trajectory.MeasureSupport;
import org.boutroux.internal.trajectory.TracingRange;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/** The picture of a critical graph: its window, backdrop, insets and caption. */
public final class GraphPicture {
    private static final int MOST_INSETS = 3;

    /** Markers nearer than this part of the picture's width hide one another. */
    private static final double HIDDEN = 0.006;

    /** Where infinity is no high pole, a bounded arc may be of any size. It is framed up to this many graph widths. */
    private static final double FARTHEST = 1.5;

    /** About how many points of a picture's width lie outside its frame. */
    private static final double MARGINS = 66;

    private final MarkedGraph graph;
    private final FigureOptions options;
    private final Divisor q;
    private final Optional<List<Trajectory>> support;
    private final GraphLayers layers;

    private GraphPicture(MarkedGraph graph, FigureOptions options) {
        this.graph = graph;
        this.options = options;
        q = graph.tracing().divisor();
        // With a double pole at infinity, as for R = 0, every arc at level 0 is drawn alike.
        support = q.order(Divisor.INFINITY) < -2 ? MeasureSupport.of(graph.tracing()) : Optional.empty();
        layers = new GraphLayers(graph, options, support);
    }

    /** The usual picture of {@code tracing}, which was made from the {@code factors} of these {@code values}. */
    public static Plot of(DifferentialFactors factors, GraphTracing tracing, Certificate values) {
        return new GraphPicture(MarkedGraph.of(factors, tracing, values), FigureOptions.USUAL).plot();
    }

    /** The picture of a solution. */
    public static Plot of(Problem problem, Certificate values, FigureOptions options) {
        DifferentialFactors factors = Midpoints.factors(problem, values);
        Divisor q = factors.divisor();
        GraphTracing tracing = new GraphTracing(q, new TracingRange(reach(q, options), Double.POSITIVE_INFINITY));
        return new GraphPicture(MarkedGraph.of(factors, tracing, values), options).plot();
    }

    /** The picture of any Q. Trajectories are cut after this length, or after 20 times the width of its divisor. */
    public static Plot of(Divisor q, Optional<BigDecimal> length, FigureOptions options) {
        BigDecimal cut = length.orElse(q.unit().multiply(BigDecimal.valueOf(40)).round(new MathContext(1)));
        double inUnits = cut.divide(q.unit(), MathContext.DECIMAL64).doubleValue();
        GraphTracing tracing = new GraphTracing(q, new TracingRange(reach(q, options), inUnits));
        return new GraphPicture(MarkedGraph.of(tracing, cut), options).plot();
    }

    /**
     * A distance from the divisor's origin, in its unit, beyond which nothing is shown.
     *
     * @throws InvalidInputException if the window is out of all proportion to the graph
     */
    private static double reach(Divisor q, FigureOptions options) {
        List<DecimalComplex> shown = options.window()
                .map(window -> List.of(window.lowerLeft(), window.upperRight()))
                .orElseGet(() -> overlaid(options));
        double reach = 4
                * shown.stream()
                        .mapToDouble(z -> q.offset(q.origin(), z).norm())
                        .max()
                        .orElse(0);
        if (reach > 1e9) {
            throw new InvalidInputException(
                    options.window().isPresent()
                            ? "the window reaches too far from the graph to show it; give a smaller or a nearer one"
                            : "a point of the overlay is too far from the graph to show both; give a --window");
        }
        if (options.window().isPresent() && q.offset(shown.get(0), shown.get(1)).norm() < Divisor.RESOLUTION) {
            throw new InvalidInputException("the window is too small beside the graph; give a larger one");
        }
        return reach;
    }

    private static List<DecimalComplex> overlaid(FigureOptions options) {
        return options.overlays().stream()
                .flatMap(overlay -> overlay.points().stream())
                .toList();
    }

    private Plot plot() {
        Viewport view = options.window()
                .map(window -> new Viewport(q, window.lowerLeft(), window.width()))
                .orElseGet(() -> Viewport.around(q, graph.framed()));
        Box window = options.window()
                .map(given -> new Box(0, 1, 0, view.inUnits(given.height())))
                .orElseGet(() -> wholeGraph(view));
        Plot plot = view.plot(graph.title()).window(window).legend(options.shows(Part.LEGEND));
        options.width().ifPresent(plot::width);
        List<String> notes = new ArrayList<>(graph.notes());
        if (graph.tracing().untraced() > 0) {
            notes.add(1, graph.tracing().untraced() + " of them could not be followed and are missing.");
        }
        Set<DecimalComplex> magnified = options.shows(Part.INSETS) ? addInsets(plot, view, notes) : Set.of();
        addBackdrop(plot, view);
        layers.draw(plot, view, options.width().orElse(Page.USUAL_FRAME + MARGINS) - MARGINS, magnified);
        return options.shows(Part.CAPTION) ? plot.note(options.caption().orElse(String.join(" ", notes))) : plot;
    }

    /** All framed points and bounded arcs, with room to see where the other arcs are heading. */
    private Box wholeGraph(Viewport view) {
        List<Point> seen =
                new ArrayList<>(graph.framed().stream().map(view::place).toList());
        Box points = seen.isEmpty() ? new Box(0, 0, 0, 0) : Box.around(seen);
        double far = FARTHEST * Math.max(points.width(), points.height());
        boolean whole = q.isBoutroux() && q.isHighPole(Divisor.INFINITY);
        boolean open = false;
        for (Trajectory arc : graph.tracing().trajectories()) {
            List<Point> line = view.line(arc);
            boolean framed = (arc.isBounded() || arc.to() == Trajectory.CUT)
                    && (whole || line.stream().allMatch(points.grown(far, far)::contains));
            seen.addAll(framed ? line : List.of());
            open |= !framed;
        }
        overlaid(options).forEach(z -> seen.add(view.place(z)));
        Box box = seen.isEmpty() ? points : Box.around(seen);
        double side = Math.max(box.width(), box.height());
        double margin = side == 0 ? 1 : side * (open ? 0.35 : 0.14);
        return box.grown(margin, margin).shapely();
    }

    private void addBackdrop(Plot plot, Viewport view) {
        boolean shading = options.shows(Part.SHADING) && support.isPresent();
        boolean lines = options.shows(Part.LEVEL_LINES);
        if (!q.isBoutroux() || q.size() == 0 || !(shading || lines)) {
            return;
        }
        Box window = plot.shown();
        Point corner = new Point(window.left(), window.bottom());
        LevelGrid grid = new LevelGrid(
                graph.tracing(),
                view.anchored(corner),
                view.inDivisor(window.width()),
                view.inDivisor(window.height()));
        Function<List<Complex>, List<Point>> placed = line -> line.stream()
                .map(z -> corner.plus(window.width() * z.getReal(), window.width() * z.getImaginary()))
                .toList();
        if (shading) {
            List<List<Complex>> region = grid.negativeRegion(support.orElseThrow());
            plot.layer(new Layer.Region(region.stream().map(placed).toList(), Palette.SHADE, "u < 0"));
        }
        if (lines) {
            grid.levelLines()
                    .forEach(line -> plot.line(placed.apply(line), Pen.solid(Palette.FAINT, 0.5), "level lines"));
        }
    }

    /** Returns the points that the insets show. */
    private Set<DecimalComplex> addInsets(Plot plot, Viewport view, List<String> notes) {
        double radius = view.inDivisor(view.inUnits(graph.uncertainty()));
        List<Cluster> clusters = CrowdedMarkers.of(
                        q, HIDDEN * view.inDivisor(plot.shown().width()))
                .stream()
                .filter(cluster -> plot.shown().contains(view.site(cluster.centre())))
                .toList();
        // Midpoints that are no better known than their gap would show a shape that is not there.
        Set<DecimalComplex> magnified = new HashSet<>();
        for (Cluster cluster : clusters) {
            if (cluster.gap() > 20 * radius && plot.insets().size() < MOST_INSETS) {
                plot.inset(view.site(cluster.centre()), inset(cluster, magnified));
                cluster.members().forEach(k -> magnified.add(q.site(k).at()));
            }
        }
        if (clusters.size() > plot.insets().size()) {
            notes.add("Clusters with no inset: "
                    + (clusters.size() - plot.insets().size()) + ".");
        }
        return magnified;
    }

    /** The same drawing, with every coordinate taken from one of the cluster's own points. */
    private Plot inset(Cluster cluster, Set<DecimalComplex> inTighterInsets) {
        Viewport view = Viewport.around(
                q, cluster.members().stream().map(k -> q.site(k).at()).toList());
        Box box = Box.around(cluster.members().stream().map(view::site).toList());
        BigDecimal width = view.inPlane(3 * Math.max(box.width(), box.height())).round(new MathContext(1));
        double side = view.inUnits(width);
        Plot plot = view.plot("").window(Box.centred(box.centre(), side, side)).note(Labels.number(width) + " across");
        layers.draw(plot, view, 120, inTighterInsets);
        return plot;
    }
}
