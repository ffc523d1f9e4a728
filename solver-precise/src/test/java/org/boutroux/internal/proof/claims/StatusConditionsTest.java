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
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.last;
import static org.boutroux.internal.proof.claims.KnownCertificates.nearly;
import static org.boutroux.internal.proof.claims.KnownCertificates.semicircle;
import static org.boutroux.internal.proof.claims.KnownCertificates.threePolesTurned;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;

import java.math.BigDecimal;
import java.util.function.Function;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Each quantity that the digits bound is put just within its tolerance, and just beyond. */
class StatusConditionsTest {
    private static final double PERIOD = 3 * Math.PI;

    private static void assertLimit(
            Problem problem, String field, double scale, Function<Double, Certificate> withSize) {
        assertThat(StatusConditions.unmet(problem, withSize.apply(0.99e-10 * scale)))
                .isEmpty();
        assertRejects(StatusConditions.unmet(problem, withSize.apply(1.01e-10 * scale)), field);
    }

    @Test
    void radii() {
        Certificate c = intervals();
        assertLimit(INTERVALS, "s_roots[0]", 17, r -> with(c, "sRoots", last(c.sRoots(), d -> widened(d, r))));
        assertLimit(
                INTERVALS, "capacity", 17, r -> with(c, "capacity", c.capacity().map(x -> widened(x, r))));
        assertLimit(
                INTERVALS,
                "periods[1]",
                PERIOD,
                r -> with(c, "periods", last(c.periods(), p -> with(p, "value", widened(p.value(), r)))));
        Certificate s = semicircle();
        assertLimit(
                SEMICIRCLE, "delta_roots[1]", 17, r -> with(s, "deltaRoots", last(s.deltaRoots(), d -> widened(d, r))));
    }

    @Test
    void aLevelCountsWithItsMidpointAndItsRadius() {
        Function<Double, Interval> level = x -> new Interval(BigDecimal.valueOf(-x / 2), BigDecimal.valueOf(x / 2));
        Certificate c = cross();
        assertLimit(
                CROSS,
                "drops[1].level",
                PERIOD,
                x -> with(c, "drops", last(c.drops(), d -> with(d, "level", level.apply(x)))));
        // With no period the scale is V, and with no length both are 1.
        Certificate z = cusp();
        assertLimit(
                CUSP,
                "drops[0].level",
                1,
                x -> with(z, "drops", last(z.drops(), d -> with(d, "level", level.apply(x)))));
        assertLimit(CUSP, "s_roots[0]", 1, r -> with(z, "sRoots", last(z.sRoots(), d -> widened(d, r))));
    }

    @Test
    void theRealPartOfAPeriod() {
        Certificate c = nearly(intervals());
        assertLimit(
                INTERVALS,
                "periods[1]",
                PERIOD,
                x -> with(c, "periods", last(c.periods(), p -> with(p, "value", widened(disc("" + x / 2), x / 2)))));
    }

    /** Moving the end 17 by δ moves T_0 by 12δ, and half of V is 24. */
    @Test
    void theDefectsOfThePolarParts() {
        assertLimit(SEMICIRCLE, "polar[2]", 2, x -> with(nearly(semicircle()), "deltaRoots", discs("1,17+" + x)));
        // Both residues move by the angle, and V is 4.
        assertThat(StatusConditions.unmet(THREE_POLES, threePolesTurned("3.96e-10")))
                .isEmpty();
        assertRejects(StatusConditions.unmet(THREE_POLES, threePolesTurned("4.04e-10")), "poles", "poles");
    }
}
