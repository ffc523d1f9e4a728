package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claim of an exact solution, as a user reads it and as {@code verify} treats it. */
class ExistenceTest {
    private static final String PENTAGON = "[1, exp(2i*pi/5), exp(4i*pi/5), exp(6i*pi/5), exp(8i*pi/5)]";

    @TempDir
    private Path folder;

    private static JsonNode certify(String points) throws IOException {
        return CliRun.of("certify", "--points", points, "--digits", "10", "--json")
                .json();
    }

    private CliRun verify(JsonNode json) throws IOException {
        return CliRun.of(
                "verify",
                Files.writeString(folder.resolve("file.json"), json.toString()).toString());
    }

    private static String said(CliRun run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().replaceAll("\\s+", " ");
    }

    private void assertRejected(JsonNode json, String fault) throws IOException {
        CliRun run = verify(json);
        assertThat(run.err()).contains(fault);
        assertThat(run.exit()).isEqualTo(1);
    }

    private static ObjectNode solution(JsonNode json) {
        return (ObjectNode) json.at("/solutions/0");
    }

    private static ObjectNode drop(JsonNode json) {
        return (ObjectNode) json.at("/solutions/0/drops/0");
    }

    @Test
    void theVerdictLeadsWithTheExactDrop() throws IOException {
        String verdict =
                "Exact genus drop, proved: the rotation by π about 0 forces the level to vanish. By Strebel's theorem this is the only solution.";
        assertThat(said(CliRun.of("certify", "--points", "[-1,0,1]", "--all")))
                .contains("CERTIFIED-REDUCED " + verdict, "The list is complete")
                .doesNotContain("Not proved", "but only of");
        assertThat(said(verify(certify("[-1,0,1]")))).contains(verdict);
    }

    @Test
    void whereNothingForcesTheDropItSaysSo() throws IOException {
        JsonNode json = certify("[-1,1e-300i,1]");
        assertThat(solution(json).get("existence_proved").asText()).isEqualTo("false");
        assertThat(drop(json).get("exact").asText()).isEqualTo("false");
        assertThat(drop(json).has("because")).isFalse();
        assertThat(said(verify(json)))
                .contains("Not proved: that each such level is exactly 0")
                .doesNotContain("Exact genus drop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[pi, i*pi, -pi, -i*pi]", PENTAGON})
    void aMovedPointVoidsTheClaim(String points) throws IOException {
        JsonNode json = certify(points);
        assertThat(solution(json).get("existence_proved").asBoolean()).isTrue();
        assertThat(drop(json).get("exact").asBoolean()).isTrue();
        assertThat(said(verify(json))).startsWith("VERIFIED");

        ((ArrayNode) json.at("/problem/points"))
                .set(1, json.at("/problem/points/1").asText() + "+1e-300*(2+3i)");
        solution(json).remove("symbolic");
        assertRejected(json, "existence_proved");
        solution(json).put("existence_proved", false);
        assertRejected(json, "existence_proved");
        drop(json).remove(List.of("exact", "because", "proved_by"));
        assertThat(said(verify(json))).startsWith("VERIFIED").doesNotContain("Exact genus drop");
    }

    @Test
    void aReasonIsAClaimToo() throws IOException {
        JsonNode json = certify("[1, -1, 2i, -2i]");
        drop(json).put("because", "the rotation by π about 0 forces the level to vanish");
        assertRejected(json, "not for the reasons");
        drop(json).remove("because");
        assertRejected(json, "drops[0].exact");
    }

    /** The Q at the midpoints is within the digits of a solution, but no solution lies in a disc that misses 0. */
    @Test
    void theDiscsMustHoldTheExactSolution() throws IOException {
        JsonNode json = CliRun.of("certify", "--points", PENTAGON, "--digits", "30", "--json")
                .json();
        ((ObjectNode) json).put("digits", 10);
        solution(json).remove("symbolic");
        for (JsonNode parent : json.findParents("rad")) {
            ((ObjectNode) parent).put("rad", "1e-15");
        }
        for (String root : List.of("s_roots/0", "delta_roots/0", "drops/0/at")) {
            ((ObjectNode) json.at("/solutions/0/" + root)).put("re", "1e-20").put("rad", "1e-21");
        }
        assertRejected(json, "existence_proved");
        solution(json).remove("existence_proved");
        drop(json).remove(List.of("exact", "because", "proved_by"));
        assertThat(said(verify(json))).startsWith("VERIFIED");
    }

    @Test
    void anEstimateProvesNoExistence() throws IOException {
        JsonNode json = CliRun.of("solve", "--points", "[-1,0,1]", "--json").json();
        assertThat(solution(json).get("existence_proved").asText()).isEqualTo("false");
        solution(json).put("existence_proved", true);
        assertRejected(json, "existence_proved");
    }

    @Test
    void aListCountsItsExactSolutions() {
        assertThat(said(CliRun.of(
                        "certify", "--potential", "(z^4/4-z^2)/2", "--t0", "-1", "-L", "2", "--all", "--digits", "10")))
                .contains("solutions, proved distinct", "Exact solution, proved")
                .doesNotContain("candidates");
    }
}
