package org.boutroux.internal.flow.balayage;

import java.util.List;

/**
 * Intervals that are thought to hold the support.
 *
 * @param ends ascending, two for each interval
 */
record Cuts(FramedField field, List<End> ends) {

    /**
     * An end of an interval.
     *
     * @param wall its index among the ends of the set, or −1 if it is none of them
     * @param soft whether a signed density has been seen to change sign here
     */
    record End(double at, int wall, boolean soft) {
        static End guessed(double at) {
            return new End(at, -1, false);
        }

        static End soft(double at) {
            return new End(at, -1, true);
        }
    }

    double[] places() {
        return ends.stream().mapToDouble(End::at).toArray();
    }

    boolean holds(double x) {
        return ends.stream().filter(end -> end.at() < x).count() % 2 == 1
                || ends.stream().anyMatch(end -> end.at() == x);
    }

    /** The same in a frame that fits them. */
    Cuts framed() {
        double from = ends.get(0).at();
        double to = ends.get(ends.size() - 1).at();
        if (FramedField.fits(from, to)) {
            return this;
        }
        FramedField next = field.about(from, to);
        return new Cuts(
                next,
                ends.stream()
                        .map(end -> new End(
                                end.wall() < 0 ? next.adopt(field, end.at()) : next.wall(end.wall()),
                                end.wall(),
                                end.soft()))
                        .toList());
    }
}
