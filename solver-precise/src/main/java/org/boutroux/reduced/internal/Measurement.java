package org.boutroux.reduced.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.BallReader;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Residuals;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.problem.Problem;
import org.boutroux.proof.internal.Cycles;
import org.boutroux.proof.internal.Differential;
import org.boutroux.proof.internal.Equations;
import org.boutroux.proof.internal.Setting;
import org.boutroux.proof.internal.Shape;

/** The residuals of each tier's solution, for the report that compares them. */
public final class Measurement {
    /** Enough to give a residual of 1e-16 a few digits. */
    private static final int BITS = 72;

    private Measurement() {}

    /** Of a solution in doubles; empty if its branch points cannot be told apart. */
    public static Optional<Residuals> of(Problem problem, Frame frame, Form form) {
        Setting setting = Setting.of(problem, frame);
        List<Ball> zeros =
                form.zeros().stream().map(zero -> Ball.near(zero.at())).toList();
        try {
            Differential eta = Differential.of(setting, Shape.of(form), zeros, 2 * BITS);
            Mag periods = Equations.periods(eta, Cycles.of(eta), false, BITS).stream()
                    .map(period -> period.value().re().above())
                    .reduce(Mag.ZERO, Mag::max);
            int order = problem.order();
            Mag t0 = eta.polar(2 * BITS)
                    .get(order)
                    .distanceAbove(setting.framedTimes(2 * BITS).get(order));
            return Optional.of(new Residuals(
                    Decimals.above(periods.shift(setting.amplitude())), Decimals.above(t0.shift(setting.amplitude()))));
        } catch (IndeterminateException e) {
            return Optional.empty();
        }
    }

    /** Over a certificate's discs. */
    public static Residuals of(Problem problem, Certificate certificate) {
        BigDecimal periods = certificate.periods().stream()
                .map(period -> period.value().re().abs().add(period.value().rad()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        Disc residue = certificate.polar().get(problem.order());
        int bits = Decimals.bits(residue.re().precision()) + 64;
        Ball t0 = BallReader.read(problem.times().get(problem.order()), bits);
        return new Residuals(
                periods.round(new MathContext(2, RoundingMode.CEILING)),
                Decimals.above(Decimals.ball(residue, bits).distanceAbove(t0)));
    }
}
