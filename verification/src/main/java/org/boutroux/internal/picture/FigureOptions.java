package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.boutroux.problem.DecimalComplex;

/**
 * How a critical graph is to be drawn.
 *
 * @param window the part of the plane to show, if not all of the graph
 * @param width of the whole picture, in points, if not the format's own
 * @param parts what is drawn besides the graph
 * @param caption a caption to replace the usual one
 * @param overlays other points to mark
 */
public record FigureOptions(
        Optional<Window> window,
        OptionalDouble width,
        Set<Part> parts,
        Optional<String> caption,
        List<Overlay> overlays) {
    /** The picture of a report. */
    public static final FigureOptions USUAL = new FigureOptions(
            Optional.empty(),
            OptionalDouble.empty(),
            Set.of(Part.LEGEND, Part.CAPTION, Part.LEVEL_LINES, Part.SHADING, Part.INSETS),
            Optional.empty(),
            List.of());

    /** What can be switched on or off. */
    public enum Part {
        LEGEND,
        CAPTION,
        LEVEL_LINES,
        SHADING,
        INSETS,
        LABELS
    }

    /** A rectangle of the z-plane, by two of its corners. */
    public record Window(DecimalComplex lowerLeft, DecimalComplex upperRight) {
        /** The length of its lower side. */
        public BigDecimal width() {
            return upperRight.re().subtract(lowerLeft.re());
        }

        /** The length of its left side. */
        public BigDecimal height() {
            return upperRight.im().subtract(lowerLeft.im());
        }
    }

    /** Points of the user's, and their words in the legend. */
    public record Overlay(String legend, List<DecimalComplex> points) {}

    boolean shows(Part part) {
        return parts.contains(part);
    }
}
