package org.boutroux.internal.picture;

/** A plot in small: its marks and lines, with no axes, text, insets or faint lines. */
public final class Thumbnail {
    /** The side of its square, in points. */
    private static final double SIDE = 190;

    private Thumbnail() {}

    /** One svg element. The plot must have equal axes. */
    public static String svg(Plot plot) {
        Box window = plot.shown();
        double scale = SIDE / Math.max(window.width(), window.height());
        Box frame = Box.centred(new Point(SIDE / 2, SIDE / 2), scale * window.width(), scale * window.height());
        SvgCanvas canvas = new SvgCanvas(SIDE, SIDE, plot.title());
        for (Layer layer : plot.layers()) {
            if (!(layer instanceof Layer.Line line && line.pen().colour() == Palette.FAINT)) {
                layer.paint(canvas, window, frame);
            }
        }
        return canvas.finish();
    }
}
