package org.boutroux.internal.picture;

import java.util.List;

/** An upright rectangle. Both in a plot and on the page, y grows upward. */
public record Box(double left, double right, double bottom, double top) {
    /** The smallest box around the finite points, or the unit square if there are none. */
    static Box around(List<Point> points) {
        var xs = points.stream().filter(Point::isFinite).mapToDouble(Point::x).summaryStatistics();
        var ys = points.stream().filter(Point::isFinite).mapToDouble(Point::y).summaryStatistics();
        return xs.getCount() == 0 ? new Box(0, 1, 0, 1) : new Box(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax());
    }

    static Box centred(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.x() + width / 2, centre.y() - height / 2, centre.y() + height / 2);
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    Point centre() {
        return new Point(left + width() / 2, bottom + height() / 2);
    }

    Box grown(double dx, double dy) {
        return new Box(left - dx, right + dx, bottom - dy, top + dy);
    }

    /** The box, widened if need be to between 0.45 and 1 times as tall as it is wide. */
    Box shapely() {
        return centred(centre(), Math.max(width(), height()), Math.max(height(), 0.45 * width()));
    }

    /** The point of the box that is nearest to p. */
    Point nearest(Point p) {
        return new Point(Math.max(left, Math.min(right, p.x())), Math.max(bottom, Math.min(top, p.y())));
    }

    boolean contains(Point p) {
        return left <= p.x() && p.x() <= right && bottom <= p.y() && p.y() <= top;
    }

    /** The image of {@code p} under the map that takes this box onto {@code target}. */
    Point map(Point p, Box target) {
        return new Point(
                target.left + (p.x() - left) / width() * target.width(),
                target.bottom + (p.y() - bottom) / height() * target.height());
    }

    /** The boundary, with its first corner repeated at the end. */
    List<Point> outline() {
        Point first = new Point(left, bottom);
        return List.of(first, new Point(right, bottom), new Point(right, top), new Point(left, top), first);
    }
}
