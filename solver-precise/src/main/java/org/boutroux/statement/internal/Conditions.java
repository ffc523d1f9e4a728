package org.boutroux.statement.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.BallReader;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.problem.Problem;

/** What a certificate's digits and status demand of its printed numbers, given that its discs are true. */
public final class Conditions {
    private final Certificate certificate;
    private final List<Ball> times;
    private final Scales scales;
    private final int bits;
    private final List<String> unmet = new ArrayList<>();

    private Conditions(Problem problem, Certificate certificate) {
        this.certificate = certificate;
        this.bits = Decimals.bits(certificate.digits()) + 64;
        this.times = problem.times().stream().map(t -> BallReader.read(t, bits)).toList();
        this.scales = scales(problem, certificate);
    }

    static Scales scales(Problem problem, Certificate certificate) {
        List<Ball> places = new ArrayList<>();
        problem.points().forEach(e -> places.add(BallReader.read(e, 64)));
        certificate.sRoots().forEach(disc -> places.add(Decimals.ball(disc, 64)));
        certificate.deltaRoots().forEach(disc -> places.add(Decimals.ball(disc, 64)));
        return Scales.of(
                places,
                certificate.periods().stream()
                        .map(p -> Decimals.ball(p.value(), 64))
                        .toList(),
                problem.times().stream().map(t -> BallReader.read(t, 64)).toList());
    }

    /** The conditions that are not proved, each with the name of its field. */
    public static List<String> unmet(Problem problem, Certificate certificate) {
        Conditions conditions = new Conditions(problem, certificate);
        conditions.radii();
        conditions.levels();
        if (certificate.status() == Status.RESIDUALS_CERTIFIED) {
            conditions.residuals();
        }
        return conditions.unmet;
    }

    private void radii() {
        radii("s_roots", certificate.sRoots(), scales.length());
        radii("delta_roots", certificate.deltaRoots(), scales.length());
        radii("periods", certificate.periods().stream().map(p -> p.value()).toList(), scales.period());
        certificate.capacity().ifPresent(c -> small("capacity: its radius", Scales.above(c.rad()), scales.length()));
    }

    private void radii(String field, List<Disc> discs, Mag scale) {
        Mag tolerance = Scales.tolerance(scale, certificate.digits());
        for (int k = 0; k < discs.size(); k++) {
            within(field + "[" + k + "]: its radius", Scales.above(discs.get(k).rad()), tolerance);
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
        for (int k = 0; k < times.size() && k < certificate.polar().size(); k++) {
            Mag defect = Decimals.ball(certificate.polar().get(k), bits).distanceAbove(times.get(k));
            Mag weighted = defect.times(scales.length().power(times.size() - 1 - k));
            small("polar[" + k + "]: its defect", weighted, scales.potential());
        }
    }

    private static Mag reach(BigDecimal mid, BigDecimal rad) {
        return Scales.above(mid).plus(Scales.above(rad));
    }

    private void small(String what, Mag size, Mag scale) {
        within(what, size, Scales.tolerance(scale, certificate.digits()));
    }

    private void within(String what, Mag size, Mag tolerance) {
        if (!size.atMost(tolerance)) {
            unmet.add(what + " is not below 1e-" + certificate.digits() + " of scale, as digits claims");
        }
    }
}
