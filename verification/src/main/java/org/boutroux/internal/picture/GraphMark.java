package org.boutroux.internal.picture;

import org.boutroux.problem.DecimalComplex;

/**
 * A marked point of a critical graph.
 *
 * @param at its place
 * @param kind what it is
 * @param name its label, such as d₂
 */
record GraphMark(DecimalComplex at, Kind kind, String name) {
    /** The kinds of point, in the order in which they are drawn, and in the paper's colours. */
    enum Kind {
        POINT_OF_E(Marker.Shape.DISC, Palette.RED, false, 1.1, "points of E"),
        DROPPED_POINT(Marker.Shape.DISC, Palette.RED, true, 1.5, "dropped points of E"),
        SIMPLE_POLE(Marker.Shape.DISC, Palette.RED, false, 1.1, "simple poles"),
        DOUBLE_POLE(Marker.Shape.DIAMOND, Palette.RED, true, 1.15, "double poles"),
        HIGHER_POLE(Marker.Shape.SQUARE, Palette.RED, true, 1.15, "poles of higher order"),
        ZERO_OF_DELTA(Marker.Shape.SQUARE, Palette.INK, false, 0.85, "zeros of Δ"),
        SIMPLE_ZERO(Marker.Shape.SQUARE, Palette.INK, false, 0.85, "simple zeros"),
        STAGNATION(Marker.Shape.TRIANGLE, Palette.GREEN, false, 1, "stagnation points"),
        MERGED_ZERO(Marker.Shape.DIAMOND, Palette.INK, false, 1.15, "merged zeros"),
        MULTIPLE_ZERO(Marker.Shape.DIAMOND, Palette.INK, false, 1.15, "multiple zeros");

        private final Marker.Shape shape;
        private final int colour;
        private final boolean hollow;
        private final double size;
        private final String legend;

        Kind(Marker.Shape shape, int colour, boolean hollow, double size, String legend) {
            this.shape = shape;
            this.colour = colour;
            this.hollow = hollow;
            this.size = size;
            this.legend = legend;
        }

        /** The kind of a point of which only the order of Q is known. */
        static Kind ofOrder(int order) {
            return switch (order) {
                case -2 -> DOUBLE_POLE;
                case -1 -> SIMPLE_POLE;
                case 1 -> SIMPLE_ZERO;
                default -> order > 0 ? MULTIPLE_ZERO : HIGHER_POLE;
            };
        }

        Marker marker() {
            return new Marker(shape, colour, hollow, 2.7 * size);
        }

        String legend() {
            return legend;
        }
    }
}
