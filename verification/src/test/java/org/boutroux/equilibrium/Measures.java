package org.boutroux.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.MeasureValue;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.result.Result;

/** Proved measures, and comparisons of their numbers with closed forms. */
final class Measures {
    static final String LINE = EquilibriumProblem.REAL_LINE;
    static final String THREE_CUTS = "x^6/10 + x^5/20 - 27/20*x^4 - 13/20*x^3 + 17/4*x^2 + 9/5*x - 9/5";

    private Measures() {}

    static Result result(String potential, String on) {
        return new Boutroux().equilibrium(EquilibriumProblem.of(potential, on, "1"), 50);
    }

    static Measure.Values of(String potential, String on) {
        return values(result(potential, on));
    }

    static Measure.Values values(Result result) {
        assertThat(result.solution().reason()).isEmpty();
        return result.solution().measure().orElseThrow().provedValues();
    }

    static List<MeasureValue> at(Result result, String points) {
        return new Boutroux().measureAt(result.problem(), result.solution(), Expression.parseList(points));
    }

    /** The disc holds the number, which is given exactly or to 60 places, and has 50 digits. */
    static void holds(Disc disc, String truth) {
        DecimalComplex value = Expression.parse(truth).toPlaces(90);
        assertThat(disc.meets(new Disc(value.re(), value.im(), new BigDecimal("1e-60"))))
                .as("%s holds %s", disc, truth)
                .isTrue();
        assertThat(disc.rad())
                .isLessThanOrEqualTo(disc.re().abs().max(BigDecimal.ONE).movePointLeft(50));
    }

    static void holds(Interval ball, String truth) {
        holds(new Disc(ball.mid(), BigDecimal.ZERO, ball.rad()), truth);
    }

    /** The ends of the cuts, in order. */
    static void supportIs(Measure.Values measure, String... ends) {
        assertThat(measure.support()).hasSize(ends.length / 2);
        for (int k = 0; k < ends.length / 2; k++) {
            holds(measure.support().get(k).from(), ends[2 * k]);
            holds(measure.support().get(k).to(), ends[2 * k + 1]);
        }
    }

    /** Two numbers that an identity makes equal agree to 50 places. */
    static void agree(BigDecimal a, BigDecimal b) {
        assertThat(a.subtract(b).abs()).isLessThan(new BigDecimal("1e-50"));
    }
}
