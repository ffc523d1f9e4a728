package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to give {@code eval} its points, and to get its values. */
class EvalCommandTest {
    @TempDir
    private Path folder;

    private String saved(String times, String stagnation) throws IOException {
        CliRun run = CliRun.of(
                "certify", "--points", "[-1,1]", "--times", times, "-L", stagnation, "--digits", "15", "--json");
        return Files.writeString(folder.resolve("result.json"), run.out()).toString();
    }

    /** Green's function of [−1, 1] is arccosh of half the sum of the distances to the ends. */
    private static void assertGreen(List<String> lines) {
        assertThat(lines.get(0)).isEqualTo("re,im,level,level_rad,solution,status,reason");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double x = Double.parseDouble(cells[0]);
            double y = Double.parseDouble(cells[1]);
            assertThat(Math.cosh(Double.parseDouble(cells[2])))
                    .isCloseTo((Math.hypot(x - 1, y) + Math.hypot(x + 1, y)) / 2, within(1e-11));
        }
    }

    @Test
    void aGridAsCsv() throws IOException {
        List<String> lines = CliRun.of("eval", saved("[1]", "0"), "--grid", "-2:2:5, y=0:1:4", "--csv")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(21);
        assertThat(lines.get(2)).startsWith("-1,0,0,");
        assertThat(lines.get(20)).startsWith("2,1,");
        assertGreen(lines);
    }

    @Test
    void aFileMayHoldMorePointsThanE() throws IOException {
        String text = IntStream.range(0, 501).mapToObj(k -> k + " 0.5\n").collect(Collectors.joining());
        Path points = Files.writeString(folder.resolve("points.txt"), text);
        List<String> lines = CliRun.of("eval", saved("[1]", "0"), "--at-file", points.toString(), "--csv")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(502);
        assertGreen(lines);
    }

    @Test
    void aPointThatFailsHasAReasonAndTheOthersKeepTheirValues() throws IOException {
        CliRun run = CliRun.of("eval", saved("[1,0,0,0]", "3"), "--at", "[1e20000, 1]", "--json");
        JsonNode values = new ObjectMapper().readTree(run.out()).get("values");
        assertThat(values.get(0).has("level")).isFalse();
        assertThat(values.at("/0/reason").asText()).contains("so far away");
        assertThat(values.at("/1/level/mid").asText()).isEqualTo("0");
        assertThat(run.err()).contains("1 of 2 levels");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void badPointsAreRefusedWithTheirCause() {
        CliRun.of("eval", "result.json").refused("--at LIST", "--at-file", "--grid");
        CliRun.of("eval", "result.json", "--at", "[1]", "--grid", "0:1:2").refused("in one way");
        CliRun.of("eval", "result.json", "--grid", "0:1").refused("FROM:TO:COUNT");
        CliRun.of("eval", "result.json", "--grid", "0:1:1000,0:1:1000").refused("at most 250000");
        CliRun.of("eval", "result.json", "--at-file", folder.resolve("none").toString())
                .refused("none");
        CliRun.of("eval", "result.json", "--at", "[1]", "--json", "--csv").refused("not both");
    }
}
