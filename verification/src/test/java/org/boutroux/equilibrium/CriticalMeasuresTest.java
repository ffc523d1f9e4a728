package org.boutroux.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.equilibrium.Measures.LINE;
import static org.boutroux.equilibrium.Measures.holds;
import static org.boutroux.equilibrium.Measures.supportIs;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Measure;
import org.boutroux.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Potentials at a change of the support, and nearer to one than doubles can see. */
class CriticalMeasuresTest {
    private static final String BIRTH =
            "x^4/4 - (1.90699024841625044237524195393974804302233833363214 + C)*x^3 + 4*x^2 + x/5";

    @Test
    void aWellThatHoldsATrillionthIsFound() {
        List<Measure.Cut> support =
                Measures.of(BIRTH.replace("C", "8e-13"), LINE).support();
        assertThat(support).hasSize(2);
        assertThat(support.get(1).mass().mid()).isBetween(new BigDecimal("1e-13"), new BigDecimal("1e-12"));
    }

    @Test
    @Tag("sweep")
    void soIsOneThatDoublesCannotSee() {
        assertThat(Measures.of(BIRTH.replace("C", "1e-30"), LINE).support()).hasSize(2);
        assertThat(Measures.of(BIRTH.replace("C", "(-1e-30)"), LINE).support()).hasSize(1);
    }

    @Test
    void aGapAndAnEdgeThatDoublesCannotSee() {
        supportIs(
                Measures.of("x^4/4 - (1 + 1e-20)*x^2", LINE),
                "-sqrt(4 + 2e-20)",
                "-sqrt(2e-20)",
                "sqrt(2e-20)",
                "sqrt(4 + 2e-20)");
        assertThat(Measures.of("x^4/4 - (1 - 1e-20)*x^2", LINE).support()).hasSize(1);
        supportIs(Measures.of("(2 + 1e-22)*x", "[-1, 1]"), "-1", "4/(2 + 1e-22) - 1");
        assertThat(Measures.result("x^2", "[-sqrt(2) + 1e-25, inf]").problem().points())
                .hasSize(1);
        supportIs(Measures.of("x^2", "[-sqrt(2) - 1e-25, inf]"), "-sqrt(2)", "sqrt(2)");
    }

    @Test
    void criticalPotentialsWithAClosedFormAreProved() {
        Result split = Measures.result("x^4/4 - x^2", LINE);
        supportIs(Measures.values(split), "-2", "2");
        holds(Measures.values(split).energy(), "(3/4 - 2)/2");
        holds(Measures.at(split, "1").get(0).density().orElseThrow(), "sqrt(3)/(2*pi)");
        assertThat(new Boutroux().verify(split)).isEmpty();
        Result wall = Measures.result("x^2", "[-sqrt(2), inf]");
        supportIs(Measures.values(wall), "-sqrt(2)", "sqrt(2)");
        assertThat(new Boutroux().verify(wall)).isEmpty();
        supportIs(Measures.of("2*x", "[-1, 1]"), "-1", "1");
        // The density vanishes at the right edge to the power 5/2.
        supportIs(Measures.of("x^4/20 - 4/15*x^3 + x^2/5 + 8/5*x", LINE), "-2", "2");
    }

    @Test
    @Tag("sweep")
    void thoseTooNearToTellAreNotProved() {
        for (Result near : List.of(
                Measures.result("x^4/4 - (1 + 1e-300)*x^2", LINE),
                Measures.result("x^2", "[-sqrt(2) + 1e-300, inf]"),
                Measures.result("(2 + 1e-300)*x", "[-1, 1]"))) {
            assertThat(near.solution().measure().orElseThrow().proved()).isFalse();
            assertThat(new Boutroux().verify(near)).isEmpty();
        }
    }
}
