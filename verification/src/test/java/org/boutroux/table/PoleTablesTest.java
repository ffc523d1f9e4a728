package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.table.Csv.FINE;
import static org.boutroux.table.Csv.column;
import static org.boutroux.table.Csv.number;
import static org.boutroux.table.Csv.point;
import static org.boutroux.table.Csv.root;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables and transitions of problems with finite poles or half-integer powers. */
class PoleTablesTest {
    @TempDir
    Path folder;

    private Path run(int exit, String name, String options) {
        Path file = folder.resolve(name);
        CliRun run = CliRun.of(Stream.concat(
                        Stream.of(("table --digits 20 " + options).split(" ")), Stream.of("--out", file.toString()))
                .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        return file;
    }

    private static Interval radius(CSVRecord row, int pole) {
        return new Interval(number(row, "mapping_radius" + pole), number(row, "mapping_radius" + pole + "_rad"));
    }

    private static BigDecimal threePoles() {
        return BigDecimal.valueOf(4).divide(BigDecimal.valueOf(27).sqrt(FINE), FINE);
    }

    @Test
    void aPoleSweptOverAGridFailsOnlyWhereItHitsAnother() throws IOException {
        List<CSVRecord> rows = Csv.rows(run(1, "plane.csv", "--poles [0,inf,x+i*y] --vary x=0:3:2 --vary y=0:4:2"));

        assertThat(column(rows, "status")).containsExactly("failed", "certified", "certified", "certified");
        assertThat(rows.get(0).get("reason")).contains("listed twice");
        // The poles 0, ∞, 1 scaled by 3 + 4i.
        BigDecimal five = BigDecimal.valueOf(5);
        assertThat(radius(rows.get(3), 1).contains(threePoles().multiply(five))).isTrue();
        assertThat(radius(rows.get(3), 2).contains(threePoles().divide(five))).isTrue();
    }

    @Test
    void withNoPoleAtInfinityTheRootsAreInZ() throws IOException {
        List<CSVRecord> rows = Csv.rows(run(0, "chart.csv", "--poles [0,1,x] --vary x=-1:-2:3"));

        // z = w/(2 − w) takes 0, 1, ∞ to 0, 1, −1, with derivative 1/2 at 0, and exp(±iπ/3) to ±i/√3.
        String height =
                BigDecimal.ONE.divide(BigDecimal.valueOf(3).sqrt(FINE), FINE).toString();
        List<Disc> roots = List.of(root(rows.get(0), "d1"), root(rows.get(0), "d2"));
        assertThat(roots)
                .anyMatch(disc -> disc.contains(point("0", height)))
                .anyMatch(disc -> disc.contains(point("0", "-" + height)));
        assertThat(radius(rows.get(0), 1).contains(threePoles().divide(BigDecimal.valueOf(2))))
                .isTrue();
        assertThat(rows.stream().map(row -> number(row, "d1_im").signum()).distinct())
                .hasSize(1);
    }

    @Test
    void aRootAtInfinityKeepsItsColumnInEveryFormat() throws IOException {
        // At x = 0, Q = 16z²/(z⁴ − 1)².
        String options = "--poles [1,i,-1,x-i] --vary x=0.25:0:2";
        CSVRecord square = Csv.rows(run(0, "square.csv", options)).get(1);
        assertThat(Stream.of("d1_re", "d2_re", "d3_re", "d4_re").map(square::get))
                .containsExactlyInAnyOrder("0", "0", "inf", "inf");
        assertThat(square.get("note")).endsWith("cannot be told from infinity");
        assertThat(square.get("smallest_gap")).isEqualTo("0");
        assertThat(radius(square, 4).contains(BigDecimal.ONE)).isTrue();

        assertThat(Files.readString(run(0, "square.tex", options)))
                .contains("$\\rho_{4}$ = $1.0000", "= $\\infty$")
                .doesNotContain("capacity");

        Path lines = run(0, "square.jsonl", options);
        assertThat(CliRun.of("verify", lines.toString()).exit()).isZero();
        JsonNode row = new ObjectMapper().readTree(Files.readAllLines(lines).get(1));
        assertThat(row.at("/table/columns"))
                .hasSize(4)
                .allSatisfy(source -> assertThat(row.at("/solutions/0/"
                                        + source.asText()
                                                .replaceAll("[.\\[]", "/")
                                                .replace("]", ""))
                                .has("rad"))
                        .isTrue());
    }

    @Test
    void shardsAndAResumedRunGiveTheSameFile() throws IOException {
        String options = "--poles [0,1,x+i] --vary x=0:1:4";
        String whole = Files.readString(run(0, "whole.csv", options));
        Path merged = folder.resolve("merged.csv");
        Tables.merge(
                List.of(run(0, "2.csv", options + " --shard 2/2"), run(0, "1.csv", options + " --shard 1/2")), merged);
        assertThat(merged).hasContent(whole);

        Files.writeString(merged, whole.substring(0, whole.length() * 2 / 3));
        assertThat(run(0, "merged.csv", options)).hasContent(whole);
        CliRun.of(
                        "table",
                        "--digits",
                        "20",
                        "--poles",
                        "[0,1,x+i]",
                        "--perimeters",
                        "[1,1,1]",
                        "--vary",
                        "x=0:1:4",
                        "--out",
                        merged.toString())
                .refused("another table");
    }

    @Test
    void marchenkoPasturHasItsEndPointsAndNoCapacity() throws IOException {
        List<CSVRecord> rows = Csv.rows(run(0, "wishart.csv", "--potential z/2-x*log(z)/2 --t0 -1 --vary x=3:8:2"));

        assertThat(rows.get(0).isMapped("capacity")).isFalse();
        // (√(1 + x) ∓ 1)².
        assertThat(root(rows.get(0), "d1").contains(point("1", "0"))).isTrue();
        assertThat(root(rows.get(1), "d1").contains(point("4", "0"))).isTrue();
        assertThat(root(rows.get(1), "d2").contains(point("16", "0"))).isTrue();
    }

    @Test
    void halfPowersAndEveryBranch() throws IOException {
        // √Q = √z + x/√z + … gives Q = z + 2x.
        List<CSVRecord> rows = Csv.rows(run(0, "airy.csv", "--potential 2/3*z^(3/2)+2*x*z^(1/2) --all --vary x=1:2:2"));
        assertThat(rows).hasSize(2);
        assertThat(root(rows.get(1), "d1").contains(point("-4", "0"))).isTrue();
    }

    @Test
    void aMemberThatLosesItsPoleAtInfinityFailsAlone() throws IOException {
        List<CSVRecord> rows =
                Csv.rows(run(1, "lost.csv", "--potential x*log(z)+log(z-1) --points [2,3i] --t0 -2 --vary x=1:1.5:2"));
        assertThat(column(rows, "status")).containsExactly("failed", "certified");
        assertThat(rows.get(0).get("reason")).contains("pole at infinity vanishes");

        run(0, "never.csv", "--potential x*log(z)-x*log(z-1) --points [2,3i] --t0 0 --vary x=1:1.5:2");
    }

    @Test
    void aTransitionInTheChartIsSaidToBeThere() throws IOException {
        String options =
                "locate --poles [0,1,i,x+2i] --perimeters [1,2,3,2.5] --vary x=-1:0 --samples 3 --digits 20 --json";
        Path saved = Files.writeString(
                folder.resolve("saved.json"), CliRun.of(options.split(" ")).out());
        CliRun verified = CliRun.of("verify", saved.toString());

        assertThat(verified.exit()).as(verified.err()).isZero();
        assertThat(verified.out())
                .contains("1 transition proved again", "perimeters [1, 2, 3, 2.5]", "at w = 1/z = ", "(z ≈ ");
    }

    @Test
    void aPlotOfAValueThatTheProblemLacksIsRefused() {
        String rest = " --vary x=2:3:2 --out " + folder.resolve("t.csv") + " --plot " + folder.resolve("t.svg")
                + " --plot-kind ";
        CliRun.of(("table --poles [0,1,x]" + rest + "capacity").split(" ")).refused("plot radius");
        CliRun.of(("table --points [0,1,x]" + rest + "radius").split(" ")).refused("plot capacity");
    }
}
