package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with poles, from the command line to a saved file and back. */
class StrebelCommandTest {
    @TempDir
    Path folder;

    private String saved(JsonNode json) throws IOException {
        return Files.writeString(folder.resolve("result.json"), json.toString()).toString();
    }

    @Test
    void listsThePolesInTheOrderGiven() throws IOException {
        JsonNode result = CliRun.of("strebel", "--poles", "[1, ∞, 0]", "--digits", "20", "--json")
                .json();
        JsonNode poles = result.at("/solutions/0/poles");
        assertThat(poles.findValuesAsText("at")).containsExactly("1", "inf", "0");
        // 4/√27 at each, by symmetry.
        assertThat(poles.findValuesAsText("mid")).hasSize(3).allMatch(mid -> mid.startsWith("0.7698003589195010193"));
        assertThat(CliRun.of("verify", saved(result)).exit()).isZero();
        assertThat(CliRun.of("export", saved(result), "--format", "python").out())
                .contains("\"mapping_radii_rad\"", "\"poles\": [mpf(\"1\"), mpf(\"1\"), mpf(\"0\"), mpf(\"0\")]");
        ((ObjectNode) poles.get(1).get("mapping_radius")).put("mid", "0.7698003589195010194");
        CliRun moved = CliRun.of("verify", saved(result));
        assertThat(moved.exit()).isOne();
        assertThat(moved.err()).contains("poles[1].mapping_radius");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'poles': ['1', 'i', '-1'], 'points': ['inf']}",
                "{'poles': [-2, -1, 0, 1, 3], 'perimeters': [9, 1, 20, 1, 7]}",
                "{'potential': 'z/2 - log(z)/4', 't0': -1}",
                "{'times': [2, 0, 'i', 0], 'half_powers': true}"
            })
    void savesAResultThatVerifiesAndStatesItsProblem(String problem) throws IOException {
        String file = Files.writeString(folder.resolve("problem.json"), problem.replace('\'', '"'))
                .toString();
        JsonNode result = CliRun.of("certify", "--problem", file, "--digits", "10", "--json")
                .json();
        CliRun verified = CliRun.of("verify", saved(result));
        assertThat(verified.exit()).as(verified.err()).isZero();
        JsonNode estimate =
                CliRun.of("solve", "--problem", saved(result), "--json").json();
        assertThat(estimate.get("problem")).isEqualTo(result.get("problem"));
        for (String part : List.of("s_coefficients/0/re", "delta_roots/0/re", "delta_roots/0/im")) {
            assertThat(Math.abs(estimate.at("/solutions/0/" + part).asDouble())
                            - Math.abs(result.at("/solutions/0/" + part).asDouble()))
                    .isBetween(-1e-9, 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0, 1, inf]   | [1, 0, 1]  | []    | perimeter 2, 0, is not a positive number
            [0, 1, inf]   | [1, 1, -2] | []    | perimeter 3, -2, is not a positive number
            [0, 1, inf]   | [1, i, 1]  | []    | is not a positive number
            [0, 1, inf]   | [1, 1]     | []    | one perimeter for each pole
            [0, inf]      | []         | []    | too few poles and points
            []            | []         | [0,1] | there are no poles
            [0, 1, inf]   | []         | [1]   | the pole at 1 is also a point of E
            [0, 1, 0]     | []         | []    | the pole at 0 is listed twice
            [0, 1, inf]   | []         | [inf] | inf is listed twice
            [0, 1, 2*inf] | []         | []    | write inf alone
            """)
    void refusesBadInput(String poles, String perimeters, String points, String complaint) {
        CliRun.of("strebel", "--poles", poles, "--perimeters", perimeters, "--points", points)
                .refused(complaint);
    }

    @Test
    void showsADropAtInfinity() {
        // The reflection puts infinity on the critical graph of the three poles.
        assertThat(CliRun.of("strebel", "--poles", "[0, 1, -1]", "--points", "[inf]", "--digits", "10")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("The point inf of E drops out", "Genus drops, at their places w in the chart");
    }
}
