package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.PoleExpansion;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/** What a certificate's digits and status demand of its form and its printed numbers, given that its discs are true. */
public final class StatusConditions {
    private final Certificate certificate;
    private final CertificateForm reading;
    private final DigitScales scales;
    private final List<String> unmet = new ArrayList<>();

    private StatusConditions(Certificate certificate, CertificateForm reading, DigitScales scales) {
        this.certificate = certificate;
        this.reading = reading;
        this.scales = scales;
    }

    /**
     * The conditions that are not proved, each with the name of its field.
     *
     * @throws org.boutroux.internal.proof.ball.IndeterminateException if the form does not fit the problem and the status
     */
    public static List<String> unmet(Problem problem, Certificate certificate) {
        CertificateForm reading = CertificateForm.of(problem, certificate);
        return unmet(certificate, reading, scales(reading, printedPeriods(certificate)));
    }

    static List<String> unmet(Certificate certificate, CertificateForm reading, DigitScales scales) {
        StatusConditions conditions = new StatusConditions(certificate, reading, scales);
        conditions.radii();
        conditions.levels();
        if (certificate.status() == Status.RESIDUALS_CERTIFIED && conditions.unmet.isEmpty()) {
            conditions.residuals();
        }
        return conditions.unmet;
    }

    static List<Ball> printedPeriods(Certificate certificate) {
        return certificate.periods().stream()
                .map(p -> Decimals.ball(p.value(), 64))
                .toList();
    }

    static DigitScales scales(CertificateForm reading, List<Ball> periods) {
        List<Ball> places = new ArrayList<>();
        reading.setting().places().forEach(e -> places.add(BallReader.read(e, 64)));
        reading.zeros().forEach(disc -> places.add(Decimals.ball(disc, 64)));
        return DigitScales.of(reading.extent(), places, periods);
    }

    private void radii() {
        radii("s_roots", certificate.sRoots(), scales.length());
        radii("delta_roots", certificate.deltaRoots(), scales.length());
        radii("periods", certificate.periods().stream().map(p -> p.value()).toList(), scales.period());
        certificate
                .capacity()
                .ifPresent(c -> small("capacity: its radius", DigitScales.above(c.rad()), scales.length()));
    }

    private void radii(String field, List<Disc> discs, Mag scale) {
        Mag tolerance = DigitScales.tolerance(scale, certificate.digits());
        for (int k = 0; k < discs.size(); k++) {
            within(
                    field + "[" + k + "]: its radius",
                    DigitScales.above(discs.get(k).rad()),
                    tolerance);
        }
    }

    private void levels() {
        for (int k = 0; k < certificate.drops().size(); k++) {
            Interval level = certificate.drops().get(k).level();
            small("drops[" + k + "].level: the level", reach(level.mid(), level.rad()), scales.period());
        }
    }

    private void residuals() {
        for (int k = 0; k < certificate.periods().size(); k++) {
            Disc period = certificate.periods().get(k).value();
            small("periods[" + k + "]: its real part", reach(period.re(), period.rad()), scales.period());
        }
        // The polar part at the printed midpoints, in the extent's frame, where lengths are near 1.
        ProofSetting setting = reading.setting();
        int bits = Decimals.bits(certificate.digits())
                + 96
                + 8 * setting.order()
                + (setting.given().poles().isEmpty()
                        ? 0
                        : Math.min(CertificateVerifier.MOST_BITS, Math.max(0, reading.printedBits())));
        BallDifferential eta = BallDifferential.of(setting, reading.shape(), reading.midpoints(bits), bits);
        List<Ball> polar = eta.polar(bits);
        List<Ball> times = setting.framedTimes(bits);
        for (int k = 0; k < times.size(); k++) {
            Mag defect = polar.get(k).distanceAbove(times.get(k)).shift(setting.amplitude());
            // Half the scale leaves room to re-expand about the exact centre: (1 − 1/500)^−R < 2.
            small("polar[" + k + "]: its defect", defect, scales.potential().shift(-1));
        }
        List<List<Ball>> given = setting.framedPolar(bits);
        for (int j = 0; j < given.size(); j++) {
            List<Ball> found = PoleExpansion.of(eta, eta.poles().get(j), bits)
                    .polar(given.get(j).get(0), bits);
            for (int k = 0; k < found.size(); k++) {
                Mag defect = found.get(k).distanceAbove(given.get(j).get(k)).shift(setting.amplitude());
                small("poles: the defect of a polar part", defect, scales.potential());
            }
        }
    }

    private static Mag reach(BigDecimal mid, BigDecimal rad) {
        return DigitScales.above(mid).plus(DigitScales.above(rad));
    }

    private void small(String what, Mag size, Mag scale) {
        within(what, size, DigitScales.tolerance(scale, certificate.digits()));
    }

    private void within(String what, Mag size, Mag tolerance) {
        if (!size.atMost(tolerance)) {
            unmet.add(what + " is not below 1e-" + certificate.digits() + " of scale, as digits claims");
        }
    }
}
