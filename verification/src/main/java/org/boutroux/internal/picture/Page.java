package org.boutroux.internal.picture;

import java.util.List;
import org.boutroux.internal.picture.Canvas.Anchor;

/** Lays a plot out: the frame with its ticks, a colour bar or insets to the right, and the legend below. */
final class Page {
    static final Pen FRAME = Pen.solid(Palette.RULE, 0.6);

    private static final double WIDTH = 380;
    private static final double MARGIN = 10;
    private static final double AXIS_HEIGHT = 36;
    private static final double SCALE_WIDTH = 80;
    private static final double INSET = 140;
    private static final double INSET_GAP = 14;
    private static final double INSET_PITCH = INSET + 32;

    private final Plot plot;
    private final Box window;
    private final Box frame;
    private final Ticks across;
    private final Ticks up;
    private final Legend legend;
    private final double width;

    Page(Plot plot) {
        this.plot = plot;
        Box asked = plot.shown();
        double shape = plot.hasEqualAxes() ? Math.max(0.45, Math.min(1, asked.height() / asked.width())) : 0.66;
        double tall = Math.max(shape * WIDTH, plot.insets().size() * INSET_PITCH - 30);
        double unit = Math.max(asked.width() / WIDTH, asked.height() / tall);
        window = plot.hasEqualAxes() ? Box.centred(asked.centre(), unit * WIDTH, unit * tall) : asked;
        across = Ticks.of(plot.x(), window.left(), window.right(), WIDTH / 62);
        up = Ticks.of(plot.y(), window.bottom(), window.top(), tall / (plot.hasEqualAxes() ? 62 : 44));
        double labels = up.ticks().stream()
                .mapToDouble(tick -> Labels.width(tick.text()))
                .max()
                .orElse(0);
        double left = MARGIN + 20 + labels;
        double beside = plot.map().isPresent() ? SCALE_WIDTH : plot.insets().isEmpty() ? 0 : INSET_GAP + INSET;
        width = Math.ceil(left + WIDTH + beside + 1.6 * MARGIN);
        legend = new Legend(plot, WIDTH + beside);
        double bottom = MARGIN / 2 + legend.height() + AXIS_HEIGHT;
        frame = new Box(left, left + WIDTH, bottom, bottom + tall);
    }

    /** What a plot will show, which for equal axes may be more than it asked for. */
    Box window() {
        return window;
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
        legend.paint(canvas, new Point(frame.left(), frame.bottom() - AXIS_HEIGHT));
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

    private void paintInset(Canvas canvas, int index) {
        Plot.Inset inset = plot.insets().get(index);
        String name = String.valueOf((char) ('A' + index));
        Pen pen = Pen.solid(Palette.GREY, 0.6);
        Point place = window.map(inset.at(), frame);
        canvas.line(Box.centred(place, 14, 14).outline(), pen);
        // One cluster may hold another, and their letters then stand side by side.
        long earlier = plot.insets().subList(0, index).stream()
                .map(other -> window.map(other.at(), frame))
                .filter(Box.centred(place, 16, 16)::contains)
                .count();
        canvas.text(place.plus(9.0 * earlier, 10), name, Anchor.MIDDLE, Palette.INK);

        double top = frame.top() - index * INSET_PITCH;
        Box panel = new Box(frame.right() + INSET_GAP, frame.right() + INSET_GAP + INSET, top - INSET, top);
        inset.view().layers().forEach(layer -> layer.paint(canvas, inset.view().shown(), panel));
        canvas.line(panel.outline(), pen);
        List<String> lines = Labels.wrap(name + ": " + inset.view().caption(), INSET);
        for (int k = 0; k < lines.size(); k++) {
            canvas.text(
                    new Point(panel.left(), panel.bottom() - 12 * (k + 1)), lines.get(k), Anchor.START, Palette.GREY);
        }
    }
}
