package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.util.List;

/** A white page, measured in points from its lower left corner. Whatever is drawn has been clipped already. */
interface Canvas {
    double TEXT_SIZE = 9;

    /** Which point of its baseline a label is placed by. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** The middle, with the text running upward. */
        UPWARD
    }

    void line(List<Point> points, Pen pen);

    void polygon(List<Point> corners, int colour);

    /** Fills the points that an odd number of the closed curves surround. */
    void region(List<List<Point>> curves, int colour);

    /** A filled box that leaves no seam against its neighbours. */
    void tile(Box box, int colour);

    void disc(Point centre, double radius, int colour);

    void text(Point at, String text, Anchor anchor, int colour);

    /** A length to a hundredth of a point, in any locale. */
    static String length(double x) {
        return BigDecimal.valueOf(Math.round(100 * x), 2).stripTrailingZeros().toPlainString();
    }
}
