package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boutroux.internal.json.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
    @TempDir
    Path folder;

    private CliRun solve(String text, String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.json"), text, Charset.forName(charset));
        return CliRun.of("solve", "--problem", file.toString(), "--json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theStoredSampleIsReadExactlyInAnyEncoding(String charset) throws IOException {
        String text = "\ufeff" + Samples.text("problem.json").replace("\n", "\r\n");
        assertThat(solve(text, charset).json().get("problem"))
                .hasToString("{\"points\":[\"-1+1i\",\"0.1\",\"exp(2*pi*i/3)\",\"1.0000000000000000000000001\"],"
                        + "\"times\":[\"1\"],\"stagnation\":1}");
    }

    @Test
    void aWholeResultGivesItsProblem() throws IOException {
        assertThat(solve(Samples.text("all.json"), "UTF-8").json().at("/problem/stagnation"))
                .hasToString("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "\"1\""})
    void aWholeNumberMayBeWrittenOtherwise(String one) throws IOException {
        CliRun run = solve("{\"points\": [-2, -1, 1, 2], \"stagnation\": " + one + "}", "UTF-8");
        assertThat(run.json().at("/problem/stagnation")).hasToString("1");
    }

    @Test
    void missingKeysHaveTheDefaultsOfTheOptions() throws IOException {
        assertThat(solve("{\"points\": [-1, 1]}", "UTF-8").json().get("problem"))
                .hasToString("{\"points\":[\"-1\",\"1\"],\"times\":[\"1\"],\"stagnation\":0}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"points": [-1, 1], "L": 0}               | L is an unknown key
            {"points": [-1, 1], "points": [0, 1]}     | 'points' is given twice
            {"points": [-1, 1], "stagnation": 0.5}    | stagnation must be a whole number
            {"points": [-1, 1], "stagnation": -1}     | stagnation must not be negative
            {"points": [[-1, 0], [1, 0]]}             | points[0] must be a number
            {"points": [-1, null]}                    | points[1] must be a number
            {"points": "[-1, 1]"}                     | points must be a list
            {"points": [-1, "1, 2"]}                  | entry 2
            {"points": [-1, 1e999999999]}             | limit
            {"points": [-1, 1,]}                      | line 1, column 20
            {"points": [-1, 1]                        | truncated
            {"points": [-1, 1]} {"points": [0, 1]}    | second document
            [-1, 1]                                   | must be an object
            {"format": "boutroux-result/2"}           | this version reads boutroux-result/1
            ''                                        | empty
            """)
    void aBadFileIsRefusedWithItsFault(String text, String fault) throws IOException {
        solve(text, "UTF-8").refused("problem.json: ", fault.strip());
    }

    @Test
    void whatAPointsFilePassesOverIsSaid() throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), "x,y\n-1,0\n1,0\n");
        CliRun run = CliRun.of("solve", "--points-file", file.toString());
        assertThat(run.out()).contains("points [-1, 1]");
        assertThat(run.err()).contains("line 1");
    }
}
