package org.boutroux.internal.picture;

import java.util.List;

/** Something drawn inside a plot's frame. */
interface Layer {
    /** The points that an automatic window should show. */
    List<Point> extent();

    /** Draws what lies in {@code window}, which fills {@code frame} on the page. */
    void paint(Canvas canvas, Box window, Box frame);

    /** Draws a sample for the legend. */
    void sample(Canvas canvas, Point centre);

    /** Its words in the legend, or nothing. */
    String legend();

    /** A polyline. */
    record Line(List<Point> extent, Pen pen, String legend) implements Layer {
        /** In points: well under a pixel. */
        private static final double TOLERANCE = 0.05;

        @Override
        public void paint(Canvas canvas, Box window, Box frame) {
            for (List<Point> part : Polylines.clip(extent, window)) {
                List<Point> placed =
                        part.stream().map(p -> window.map(p, frame)).toList();
                canvas.line(Polylines.simplify(placed, TOLERANCE), pen);
            }
        }

        @Override
        public void sample(Canvas canvas, Point centre) {
            canvas.line(List.of(centre.plus(-8.5, 0), centre.plus(8.5, 0)), pen);
        }
    }

    /** The points that an odd number of closed curves surround. The curves may pass just outside the window. */
    record Region(List<List<Point>> curves, int colour, String legend) implements Layer {
        @Override
        public List<Point> extent() {
            return curves.stream().flatMap(List::stream).toList();
        }

        @Override
        public void paint(Canvas canvas, Box window, Box frame) {
            List<List<Point>> placed = curves.stream()
                    .map(curve -> curve.stream()
                            .map(p -> window.map(window.nearest(p), frame))
                            .toList())
                    .map(curve -> Polylines.simplify(curve, Line.TOLERANCE))
                    .toList();
            if (!placed.isEmpty()) {
                canvas.region(placed, colour);
            }
        }

        @Override
        public void sample(Canvas canvas, Point centre) {
            canvas.polygon(Box.centred(centre, 8, 8).outline(), colour);
            canvas.line(Box.centred(centre, 8, 8).outline(), Page.FRAME);
        }
    }

    /** A name beside a point, in the direction of this angle. */
    record Name(Point at, double angle, String text) implements Layer {
        @Override
        public List<Point> extent() {
            return List.of(at);
        }

        @Override
        public void paint(Canvas canvas, Box window, Box frame) {
            if (window.contains(at)) {
                Point middle = window.map(at, frame)
                        .plus((4 + Labels.width(text) / 2) * Math.cos(angle), 9.5 * Math.sin(angle));
                canvas.text(middle.plus(0, -2.5), text, Canvas.Anchor.MIDDLE, Palette.INK);
            }
        }

        @Override
        public void sample(Canvas canvas, Point centre) {}

        @Override
        public String legend() {
            return "";
        }
    }

    /** Marked points. */
    record Marks(List<Point> extent, Marker marker, String legend) implements Layer {
        @Override
        public void paint(Canvas canvas, Box window, Box frame) {
            Point last = new Point(-1, -1);
            for (Point p : extent) {
                Point at = window.map(p, frame);
                // A marker all but on top of the one before adds only bytes.
                if (window.contains(p) && Math.hypot(at.x() - last.x(), at.y() - last.y()) > 0.3) {
                    marker.paint(canvas, at);
                    last = at;
                }
            }
        }

        @Override
        public void sample(Canvas canvas, Point centre) {
            marker.paint(canvas, centre);
        }
    }
}
