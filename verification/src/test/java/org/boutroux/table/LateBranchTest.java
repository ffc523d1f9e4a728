package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.table.Csv.column;
import static org.boutroux.table.Csv.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.flow.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * For E = {−1, 1}, times [1, 0, x] and x &lt; −1/2, Q = (z − s)²(z − d)/(z + 1) is a solution if d = −1 − 2s and 3s² + 2s
 * + 2x = 0, and so is its mirror image. The two part at x = −1/2, where no branch is lost, so only a later search finds
 * the second.
 */
class LateBranchTest {
    /** The branches part before the 8th value, and the searches are at every third: the 7th and the 10th. */
    private static final String GRID = "x=-0.31:-1.75:49";

    @TempDir
    Path folder;

    private static void assertFollowedBack(List<CSVRecord> rows) {
        assertFollowedBack(rows, List.of("-0.52", "-0.55", "-0.58"));
    }

    private static void assertFollowedBack(List<CSVRecord> rows, List<String> values) {
        assertThat(column(rows, "status")).doesNotContain("failed");
        for (String x : values) {
            List<CSVRecord> here =
                    rows.stream().filter(row -> row.get("x").equals(x)).toList();
            double s = (1 + Math.sqrt(1 - 6 * Double.parseDouble(x))) / 3;
            assertThat(column(here, "branch")).containsExactly("1", "2", "3");
            assertThat(here.stream()
                            .mapToDouble(row -> number(row, "s1_re").doubleValue())
                            .sorted()
                            .toArray())
                    .containsExactly(new double[] {-s, 0, s}, within(1e-9));
        }
        List<CSVRecord> noted =
                rows.stream().filter(row -> !row.get("note").isEmpty()).toList();
        assertThat(column(noted, "x")).containsExactly("-0.52");
        assertThat(noted.get(0).get("note")).startsWith("new branch");
    }

    @Test
    @Tag("sweep")
    void aShardThatEndsBeforeTheBranchIsFoundHasItsRow() throws IOException {
        Path part = folder.resolve("part.csv");
        Tables.write(Sweep.of("[-1, 1]", "[1, 0, x]", 1, 10, GRID).everyBranch(), new Shard(1, 6), part, Progress.NONE);
        assertFollowedBack(Csv.rows(part), List.of("-0.52"));
    }

    @Test
    @Tag("sweep")
    void aBranchThatIsFoundLateHasRowsFromWhereItBegins() throws IOException {
        Sweep sweep = Sweep.of("[-1, 1]", "[1, 0, x]", 1, 10, GRID).everyBranch();
        Path whole = folder.resolve("whole.csv");
        Tables.write(sweep, whole);
        assertFollowedBack(Csv.rows(whole));

        // The first of six shards ends before the search that finds the branch.
        Path part = folder.resolve("part.csv");
        Tables.write(sweep, new Shard(1, 6), part, Progress.NONE);
        List<String> lines = Files.readAllLines(part);
        assertThat(lines.get(lines.size() - 1)).startsWith("-0.52,");
        assertThat(Files.readString(whole)).startsWith(Files.readString(part).replace(":1/6\n", "\n"));
    }

    @Test
    void aGridPointWhereTheBranchesPartGetsItsRows() throws IOException {
        assertForkHasRows("x=-0.75:-0.25:3", "-0.25");
    }

    /** On this grid, at x = −1/2, a root of Δ lands on a point of E to within a subnormal number. */
    @Test
    @Tag("sweep")
    void soItDoesOnAFineGrid() throws IOException {
        assertForkHasRows("x=-2:2:49", "2");
    }

    private void assertForkHasRows(String grid, String last) throws IOException {
        Path file = folder.resolve("fork.csv");
        Tables.write(Sweep.of("[-1, 1]", "[1, 0, x]", 1, 10, grid).everyBranch(), file);
        List<CSVRecord> rows = Csv.rows(file);
        assertThat(column(rows, "x")).contains("-0.5", last);
        assertThat(column(rows, "status")).doesNotContain("failed");
    }

    @Test
    @Tag("sweep")
    void soItHasOnEachLineOfTwoParametersAndAfterResuming() throws IOException {
        Sweep sweep = Sweep.of("[-1, 1]", "[t, 0, t*x]", 1, 10, "t=1:2:2", GRID).everyBranch();
        Path file = folder.resolve("t.csv");
        Tables.write(sweep, file);
        List<CSVRecord> rows = Csv.rows(file);
        assertFollowedBack(rows.subList(0, rows.size() / 2));
        assertFollowedBack(rows.subList(rows.size() / 2, rows.size()));

        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, Files.readString(file).indexOf("\n2,-0.55,")));
        Tables.write(sweep, file);
        assertThat(file).hasBinaryContent(whole);
    }
}
