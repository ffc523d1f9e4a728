package org.boutroux.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.w3c.dom.Document;

@Isolated("one test sets the locale")
class PlotTest {
    private static final Pen PEN = Pen.solid(Palette.BLUE, 1);
    private static final Box UNIT = new Box(0, 1, 0, 1);

    @Test
    void textStaysTextInSvgAndTikz() throws Exception {
        String label = "<b>&$1_\\input{x}%";
        Plot plot = new Plot(label + "\nnext", Axis.linear(label), Axis.linear("y")).line(UNIT.outline(), PEN, label);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(render(PictureFormat.SVG, plot)));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(label);
        assertThat(new String(render(PictureFormat.TIKZ, plot), StandardCharsets.UTF_8))
                .contains("{$<$b$>$\\&\\$1\\_\\textbackslash{}input\\{x\\}\\%}")
                .doesNotContain("\\input", "\nnext");
    }

    @Test
    void theLocaleChangesNothing() {
        Plot plot = plot().line(List.of(new Point(0.125, -1234.5), new Point(0.75, 2)), PEN, "a");
        String usual = PictureFormat.svg(plot);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(PictureFormat.svg(plot)).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void equalAxesKeepASquareSquare() throws Exception {
        Plot plot = plot().equalAxes()
                .window(new Box(-3, 4, -1, 2))
                .cells(UNIT, new double[][] {{1, 1}, {1, 1}}, Axis.linear("v"));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(render(PictureFormat.PNG, plot)));
        // The four cells make a square of side 2 in the middle of the frame, which is 7 wide.
        int x = 3 * 230;
        int y = 3 * 95;
        int ink = image.getRGB(x, y);
        long across = Arrays.stream(image.getRGB(0, y, 3 * 400, 1, null, 0, 3 * 400))
                .filter(rgb -> rgb == ink)
                .count();
        long up = Arrays.stream(image.getRGB(x, 0, 1, image.getHeight(), null, 0, 1))
                .filter(rgb -> rgb == ink)
                .count();
        assertThat((double) across).isCloseTo(3 * 380 * 2 / 7.0, within(2.0));
        assertThat(up).isCloseTo(across, within(2L));
    }

    @Test
    void ticksAreRoundAndShort() {
        assertThat(Ticks.of(Axis.linear("x"), -0.3, 0.45, 4).ticks())
                .extracting(Ticks.Tick::text)
                .containsExactly("−0.2", "0.0", "0.2", "0.4");
        assertThat(Ticks.of(Axis.log10("r"), -1000, 1, 2).ticks())
                .extracting(Ticks.Tick::text)
                .containsExactly("10⁻¹⁰⁰⁰", "10⁻⁵⁰⁰", "1");
        Ticks narrow = Ticks.of(new Axis("x", Axis.Kind.LINEAR, BigDecimal.ONE, new BigDecimal("1e-30")), 0, 4, 2);
        assertThat(narrow.title()).isEqualTo("x − 1, in units of 10⁻³⁰");
        assertThat(narrow.ticks())
                .containsExactly(new Ticks.Tick(0, "0"), new Ticks.Tick(2, "2"), new Ticks.Tick(4, "4"));
    }

    @Test
    void linesAreCutAtTheFrameAndAtGaps() {
        List<Point> line = List.of(
                new Point(-1, 0.5),
                new Point(0.5, 0.5),
                new Point(Double.NaN, 0),
                new Point(0.25, 0.25),
                new Point(0.25, 1.75));
        assertThat(Polylines.clip(line, UNIT))
                .containsExactly(
                        List.of(new Point(0, 0.5), new Point(0.5, 0.5)),
                        List.of(new Point(0.25, 0.25), new Point(0.25, 1)));
    }

    @Test
    void anEmptyOrConstantPlotStillHasAFrame() {
        Plot constant = plot().markers(List.of(new Point(2, 2)), Marker.of(Marker.Shape.DISC, Palette.RED), "");
        assertThat(PictureFormat.svg(plot())).contains("<path").doesNotContain("NaN");
        assertThat(PictureFormat.svg(constant)).containsOnlyOnce("<circle").contains(">2.0");
    }

    @Test
    void aLongLegendWrapsInANarrowPicture() {
        Plot plot = plot().width(140).line(UNIT.outline(), PEN, "poles of the diagonal approximant");
        assertThat(PictureFormat.svg(plot))
                .contains("width=\"140pt\"", ">poles of the")
                .doesNotContain("diagonal approximant");
    }

    @Test
    void theExtensionNamesTheFormat() {
        assertThat(PictureFormat.of(Path.of("a.b/Plot.TEX"))).contains(PictureFormat.TIKZ);
        assertThat(PictureFormat.of(Path.of("plot.pdf"))).isEmpty();
    }

    private static Plot plot() {
        return new Plot("", Axis.linear("x"), Axis.linear("y"));
    }

    private static byte[] render(PictureFormat format, Plot plot) throws Exception {
        // A machine with no fonts warns, and must pass too.
        return format.render(plot, warning -> {});
    }
}
