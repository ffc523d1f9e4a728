package org.boutroux.internal.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The legend and the note under a plot, set in rows. */
final class Legend {
    private static final double ROW = 14;

    private record Entry(Layer layer, double x, int row, List<String> lines) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> note;
    private final int rows;

    Legend(Plot plot, double width) {
        Set<String> seen = new HashSet<>(Set.of(""));
        double x = 0;
        int row = 0;
        for (Layer layer : plot.hasLegend() ? plot.layers() : List.<Layer>of()) {
            if (!layer.extent().isEmpty() && seen.add(layer.legend())) {
                double needed = 2 * halfSample(layer) + 4 + Labels.width(layer.legend());
                if (x > 0 && x + needed > width) {
                    x = 0;
                    row++;
                }
                List<String> lines = Labels.wrap(layer.legend(), width - 2 * halfSample(layer) - 4);
                entries.add(new Entry(layer, x, row, lines));
                row += Math.max(0, lines.size() - 1);
                x += needed + 12;
            }
        }
        rows = entries.isEmpty() ? 0 : row + 1;
        note = Labels.wrap(plot.caption(), width);
    }

    double height() {
        return ROW * (rows + note.size());
    }

    void paint(Canvas canvas, Point topLeft) {
        for (Entry entry : entries) {
            double half = halfSample(entry.layer());
            Point at = topLeft.plus(entry.x() + half, -ROW * (entry.row() + 0.5));
            entry.layer().sample(canvas, at);
            for (int k = 0; k < entry.lines().size(); k++) {
                canvas.text(at.plus(half + 4, -3 - ROW * k), entry.lines().get(k), Canvas.Anchor.START, Palette.INK);
            }
        }
        for (int k = 0; k < note.size(); k++) {
            canvas.text(topLeft.plus(0, -ROW * (rows + k + 0.5) - 3), note.get(k), Canvas.Anchor.START, Palette.GREY);
        }
    }

    private static double halfSample(Layer layer) {
        return layer instanceof Layer.Line ? 8.5 : 4;
    }
}
