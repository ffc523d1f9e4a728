package org.boutroux.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's words fit each kind of problem. */
class ReportKindsTest {
    @TempDir
    Path folder;

    /** The page as plain text, with a caret before each exponent. */
    private String page(String... command) throws IOException {
        CliRun run = CliRun.of(Stream.concat(Stream.of(command), Stream.of("--out", folder.toString()))
                .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(folder.resolve("report.html"))
                .replace("<sup>", "^")
                .replaceAll("<[^>]*>", "")
                .replace('\u00a0', ' ');
    }

    @Test
    void aFinitePoleHasItsPolarPart() throws IOException {
        assertThat(page("certify", "--potential", "z/2 - log(z)/4", "--t0", "-1", "--digits", "10"))
                .contains(
                        "Φ(z) = z/2 − log(z)/4",
                        "√Q = Φ′(z) − 1/z + O(z^−2)",
                        "D = z.",
                        "At the pole p = 0",
                        "c₁ −0.25")
                .contains("those round the poles", "How to cite", "arXiv 2408.15234")
                .doesNotContain("Near a genus drop", "capacity is");
    }

    @Test
    void halfPowersExpandAnotherFunction() throws IOException {
        assertThat(page("solve", "--potential", "4/5*z^(5/2) + (1+2i)*z^(1/2)"))
                .contains("Φ(z) = 4·z^5/2/5 + (1+2i)·z^1/2", "infinity is a branch point", "in √z·√Q");
    }

    @Test
    void aStrebelDifferentialHasMappingRadii() throws IOException {
        // With equal perimeters the radius at 0 is 4/√27 = 0.76980035891…
        assertThat(page("strebel", "--poles", "[0, 1, inf]", "--digits", "12"))
                .contains("Φ(z) = log(z) + log(z − 1)", "ρ at 0 0.7698003589", "perimeter over 2π");
    }

    @Test
    void aDropAtInfinityIsShownInTheChart() throws IOException {
        // Q = 4/(z² − 1)² is regular at infinity, so a root of Δ has cancelled that point of E.
        assertThat(page("strebel", "--poles", "[1, -1]", "--points", "[0, inf]", "--digits", "10"))
                .contains("Listed only in the chart, as at or near infinity: 1 drop", "In the chart", "no pole there")
                .doesNotContain("No drop was found", "does not drop", "Tₖ is");
    }

    @Test
    void aPathRoundAPoleNamesItsCorner() throws IOException {
        assertThat(page(
                        "strebel",
                        "--poles",
                        "[0, inf]",
                        "--points",
                        "[-1, 1]",
                        "--perimeters",
                        "[1, 3]",
                        "--digits",
                        "10"))
                .contains("corner ≈", "along two segments");
    }

    @Test
    void anEquilibriumProblemIsStatedAsItWasAsked() throws IOException {
        assertThat(page("equilibrium", "--potential", "x^2", "--digits", "10"))
                .contains("least energy", "V(x) = x^2", "the real line", "Φ(z) = z^2/2");
    }
}
