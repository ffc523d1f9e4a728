package org.boutroux.internal.proof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.internal.proof.claims.KnownCertificates.CROSS;
import static org.boutroux.internal.proof.claims.KnownCertificates.INTERVALS;
import static org.boutroux.internal.proof.claims.KnownCertificates.THREE_POLES;
import static org.boutroux.internal.proof.claims.KnownCertificates.assertRejects;
import static org.boutroux.internal.proof.claims.KnownCertificates.cross;
import static org.boutroux.internal.proof.claims.KnownCertificates.disc;
import static org.boutroux.internal.proof.claims.KnownCertificates.discs;
import static org.boutroux.internal.proof.claims.KnownCertificates.failures;
import static org.boutroux.internal.proof.claims.KnownCertificates.intervals;
import static org.boutroux.internal.proof.claims.KnownCertificates.nearly;
import static org.boutroux.internal.proof.claims.KnownCertificates.threePolesTurned;
import static org.boutroux.internal.proof.claims.KnownCertificates.verifier;
import static org.boutroux.internal.proof.claims.KnownCertificates.widened;
import static org.boutroux.internal.proof.claims.KnownCertificates.with;
import static org.boutroux.internal.proof.equations.BallFixtures.assertRefused;
import static org.boutroux.internal.proof.equations.BallFixtures.assertSize;
import static org.boutroux.internal.proof.equations.BallFixtures.setting;
import static org.boutroux.internal.proof.equations.BallFixtures.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Test;

/** Where the periods are only nearly imaginary, constants and levels must have room for every path. */
class PathRoomTest {
    /** With S's root moved by 10^−12, a period has the real part (3/2)·10^−12·K(1/4). The defect is 8·4 times that. */
    private static final double DEFECT = 32 * 1.5e-12 * 1.68575035;

    /** See {@link KnownCertificates#threePolesTurned}. */
    private static final double DEFECT_WITH_POLES = 160 * 9 * 2 * Math.PI * 1.25e-13;

    private static CertificateVerifier nearIntervals(double robinRoom, double capacityRoom) {
        Certificate c = with(nearly(intervals()), "sRoots", discs("9+1e-12"));
        c = with(c, "robin", widened(c.robin(), robinRoom * DEFECT));
        c = with(c, "capacity", c.capacity().map(x -> widened(x, capacityRoom * Math.sqrt(12) * DEFECT / 3)));
        CertificateVerifier verifier = verifier(INTERVALS, c);
        assertThat(verifier.failures()).isEmpty();
        return verifier;
    }

    @Test
    void aFileWithoutRoomIsValidAlongOneRay() {
        assertThat(nearIntervals(1.05, 1.05).everyRay()).isTrue();
        assertThat(nearIntervals(0.95, 1.05).everyRay()).isFalse();
        assertThat(nearIntervals(1.05, 0.95).everyRay()).isFalse();
    }

    @Test
    void levelsAreWidened() {
        PointLevels levels = nearIntervals(1, 1).levels();
        for (String point : List.of("20", "1e9")) {
            assertThat(levels.at(Expression.parse(point)).rad().doubleValue()).isBetween(DEFECT, 1.5 * DEFECT);
        }
    }

    private static List<String> withPoles(double lastRoom) {
        Certificate c = threePolesTurned("1e-13");
        List<PoleValues> poles = new ArrayList<>();
        for (PoleValues pole : c.poles()) {
            Interval radius = pole.mappingRadius().orElseThrow();
            double share =
                    DEFECT_WITH_POLES / pole.polar().get(0).re().doubleValue() * (poles.size() == 2 ? lastRoom : 1.05);
            poles.add(with(
                    pole,
                    "mappingRadius",
                    Optional.of(widened(radius, share * radius.mid().doubleValue()))));
        }
        return failures(
                THREE_POLES, with(with(c, "poles", poles), "robin", widened(c.robin(), 1.05 * DEFECT_WITH_POLES)));
    }

    @Test
    void withPolesTheRoomIsDemanded() {
        assertThat(withPoles(1.05)).isEmpty();
        assertRejects(withPoles(0.95), "robin, poles");
    }

    @Test
    void pathsThatCrossGiveNoBound() {
        Certificate c = nearly(cross());
        Period crossing = with(c.periods().get(0), "via", Optional.of(widened(disc("5+3i"), 0)));
        CertificateVerifier verifier =
                verifier(CROSS, with(c, "periods", List.of(crossing, c.periods().get(1))));
        assertThat(verifier.failures()).isEmpty();
        assertThat(verifier.everyRay()).isFalse();
        assertRefused(verifier::levels, "could not be bounded");
    }

    /** A constant that is exp(ℓ/c) must hold exp((ℓ ± defect)/c). */
    @Test
    void exponentialsAreWidenedInTheExponent() {
        ProofSetting setting = setting(Problem.strebel("[inf]", "[6*pi]", "[-4,4]"));
        SolutionEnclosures wide = SolutionEnclosures.of(setting, shape(List.of()), List.of(), List.of(), List.of(), 40)
                .widened(Mag.twoTo(-12), 40);
        assertSize(wide.robin().radius(), 0x1p-12);
        assertSize(wide.capacity().orElseThrow().radius(), 2 * Math.expm1(0x1p-12 / 3));
        assertSize(wide.discs().get(0).radius().radius(), Math.expm1(0x1p-12 / 3) / 2);
    }
}
