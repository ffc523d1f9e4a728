package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boutroux.internal.proof.claims.KnownCertificates.CUSP;
import static org.boutroux.internal.proof.claims.KnownCertificates.INTERVALS;
import static org.boutroux.internal.proof.claims.KnownCertificates.SEMICIRCLE;
import static org.boutroux.internal.proof.claims.KnownCertificates.THREE_POLES;
import static org.boutroux.internal.proof.claims.KnownCertificates.cusp;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.discs;
import static org.boutroux.internal.proof.claims.KnownCertificates.drop;
import static org.boutroux.internal.proof.claims.KnownCertificates.form;
import static org.boutroux.internal.proof.claims.KnownCertificates.interval;
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.last;
import static org.boutroux.internal.proof.claims.KnownCertificates.nearly;
import static org.boutroux.internal.proof.claims.KnownCertificates.pole;
import static org.boutroux.internal.proof.claims.KnownCertificates.threePoles;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.ShownDigits;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** A problem's own length, the digits that radii give against it, and when two solutions differ. */
class ScalesTest {
    private static void assertExtent(Problem problem, double centre, double length, double potential) {
        ProblemExtent extent = ProblemExtent.of(problem.singularities(), Map.of());
        assertThat(Math.abs(extent.frame().centreRe().doubleValue() - centre))
                .as("%s", problem)
                .isLessThan(length / 500);
        assertThat(extent.length().doubleAbove()).as("%s", problem).isCloseTo(length, withinPercentage(0.1));
        assertThat(extent.potential().doubleAbove()).as("%s", problem).isCloseTo(potential, withinPercentage(0.1));
    }

    @Test
    void theLengthIsThePowerOfTwoBelowTheLargestTerm() {
        assertExtent(Problem.of("[1,20,21]", "[3]", 0), 14, 8, 3);
        assertExtent(SEMICIRCLE, 9, 4, 48);
        assertExtent(Problem.of("[12]", "[5,-60,0,0]", 0), 8, 4, 320);
        assertExtent(Problem.of("[-1,1]", "[5,200]", 0), 0, 32, 160);
        assertExtent(Problem.ofPotential("[]", "3*z + 900/(z-7)", "0", 0), 7, 16, 48);
        assertExtent(Problem.ofPotential("[]", "3*z + 60*log(z-7)", "-60", 0), 7, 16, 48);
        assertExtent(Problem.ofPotential("[6]", "60*log(z-9) + 1/(z-9)", "-59", 0), 7.5, 1, 1);
        assertExtent(Problem.ofPotential("[20]", "2*z^(3/2)", "0", 0), 0, 16, 192);
        assertExtent(Problem.of("[1e60,1e60+6]", "[1]", 0), 1e60, 2, 1);
    }

    @Test
    void theCentreIsKnownToAFractionOfTheLength() {
        Problem far = Problem.of("[2^125/3-3,2^125/3+3]", "[1]", 0);
        BigDecimal centre =
                ProblemExtent.of(far.singularities(), Map.of()).frame().centreRe();
        assertThat(widened(interval("2^125/3"), 2.0 / 500).contains(centre)).isTrue();
    }

    @Test
    void aLonePoleHasTheShortestLengthOfItsOwnTerms() {
        Map.of(
                        "100/z^3 + 1/z",
                        16.0,
                        "100/z^3 + 30/z^2 + 1/z",
                        4.0,
                        "100/z^3 + 1/z^2",
                        128.0,
                        "100/z^3",
                        1.0,
                        "100/z^3 + 1/z^2 + 1/z",
                        16.0,
                        "100/z^3 + 1/z + 1/(z-1000)",
                        256.0)
                .forEach((potential, length) -> assertSize(
                        ProblemExtent.of(
                                        Problem.ofPotential("[]", potential, "0", 0)
                                                .singularities(),
                                        Map.of())
                                .length(),
                        length));
    }

    @Test
    void onlyALengthProvedToVanishIsTakenAsOne() {
        assertExtent(Problem.of("[]", "[9,-6,1,0]", 0), 1.0 / 3, 1, 9);
        assertExtent(Problem.of("[pi/3]", "[3,-pi,0]", 0), Math.PI / 3, 1, 3);
        double tiny = 0x1p-300;
        for (Problem problem : List.of(
                Problem.of("[]", "[9,-6,1+27*2^-600,0]", 0),
                Problem.of("[]", "[9,-6,1+27*2^-600*i,0]", 0),
                Problem.of("[1/3-3*2^-301,1/3+3*2^-301]", "[3,0]", 0),
                Problem.of("[1/3+3*2^-300]", "[3,-1,0]", 0),
                Problem.strebel("[1/3-3*2^-301,1/3+3*2^-301,inf]", "[]", "[]"),
                Problem.strebel("[1/3-3*2^-301,1/3+3*2^-301,1/3]", "[]", "[]"),
                Problem.of("[]", "[9,-6,1,27*2^-900]", 0))) {
            assertSize(ProblemExtent.of(problem.singularities(), Map.of()).length(), tiny);
        }
    }

    @Test
    void digitsAreCountedAgainstEachScale() {
        // The length is 8 or 4, the capacity 3.46, the largest period 9.4 and t_0 = 3.
        Certificate c = with(intervals(), "sRoots", List.of(widened(disc("9"), 3e-5)));
        c = with(c, "capacity", c.capacity().map(x -> widened(x, 3.5e-6)));
        c = with(with(c, "robin", widened(c.robin(), 9e-7)), "polar", List.of(widened(disc("3+2e-9"), 2e-9)));
        assertThat(DigitCount.of(INTERVALS, c)).isEqualTo(new ShownDigits(5, 5, 7, 8));
        c = with(
                with(c, "capacity", Optional.of(widened(interval("10.5"), 1))),
                "polar",
                List.of(widened(disc("3"), 2e-9)));
        assertThat(DigitCount.of(INTERVALS, with(c, "robin", widened(c.robin(), 0))))
                .isEqualTo(new ShownDigits(5, 0, ShownDigits.EXACT, 9));
        c = with(with(c, "capacity", Optional.of(interval("0"))), "polar", discs("3,3"));
        assertThat(DigitCount.of(INTERVALS, c)).isEqualTo(new ShownDigits(5, 0, 7, 0));
        assertThat(DigitCount.of(CUSP, with(cusp(), "polar", discs("1,0,0,2e-5"))))
                .isEqualTo(new ShownDigits(10, ShownDigits.EXACT, 10, 4));
    }

    /** The Robin constant is the chart's, and so is its scale: a period there, or else the residue 500. */
    @Test
    void theRobinConstantIsMeasuredInTheChart() {
        Problem problem = Problem.strebel("[0,1,2]", "[1000*pi,1000*pi,1000*pi]", "[]");
        assertThat(DigitCount.of(problem, with(cusp(), "chart", Optional.of(cusp())))
                        .robin())
                .isEqualTo(13);
        assertThat(DigitCount.of(problem, with(cusp(), "chart", Optional.of(intervals())))
                        .robin())
                .isEqualTo(11);
    }

    @Test
    void theWorstPoleCounts() {
        Certificate c = threePoles();
        PoleValues loose = new PoleValues("8", discs("3+1e-5"), Optional.of(widened(interval("2"), 1e-3)));
        assertThat(DigitCount.of(THREE_POLES, with(c, "poles", last(c.poles(), p -> loose))))
                .isEqualTo(new ShownDigits(11, 3, 11, 5));
        assertThat(DigitCount.of(THREE_POLES, with(c, "poles", List.of(pole("0", "", ""))))
                        .t0())
                .isZero();
    }

    private static Certificate roots(String s, String delta, Drop... drops) {
        return form(Status.CERTIFIED, 0, s, delta, drops);
    }

    @Test
    void differentialsDifferIfTheirZerosDo() {
        assertThat(Distinctness.proved(roots("", "1,2"), roots("", "2+2.1e-11,1")))
                .isTrue();
        assertThat(Distinctness.proved(roots("", "1,2"), roots("", "2+1.9e-11,1")))
                .isFalse();
        assertThat(Distinctness.proved(roots("1", "2"), roots("2", "1"))).isTrue();
        // One Q, written with and without its drops.
        Certificate reduced = roots("1", "", drop(DropKind.DELTA_DELTA, "1"), drop(DropKind.DELTA_POINT, "5"));
        assertThat(Distinctness.proved(reduced, roots("", "1+1e-12,1-1e-12,5"))).isFalse();
        // Only one of the two has a disc that meets none of the other's.
        Certificate close = roots("", "1,1+1e-12");
        assertThat(Distinctness.proved(close, roots("", "1,2"))).isTrue();
        assertThat(Distinctness.proved(roots("", "1,2"), close)).isTrue();
        Optional<Certificate> chart = Optional.of(close);
        assertThat(Distinctness.proved(with(roots("", "3,4"), "chart", chart), with(roots("", "5,6"), "chart", chart)))
                .isFalse();
    }

    /** The length is 4, so each disc is widened by 4·10^−12. */
    @Test
    void nearSolutionsMustDifferWithinTheDigits() {
        Certificate a = roots("", "1,17");
        Certificate b = roots("", "1,17+2.7e-11");
        assertThat(Distinctness.beyondTheDigits(SEMICIRCLE, a, b)).isTrue();
        assertThat(Distinctness.beyondTheDigits(SEMICIRCLE, a, a)).isFalse();
        // In its chart, where the roots are compared, this problem is long.
        assertThat(Distinctness.beyondTheDigits(Problem.strebel("[0,0.01,0.02]", "[]", "[]"), nearly(a), b))
                .isFalse();
        assertThat(Distinctness.beyondTheDigits(SEMICIRCLE, nearly(a), b)).isFalse();
        assertThat(Distinctness.beyondTheDigits(SEMICIRCLE, a, nearly(b))).isFalse();
        assertThat(Distinctness.beyondTheDigits(SEMICIRCLE, nearly(a), roots("", "1,17+2.9e-11")))
                .isTrue();
    }
}
