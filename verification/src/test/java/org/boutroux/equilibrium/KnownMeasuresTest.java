package org.boutroux.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.equilibrium.Measures.LINE;
import static org.boutroux.equilibrium.Measures.holds;
import static org.boutroux.equilibrium.Measures.supportIs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.MeasureValue;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The reference set and the closed forms, at 50 digits. */
class KnownMeasuresTest {

    @Test
    void theReferenceSet() throws IOException {
        try (InputStream in = KnownMeasuresTest.class.getResourceAsStream("/reference/equilibrium.json")) {
            JsonNode cases = new ObjectMapper().readTree(in);
            assertThat(cases).hasSize(4);
            for (JsonNode known : cases) {
                Result result = Measures.result(known.get("potential").asText(), LINE);
                Measure.Values measure = Measures.values(result);
                assertThat(measure.support()).hasSize(known.get("support").size());
                for (int k = 0; k < measure.support().size(); k++) {
                    holds(
                            measure.support().get(k).from(),
                            known.get("support").get(k).get(0).asText());
                    holds(
                            measure.support().get(k).to(),
                            known.get("support").get(k).get(1).asText());
                    holds(
                            measure.support().get(k).mass(),
                            known.get("masses").get(k).asText());
                }
                holds(measure.energy(), known.get("energy").asText());
                String x = known.get("density").fieldNames().next();
                holds(
                        Measures.at(result, x).get(0).density().orElseThrow(),
                        known.get("density").get(x).asText());
            }
        }
    }

    @Test
    void theSemicircleWithAMassAShiftAndAConstant() {
        Measure.Values measure =
                Measures.values(new Boutroux().equilibrium(EquilibriumProblem.of("(x - 3)^2 + 5", LINE, "2"), 50));
        supportIs(measure, "1", "5");
        holds(measure.constant(), "7");
        holds(measure.energy(), "13");
        holds(measure.moments().get(1), "6");
        holds(measure.moments().get(2), "20");
        holds(measure.moments().get(4), "2*(81 + 54 + 2)");
    }

    @Test
    void theSemicircleAtPoints() {
        List<String> points = List.of("1", "-3", "0.3+2i", "0.3-2i", "1e12", "sqrt(2)", "0.5+1e-70i");
        List<MeasureValue> values = Measures.at(Measures.result("x^2", LINE), points.toString());
        for (int k = 0; k < points.size(); k++) {
            String root = k == 5 ? "0" : "sqrt(Z - sqrt(2))*sqrt(Z + sqrt(2))";
            holds(
                    values.get(k).g().orElseThrow(),
                    "Z^2/2 - Z*R/2 + log((Z + R)/2) - 1/2".replace("R", root).replace("Z", "(" + points.get(k) + ")"));
        }
        holds(values.get(0).density().orElseThrow(), "1/pi");
        holds(values.get(0).cdf().orElseThrow(), "3/4 + 1/(2*pi)");
        holds(values.get(1).cdf().orElseThrow(), "0");
        holds(values.get(4).density().orElseThrow(), "0");
        holds(values.get(5).cdf().orElseThrow(), "1");
        assertThat(values.get(5).density().orElseThrow().contains(BigDecimal.ZERO))
                .isTrue();
        assertThat(values.get(2).density()).isEmpty();
    }

    @Test
    void evenPowers() {
        supportIs(Measures.of("x^4", LINE), "-(4/3)^(1/4)", "(4/3)^(1/4)");
        supportIs(Measures.of("x^12", LINE), "-(4^6/(6*924))^(1/12)", "(4^6/(6*924))^(1/12)");
    }

    @Test
    @Tag("sweep")
    void aHighPower() {
        // C(32, 16) = 601080390.
        supportIs(Measures.of("x^32", LINE), "-(4^16/(16*601080390))^(1/32)", "(4^16/(16*601080390))^(1/32)");
    }

    @Test
    void theQuarticBelowItsSplit() {
        Measure.Values measure = Measures.of("x^4/4 - 2*x^2", LINE);
        supportIs(measure, "-sqrt(6)", "-sqrt(2)", "sqrt(2)", "sqrt(6)");
        holds(measure.support().get(0).mass(), "1/2");
        holds(measure.energy(), "(3/4 - 8)/2");
    }

    @Test
    void walls() {
        supportIs(Measures.of("x^2", "[0, inf]"), "0", "sqrt(8/3)");
        supportIs(Measures.of("x^2", "[-1.5, 7]"), "-sqrt(2)", "sqrt(2)");
        supportIs(Measures.of("3*x", "[-1, 1]"), "-1", "1/3");
        List<MeasureValue> tilted = Measures.at(Measures.result("x", "[-1, 1]"), "[0.6, 1]");
        holds(tilted.get(0).density().orElseThrow(), "0.7/(0.8*pi)");
        assertThat(tilted.get(1).reason().orElseThrow()).contains("hard edge");
        holds(tilted.get(1).cdf().orElseThrow(), "1");
    }

    // The energy is the limit of Selberg's integral for Laguerre's weight.
    @Test
    void logarithms() {
        Measure.Values wishart = Measures.of("x - 2*log(x/5)", "[0, inf]");
        supportIs(wishart, "(sqrt(3) - 1)^2", "(sqrt(3) + 1)^2");
        holds(wishart.energy(), "9/2 - (9*log(3) - 4*log(2))/2 + 2*log(5)");
        holds(wishart.moments().get(2), "12");
        supportIs(Measures.of("-3*log(1 - x) - 3*log(1 + x)", "[-1, 1]"), "-sqrt(7)/4", "sqrt(7)/4");
    }

    @Test
    void intervalsAlone() {
        Result result = Measures.result("0", "[-1 -0.3; 0.2 0.5; 0.7 1]");
        supportIs(Measures.values(result), "-1", "-0.3", "0.2", "0.5", "0.7", "1");
        assertThat(result.solution()
                        .certificate()
                        .capacity()
                        .orElseThrow()
                        .mid()
                        .toString())
                .startsWith("0.4795404430001305045570");
        holds(Measures.of("0", "[[-1, -0.6], [0.6, 1]]").energy(), "-log(0.4)");
    }

    // ∫ x·V′ dμ = 1 gives ∫ V dμ from the first moment.
    @Test
    void aRationalTermMeetsTheVirialIdentity() {
        Measure.Values measure = Measures.of("x + 3/x", "[0, inf]");
        Measures.agree(
                measure.energy().mid().multiply(BigDecimal.valueOf(2)),
                measure.constant()
                        .mid()
                        .add(measure.moments().get(1).mid().multiply(BigDecimal.valueOf(2)))
                        .subtract(BigDecimal.ONE));
    }

    // x² takes the measure of W(x²) to that of 2W on [0, ∞), with twice the energy, and g(z²) = g(z) + g(−z).
    @Test
    @Tag("sweep")
    void squaringRelatesComplexPolesAndPolesInAGapToRealOnesOutside() {
        for (String w : List.of("2*log(1 + Y)", "Y + 3/(1 + Y)^2", "Y - log(Y) + 1/Y")) {
            Result even = Measures.result(w.replace("Y", "(x^2)"), LINE);
            Result half = Measures.result("2*(" + w.replace("Y", "x") + ")", "[0, inf]");
            Measures.agree(
                    Measures.values(even).energy().mid().multiply(BigDecimal.valueOf(2)),
                    Measures.values(half).energy().mid());
            Measures.agree(
                    Measures.values(even).moments().get(6).mid(),
                    Measures.values(half).moments().get(3).mid());
            Disc g = Measures.at(even, "1.5i").get(0).g().orElseThrow();
            Disc squared = Measures.at(half, "-2.25").get(0).g().orElseThrow();
            Measures.agree(g.re().add(g.re()), squared.re());
            holds(new Interval(g.im(), g.rad()), "pi/2");
            holds(new Interval(squared.im(), squared.rad()), "pi");
        }
    }
}
