package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No sentence says more than is proved, also of files that were written to tempt it. */
class ClaimsTest {
    @TempDir
    private Path folder;

    private static JsonNode fault(String name) throws IOException {
        try (InputStream in = ClaimsTest.class.getResourceAsStream("/faults/" + name + ".json")) {
            return new ObjectMapper().readTree(in);
        }
    }

    private CliRun verify(JsonNode json) throws IOException {
        return CliRun.of(
                "verify",
                Files.writeString(folder.resolve("file.json"), json.toString()).toString());
    }

    /** What a run that succeeded said, with its lines joined. */
    private static String said(CliRun run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().replaceAll("\\s+", " ");
    }

    private static void assertRejected(CliRun run, String fault) {
        assertThat(run.out()).startsWith("REJECTED");
        assertThat(run.err()).contains(fault);
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void anOrderIsClaimedOnlyBetweenDisjointEnclosures() throws IOException {
        assertThat(said(verify(fault("order-unproved"))))
                .contains("Tied", "numbers 1 to ")
                .doesNotContain("ascending order");
        assertThat(said(CliRun.of(
                        "certify",
                        "--points",
                        "[-i,i]",
                        "--times",
                        "[1,0,-i,-1e-15]",
                        "-L",
                        "2",
                        "--all",
                        "--digits",
                        "10")))
                .contains("Tied", "numbers 3 and 4")
                .doesNotContain("ascending order");
    }

    @Test
    void oneSolutionIsNotTwo() throws IOException {
        assertRejected(verify(fault("one-solution-twice")), "at most one solution");
    }

    /** No theorem makes this solution unique, and its copy differs from it only beyond the digits claimed. */
    @Test
    void aNearCopyIsNoSecondSolution() throws IOException {
        JsonNode json = CliRun.of("certify", "--points", "[-1,1,2i,3+i,-2-i]", "-L", "1", "--digits", "20", "--json")
                .json();
        ObjectNode copy = json.at("/solutions/0").deepCopy();
        copy.put("status", "residuals-certified").remove(List.of("symbolic", "existence_proved"));
        copy.findParents("rad").forEach(ball -> ((ObjectNode) ball).put("rad", "1e-21"));
        shift((ObjectNode) copy.at("/s_roots/0"), "re", new BigDecimal("1e-22"));
        ((ObjectNode) copy.at("/s_roots/0")).put("rad", "1e-30");
        ((ArrayNode) json.get("solutions")).add(copy);
        assertRejected(verify(json), "not proved distinct");
    }

    private static void shift(ObjectNode ball, String key, BigDecimal by) {
        ball.put(key, new BigDecimal(ball.get(key).asText()).add(by).toString());
    }

    @Test
    void aRefutedDropIsCalledSo() throws IOException {
        assertThat(said(verify(fault("drop-refuted"))))
                .contains("Refuted: drop 1", "proved not to be 0")
                .doesNotContain("exactly 0");
    }

    @Test
    void aLooseFileIsValidAndSaysThatItIsLoose() throws IOException {
        assertThat(said(verify(fault("capacity-777"))))
                .contains(
                        "VERIFIED",
                        "loose",
                        "the roots to 19 digits",
                        "the capacity to 0 digits",
                        "the Robin constant to 0 digits")
                .doesNotContain("to 15 digits");
        assertThat(said(verify(fault("t0-off-by-1e9"))))
                .contains("VERIFIED", "loose", "t0 to 0 digits")
                .doesNotContain("again, to 50 digits");
    }

    /** The root is 1e-23 off, so the bound on how much rays differ lies between 3e-22 and 1e-20. */
    @Test
    void constantsWithNoRoomForOtherRaysAreClaimedForOneOnly() throws IOException {
        ObjectNode json = (ObjectNode) fault("one-solution-twice");
        ((ArrayNode) json.get("solutions")).remove(0);
        shift((ObjectNode) json.at("/solutions/0/delta_roots/0"), "im", new BigDecimal("-9e-23"));
        assertThat(said(verify(json))).contains("along every ray");
        ((ObjectNode) json.at("/solutions/0/robin")).put("rad", "3e-22");
        assertThat(said(verify(json))).contains("along one ray", "does not record");
    }

    @Test
    void aGenusIsDownOnlyIfItIsLower() {
        assertThat(said(CliRun.of("solve", "--potential", "z^2/2")))
                .contains("Genus -1, down from 0: no branch point is left");
    }

    @Test
    void aTransitionIsProvedAgainAndAMovedOneIsNot() throws IOException {
        JsonNode json = CliRun.of(
                        "locate",
                        "--points",
                        "[-1,1]",
                        "--times",
                        "[i*x/2,1]",
                        "-L",
                        "1",
                        "--vary",
                        "x=1:2",
                        "--samples",
                        "5",
                        "--digits",
                        "30",
                        "--json")
                .json();
        // Twice the Laplace limit.
        assertThat(said(verify(json)))
                .contains("VERIFIED: 1 transition", "x = 1.32548683869836316194", "for some x in this enclosure");
        BigDecimal radius =
                new BigDecimal(json.at("/transitions/0/parameter/rad").asText());
        assertRejected(
                changed(json, "/transitions/0/parameter", ball -> shift(ball, "mid", radius.add(radius))),
                "transitions[0].parameter");
        assertRejected(
                changed(json, "/transitions/0/at", disc -> shift(disc, "im", new BigDecimal("1e-25"))),
                "transitions[0].at");
        assertRejected(changed(json, "/transitions/0", item -> item.put("kind", "delta-point")), "transitions[0].kind");
        assertRejected(
                changed(json, "/transitions/0", item -> item.put("status", "certified-reduced")),
                "transitions[0].status");
        assertRejected(changed(json, "/problem", problem -> problem.put("stagnation", 0)), "do not fit the problem");
        assertRejected(
                changed(
                        json,
                        "/problem",
                        problem -> problem.putArray("points").add("-1").add("1+1e-25")),
                "transitions[0].parameter");
        changed(json, "", top -> top.remove("format")).refused("run locate --json again");
    }

    private CliRun changed(JsonNode json, String pointer, Consumer<ObjectNode> change) throws IOException {
        JsonNode copy = json.deepCopy();
        change.accept((ObjectNode) copy.at(pointer));
        return verify(copy);
    }
}
