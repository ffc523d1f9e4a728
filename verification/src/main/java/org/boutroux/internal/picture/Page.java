package org.boutroux.internal.picture;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boutroux.internal.picture.Canvas.Anchor;

/** Lays a plot out: the frame with its ticks, a colour bar to the right, and insets and the legend below. */
final class Page {
    static final Pen FRAME = Pen.solid(Palette.RULE, 0.6);

    /** The frame's width, unless that of the whole picture is given. */
    static final double USUAL_FRAME = 380;

    private static final double MARGIN = 10;
    private static final double AXIS_HEIGHT = 36;
    private static final double SCALE_WIDTH = 80;
    private static final double INSET = 140;
    private static final double INSET_GAP = 10;
    private static final double INSET_LINE = 12;

    /** A frame is at most this many times as tall as there is room across, so that it fits a page. */
    private static final double TALLEST = 1.25;

    private final Plot plot;
    private final Box window;
    private final Box frame;
    private final Ticks across;
    private final Ticks up;
    private final Legend legend;
    private final double width;
    private final double insetSide;
    private final double legendTop;

    /** Where the insets and the legend begin. */
    private final double textLeft;

    Page(Plot plot) {
        this(plot, plot.width());
    }

    /** The page with this whole width, in points. */
    Page(Plot plot, OptionalDouble whole) {
        this.plot = plot;
        window = plot.shown();
        double shape = plot.hasEqualAxes() ? window.height() / window.width() : 0.66;
        double right = (plot.map().isPresent() ? SCALE_WIDTH : 0) + 1.6 * MARGIN;
        // The ticks decide the left margin, so they are chosen for the frame that a usual margin would leave.
        double rough =
                Math.min(1, TALLEST / shape) * (whole.isPresent() ? whole.getAsDouble() - right - 50 : USUAL_FRAME);
        across = Ticks.of(plot.x(), window.left(), window.right(), Math.max(2.5, rough / 62));
        up = Ticks.of(
                plot.y(),
                window.bottom(),
                window.top(),
                Math.max(2.5, shape * rough / (plot.hasEqualAxes() ? 62 : 44)));
        double left = MARGIN
                + 20
                + up.ticks().stream()
                        .mapToDouble(tick -> Labels.width(tick.text()))
                        .max()
                        .orElse(0);
        width = whole.orElse(Math.ceil(left + USUAL_FRAME + right));
        double wide = Math.min(1, TALLEST / shape) * (whole.isPresent() ? width - left - right : USUAL_FRAME);
        textLeft = width < USUAL_FRAME ? MARGIN : left;
        double room = width - textLeft - MARGIN;
        legend = new Legend(plot, room);
        legendTop = MARGIN / 2 + legend.height();
        insetSide =
                Math.min(INSET, (room + INSET_GAP) / Math.max(2, plot.insets().size()) - INSET_GAP);
        double insets = IntStream.range(0, plot.insets().size())
                .mapToDouble(k -> insetSide + INSET_LINE * insetCaption(k).size() + 6)
                .max()
                .orElse(0);
        double bottom = legendTop + insets + AXIS_HEIGHT;
        frame = new Box(left, left + wide, bottom, bottom + shape * wide);
    }

    double width() {
        return width;
    }

    double height() {
        return Math.ceil(frame.top() + MARGIN);
    }

    void paint(Canvas canvas) {
        plot.layers().forEach(layer -> layer.paint(canvas, window, frame));
        canvas.line(frame.outline(), FRAME);
        paintTicks(canvas);
        plot.map()
                .ifPresent(map -> map.paintScale(
                        canvas, new Box(frame.right() + 12, frame.right() + 22, frame.bottom(), frame.top())));
        for (int k = 0; k < plot.insets().size(); k++) {
            paintInset(canvas, k);
        }
        legend.paint(canvas, new Point(textLeft, legendTop));
    }

    private void paintTicks(Canvas canvas) {
        for (Ticks.Tick tick : across.ticks()) {
            Point at = window.map(new Point(tick.at(), window.bottom()), frame);
            canvas.line(List.of(at, at.plus(0, -3)), FRAME);
            canvas.text(at.plus(0, -13), tick.text(), Anchor.MIDDLE, Palette.GREY);
        }
        for (Ticks.Tick tick : up.ticks()) {
            Point at = window.map(new Point(window.left(), tick.at()), frame);
            canvas.line(List.of(at, at.plus(-3, 0)), FRAME);
            canvas.text(at.plus(-5, -3), tick.text(), Anchor.END, Palette.GREY);
        }
        canvas.text(new Point(frame.centre().x(), frame.bottom() - 27), across.title(), Anchor.MIDDLE, Palette.INK);
        canvas.text(new Point(MARGIN + 7, frame.centre().y()), up.title(), Anchor.UPWARD, Palette.INK);
    }

    private static String insetName(int index) {
        return String.valueOf((char) ('A' + index));
    }

    private List<String> insetCaption(int index) {
        return Labels.wrap(
                insetName(index) + ": " + plot.insets().get(index).view().caption(), insetSide + INSET_GAP);
    }

    private void paintInset(Canvas canvas, int index) {
        Plot.Inset inset = plot.insets().get(index);
        String name = insetName(index);
        Pen pen = Pen.solid(Palette.GREY, 0.6);
        Point place = window.map(inset.at(), frame);
        canvas.line(Box.centred(place, 14, 14).outline(), pen);
        // One cluster may hold another, and their letters then stand side by side.
        long earlier = plot.insets().subList(0, index).stream()
                .map(other -> window.map(other.at(), frame))
                .filter(Box.centred(place, 16, 16)::contains)
                .count();
        canvas.text(place.plus(9.0 * earlier, 10), name, Anchor.MIDDLE, Palette.INK);

        double top = frame.bottom() - AXIS_HEIGHT;
        double left = textLeft + index * (insetSide + INSET_GAP);
        Box panel = new Box(left, left + insetSide, top - insetSide, top);
        inset.view().layers().forEach(layer -> layer.paint(canvas, inset.view().shown(), panel));
        canvas.line(panel.outline(), pen);
        List<String> lines = insetCaption(index);
        for (int k = 0; k < lines.size(); k++) {
            canvas.text(
                    new Point(panel.left(), panel.bottom() - INSET_LINE * (k + 1)),
                    lines.get(k),
                    Anchor.START,
                    Palette.GREY);
        }
    }
}
