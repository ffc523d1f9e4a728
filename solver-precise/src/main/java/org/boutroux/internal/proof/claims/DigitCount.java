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
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.StrebelPole;

/** Counts the digits that a certificate's printed radii give, each against a lower bound of its scale. */
public final class DigitCount {
    private DigitCount() {}

    /** The count, which means something only if the discs are true. */
    public static ShownDigits of(Problem problem, Certificate certificate) {
        ProblemExtent extent = ProblemExtent.of(problem.singularities(), Map.of());
        int radii = Stream.concat(
                        certificate.capacity().stream(),
                        certificate.poles().stream().flatMap(pole -> pole.mappingRadius().stream()))
                .mapToInt(DigitCount::ofItself)
                .min()
                .orElse(ShownDigits.EXACT);
        Mag roots = Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .map(root -> DigitScales.above(root.rad()))
                .reduce(Mag.ZERO, Mag::max);
        Mag periods = DigitScales.of(
                        certificate.chart().isEmpty()
                                ? extent
                                : ProblemExtent.of(problem.chart().singularities(), Map.of()),
                        List.of(),
                        StatusConditions.printedPeriods(certificate.inChart()))
                .period();
        return new ShownDigits(
                digits(roots, extent.length()),
                radii,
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
        List<Expression> residues = problem.strebel()
                ? problem.singularities().strebelPoles().stream()
                        .map(StrebelPole::residue)
                        .toList()
                : problem.poles().stream().map(Pole::residue).toList();
        int least = residue(problem.times().get(problem.order()), certificate.polar(), certificate.digits());
        for (int j = 0; j < Math.min(residues.size(), certificate.poles().size()); j++) {
            least = Math.min(
                    least, residue(residues.get(j), certificate.poles().get(j).polar(), certificate.digits()));
        }
        return least;
    }

    private static int residue(Expression given, List<Disc> polar, int claimed) {
        if (polar.isEmpty()) {
            return 0;
        }
        Disc printed = polar.get(polar.size() - 1);
        int bits = 64 + Decimals.bits(Math.max(claimed, printed.re().precision()));
        Ball exact = BallReader.read(given, bits);
        return digits(
                Decimals.ball(printed, bits).distanceAbove(exact), exact.excludesZero() ? exact.below() : Mag.ONE);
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
