package org.boutroux.internal.refine.drops;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Residuals;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/** The residuals of each tier's solution, for the report that compares them. */
final class TierResiduals {
    private TierResiduals() {}

    /** From the values of the equations, of which the last two are (T_0 − t_0)/t_R if R &gt; 0. */
    static Residuals of(ProofSetting setting, List<Ball> values) {
        Mag periods =
                values
                        .subList(
                                0,
                                values.size()
                                        - 2
                                                * (setting.termsAtInfinity()
                                                        + setting.given().poleDegree()))
                        .stream()
                        .map(period -> period.re().above())
                        .reduce(Mag.ZERO, Mag::max);
        Mag t0 = setting.order() == 0 || setting.given().halfPowers()
                ? Mag.ZERO
                : values.get(values.size() - 1)
                        .above()
                        .times(setting.framedTimes(64).get(0).above());
        return new Residuals(
                Decimals.above(periods.shift(setting.amplitude())), Decimals.above(t0.shift(setting.amplitude())));
    }

    /** Over a certificate's discs. */
    static Residuals of(Problem problem, Certificate certificate) {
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
