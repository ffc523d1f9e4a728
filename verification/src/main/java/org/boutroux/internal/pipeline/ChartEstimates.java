package org.boutroux.internal.pipeline;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Frame;
import org.boutroux.internal.flow.descent.DecimalArithmetic;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/** The double tier's numbers in z, from those in the chart w = 1/(z − p). The formulas are those of the proof's image. */
final class ChartEstimates {
    /** A root this near w = 0, in the frame's unit, cannot be told from infinity in doubles. */
    private static final BigDecimal INFINITE = new BigDecimal("1e-12");

    private static final int DIGITS = 17;
    private static final Expression ONE = Expression.of(BigDecimal.ONE);

    private final Expression pole;
    private final BigDecimal least;

    private ChartEstimates(Expression pole, BigDecimal least) {
        this.pole = pole;
        this.least = least;
    }

    static Certificate image(Problem problem, Certificate chart, Frame frame) {
        ChartEstimates in = new ChartEstimates(problem.poles().get(0).at(), INFINITE.multiply(frame.unit()));
        List<Disc> s =
                chart.sRoots().stream().filter(in::isFinite).map(in::image).toList();
        List<Disc> delta =
                chart.deltaRoots().stream().filter(in::isFinite).map(in::image).toList();
        return new Certificate(
                Status.APPROXIMATE,
                0,
                chart.genus(),
                s,
                delta,
                coefficients(in.lead(problem, chart), s),
                coefficients(ONE, delta),
                chart.periods().stream()
                        .filter(p -> in.isFinite(p.from()) && in.isFinite(p.to()))
                        .map(p -> new Period(in.image(p.from()), in.image(p.to()), p.value()))
                        .toList(),
                List.of(new Disc(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO)),
                chart.robin(),
                Optional.empty(),
                chart.drops().stream()
                        .filter(drop -> in.isFinite(drop.at()))
                        .map(drop -> new Drop(drop.kind(), in.image(drop.at()), drop.level()))
                        .toList(),
                List.of(),
                Optional.of(chart));
    }

    private boolean isFinite(Disc w) {
        return w.re().abs().max(w.im().abs()).compareTo(least) > 0;
    }

    private Disc image(Disc w) {
        DecimalComplex offset = ONE.dividedBy(exact(w)).value(DIGITS);
        DecimalComplex p =
                pole.toPlaces(Math.max(offset.re().scale(), offset.im().scale()));
        return new Disc(p.re().add(offset.re()), p.im().add(offset.im()), BigDecimal.ZERO);
    }

    /** The square root of t_R² Π (−x)^order over the chart's places x ≠ 0. A root that cancels a point counts as one. */
    private Expression lead(Problem problem, Certificate chart) {
        Expression square = problem.chart().times().get(0).power(2);
        List<Disc> cancelling = chart.drops().stream()
                .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                .map(Drop::at)
                .toList();
        for (Disc root : Stream.of(chart.sRoots(), chart.sRoots(), chart.deltaRoots(), cancelling)
                .flatMap(List::stream)
                .filter(this::isFinite)
                .toList()) {
            square = rounded(
                    square.times(Expression.of(root.re().negate(), root.im().negate())));
        }
        for (Expression point : problem.points()) {
            square = rounded(square.times(pole.minus(point)));
        }
        for (Pole other : problem.poles().subList(1, problem.poles().size())) {
            square = rounded(square.times(rounded(pole.minus(other.at())).power(2 * other.order())));
        }
        return Expression.parse("sqrt(" + rounded(square) + ")");
    }

    private static List<Disc> coefficients(Expression lead, List<Disc> roots) {
        return DecimalArithmetic.coefficients(
                        lead.value(DIGITS),
                        roots.stream()
                                .map(z -> new DecimalComplex(z.re(), z.im()))
                                .toList())
                .stream()
                .map(DoubleEstimates::disc)
                .toList();
    }

    private static Expression exact(Disc z) {
        return Expression.of(z.re(), z.im());
    }

    private static Expression rounded(Expression z) {
        return exact(DoubleEstimates.disc(z.value(DIGITS + 3)));
    }
}
