package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.CROSS;
import static org.boutroux.internal.proof.claims.KnownCertificates.CUSP;
import static org.boutroux.internal.proof.claims.KnownCertificates.INTERVALS;
import static org.boutroux.internal.proof.claims.KnownCertificates.SEMICIRCLE;
import static org.boutroux.internal.proof.claims.KnownCertificates.THREE_POLES;
import static org.boutroux.internal.proof.claims.KnownCertificates.assertRejects;
import static org.boutroux.internal.proof.claims.KnownCertificates.cross;
import static org.boutroux.internal.proof.claims.KnownCertificates.cusp;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.discs;
import static org.boutroux.internal.proof.claims.KnownCertificates.drop;
import static org.boutroux.internal.proof.claims.KnownCertificates.failures;
import static org.boutroux.internal.proof.claims.KnownCertificates.form;
import static org.boutroux.internal.proof.claims.KnownCertificates.interval;
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.last;
import static org.boutroux.internal.proof.claims.KnownCertificates.moved;
import static org.boutroux.internal.proof.claims.KnownCertificates.nearly;
import static org.boutroux.internal.proof.claims.KnownCertificates.numbered;
import static org.boutroux.internal.proof.claims.KnownCertificates.period;
import static org.boutroux.internal.proof.claims.KnownCertificates.pole;
import static org.boutroux.internal.proof.claims.KnownCertificates.semicircle;
import static org.boutroux.internal.proof.claims.KnownCertificates.threePoles;
import static org.boutroux.internal.proof.claims.KnownCertificates.verifier;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertHolds;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.number;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** True certificates hold, and each forged claim is named, alone. */
class CertificateVerifierTest {
    private static void assertForged(Problem problem, Certificate c, String component, Object value, String field) {
        assertRejects(failures(problem, with(c, component, value)), field);
    }

    private static void assertPeriodForged(UnaryOperator<Period> change, String field) {
        assertForged(INTERVALS, intervals(), "periods", last(intervals().periods(), change), field);
    }

    private static Certificate bent(Certificate c, Disc via) {
        return with(
                c,
                "periods",
                List.of(
                        with(c.periods().get(0), "via", Optional.of(via)),
                        c.periods().get(1)));
    }

    @Test
    void aSolutionWithPeriodsHolds() {
        Certificate c = intervals();
        assertThat(failures(INTERVALS, c)).isEmpty();
        List<Period> otherTree = List.of(period("5", "1", "-3*pi*i"), period("13", "5", "0"));
        assertThat(failures(INTERVALS, with(c, "periods", otherTree))).isEmpty();
        assertThat(failures(INTERVALS, bent(c, widened(disc("15+2i"), 0)))).isEmpty();
    }

    @Test
    void solutionsWithDropsHold() {
        CertificateVerifier verifier = verifier(CROSS, cross());
        assertThat(verifier.failures()).isEmpty();
        assertThat(verifier.dropped()).containsExactly(4);
        assertThat(verifier.tree()
                        .sum(Optional.empty(), 8)
                        .orElseThrow()
                        .value()
                        .contains(widened(disc("3"), 0)))
                .isTrue();
        assertThat(failures(CUSP, cusp())).isEmpty();
    }

    @Test
    void everyNumberIsCompared() {
        Certificate c = semicircle();
        CertificateVerifier verifier = verifier(SEMICIRCLE, c);
        assertThat(verifier.failures()).isEmpty();
        assertThat(verifier.tree().deltaRoots()).containsExactly(0, 1);
        UnaryOperator<List<Disc>> forge = list -> last(list, KnownCertificates::moved);
        Certificate forged = with(c, "deltaRoots", forge.apply(c.deltaRoots()));
        forged = with(forged, "sCoefficients", forge.apply(c.sCoefficients()));
        forged = with(forged, "deltaCoefficients", forge.apply(c.deltaCoefficients()));
        forged = with(forged, "polar", forge.apply(c.polar()));
        forged = with(forged, "capacity", Optional.of(interval("1")));
        forged = with(forged, "poles", List.of(pole("0", "1", "")));
        assertRejects(
                failures(SEMICIRCLE, forged),
                "delta_roots[1]",
                "s_coefficients[0]",
                "delta_coefficients[2]",
                "polar[2]",
                "capacity",
                "poles");
        assertForged(SEMICIRCLE, c, "robin", moved(c.robin()), "robin");
    }

    @Test
    void aStagnationPointAndTheCapacityAreCompared() {
        Certificate c = with(intervals(), "capacity", intervals().capacity().map(KnownCertificates::moved));
        assertRejects(
                failures(INTERVALS, with(c, "sRoots", last(c.sRoots(), KnownCertificates::moved))),
                "s_roots[0]",
                "capacity");
        assertForged(INTERVALS, c, "capacity", Optional.empty(), "capacity");
    }

    @Test
    void periodsAreCompared() {
        Certificate c = intervals();
        List<Period> forged = last(c.periods(), p -> new Period(moved(p.from()), moved(p.to()), moved(p.value())));
        assertRejects(
                failures(INTERVALS, with(c, "periods", forged)),
                "periods[1].from",
                "periods[1].to",
                "periods[1].value");
        assertPeriodForged(p -> c.periods().get(0), "periods");
        assertThat(failures(INTERVALS, with(c, "periods", c.periods().subList(0, 1))))
                .singleElement()
                .asString()
                .contains("genus");
    }

    @Test
    void aCornerMustBeExactAndItsPathClear() {
        assertRejects(failures(INTERVALS, bent(intervals(), disc("15+2i"))), "periods[0].via");
        Certificate c = with(intervals(), "periods", List.of(period("5", "13", "0"), period("13", "17", "3*pi*i")));
        assertRejects(failures(INTERVALS, bent(c, widened(disc("20"), 0))), "status");
    }

    @Test
    void dropsAreCompared() {
        Certificate c = cross();
        List<Drop> forged = last(c.drops(), d -> new Drop(d.kind(), moved(d.at()), moved(d.level())));
        assertRejects(failures(CROSS, with(c, "drops", forged)), "drops[1].at", "drops[1].level");
        assertForged(Problem.of(CUSP.singularities(), 1), cusp(), "drops", List.of(), "drops");
    }

    /** Each of two dropped points has a level of its own, and so has a zero with the same index as one of them. */
    @Test
    void eachDropIsComparedWithItsOwnPlace() {
        Problem problem = Problem.of("[10,13,9+4i,5,9-4i,11]", "[3]", 0);
        List<Drop> drops = List.of(
                drop(DropKind.DELTA_POINT, "11"), drop(DropKind.DELTA_POINT, "10"), drop(DropKind.DELTA_DELTA, "9"));
        assertThat(failures(problem, with(cross(), "drops", drops))).isEmpty();
    }

    @Test
    void polesAreCompared() {
        Certificate c = threePoles();
        assertThat(failures(THREE_POLES, c)).isEmpty();
        List<PoleValues> forged = List.of(
                with(c.poles().get(0), "mappingRadius", Optional.empty()),
                with(
                        c.poles().get(1),
                        "mappingRadius",
                        c.poles().get(1).mappingRadius().map(KnownCertificates::moved)),
                with(c.poles().get(2), "polar", discs("-3")));
        assertRejects(
                failures(THREE_POLES, with(c, "poles", forged)),
                "poles[0].mapping_radius",
                "poles[1].mapping_radius",
                "poles[2].polar[0]");
    }

    @Test
    void marchenkoPasturHasAPolarPartAndNoMappingRadius() {
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        Certificate c = numbered(
                form(Status.CERTIFIED, 0, "", "5/2-sqrt(6),5/2+sqrt(6)"),
                "1/2",
                "1,-5,1/4",
                "1/2,-5/4",
                "(-5/2-3*log(2/sqrt(6)))/2",
                "");
        assertForged(problem, c, "poles", List.of(pole("0", "-1/4", "1")), "poles[0].mapping_radius");
    }

    @Test
    void theDigitsAreChecked() {
        assertRejects(
                failures(SEMICIRCLE, with(nearly(semicircle()), "digits", 13)), "delta_roots[0]", "delta_roots[1]");
    }

    /** √Q = z√((z² − 1)² − h²), for h = 10^−6, has the period iπh²/2. */
    @Test
    void periodsTooWideToTellFromZeroDoNotSetTheirOwnScale() {
        Problem problem = Problem.of("[]", "[1,0,-1,0,-1e-12/2]", 1);
        String inner = "sqrt(1-1e-6)";
        String outer = "sqrt(1+1e-6)";
        Certificate c = numbered(
                form(Status.CERTIFIED, 1, "0", String.join(",", inner, outer, "-" + inner, "-" + outer)),
                "1,0",
                "1,0,-2,0,1-1e-12",
                "1,0,-1,0,-1e-12/2",
                "1/4-1e-12*(1/8+log(2e6)/4)",
                "",
                period(inner, outer, "0"),
                period("-" + inner, inner, "0"));
        c = with(c, "sRoots", last(c.sRoots(), d -> widened(d, 1e-23)));
        c = with(
                c,
                "deltaRoots",
                c.deltaRoots().stream().map(d -> widened(d, 1e-23)).toList());
        assertRejects(failures(problem, with(c, "digits", 8)), "periods[0]", "periods[1]");
    }

    @Test
    void aClaimThatStaysUndecidedIsRejectedAndASharpOneIsProved() {
        Problem segment = Problem.of("[-1,1]", "[1]", 0);
        Certificate c = numbered(form(Status.CERTIFIED, 0, "", ""), "1", "1", "1", "log(2)", "1/2");
        assertForged(segment, c, "capacity", Optional.of(widened(interval("1/2"), 0)), "capacity");
        assertThat(failures(segment, with(c, "capacity", Optional.of(widened(interval("1/2"), 1e-60)))))
                .isEmpty();
    }

    @Test
    void anExactSolutionMustLieInTheDiscs() {
        for (String root : List.of("9", "9+2e-11")) {
            List<String> failures = CertificateVerifier.ofExactSolution(
                            INTERVALS, nearly(intervals()), (disc, bits) -> number(root), Linearisation::hint)
                    .failures();
            assertThat(failures.stream().anyMatch(f -> f.startsWith("s_roots[0]")))
                    .isEqualTo(root.length() > 1);
        }
    }

    /** The semicircle on [−2^−9, 2^−9]. A disc as wide as that cannot single out a root. */
    @Test
    void theSolutionIsProvedUniqueInTheWholeOfThePrintedDiscs() {
        Problem tiny = Problem.of("[]", "[1,0,-2^-19]", 0);
        Certificate c = form(Status.CERTIFIED, 0, "", "-2^-9,2^-9");
        Function<Disc, List<Ball>> zeros = root -> {
            Certificate printed = with(c, "deltaRoots", last(c.deltaRoots(), d -> root));
            return new Reproof(CertificateForm.of(tiny, printed), printed, Linearisation::hint).zeros(80);
        };
        assertHolds(zeros.apply(widened(disc("2^-9+0.9e-9"), 1e-9)).get(1), "2");
        assertRefused(() -> zeros.apply(widened(disc("2^-9"), 0x1p-8)), "");
    }

    /** √Q = (z² − 9)/(z√((z² − 1)(z² − 4))). The segment from −1 to 1 runs through the pole, and has no period. */
    @Test
    void thePeriodOfABentPathIsNotTakenForTheSegments() {
        Problem problem = Problem.ofPotential("[-1,1,2,-2]", "9/2*log(z)", "-7/2", 2);
        Certificate c = form(Status.CERTIFIED, 1, "3,-3", "");
        Reproof reproof = new Reproof(CertificateForm.of(problem, c), c, Linearisation::hint);
        reproof.zeros(72);
        assertThat(reproof.period(2, 3)).isNull();
        assertThat(reproof.period(4, 5)).isNull();
        assertThat(Stream.of(reproof.period(4, 3), reproof.period(2, 5))).containsOnlyOnce((Ball) null);
    }

    @Test
    void aComparisonTellsFalseFromUndecided() {
        DiscComparison comparison = new DiscComparison();
        comparison.compare("wide", disc("1"), Ball.ONE.widen(Mag.ONE));
        assertThat(comparison.isFinal()).isFalse();
        assertRejects(comparison.failures(), "wide");
        comparison.compare("negative", widened(disc("1"), -1), Ball.ONE);
        comparison.compare("short", discs("1"), List.of(Ball.ONE, Ball.ONE));
        comparison.compare("long", discs("1,1"), List.of(Ball.ONE));
        assertThat(comparison.isFinal()).isTrue();
        assertRejects(comparison.failures(), "negative", "short", "long");
    }
}
