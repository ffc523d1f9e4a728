package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boutroux.certificate.SupportChange;
import org.boutroux.certificate.SupportChangeKind;
import org.boutroux.flow.Progress;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.Expression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The phase transitions of the reference set, to 50 digits. */
class PhaseTransitionTest {
    @TempDir
    Path folder;

    private static List<SupportChange> locate(String potential, String on, String range, int digits) {
        PhaseSurvey survey = Tables.locate(
                EquilibriumFamily.of(potential, on, "1", List.of("t")), Range.parse(range), digits, 3, Progress.NONE);
        assertThat(survey.notes()).isEmpty();
        assertThat(survey.transitions())
                .allSatisfy(transition -> assertThat(transition.reason()).isEmpty());
        return survey.transitions().stream()
                .map(transition -> transition.proof().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x^4/4 + t*x^2/2; [-inf, inf]; t=-3:-1; SPLIT; -2; 0; false; 2; 1",
                "x^2; [t, inf]; t=0:-2; EDGE; -sqrt(2); -sqrt(2); true; 1; 1",
                "t*x; [-1, 1]; t=1:3.3; EDGE; 2; 1; false; 1; 1",
            })
    void closedForms(
            String potential,
            String on,
            String range,
            SupportChangeKind kind,
            String value,
            String place,
            boolean above,
            int cutsBelow,
            int cutsAbove) {
        assertThat(locate(potential, on, range, 50)).singleElement().satisfies(change -> {
            assertThat(change)
                    .isEqualTo(new SupportChange(change.parameter(), kind, change.at(), above, cutsBelow, cutsAbove));
            assertThat(change.parameter()
                            .contains(Expression.parse(value).value(100).re()))
                    .isTrue();
            assertThat(change.parameter().rad()).isLessThan(new BigDecimal("1e-50"));
            assertThat(change.at().contains(Expression.parse(place).value(100).re()))
                    .isTrue();
        });
    }

    @Test
    void aSecondCutIsBorn() {
        assertThat(locate("x^4/4 - t*x^3 + 4*x^2 + x/5", "[-inf, inf]", "t=1.8:2", 50))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change)
                            .isEqualTo(new SupportChange(
                                    change.parameter(), SupportChangeKind.BIRTH, change.at(), true, 1, 2));
                    assertThat(change.parameter().rad()).isLessThan(new BigDecimal("1e-50"));
                    assertThat(change.parameter().mid())
                            .isCloseTo(
                                    new BigDecimal("1.90699024841625044237524195393974804302233833363214"),
                                    within(new BigDecimal("1e-50")));
                });
    }

    @Test
    @Tag("sweep")
    void aCutDiesAtAnEndOfTheSet() {
        // On [−1, 1] alone, tx has ∫ y from 1 to 2 equal to t√3/2 − log(2 + √3), while both edges are hard.
        BigDecimal value =
                Expression.parse("2*log(2 + sqrt(3))/sqrt(3)").value(100).re();
        assertThat(locate("t*x", "[[-1, 1], [2, 3]]", "t=1.3:1.7", 30))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change)
                            .isEqualTo(new SupportChange(
                                    change.parameter(), SupportChangeKind.BIRTH, change.at(), false, 2, 1));
                    assertThat(change.parameter().contains(value)).isTrue();
                    assertThat(change.at().contains(BigDecimal.valueOf(2))).isTrue();
                });
    }

    @Test
    @Tag("sweep")
    void twoEdgesTurnAtOnce() {
        // The semicircle of tx² ends at ±√(2/t).
        List<SupportChange> changes = locate("t*x^2", "[-1, 1]", "t=1:3.3", 20);

        assertThat(changes)
                .hasSize(2)
                .allMatch(change -> change.kind() == SupportChangeKind.EDGE
                        && change.parameter().contains(BigDecimal.valueOf(2)));
        assertThat(changes.get(0).at().contains(BigDecimal.ONE.negate())).isTrue();
        assertThat(changes.get(1).at().contains(BigDecimal.ONE)).isTrue();
    }

    @Test
    void verifyProvesItAgainAndRejectsEachFalseClaim() throws IOException {
        JsonNode saved = CliRun.of(
                        "locate --equilibrium --potential x^4/4+t*x^2/2 --vary t=-3:-1 --samples 2 --digits 12 --json"
                                .split(" "))
                .json();
        String change = "/transitions/0";
        assertThat(saved.at(change + "/kind").asText()).isEqualTo("split");
        assertThat(verify(saved, "", "varied", "t").out())
                .contains("VERIFIED: 1 transition", "has a gap near", "Those ends are exactly");

        assertThat(verify(saved, change + "/parameter", "mid", "-2.000000001").err())
                .contains("cuts:");
        assertThat(verify(saved, "/problem/equilibrium", "mass", "1.1").err()).contains("cuts:");
        assertThat(verify(saved, change, "kind", "birth").err()).contains("not proved to differ so");
        assertThat(verify(saved, change, "side", "above").err()).contains("not proved to differ so");
        assertThat(verify(saved, change + "/at", "mid", "1").err()).contains("not proved to differ so");
        assertThat(verify(saved, change + "/at", "rad", "3").err()).contains("not proved to differ so");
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
