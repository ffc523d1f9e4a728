package org.boutroux.internal.picture;

import java.util.Arrays;
import java.util.List;

/** A map of values on an even grid, with its colour bar. */
final class ColourMap implements Layer {
    /** A finer grid is shown in blocks, each by its smallest value, so that a thin valley is never lost. */
    private static final int MOST_PER_SIDE = 160;

    private static final int SHADES = 48;
    private static final int MISSING = 0xb9b9b9;

    private final Box area;
    private final double[][] values;
    private final Axis scale;
    private final double low;
    private final double high;

    ColourMap(Box centres, double[][] values, Axis scale) {
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
        this.scale = scale;
        area = centres.grown(halfCell(centres.width(), values.length), halfCell(centres.height(), values[0].length));
        var range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double spread = range.getMax() > range.getMin() ? 0 : 1;
        low = (range.getCount() == 0 ? 0 : range.getMin()) - spread;
        high = (range.getCount() == 0 ? 0 : range.getMax()) + spread;
    }

    private static double halfCell(double span, int count) {
        return span > 0 && count > 1 ? span / (count - 1) / 2 : 0.5;
    }

    @Override
    public List<Point> extent() {
        return area.outline();
    }

    @Override
    public String legend() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN) ? "no value" : "";
    }

    @Override
    public void sample(Canvas canvas, Point centre) {
        canvas.tile(Box.centred(centre, 8, 8), MISSING);
    }

    @Override
    public void paint(Canvas canvas, Box window, Box frame) {
        int columns = values.length;
        int rows = values[0].length;
        int wide = (columns + MOST_PER_SIDE - 1) / MOST_PER_SIDE;
        int tall = (rows + MOST_PER_SIDE - 1) / MOST_PER_SIDE;
        Box grid = new Box(0, columns, 0, rows);
        for (int j = 0; j < rows; j += tall) {
            int start = 0;
            while (start < columns) {
                int colour = colour(smallest(start, wide, j, tall));
                int end = start + wide;
                while (end < columns && colour(smallest(end, wide, j, tall)) == colour) {
                    end += wide;
                }
                Point from = window.map(grid.map(new Point(start, j), area), frame);
                Point corner = new Point(Math.min(end, columns), Math.min(j + tall, rows));
                Point to = window.map(grid.map(corner, area), frame);
                canvas.tile(new Box(from.x(), to.x(), from.y(), to.y()), colour);
                start = end;
            }
        }
    }

    /** Draws the colour bar in {@code bar}, with its ticks to the right. */
    void paintScale(Canvas canvas, Box bar) {
        double step = bar.height() / SHADES;
        for (int k = 0; k < SHADES; k++) {
            double bottom = bar.bottom() + k * step;
            canvas.tile(new Box(bar.left(), bar.right(), bottom, bottom + step), Palette.ramp(k / (SHADES - 1.0)));
        }
        canvas.line(bar.outline(), Page.FRAME);
        Ticks ticks = Ticks.of(scale, low, high, 6);
        double widest = 0;
        for (Ticks.Tick tick : ticks.ticks()) {
            Point at = new Point(bar.right(), bar.bottom() + (tick.at() - low) / (high - low) * bar.height());
            canvas.line(List.of(at, at.plus(3, 0)), Page.FRAME);
            canvas.text(at.plus(5, -3), tick.text(), Canvas.Anchor.START, Palette.GREY);
            widest = Math.max(widest, Labels.width(tick.text()));
        }
        Point title = new Point(bar.right() + widest + 18, bar.centre().y());
        canvas.text(title, ticks.title(), Canvas.Anchor.UPWARD, Palette.INK);
    }

    /** NaN if any cell of the block has no value. */
    private double smallest(int i, int wide, int j, int tall) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int a = i; a < Math.min(i + wide, values.length); a++) {
            for (int b = j; b < Math.min(j + tall, values[a].length); b++) {
                smallest = Math.min(smallest, values[a][b]);
            }
        }
        return smallest;
    }

    private int colour(double value) {
        if (Double.isNaN(value)) {
            return MISSING;
        }
        double shade = Math.floor(SHADES * (value - low) / (high - low));
        return Palette.ramp(Math.max(0, Math.min(SHADES - 1, shade)) / (SHADES - 1));
    }
}
