package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.boutroux.table.Csv.point;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.boutroux.certificate.Meeting;
import org.boutroux.certificate.MeetingCertifier;
import org.boutroux.certificate.MeetingKind;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Zero;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.problem.Singularities;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A root of S meets a point of E or another root, at values that are known in closed form. */
class MeetingTest {
    @TempDir
    Path folder;

    private static ProblemFamily family(String points, String times, int stagnation) {
        return ProblemFamily.of(points, times, stagnation, List.of("x"));
    }

    private static Survey locate(ProblemFamily family, String range) {
        return Tables.locate(family, Range.parse(range), 20, 5, 1, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                // S = xz/2 − 1, and the same turned by a right angle and moved.
                "[-1, 1]; [x/2, -1]; 1; x=1:3.1; S_POINT; 2; 1; 0",
                "[3-i, 3+i]; [-i*x/2, -1]; 1; x=3:1; S_POINT; 2; 3; 1",
                // S = z² + x − 1/2.
                "[-1, 1]; [1, 0, x]; 2; x=0.1:0.8; S_S; 0.5; 0; 0",
                // Q = (z − 1)³(z + 3).
                "[]; [1, 0, x, 4]; 1; x=-4:-2.1; S_DELTA; -3; 1; 0",
            })
    void aMirrorProvesIt(
            String points,
            String times,
            int stagnation,
            String range,
            MeetingKind kind,
            String value,
            String re,
            String im) {
        ProblemFamily family = family(points, times, stagnation);
        assertThat(locate(family, range).encounters()).singleElement().satisfies(encounter -> {
            assertThat(encounter.reason()).isEmpty();
            Meeting proof = encounter.proof().orElseThrow();
            assertThat(proof.kind()).isEqualTo(kind);
            assertThat(proof.status()).isEqualTo(Status.CERTIFIED);
            assertThat(proof.parameter().contains(new BigDecimal(value))).isTrue();
            assertThat(proof.parameter().rad()).isLessThan(new BigDecimal("1e-20"));
            assertThat(proof.at().contains(point(re, im))).isTrue();
            assertThat(MeetingCertifier.verify(family, proof)).isEmpty();
        });
    }

    @Test
    void bothEdgesOfTheCriticalQuarticAreProvedAtOnce() {
        // At x = 1, Q = (z² − 8)³/576.
        String edge = BigDecimal.valueOf(8).sqrt(Csv.FINE).toString();
        List<Meeting> proofs = locate(family("[]", "[-x/24, 0, 1/2, 0, -1]", 2), "x=0.9:1.07").encounters().stream()
                .flatMap(encounter -> encounter.proof().stream())
                .toList();

        assertThat(proofs)
                .hasSize(2)
                .allMatch(proof -> proof.kind() == MeetingKind.S_DELTA
                        && proof.status() == Status.CERTIFIED
                        && proof.parameter().contains(BigDecimal.ONE));
        assertThat(proofs)
                .anyMatch(proof -> proof.at().contains(point(edge, "0")))
                .anyMatch(proof -> proof.at().contains(point("-" + edge, "0")));
    }

    @Test
    void aDropOnTheBranchLeavesItReduced() {
        // Without its middle point this has S = z² + x − 1/2, and level 0 all along [−1, 1] but not above it.
        Form form = new Form(List.of(new Zero(Complex.ZERO, 2, 0)), List.of(1));
        Frame frame = new Frame(BigDecimal.ZERO, BigDecimal.ZERO, 0);
        Function<String, Meeting> with = middle -> MeetingCertifier.locate(
                family("[-1, " + middle + ", 1]", "[1, 0, x]", 2),
                new BigDecimal("0.5000001"),
                BigDecimal.ONE,
                frame,
                form,
                0,
                40);

        assertThat(with.apply("0.25").status()).isEqualTo(Status.CERTIFIED_REDUCED);
        assertThatThrownBy(() -> with.apply("0.25+1e-35i")).hasMessageContaining("only apparent");
    }

    /** The first passes through the point, but with no mirror. The second misses it by far less than the enclosure's radius. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"[x/2+i*(x-2), -1]", "[x/2+1e-300i, -1]"})
    void withNoMirrorItIsAnEstimate(String times) {
        assertThat(locate(family("[-1, 1]", times, 1), "x=1.5:2.6").encounters())
                .singleElement()
                .satisfies(encounter -> {
                    assertThat(encounter.status()).isEqualTo(Status.APPROXIMATE);
                    assertThat(encounter.proof()).isEmpty();
                    assertThat(encounter.estimate().doubleValue()).isCloseTo(2, within(1e-5));
                    assertThat(encounter.reason().orElseThrow()).contains("mirror");
                });
    }

    @Test
    void aSquareIsAnEstimate() {
        // With perimeters a, b and a + b, Q is the square of a/z + b/(z − 1).
        ProblemFamily family = ProblemFamily.of(
                Singularities.strebel("[0, 1, inf]", "[1, 1, x]", "[]", List.of("x")), 0, List.of("x"));
        assertThat(locate(family, "x=1:3.1").crossings()).singleElement().satisfies(crossing -> {
            assertThat(crossing.status()).isEqualTo(Status.APPROXIMATE);
            assertThat(crossing.estimate().doubleValue()).isCloseTo(2, within(1e-4));
        });
    }

    @Test
    void verifyProvesItAgainAndRejectsEachFalseClaim() throws IOException {
        JsonNode saved = CliRun.of(
                        "locate --points [-1,1] --times [x/2,-1] -L 1 --vary x=1:3.1 --samples 3 --digits 20 --json"
                                .split(" "))
                .json();
        assertThat(saved.at("/transitions/0/kind").asText()).isEqualTo("s-point");
        assertThat(verify(saved, "", "varied", "x").out())
                .contains("VERIFIED: 1 transition", "meets a point of E at 1");

        String place = "/transitions/0";
        assertThat(verify(saved, place + "/parameter", "mid", "2." + "0".repeat(65) + "1")
                        .err())
                .contains("parameter: no meeting");
        assertThat(verify(saved, place, "kind", "s-s").err()).contains("kind:");
        assertThat(verify(saved, place, "status", "certified-reduced").err()).contains("status:");
        assertThat(verify(saved, place + "/at", "re", "-1").err()).contains("at:");
        assertThat(verify(saved, place + "/proof/zeros/0/at", "rad", "1e-90").err())
                .contains("proof.zeros[0]:");

        JsonNode tilted = new ObjectMapper().readTree(saved.toString().replace("\"x/2\"", "\"x/2+1e-300i\""));
        assertThat(verify(tilted, "", "varied", "x").err()).contains("mirror");
    }

    private CliRun verify(JsonNode saved, String object, String key, String value) throws IOException {
        JsonNode changed = saved.deepCopy();
        ((ObjectNode) changed.at(object)).put(key, value);
        return CliRun.of(
                "verify",
                Files.writeString(folder.resolve("saved.json"), changed.toString())
                        .toString());
    }
}
