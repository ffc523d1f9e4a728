package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquilibriumCommandTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theReportStatesItsConventionAndItsNumbers() {
        CliRun run = CliRun.in(false, false, "equilibrium", "--potential", "x^2", "--on", "[0, inf]", "--digits", "20");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "mu minimises",
                        "PROVED, to 20 digits",
                        "hard edge",
                        "1.63299316185545206546",
                        "soft edge",
                        "Density",
                        "energy",
                        "Moments")
                .doesNotContain("<U+");
    }

    @Test
    void aResultOrItsProblemCanBeProvedAgain() throws IOException {
        JsonNode first = CliRun.of(
                        "equilibrium", "--on-file", file("set.txt", "-1 -0.6\n0.6 1\n"), "--digits", "15", "--json")
                .json();
        assertThat(first.at("/solutions/0/capacity/mid").asDouble()).isEqualTo(0.4);
        for (JsonNode source : List.of(first, first.get("problem"))) {
            JsonNode again = CliRun.of(
                            "certify", "--problem", file("in.json", source.toString()), "--digits", "15", "--json")
                    .json();
            assertThat(again.get("problem")).isEqualTo(first.get("problem"));
            assertThat(again.at("/solutions/0/measure")).isEqualTo(first.at("/solutions/0/measure"));
        }
        String own = file("own.json", "{\"equilibrium\": {\"potential\": \"x^2\", \"mass\": 2}}");
        assertThat(CliRun.of("equilibrium", "--problem", own, "--json")
                        .json()
                        .at("/solutions/0/measure/support/0/to/mid")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void evalAndTheExportsAndTheReportHaveTheDensity() throws IOException {
        Path out = folder.resolve("out");
        assertThat(CliRun.of("equilibrium", "--potential", "x^2", "--digits", "15", "--out", out.toString())
                        .exit())
                .isZero();
        JsonNode values = CliRun.of("eval", out.toString(), "--at", "[1, 2i]", "--json")
                .json()
                .get("values");
        assertThat(values.at("/0/density/mid").asDouble())
                .isEqualTo(1 / Math.PI, org.assertj.core.data.Offset.offset(1e-15));
        assertThat(values.get(0).fieldNames()).toIterable().contains("level", "g", "cdf");
        assertThat(values.get(1).fieldNames()).toIterable().contains("g").doesNotContain("density", "cdf");
        assertThat(CliRun.of("eval", out.toString(), "--grid", "-2:2:3", "--csv")
                        .out()
                        .lines()
                        .map(line -> line.split(",", -1).length))
                .containsExactly(14, 14, 14, 14);
        assertThat(CliRun.of("export", out.toString(), "--format", "python").out())
                .contains("\"support_to\"", "def density(s, x):");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("This is the equilibrium measure", "effective potential", "The density");
    }

    @Test
    void irrationalInputAndComplexPolesSurviveTheFile() throws IOException {
        JsonNode result = CliRun.of(
                        "equilibrium",
                        "--potential",
                        "x^2/sqrt(2) - pi*log(x^2 + x + 1)/5 - log(x + e)",
                        "--on",
                        "[-e, sqrt(2)]",
                        "--mass",
                        "sqrt(3)",
                        "--digits",
                        "10",
                        "--json")
                .json();
        assertThat(CliRun.of("verify", file("result.json", result.toString())).out())
                .contains("VERIFIED", "This is the equilibrium measure");
    }

    @Test
    void badInputExitsWithItsCause() {
        CliRun.of("equilibrium").refused("no problem is given");
        CliRun.of("equilibrium", "--potential", "x^3").refused("does not confine");
        CliRun.of("equilibrium", "--potential", "-log(x)", "--on", "[-1, 1]").refused("not real");
        CliRun.of("equilibrium", "--potential", "log(x)", "--on", "[0, 1]").refused("attracts without bound");
        CliRun.of("equilibrium", "--on", "[0 2; 1 3]").refused("overlap");
        CliRun.of("equilibrium", "--potential", "x^2", "--mass", "-1").refused("not positive");
    }

    @Test
    void certifyPointsToEquilibriumWhereThatMayBeWanted() {
        assertThat(CliRun.of("certify", "--points", "[-1, -0.3, 0.2, 1]", "--digits", "10")
                        .err())
                .contains("boutroux equilibrium --on")
                .hasLineCount(1);
        assertThat(CliRun.of("certify", "--potential", "z^4/8", "--t0", "-1", "-L", "2", "--all", "--digits", "10")
                        .err())
                .contains("boutroux equilibrium --potential")
                .hasLineCount(1);
        assertThat(CliRun.of("certify", "--potential", "z^2/2", "--t0", "-1", "--digits", "10")
                        .err())
                .isEmpty();
        assertThat(CliRun.of("certify", "--points", "[-1, 1, 2i]", "--digits", "10")
                        .err())
                .isEmpty();
    }
}
