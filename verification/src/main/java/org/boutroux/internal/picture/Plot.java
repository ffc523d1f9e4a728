package org.boutroux.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A plot under construction. Layers are drawn in the order they are added; an empty legend leaves a layer out of the
 * legend, and a repeated one is listed once. All text is plain Unicode, which each writer escapes.
 *
 * <pre>{@code
 * Plot plot = new Plot("Capacity", Axis.linear("x"), Axis.linear("capacity"))
 *         .line(points, Pen.solid(Palette.series(0), 1.2), "branch 1");
 * byte[] file = PictureFormat.SVG.render(plot, System.err::println);
 * }</pre>
 */
public final class Plot {
    /** A magnified square, shown under the plot, of the place {@code at}. */
    record Inset(Point at, Plot view) {}

    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Inset> insets = new ArrayList<>();
    private @Nullable Box window;
    private boolean equalAxes;
    private String note = "";
    private boolean legend = true;
    private OptionalDouble width = OptionalDouble.empty();

    /** An empty plot. The title is not drawn: it describes the file, to screen readers for one. */
    public Plot(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Adds a polyline. */
    public Plot line(List<Point> points, Pen pen, String legend) {
        layers.add(new Layer.Line(List.copyOf(points), pen, legend));
        return this;
    }

    /** Adds a marker at each point. */
    public Plot markers(List<Point> points, Marker marker, String legend) {
        layers.add(new Layer.Marks(List.copyOf(points), marker, legend));
        return this;
    }

    /**
     * Adds a map with a colour bar.
     *
     * @param centres the box through the centres of the outermost cells
     * @param values values[i][j] fills the i-th cell from the left and the j-th from the bottom; NaN is grey, and −∞
     *     takes the darkest colour
     * @param scale the axis of the colour bar
     */
    public Plot cells(Box centres, double[][] values, Axis scale) {
        layers.add(new ColourMap(centres, values, scale));
        return this;
    }

    /** Gives both axes the same scale. */
    public Plot equalAxes() {
        equalAxes = true;
        return this;
    }

    /** Shows this box, rather than all that is drawn. With equal axes the frame takes its shape. */
    public Plot window(Box box) {
        window = box;
        return this;
    }

    /** Sets a sentence under the legend. */
    public Plot note(String text) {
        note = text;
        return this;
    }

    /** Makes the whole picture this many points wide, whatever its format. */
    public Plot width(double points) {
        width = OptionalDouble.of(points);
        return this;
    }

    OptionalDouble width() {
        return width;
    }

    /** Shows the legend or leaves it out. */
    Plot legend(boolean shown) {
        legend = shown;
        return this;
    }

    boolean hasLegend() {
        return legend;
    }

    /** Adds a layer of any kind. */
    Plot layer(Layer layer) {
        layers.add(layer);
        return this;
    }

    /** Adds an inset. Its window must be square, and its note is its caption. */
    Plot inset(Point at, Plot view) {
        insets.add(new Inset(at, view));
        return this;
    }

    String title() {
        return title;
    }

    Axis x() {
        return x;
    }

    Axis y() {
        return y;
    }

    String caption() {
        return note;
    }

    List<Layer> layers() {
        return layers;
    }

    List<Inset> insets() {
        return insets;
    }

    boolean hasEqualAxes() {
        return equalAxes;
    }

    Optional<ColourMap> map() {
        return layers.stream()
                .filter(ColourMap.class::isInstance)
                .map(ColourMap.class::cast)
                .findFirst();
    }

    /** The box to show, which has a positive width and height. */
    Box shown() {
        if (window != null) {
            return window;
        }
        Box box = Box.around(
                layers.stream().flatMap(layer -> layer.extent().stream()).toList());
        double margin = map().isPresent() ? 0 : 0.05;
        double side = equalAxes ? Math.max(box.width(), box.height()) : 0;
        Box padded = box.grown(
                padding(Math.max(side, box.width()), box.left(), margin),
                padding(Math.max(side, box.height()), box.bottom(), margin));
        return equalAxes ? padded.shapely() : padded;
    }

    /** A span lost in the rounding of doubles is shown as a constant. */
    private static double padding(double span, double near, double margin) {
        if (span > 64 * Math.ulp(near)) {
            return margin * span;
        }
        return near == 0 ? 1 : Math.abs(near) / 10;
    }
}
