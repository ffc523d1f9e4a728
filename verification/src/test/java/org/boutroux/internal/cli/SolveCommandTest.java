package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    private static final String SQUARE = "[1, i, -1, -i]";

    /** Two intervals, of capacity √(1 − 1/9)/2 = √2/3. */
    private static final String[] INTERVALS = {"certify", "--points", "[-1, -1/3, 1/3, 1]", "-L", "1"};

    private static final BigDecimal CAPACITY =
            BigDecimal.valueOf(2).sqrt(new MathContext(90)).divide(BigDecimal.valueOf(3), new MathContext(90));

    @Test
    void theReportSaysWhatIsProvedAndShowsTrueDigits() {
        CliRun run = CliRun.of(INTERVALS);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("points [-1, -1/3, 1/3, 1]", "CERTIFIED", "exactly one solution in these discs, to 50 digits")
                .containsPattern("capacity +" + CAPACITY.toPlainString().substring(0, 48) + "\\d*… +± \\S+e-5")
                .containsPattern("t0 +1 +(± |exactly)")
                .contains("Periods", "The two tiers", "Newton step", "had the genus right (1)");
    }

    @Test
    void theReportIsAsciiWhereTheLocaleIsAndTheSameInEveryLanguage() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(CliRun.in(false, false, "certify", "--points", SQUARE).out())
                    .matches("[ -~\n]*")
                    .doesNotContain("<U+")
                    .contains("CERTIFIED-REDUCED", "0.70710678118654752440", "+/-", "Delta");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void solveProvesNothingAndListsDrops() throws IOException {
        assertThat(CliRun.of("solve", "--points", SQUARE).out())
                .contains("Nothing is proved", "Genus 1, down from 2", "two roots of Δ meet")
                .doesNotContain("±");
        JsonNode solution =
                CliRun.of("solve", "--points", SQUARE, "--json").json().at("/solutions/0");
        assertThat(solution.get("status").asText()).isEqualTo("approximate");
        assertThat(solution.findValues("rad")).isEmpty();
        assertThat(solution.at("/drops/0/kind").asText()).isEqualTo("delta-delta");
    }

    @Test
    void theCrossCheckShowsWhereDoublesHadTheGenusWrong() throws IOException {
        String rectangle = "[1+1e-30+i, -1-1e-30+i, -1-1e-30-i, 1+1e-30-i]";
        String[] nearSquare = {"certify", "--points", rectangle, "--digits", "60", "--json"};
        JsonNode check = CliRun.of(nearSquare).json().at("/solutions/0/cross_check");
        assertThat(check.at("/double_tier/genus_right").asBoolean(true)).isFalse();
        assertThat(check.at("/smallest_gap/between")).hasToString("[\"d1\",\"d2\"]");
        // Two roots part as the square root of the displacement.
        assertThat(check.at("/smallest_gap/distance").asDouble()).isBetween(1e-16, 1e-14);
        assertThat(check.at("/rival/form").asText()).isEqualTo("reduced");
        nearSquare[5] = "--full";
        assertThat(CliRun.of(nearSquare).out().replaceAll("\\s+", " "))
                .contains("had the genus wrong: it found 1, and it is 2", "only apparent", "reduced form of genus 1");
    }

    @Test
    void aFormThatWasGivenUpIsNotSaidToBeRefuted() {
        String pentagon = "[1+1e-20, exp(2*pi*i/5), exp(4*pi*i/5), exp(6*pi*i/5), exp(8*pi*i/5)]";
        CliRun run = CliRun.of("certify", "--points", pentagon, "--digits", "30");
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("CERTIFIED-REDUCED", "tried first and given up", "Exact genus drop, proved")
                .doesNotContain("about 0, not 0", "only apparent", "no solution");
    }

    @Test
    void whatVerifyCouldNotReadIsRefusedBeforeItIsProved() {
        String points = IntStream.range(0, 500)
                .mapToObj(k -> k + "+" + k * k + "i")
                .toList()
                .toString();
        CliRun.of("certify", "--points", points, "--digits", "20000", "--json", "--timeout", "60")
                .refused("1 solution at 20000 digits", "32 MB", "ask for at most");
        // One solution of this size would fit, but it has many.
        String twelve = "[-2, 2, 3i, 1+i, -1+1.1i, 3-2i, -4-i, 5+3i, -3+4i, 1-5i, -2-3i, 6]";
        CliRun.of("certify", "--points", twelve, "-L", "3", "--digits", "20000", "--all", "--json", "--timeout", "60")
                .refused("solutions at 20000 digits", "ask for at most");
    }

    @Test
    void allSaysWhenTheListIsComplete() throws IOException {
        assertThat(CliRun.of("certify", "--points", "[-1, 1, 2i]", "--all").out())
                .contains("The list is complete");
        String[] several = {"certify", "--points", "[-2, 2, 3i, 1+i, -1+i]", "-L", "1", "--digits", "20", "--all"};
        assertThat(CliRun.of(several).out().replaceAll("\\s+", " ")).contains("proved distinct", "may be incomplete");
        // These nearly drop genus, and are then not proved to solve the problem as posed.
        several[2] = "[-2, -1, 1e-300i, 1, 3]";
        assertThat(CliRun.of(several).out().replaceAll("\\s+", " "))
                .contains("certified-reduced", "different differentials");
        assertThat(CliRun.of("solve", "--points", "[-1, 1, 2i]", "--all", "--json")
                        .json()
                        .get("complete"))
                .hasToString("false");
    }

    @Test
    void aFailureExitsWithOneAndItsReason() {
        CliRun run = CliRun.of("solve", "--points", "[-1, 1, 1+1e-40i]", "--json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("\"failed\"", "\"reason\"");
        assertThat(run.err()).hasLineCount(1).contains("doubles");
    }

    @Test
    void theFolderHoldsWhatWasPrintedAndCanBeUsed(@TempDir Path temporary) throws IOException {
        Path folder = temporary.resolve("a paper/segment");
        CliRun run = CliRun.of("certify", "--points", "[-1, 1]", "--json", "--out", folder.toString());
        String file = folder.resolve("result.json").toString();
        assertThat(Files.readString(Path.of(file))).isEqualTo(run.out());
        assertThat(Files.readString(folder.resolve("report.html")).replaceAll("<[^>]*>", ""))
                .contains("boutroux certify --points");
        assertThat(CliRun.of("verify", file).out()).startsWith("VERIFIED");
        assertThat(CliRun.of("export", file, "--format", "gp").out()).contains("capacity");

        // Green's function of [−1, 1] at 3 is log(3 + √8).
        BigDecimal truth = new BigDecimal("1.762747174039086050465218649959584618056320656523270821506591217306754");
        JsonNode value = CliRun.of("eval", file, "--at", "[3]", "--json").json().at("/values/0");
        BigDecimal radius = new BigDecimal(value.at("/level/rad").asText());
        assertThat(value.get("at").asText()).isEqualTo("3");
        assertThat(radius).isLessThan(new BigDecimal("1e-48"));
        assertThat(truth.subtract(new BigDecimal(value.at("/level/mid").asText()))
                        .abs())
                .isLessThanOrEqualTo(radius);
        assertThat(CliRun.of("eval", file, "--at", "3").out()).contains("1.76274717403908605046");
        CliRun.of("eval", file, "--at", "3", "--solution", "2").refused("from 1 to 1");
    }
}
