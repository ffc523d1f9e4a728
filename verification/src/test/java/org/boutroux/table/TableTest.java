package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.table.Csv.capacity;
import static org.boutroux.table.Csv.column;
import static org.boutroux.table.Csv.number;
import static org.boutroux.table.Csv.point;
import static org.boutroux.table.Csv.root;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.certificate.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rows say. */
class TableTest {
    static final String RECTANGLE = "[1+i*x, -1+i*x, -1-i*x, 1-i*x]";

    @TempDir
    Path folder;

    private List<CSVRecord> table(Sweep sweep) throws IOException {
        Path file = Files.createTempFile(folder, "table", ".csv");
        Tables.write(sweep, file);
        return Csv.rows(file);
    }

    @Test
    void twoIntervalsMatchTheClosedFormInEveryRow() throws IOException {
        Path file = folder.resolve("gap.csv");
        Tally tally = Tables.write(Sweep.of("[-1, -x, x, 1]", "[1]", 1, 50, "x=0.1:0.9:9"), file);

        assertThat(tally).isEqualTo(new Tally(Map.of(Status.CERTIFIED, 9), 0));
        assertThat(Files.readString(file)).startsWith("x,status,genus,capacity,capacity_rad,s1_re,s1_im,root_rad,");
        List<CSVRecord> rows = Csv.rows(file);
        assertThat(column(rows, "x")).containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9");
        rows.forEach(row -> Csv.assertTwoIntervals(row, 50));
    }

    @Test
    void theRectangleDropsInExactlyTheSquaresRow() throws IOException {
        List<CSVRecord> rows = table(Sweep.of(RECTANGLE, "[1]", 0, 30, "x=0.8:1.2:5"));

        assertThat(column(rows, "status"))
                .containsExactly("certified", "certified", "certified-reduced", "certified", "certified");
        assertThat(column(rows, "genus")).containsExactly("2", "2", "1", "2", "2");
        assertThat(column(rows, "note")).containsOnly("");
        CSVRecord square = rows.get(2);
        assertThat(capacity(square).contains(BigDecimal.ONE)).isTrue();
        assertThat(List.of(root(square, "d1"), root(square, "d2"))).allMatch(disc -> disc.contains(point("0", "0")));
        assertThat(square.get("smallest_gap")).isEqualTo("0");
    }

    @Test
    void aSweepFinerThanDoublesStillDropsOnlyAtTheSquare() throws IOException {
        List<CSVRecord> rows = table(Sweep.of(RECTANGLE, "[1]", 0, 40, "x=1:1+2e-20:3"));

        assertThat(column(rows, "x")).containsExactly("1", "1.00000000000000000001", "1.00000000000000000002");
        assertThat(column(rows, "status")).containsExactly("certified-reduced", "certified", "certified");
        assertThat(number(rows.get(1), "d1_im").signum())
                .isNotZero()
                .isEqualTo(number(rows.get(2), "d1_im").signum());
    }

    @Test
    void aRootThatCancelsAPointShowsThatPoint() throws IOException {
        List<CSVRecord> rows = table(Sweep.of("[-1, 1, 0.3+i*y]", "[1]", 0, 20, "y=-0.5:0.5:3"));

        assertThat(column(rows, "status")).containsExactly("certified", "certified-reduced", "certified");
        assertThat(root(rows.get(1), "d1").contains(point("0.3", "0"))).isTrue();
        assertThat(capacity(rows.get(1)).contains(new BigDecimal("0.5"))).isTrue();
    }

    @Test
    void aClusterFillsEveryColumnThatMetInIt() throws IOException {
        String pentagon = "[x, exp(2*pi*i/5), exp(4*pi*i/5), exp(6*pi*i/5), exp(8*pi*i/5)]";
        CSVRecord regular = table(Sweep.of(pentagon, "[1]", 0, 20, "x=0.9:1:2")).get(1);

        assertThat(regular.get("status")).isEqualTo("residuals-certified");
        for (String name : List.of("d1", "d2", "d3")) {
            assertThat(number(regular, name + "_re").abs()).isLessThan(new BigDecimal("1e-19"));
        }
    }

    @Test
    void columnsKeepTheirRootsThroughLongSteps() throws IOException {
        // A quarter turn a row: after two, the rectangle is itself again and its two roots have changed places.
        String turning = "[(2+i)*exp(i*a), (-2+i)*exp(i*a), (-2-i)*exp(i*a), (2-i)*exp(i*a)]";
        List<CSVRecord> rows = table(Sweep.of(turning, "[1]", 0, 15, "a=0:pi:3"));

        assertThat(column(rows, "a")).containsExactly("0", "1.57079632679490", "3.14159265358979");
        assertThat(number(rows.get(0), "d1_re")).isNegative();
        assertThat(number(rows.get(1), "d1_im")).isNegative();
        assertThat(root(rows.get(2), "d1").meets(root(rows.get(0), "d2"))).isTrue();
    }

    @Test
    void anInvalidPointFailsAlone() throws IOException {
        List<CSVRecord> rows = table(Sweep.of("[-1, -x, x, 1]", "[1]", 1, 20, "x=-0.5:0.5:3"));

        assertThat(column(rows, "status")).containsExactly("certified", "failed", "certified");
        assertThat(rows.get(1).get("reason")).contains("repeated");
        assertThat(rows.get(1).get("capacity")).isEmpty();
        // With M = 0 there is only one solution, and so only one branch.
        assertThat(column(rows, "branch")).containsExactly("1", "", "1");
        Csv.assertTwoIntervals(rows.get(2), 20);
    }

    @Test
    void aBreakInABranchIsAnnounced() throws IOException {
        // Two points collide at x = −1, between the grid points.
        List<CSVRecord> rows = table(Sweep.of("[-1+i, -1-i, 0.4+0.2i, x-i, 1+i]", "[1]", 1, 10, "x=-2:0.1:2"));

        assertThat(column(rows, "status")).containsOnly("certified");
        assertThat(column(rows, "branch")).containsExactly("1", "2");
        assertThat(rows.get(1).get("note")).contains("branch 1 could not be followed", "new branch");
    }

    @Test
    void aLineThatStartsFromNothingIsAnnouncedToo() throws IOException {
        List<CSVRecord> rows = table(Sweep.of("[]", "[t, 0, x+i, 1]", 1, 10, "x=0:1:2", "t=0:1:2"));

        assertThat(column(rows, "status")).containsExactly("failed", "certified", "failed", "certified");
        assertThat(rows.get(1).get("note")).isEmpty();
        assertThat(rows.get(3).get("note")).contains("new branch");
    }

    @Test
    void twoParametersGoInGridOrderAndMaySitInTheTimes() throws IOException {
        List<CSVRecord> rows = table(Sweep.of("[]", "[1, -c, -t]", 0, 20, "c=0:1:2", "t=0.5:2:2"));

        assertThat(column(rows, "c")).containsExactly("0", "0", "1", "1");
        assertThat(column(rows, "t")).containsExactly("0.5", "2", "0.5", "2");
        assertThat(rows.get(0).isMapped("capacity")).isFalse();
        // Q = (z − c)² − 2t.
        List<String> left = List.of("-1", "-2", "0", "-1");
        for (int k = 0; k < rows.size(); k++) {
            assertThat(root(rows.get(k), "d1").contains(point(left.get(k), "0")))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void rootsThatAllMeetAtTimeZeroGoOnBeyondIt(int count) throws IOException {
        for (CSVRecord row : table(Sweep.of("[]", "[1, 0, x]", 0, 20, "x=-6:6:" + count))) {
            // Q = z² + 2x, and each x here is an integer.
            int x = number(row, "x").intValueExact();
            String size = BigDecimal.valueOf(2L * Math.abs(x)).sqrt(Csv.FINE).toString();
            assertThat(row.get("status")).isEqualTo(x == 0 ? "residuals-certified" : "certified");
            assertThat(row.get("branch")).isEqualTo("1");
            for (String part : List.of(size, "-" + size)) {
                assertThat(List.of(root(row, "d1"), root(row, "d2")))
                        .anyMatch(disc -> disc.contains(x < 0 ? point(part, "0") : point("0", part)));
            }
        }
    }

    @Test
    void everyBranchKeepsItsNumber() throws IOException {
        // Translating E moves each solution rigidly, so each branch has one capacity.
        String moved = "[x-1+i, x-1-i, x+0.4+0.2i, x+2-i, x+1+i]";
        List<CSVRecord> rows = table(Sweep.of(moved, "[1]", 1, 20, "x=0:7:2").everyBranch());

        int branches = rows.size() / 2;
        assertThat(branches).isGreaterThan(1);
        assertThat(column(rows, "note")).containsOnly("");
        for (int k = 0; k < branches; k++) {
            CSVRecord before = rows.get(k);
            CSVRecord after = rows.get(branches + k);
            assertThat(List.of(before.get("branch"), after.get("branch"))).containsOnly("" + (k + 1));
            assertThat(number(after, "s1_re").subtract(number(before, "s1_re")).doubleValue())
                    .isEqualTo(7.0);
            assertThat(capacity(after).mid().subtract(capacity(before).mid()).abs())
                    .isLessThanOrEqualTo(
                            capacity(after).rad().add(capacity(before).rad()));
        }
    }
}
