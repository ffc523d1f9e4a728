package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.SEMICIRCLE;
import static org.boutroux.internal.proof.claims.KnownCertificates.discs;
import static org.boutroux.internal.proof.claims.KnownCertificates.drop;
import static org.boutroux.internal.proof.claims.KnownCertificates.form;
import static org.boutroux.internal.proof.claims.KnownCertificates.interval;
import static org.boutroux.internal.proof.claims.KnownCertificates.nearly;
import static org.boutroux.internal.proof.claims.KnownCertificates.semicircle;
import static org.boutroux.internal.proof.claims.KnownCertificates.verifier;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Levels of the semicircle on [1, b], against the closed form. */
class PointLevelsTest {
    private static void assertLevel(PointLevels levels, String b, String point, double most) {
        String value = "3*(x*sqrt(x^2-h^2)-h^2*log((x+sqrt(x^2-h^2))/h))/2"
                .replace("x", "(" + point + "-1-h)")
                .replace("h", "((" + b + "-1)/2)");
        Interval level = levels.at(Expression.parse(point));
        assertThat(level.contains(Expression.parse(value).value(100).re()))
                .as(point)
                .isTrue();
        assertThat(level.rad().doubleValue()).isLessThan(most);
    }

    @Test
    void nearAndFarAndBesideABranchPoint() {
        PointLevels levels = verifier(SEMICIRCLE, semicircle()).levels();
        assertLevel(levels, "17", "20", 1e-9);
        assertLevel(levels, "17", "1e30/3", 1e-9);
        assertLevel(levels, "17", "17+1e-30", 1e-53);
        assertRefused(() -> levels.at(Expression.parse("1e24000")), "so far away");
    }

    /** Far out, the polar part of the Q at the midpoints is told from the problem's. */
    @Test
    void aNearSolutionHasItsOwnPolarPart() {
        Certificate c = with(nearly(semicircle()), "deltaRoots", discs("1,17+1e-14"));
        assertLevel(verifier(SEMICIRCLE, c).levels(), "17+1e-14", "1e12", 1e-9);
        ExactRoots exact = (disc, bits) -> Ball.of(disc.re().intValue());
        assertLevel(
                CertificateVerifier.ofExactSolution(SEMICIRCLE, c, exact, Linearisation::hint)
                        .levels(),
                "17",
                "1e12",
                1e-9);
    }

    /** u = 3 Re(z − 2), which no series at infinity needs to give. */
    @Test
    void withNoBranchPoint() {
        Certificate c = form(Status.RESIDUALS_CERTIFIED, -1, "", "", drop(DropKind.DELTA_POINT, "2"));
        Interval level = verifier(Problem.of("[2]", "[3,0]", 0), c).levels().at(Expression.parse("-1e9"));
        assertThat(level.contains(new BigDecimal("3000000006"))).isTrue();
    }

    @Test
    void oneIntervalIsWidenedToCoverAnother() {
        Interval first = widened(interval("1"), 0.5);
        assertThat(PointLevels.covering(first, widened(interval("1.2"), 0.3))).isEqualTo(first);
        for (String mid : List.of("0.6", "1.4")) {
            assertThat(PointLevels.covering(first, widened(interval(mid), 0.301))
                            .rad())
                    .isEqualByComparingTo("0.71");
        }
    }
}
