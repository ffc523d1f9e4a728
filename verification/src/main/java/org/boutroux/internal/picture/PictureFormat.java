package org.boutroux.internal.picture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The three ways to write a {@link Plot}. */
public enum PictureFormat {
    SVG("svg"),
    PNG("png"),
    /** A LaTeX document of one picture. */
    TIKZ("tex");

    private static final String HEADLESS = "java.awt.headless";

    /** In points: 11.5 cm, which fits a line of LaTeX's article class even after a paragraph's indent. */
    private static final double ARTICLE_WIDTH = 326;

    private final String extension;

    PictureFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's extension names: .svg, .png or .tex. */
    public static Optional<PictureFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    /** The file extension, without its dot. */
    public String extension() {
        return extension;
    }

    /**
     * The contents of the file.
     *
     * @param warnings hears, in one line, of anything that had to be left out
     * @throws IOException if this Java cannot draw a PNG at all
     */
    public byte[] render(Plot plot, Consumer<String> warnings) throws IOException {
        return switch (this) {
            case SVG -> svg(plot).getBytes(StandardCharsets.UTF_8);
            case TIKZ -> tikz(plot).getBytes(StandardCharsets.UTF_8);
            case PNG -> png(plot, warnings);
        };
    }

    /** The plot as one svg element, with its text escaped. */
    public static String svg(Plot plot) {
        Page page = new Page(plot);
        SvgCanvas canvas = new SvgCanvas(page.width(), page.height(), plot.title());
        page.paint(canvas);
        return canvas.finish();
    }

    private static String tikz(Plot plot) {
        Page page = new Page(plot, OptionalDouble.of(plot.width().orElse(ARTICLE_WIDTH)));
        TikzCanvas canvas = new TikzCanvas(page.width(), page.height(), plot.title());
        page.paint(canvas);
        return canvas.finish();
    }

    private static byte[] png(Plot plot, Consumer<String> warnings) throws IOException {
        // Otherwise a stale DISPLAY, as under ssh or Slurm, sends Java2D looking for an X server.
        System.getProperties().putIfAbsent(HEADLESS, "true");
        Page page = new Page(plot);
        try {
            PngCanvas canvas = new PngCanvas(page.width(), page.height());
            page.paint(canvas);
            if (!canvas.lettered()) {
                warnings.accept("the PNG has no labels, as Java found no fonts; install fontconfig and a font, or use"
                        + " the SVG");
            }
            return canvas.finish();
        } catch (LinkageError e) {
            throw new IOException("this Java cannot draw a PNG, as it lacks java.desktop or its libraries; use SVG", e);
        }
    }
}
