package org.boutroux.internal.picture;

/**
 * How a line is drawn.
 *
 * @param colour 0xRRGGBB
 * @param width in points
 * @param dashed whether it is broken, so that it can be told apart without colour
 */
public record Pen(int colour, double width, boolean dashed) {
    static final double DASH = 4;
    static final double GAP = 2.8;

    /** An unbroken line. */
    public static Pen solid(int colour, double width) {
        return new Pen(colour, width, false);
    }
}
