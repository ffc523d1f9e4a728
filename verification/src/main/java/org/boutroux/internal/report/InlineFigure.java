package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.util.Map;
import org.boutroux.internal.picture.PictureFormat;
import org.boutroux.internal.picture.Plot;

/** A plot for the page. Its text has one size, so a phone gets a narrow layout of its own instead of a shrunken one. */
final class InlineFigure {
    /** In points: the text's width on a screen of 360 pixels. */
    private static final double NARROW = 246;

    private InlineFigure() {}

    /** Both layouts, as svg elements. The plot is left narrow. */
    static Map<String, Object> of(Plot plot) {
        String wide = PictureFormat.svg(plot);
        return object("wide", wide, "narrow", PictureFormat.svg(plot.width(NARROW)));
    }
}
