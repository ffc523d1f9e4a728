package org.boutroux.internal.picture;

/** A point of a plot, or of the page. One that is not finite breaks a line and gets no marker. */
public record Point(double x, double y) {
    boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point a fraction {@code t} of the way to {@code other}. */
    Point toward(Point other, double t) {
        return new Point(x + t * (other.x - x), y + t * (other.y - y));
    }
}
