package org.boutroux.internal.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * How a point is marked.
 *
 * @param shape its outline
 * @param colour 0xRRGGBB
 * @param hollow whether it is white inside
 * @param size the radius, in points, of a disc that looks as large
 */
public record Marker(Shape shape, int colour, boolean hollow, double size) {
    /** The outlines, each a regular polygon but the disc. */
    public enum Shape {
        DISC(0, 0, 1),
        SQUARE(4, 45, 1.25),
        DIAMOND(4, 0, 1.35),
        TRIANGLE(3, 90, 1.5);

        private final int corners;
        private final int firstCornerDegrees;
        private final double circumradius;

        Shape(int corners, int firstCornerDegrees, double circumradius) {
            this.corners = corners;
            this.firstCornerDegrees = firstCornerDegrees;
            this.circumradius = circumradius;
        }
    }

    private static final double RIM = 1.1;

    /** A filled marker of the usual size. */
    public static Marker of(Shape shape, int colour) {
        return new Marker(shape, colour, false, 2.8);
    }

    /** The same marker, larger or smaller by a factor. */
    Marker scaled(double factor) {
        return new Marker(shape, colour, hollow, factor * size);
    }

    void paint(Canvas canvas, Point at) {
        fill(canvas, at, size, colour);
        if (hollow) {
            fill(canvas, at, Math.max(size - RIM, size / 2), Palette.PAPER);
        }
    }

    private void fill(Canvas canvas, Point at, double radius, int ink) {
        if (shape == Shape.DISC) {
            canvas.disc(at, radius, ink);
            return;
        }
        List<Point> corners = new ArrayList<>();
        double reach = radius * shape.circumradius;
        for (int k = 0; k < shape.corners; k++) {
            double angle = Math.toRadians(shape.firstCornerDegrees + 360.0 * k / shape.corners);
            corners.add(at.plus(reach * Math.cos(angle), reach * Math.sin(angle)));
        }
        canvas.polygon(corners, ink);
    }
}
