package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Expression;
import org.boutroux.problem.ProblemFamily;
import org.junit.jupiter.api.Test;

/** The proof of one bracketed transition. */
class LocateTest {
    private static Transition locate(
            String points,
            String times,
            int stagnation,
            String near,
            String from,
            String to,
            DropKind kind,
            int index) {
        ProblemFamily family = ProblemFamily.of(points, times, stagnation, List.of("x"));
        Transition found = Certifier.locate(
                family,
                new BigDecimal(from),
                new BigDecimal(to),
                Flow.solve(family.at(Map.of("x", Expression.parse(near))), 1, Progress.NONE),
                kind,
                index,
                60);
        assertThat(Certifier.verify(family, found)).isEmpty();
        return found;
    }

    @Test
    void aRectangleBecomesASquare() {
        String points = "[x^2+i,-x^2+i,-x^2-i,x^2-i]";
        Transition found = locate(points, "[1]", 0, "1", "0.9999993", "1.0000004", DropKind.DELTA_DELTA, 0);
        Cases.assertHolds(found.parameter(), "1", 60);
        Cases.assertHolds(found.at(), "0");
        assertThat(found.status()).isEqualTo(Status.CERTIFIED);
    }

    @Test
    void aPointCrossesASegmentOnWhichAnotherLies() {
        String points = "[-1,1,0.3+i*sin(x),-0.5]";
        Transition found = locate(points, "[1]", 0, "pi", "3.141592", "3.141593", DropKind.DELTA_POINT, 2);
        Cases.assertHolds(found.parameter(), "pi", 60);
        assertThat(found.status()).isEqualTo(Status.CERTIFIED_REDUCED);
    }

    @Test
    void fewDigitsAreNoHarder() {
        ProblemFamily family = ProblemFamily.of("[1+x*i,1-x*i,-1+x*i,-1-x*i]", "[1]", 0, List.of("x"));
        Approximation square = Flow.solve(family.at(Map.of("x", Expression.parse("1"))), 1, Progress.NONE);
        Transition found = Certifier.locate(
                family, new BigDecimal("0.999"), new BigDecimal("1.001"), square, DropKind.DELTA_DELTA, 0, 5);
        Cases.assertHolds(found.parameter(), "1", 5);
        assertThat(Certifier.verify(family, found)).isEmpty();
    }

    @Test
    void aParameterFarLargerThanItsRange() {
        String far = "1" + "0".repeat(40);
        Transition found = locate(
                "[-1,1,i*sin(x-1e40-1e-8)]", "[1]", 0, "1e40+1e-8", far, far + ".0000001", DropKind.DELTA_POINT, 2);
        Cases.assertHolds(found.parameter(), "1e40+1e-8", 60);
    }

    @Test
    void aTransitionAtZero() {
        Transition found = locate("[-1,1,i*x]", "[1]", 0, "0", "-1e-7", "2e-7", DropKind.DELTA_POINT, 2);
        Cases.assertHolds(found.parameter(), "0", 60);
    }

    @Test
    void aLevelThatOnlyTouchesZeroOrStaysAwayIsRefused() {
        assertThatThrownBy(() -> locate("[-1,1,i*x^2]", "[1]", 0, "0", "-1e-7", "2e-7", DropKind.DELTA_POINT, 2))
                .isInstanceOf(UnprovedException.class);
        assertThatThrownBy(() -> locate("[-1,1]", "[i*x/2,1]", 1, "1", "1", "1.000001", DropKind.DELTA_DELTA, 0))
                .isInstanceOf(UnprovedException.class);
    }
}
