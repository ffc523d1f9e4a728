package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.table.Csv.FINE;
import static org.boutroux.table.Csv.capacity;
import static org.boutroux.table.Csv.number;
import static org.boutroux.table.Csv.root;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that an earlier build wrote: a sample of each format, which is never to be regenerated, and tables/. */
class StoredTablesTest {
    private static final Path SHIPPED = Path.of("..", "tables");
    private static final Sweep SAMPLE = Sweep.of("[-1, -x, x, 1]", "[1]", 1, 12, "x=0.2:0.6:3");

    @TempDir
    Path folder;

    /** The stored sample less its last row, resumed by this build. */
    private Path resumed(String name) throws IOException {
        String stored;
        try (InputStream in = getClass().getResourceAsStream("/tables/" + name)) {
            stored = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Path file = folder.resolve(name);
        Files.writeString(file, stored.substring(0, stored.indexOf(":3/3:")));
        Tally tally = Tables.write(SAMPLE, file);
        assertThat(List.of(tally.kept(), tally.rows(), tally.failed())).containsExactly(2, 3, 0);
        return file;
    }

    @Test
    void aStoredCsvResumes() throws IOException {
        Csv.rows(resumed("sample.csv")).forEach(row -> Csv.assertTwoIntervals(row, 12));
    }

    @Test
    void storedJsonLinesResumeAndVerify() throws IOException {
        assertThat(CliRun.of("verify", resumed("sample.jsonl").toString()).exit())
                .isZero();
    }

    @Test
    void aStoredLatexTableResumesAndEveryDigitInItIsRight() throws IOException {
        String latex = Files.readString(resumed("sample.tex"));

        List<MatchResult> rows = Pattern.compile("(?m)^\\$(.*?)\\$ & certified & \\$1\\$ & \\$(.*?)\\$ & \\$(.*?)\\$")
                .matcher(latex)
                .results()
                .toList();
        assertThat(rows).hasSize(3);
        for (MatchResult row : rows) {
            BigDecimal printed = new BigDecimal(row.group(2));
            BigDecimal truth = Csv.twoIntervals(new BigDecimal(row.group(1)));
            assertThat(printed.scale()).isBetween(11, 12);
            assertThat(printed).isEqualTo(truth.setScale(printed.scale(), RoundingMode.HALF_EVEN));
            assertThat(row.group(3)).matches("0\\.0+\\+0\\.0+\\\\,i");
        }
        assertThat(latex).contains("\\toprule").endsWith("\\bottomrule\n\\end{tabular}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-points.csv", "rectangles.csv", "two-intervals.csv"})
    void aShippedTableIsWholeAndUnchanged(String name) throws IOException {
        assertThat(Tables.merge(List.of(SHIPPED.resolve(name)), folder.resolve(name))
                        .failed())
                .isZero();
    }

    @Test
    void theShippedIntervalsMatchTheClosedForm() throws IOException {
        Csv.rows(SHIPPED.resolve("two-intervals.csv")).forEach(row -> Csv.assertTwoIntervals(row, 30));
    }

    @Test
    void theShippedRectanglesAgreeWithTheirQuarterTurns() throws IOException {
        List<CSVRecord> rows = Csv.rows(SHIPPED.resolve("rectangles.csv"));
        int pairs = 0;
        for (CSVRecord row : rows) {
            BigDecimal x = number(row, "x");
            assertThat(row.get("status")).isEqualTo(x.equals(BigDecimal.ONE) ? "certified-reduced" : "certified");
            for (CSVRecord turned : rows) {
                if (x.multiply(number(turned, "x")).compareTo(BigDecimal.ONE) == 0) {
                    // cap(x) = x · cap(1/x)
                    assertThat(capacity(row)
                                    .mid()
                                    .subtract(x.multiply(capacity(turned).mid()))
                                    .abs())
                            .isLessThanOrEqualTo(capacity(row)
                                    .rad()
                                    .add(x.multiply(capacity(turned).rad())));
                    pairs++;
                }
            }
        }
        assertThat(pairs).isGreaterThanOrEqualTo(5);
    }

    @Test
    void theShippedThreePointsHoldTheirKnownCases() throws IOException {
        List<CSVRecord> rows = Csv.rows(SHIPPED.resolve("three-points.csv"));
        for (CSVRecord row : rows) {
            BigDecimal x = number(row, "x");
            BigDecimal y = number(row, "y");
            assertThat(row.get("status")).isEqualTo("certified");
            // A continuum's capacity is at least a quarter of its diameter, and at most a quarter of its length.
            BigDecimal far = x.add(BigDecimal.ONE).pow(2).add(y.pow(2)).sqrt(FINE);
            BigDecimal two = BigDecimal.valueOf(2);
            assertThat(capacity(row).mid().multiply(BigDecimal.valueOf(4))).isBetween(far.max(two), two.add(y));
            if (x.signum() == 0) {
                Disc centre = root(row, "d1");
                assertThat(centre.re().abs()).isLessThanOrEqualTo(centre.rad());
            }
        }
    }

    @Test
    void aShippedThreePointRowIsProvedAgain() throws IOException {
        CSVRecord shipped = Csv.rows(SHIPPED.resolve("three-points.csv")).get(11);
        Path file = folder.resolve("again.csv");
        String y = "y=" + shipped.get("y") + ":" + shipped.get("y") + ":1";
        Tables.write(Sweep.of("[-1, 1, " + shipped.get("x") + "+i*y]", "[1]", 0, 60, y), file);

        CSVRecord again = Csv.rows(file).get(0);
        assertThat(root(shipped, "d1").contains(root(again, "d1"))).isTrue();
        assertThat(capacity(shipped).contains(capacity(again).mid())).isTrue();
    }
}
