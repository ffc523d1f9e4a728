package org.boutroux.internal.proof.claims;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.ShownDigits;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/** Counts the digits that a certificate's printed radii give, each against a lower bound of its scale. */
public final class DigitCount {
    private DigitCount() {}

    /** The count, which means something only if the discs are true. */
    public static ShownDigits of(Problem problem, Certificate certificate) {
        ProblemExtent extent = ProblemExtent.of(problem.points(), problem.times(), Map.of());
        Mag roots = Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .map(root -> DigitScales.above(root.rad()))
                .reduce(Mag.ZERO, Mag::max);
        Mag periods = DigitScales.of(extent, List.of(), StatusConditions.printedPeriods(certificate))
                .period();
        return new ShownDigits(
                digits(roots, extent.length()),
                certificate.capacity().map(DigitCount::ofItself).orElse(ShownDigits.EXACT),
                digits(DigitScales.above(certificate.robin().rad()), periods),
                residue(problem, certificate));
    }

    private static int ofItself(Interval x) {
        Mag radius = DigitScales.above(x.rad());
        return digits(radius, Decimals.ball(x.mid(), 64).widen(radius).below());
    }

    private static int residue(Problem problem, Certificate certificate) {
        if (certificate.polar().size() != problem.times().size()) {
            return 0;
        }
        Disc printed = certificate.polar().get(problem.order());
        int bits =
                64 + Decimals.bits(Math.max(certificate.digits(), printed.re().precision()));
        Ball t0 = BallReader.read(problem.times().get(problem.order()), bits);
        return digits(Decimals.ball(printed, bits).distanceAbove(t0), t0.excludesZero() ? t0.below() : Mag.ONE);
    }

    /** A number k with error ≤ 10^−k · scale: the largest, but for rounding. */
    private static int digits(Mag error, Mag scale) {
        if (error.isZero() || scale.isZero()) {
            return error.isZero() ? ShownDigits.EXACT : 0;
        }
        int digits = Decimals.places(error.over(scale));
        while (!error.atMost(DigitScales.tolerance(scale, digits))) {
            digits--;
        }
        return digits;
    }
}
