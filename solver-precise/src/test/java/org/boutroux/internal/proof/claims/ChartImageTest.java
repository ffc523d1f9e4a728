package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.assertRejects;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.discs;
import static org.boutroux.internal.proof.claims.KnownCertificates.drop;
import static org.boutroux.internal.proof.claims.KnownCertificates.form;
import static org.boutroux.internal.proof.claims.KnownCertificates.last;
import static org.boutroux.internal.proof.claims.KnownCertificates.moved;
import static org.boutroux.internal.proof.claims.KnownCertificates.numbered;
import static org.boutroux.internal.proof.claims.KnownCertificates.period;
import static org.boutroux.internal.proof.claims.KnownCertificates.pole;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.ExactReason;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.junit.jupiter.api.Test;

/** The way back from w = 1/(z − 1). It does not ask whether the chart's roots solve anything, so here they do not. */
class ChartImageTest {
    private static final Problem PROBLEM = Problem.of(
            Singularities.of(
                    Expression.parseList("[1+2i, 5]"),
                    Expression.parseList("[0]"),
                    List.of(
                            new Pole(Expression.parse("1"), Expression.parseList("[3, 1]")),
                            new Pole(Expression.parse("3"), Expression.parseList("[1+i, 7, 2, 3, -1]"))),
                    false),
            2);

    private static final Optional<ExactReason> REASON = Optional.of(new ExactReason(ExactReason.Kind.SYMMETRY, "so"));

    /** The ends of the last period stand for 4 and −i/2, though a root of S and a dropped point are nearer. */
    private static Certificate chart() {
        Certificate form = form(
                Status.CERTIFIED_REDUCED,
                1,
                "2,1e-12,i/2,-2",
                "4,0,i",
                drop(DropKind.DELTA_DELTA, "1e-12"),
                drop(DropKind.DELTA_DELTA, "2"),
                with(drop(DropKind.DELTA_POINT, "1/4"), "because", REASON));
        String polar = PROBLEM.chart().poles().get(0).polar().stream()
                .map(Expression::text)
                .collect(Collectors.joining(","));
        Certificate c = numbered(
                form,
                "",
                "",
                "3,1",
                "7",
                "",
                period("0", "4", "i"),
                period("4", "0", "i"),
                period("2.1", "0.25-0.3i", "2i"));
        return with(c, "poles", List.of(pole("1/2", polar, "")));
    }

    private static void assertHoldAll(List<Disc> discs, String values) {
        assertThat(discs).hasSameSizeAs(discs(values));
        for (int k = 0; k < discs.size(); k++) {
            assertThat(discs.get(k).contains(widened(discs(values).get(k), 0)))
                    .as("%s of %s", k, values)
                    .isTrue();
            assertThat(discs.get(k).rad().doubleValue()).isLessThan(1e-6);
        }
    }

    @Test
    void theImageHoldsTheValuesInZ() {
        Certificate z = new ChartImage(PROBLEM, chart()).print(8);
        assertHoldAll(z.sRoots(), "1+1/(2+1e-11),1-2i,1/2");
        assertHoldAll(z.deltaRoots(), "5/4,1-i");
        assertHoldAll(z.deltaCoefficients(), "1,-9/4+i,5/4-5/4*i");
        // 3² (2 · i/2 · 2)² (−4 · −i) (−2i) 2^10.
        assertHoldAll(z.sCoefficients().subList(0, 1), "sqrt(-294912)");
        assertHoldAll(z.poles().get(0).polar(), "3,1");
        assertHoldAll(z.poles().get(1).polar(), "1+i,7,2,3,-1");
        assertHoldAll(z.drops().stream().map(Drop::at).toList(), "3/2,5");
        assertHoldAll(
                z.periods().stream().flatMap(p -> Stream.of(p.from(), p.to())).toList(), "5/4,1+2i");
        assertThat(z.drops().get(1).because().orElseThrow().words()).isEqualTo("in the chart, so");
    }

    @Test
    void aMappingRadiusIsScaledByTheDerivative() {
        Problem problem = Problem.strebel("[1,3,2+3i]", "[2*pi,4*pi,6*pi]", "[]");
        List<PoleValues> poles = List.of(pole("inf", "1", "5"), pole("1/2", "2", "6"), pole("1/(1+3i)", "3", "7"));
        Certificate chart = with(numbered(form(Status.CERTIFIED, 0, "", "2,i"), "", "", "1", "0", ""), "poles", poles);
        List<PoleValues> image = new ChartImage(problem, chart).print(8).poles();
        assertHoldAll(image.stream().map(pole -> pole.polar().get(0)).toList(), "1,2,3");
        assertHoldAll(
                image.stream()
                        .map(pole -> pole.mappingRadius().orElseThrow())
                        .map(r -> new Disc(r.mid(), BigDecimal.ZERO, r.rad()))
                        .toList(),
                "5-1e-11,24+4e-11,70+1e-10");
    }

    @Test
    void aPointOfEAtInfinityIsLeftToTheChart() {
        Problem problem = Problem.strebel("[1,3]", "[]", "[2+i,inf]");
        Certificate chart =
                numbered(form(Status.CERTIFIED, 1, "", "2,1e-12"), "", "", "1", "0", "", period("2", "0", "i"));
        Certificate z = new ChartImage(
                        problem, with(chart, "poles", List.of(pole("inf", "1", "5"), pole("1/2", "1", "6"))))
                .print(8);
        assertThat(z.periods()).isEmpty();
        assertHoldAll(z.sCoefficients(), "sqrt(8+8i)");
    }

    @Test
    void aDiscIsFiniteIfItIsClearOfZeroByItsRadius() {
        assertThat(ChartImage.isFinite(disc("2e-11"))).isFalse();
        assertThat(ChartImage.isFinite(disc("2.01e-11"))).isTrue();
    }

    @Test
    void everyClaimInZIsChecked() {
        ChartImage image = new ChartImage(PROBLEM, chart());
        Certificate z = image.print(10);
        assertThat(image.failures(z)).isEmpty();
        List<Disc> negated = z.sCoefficients().stream()
                .map(d -> new Disc(d.re().negate(), d.im().negate(), d.rad()))
                .toList();
        assertThat(image.failures(with(z, "sCoefficients", negated))).isEmpty();
        UnaryOperator<List<Disc>> forge = list -> last(list, KnownCertificates::moved);
        Map<String, List<Certificate>> forgeries = Map.ofEntries(
                Map.entry(
                        "status, genus, digits",
                        List.of(
                                with(z, "status", Status.RESIDUALS_CERTIFIED),
                                with(z, "genus", 2),
                                with(z, "digits", 11))),
                Map.entry("existence_proved", List.of(with(z, "existenceProved", true))),
                Map.entry(
                        "robin, capacity, s_coefficients",
                        List.of(
                                with(z, "robin", moved(z.robin())),
                                with(z, "robin", widened(z.robin(), 0)),
                                with(z, "capacity", Optional.of(z.robin())),
                                with(z, "sCoefficients", List.of()))),
                Map.entry("drops, periods", List.of(with(z, "drops", List.of()), with(z, "periods", List.of()))),
                Map.entry("s_roots[2]", List.of(with(z, "sRoots", forge.apply(z.sRoots())))),
                Map.entry("delta_roots[1]", List.of(with(z, "deltaRoots", forge.apply(z.deltaRoots())))),
                Map.entry("s_coefficients[3]", List.of(with(z, "sCoefficients", forge.apply(z.sCoefficients())))),
                Map.entry(
                        "delta_coefficients[2]",
                        List.of(with(z, "deltaCoefficients", forge.apply(z.deltaCoefficients())))),
                Map.entry("polar[0]", List.of(with(z, "polar", discs("1")))),
                Map.entry("poles", List.of(with(z, "poles", last(z.poles(), p -> with(p, "at", "4"))))));
        forgeries.forEach((field, forged) -> forged.forEach(c -> assertRejects(image.failures(c), field)));
    }

    @Test
    void dropsAndPeriodsInZAreTheCharts() {
        ChartImage image = new ChartImage(PROBLEM, chart());
        Certificate z = image.print(10);
        Function<Drop, List<String>> withDrop = d -> image.failures(with(z, "drops", last(z.drops(), old -> d)));
        Drop drop = z.drops().get(1);
        assertRejects(withDrop.apply(with(drop, "at", disc("6"))), "drops[1].at");
        assertRejects(withDrop.apply(with(drop, "kind", DropKind.CLUSTER)), "drops[1]");
        assertRejects(withDrop.apply(with(drop, "because", REASON)), "drops[1]");
        assertRejects(withDrop.apply(with(drop, "level", widened(drop.level(), 0))), "drops[1]");
        Function<Period, List<String>> withPeriod = p -> image.failures(with(z, "periods", List.of(p)));
        Period p = z.periods().get(0);
        assertRejects(
                withPeriod.apply(new Period(disc("6"), disc("6"), p.value())), "periods[0].from", "periods[0].to");
        assertRejects(withPeriod.apply(with(p, "via", Optional.of(p.to()))), "periods[0].value");
        assertRejects(withPeriod.apply(with(p, "value", widened(p.value(), 0))), "periods[0].value");
        assertRejects(withPeriod.apply(with(p, "value", widened(p.value(), 1))), "periods[0].value");
    }
}
