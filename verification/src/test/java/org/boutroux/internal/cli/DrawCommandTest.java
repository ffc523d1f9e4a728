package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class DrawCommandTest {
    @TempDir
    static Path folder;

    /** The semicircle law: Q = z² − 4. */
    @BeforeAll
    static void solve() throws IOException {
        Files.writeString(
                folder.resolve("r.json"),
                CliRun.of("solve", "--times", "[1, 0, -2]", "--json").out());
        Files.writeString(folder.resolve("points.txt"), "0.5 0.5\n-1 0.25\n");
        Files.writeString(folder.resolve("bad.txt"), "0.5 0.5\n1 2 3\n");
    }

    /** Runs draw with these arguments, in which an at sign stands for the folder. */
    private static CliRun draw(String... args) {
        return CliRun.of(Stream.concat(Stream.of("draw"), Stream.of(args))
                .map(arg ->
                        arg.startsWith("@") ? folder.resolve(arg.substring(1)).toString() : arg)
                .toArray(String[]::new));
    }

    private static Document svg(String name, String... args) throws Exception {
        CliRun run = draw(
                Stream.concat(Stream.of(args), Stream.of("--out", "@" + name)).toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(name).toFile());
    }

    private static String words(Document svg) {
        return svg.getDocumentElement().getTextContent().replace('\n', ' ');
    }

    @Test
    void aTrajectoryThatNeverEndsIsSaidToBeCut() throws Exception {
        assertThat(words(svg("cut.svg", "--q", "1/(z^4 - 1)", "--phase", "1", "--length", "7")))
                .contains("4 of them had not ended after a length of 7, and are cut.", "where they are cut")
                .contains("not certified", "Infinity is a regular point.");
        assertThat(words(svg("none.svg", "--q", "3"))).contains("no critical trajectory", "a pole of order 4");
    }

    @Test
    void aFigureHasItsWidthItsLabelsAndTheUsersText() throws Exception {
        Document svg = svg(
                "a.svg",
                "@r.json",
                "--width",
                "12.7",
                "--labels",
                "--overlay",
                "@points.txt",
                "--overlay-label",
                "<b>&</b>",
                "--caption",
                "<i>x</i>");
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("360pt");
        assertThat(words(svg)).contains("d₁", "d₂", "<b>&</b>", "<i>x</i>", "arcs that carry the measure", "u < 0");
        // The two points, and their sample in the legend.
        assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(3);
    }

    @Test
    void theSwitchesLeaveTheirPartsOut() throws Exception {
        Document bare = svg("b.svg", "@r.json", "--no-legend", "--no-caption", "--no-level-lines", "--no-shading");
        assertThat(words(bare)).doesNotContain("d₁", "measure", "certified");
        assertThat(folder.resolve("b.svg")).content().doesNotContain("evenodd", "#d5dbe3");
        assertThat(words(svg("c.svg", "--q", "(z^2 - 1e-20)*(z - 1)"))).contains("A: ");
        assertThat(words(svg("d.svg", "--q", "(z^2 - 1e-20)*(z - 1)", "--no-insets")))
                .doesNotContain("A: ");
    }

    @Test
    void theShadeIsWhereUIsNegative() throws IOException {
        assertThat(draw(
                                "@r.json",
                                "--window",
                                "[-5, 5, -4, 4]",
                                "--no-level-lines",
                                "--no-legend",
                                "--no-caption",
                                "--out",
                                "@u.png")
                        .exit())
                .isZero();
        BufferedImage image = ImageIO.read(folder.resolve("u.png").toFile());
        // The frame is 380 pt wide, and stands 16 pt from the right, rounded up, and 41 pt from the bottom.
        for (double x = -4.7; x < 5; x += 0.5) {
            for (double y = -3.7; y < 4; y += 0.5) {
                Complex z = new Complex(x, y);
                Complex root = z.subtract(2).sqrt().multiply(z.add(2).sqrt());
                double u = z.multiply(root).getReal() / 2
                        - 2 * Math.log(z.add(root).norm() / 2);
                int rgb = image.getRGB((int) (image.getWidth() - 3 * (16.5 + 38 * (5 - x))), (int)
                        (image.getHeight() - 3 * (41 + 38 * (y + 4))));
                if (Math.abs(u) > 0.3) {
                    assertThat(rgb & 0xffffff).as("at %s", z).isEqualTo(u < 0 ? 0xe9f0fa : 0xffffff);
                }
            }
        }
    }

    @Test
    void theCutCarriesTheSemicircleLaw() throws IOException {
        Path out = folder.resolve("report");
        assertThat(CliRun.of("solve", "--times", "[1, 0, -2]", "--out", out.toString())
                        .exit())
                .isZero();
        var arcs = new ObjectMapper()
                .readTree(out.resolve("critical-graph.json").toFile())
                .get("arcs");
        assertThat(arcs)
                .hasSize(5)
                .filteredOn(arc -> arc.get("carries_measure").asBoolean())
                .singleElement()
                .satisfies(cut -> {
                    double start = cut.get("path").get(0).get(0).asDouble();
                    assertThat(cut.get("cumulative_mass")).hasSameSizeAs(cut.get("path"));
                    for (int k = 0; k < cut.get("path").size(); k++) {
                        double t = Math.acos(cut.get("path").get(k).get(0).asDouble() / start);
                        assertThat(cut.get("cumulative_mass").get(k).asDouble())
                                .isCloseTo((2 * t - Math.sin(2 * t)) / Math.PI, within(1e-7));
                    }
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --out @x.svg                                   | either a result FILE or --q
            @r.json --q z --out @x.svg                     | either a result FILE or --q
            --q z                                          | --out FIGURE is missing
            --q z --out @x.pdf                             | .svg, .png or .tex
            --q z --out @none/x.svg                        | a folder that exists
            --q exp(z) --out @x.svg                        | not a rational function
            --q z --phase i --out @x.svg                   | a real angle
            --q z --length -1 --out @x.svg                 | a positive number
            --q z --solution 1 --out @x.svg                | goes with a result
            @r.json --phase 0 --out @x.svg                 | goes with --q
            @r.json --solution 2 --out @x.svg              | from 1 to 1
            @r.json --window [0,1,2] --out @x.svg          | four real numbers
            @r.json --window [1,0,0,1] --out @x.svg        | xmin < xmax
            @r.json --window [0,100,0,1] --out @x.svg      | 10 times as long
            @r.json --window [0,1e40,0,1e40] --out @x.svg  | too far from the graph
            @r.json --window [0,1e-400,0,1e-400] --out @x.svg | too small
            @r.json --width 2 --out @x.svg                 | from 5 to 50
            @r.json --width NaN --out @x.svg               | from 5 to 50
            @r.json --overlay @absent.txt --out @x.svg     | absent.txt
            @r.json --overlay @bad.txt --out @x.svg        | line 2
            @r.json --overlay-label a --out @x.svg         | for each --overlay
            """)
    void badInputIsRefusedWithItsCause(String args, String cause) {
        draw(args.split(" ", -1)).refused(cause);
        assertThat(folder.resolve("x.svg")).doesNotExist();
    }
}
