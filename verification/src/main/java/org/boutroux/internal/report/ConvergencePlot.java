package org.boutroux.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Refinement;
import org.boutroux.internal.picture.Axis;
import org.boutroux.internal.picture.Marker;
import org.boutroux.internal.picture.Marker.Shape;
import org.boutroux.internal.picture.Palette;
import org.boutroux.internal.picture.Pen;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.picture.Point;
import org.boutroux.internal.wording.Digits;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;

/** The plot of the residual, step by step through both tiers. */
final class ConvergencePlot {
    private ConvergencePlot() {}

    /** Empty if there were too few steps to plot, as when the problem is linear. */
    static Optional<Plot> plot(Solution solution, Tiers tiers) {
        List<Point> all = new ArrayList<>();
        tiers.flow().log10Residuals().forEach(residual -> all.add(new Point(all.size() + 1, residual)));
        List<Point> doubles = List.copyOf(all);
        List<Point> flow = new ArrayList<>();
        List<Point> newton = new ArrayList<>();
        for (Refinement.Step step : tiers.precise().map(Refinement::steps).orElse(List.of())) {
            Point point = new Point(all.size() + 1, step.log10Residual());
            all.add(point);
            (step.newton() ? newton : flow).add(point);
        }
        List<Point> proved = tiers.precise().stream()
                .map(run -> new Point(all.size() + 1, log10Bound(solution, run)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        if (all.stream().filter(point -> Double.isFinite(point.y())).count() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Plot("The residual at each step", Axis.count("step"), Axis.log10("scaled residual"))
                .line(all, Pen.solid(Palette.GREY, 0.5), "")
                .markers(doubles, new Marker(Shape.DISC, Palette.BLUE, false, 2.2), "flow in doubles")
                .markers(flow, Marker.of(Shape.TRIANGLE, Palette.GREEN), "flow in Apfloat")
                .markers(newton, Marker.of(Shape.DIAMOND, Palette.series(1)), "Newton in Apfloat")
                .markers(proved, new Marker(Shape.SQUARE, Palette.INK, true, 3), "proved bound on the periods"));
    }

    /** The bound on |Re P| over the largest period. It is not finite if there are no periods. */
    private static double log10Bound(Solution solution, Refinement run) {
        BigDecimal largest = solution.certificate().periods().stream()
                .map(period -> period.value().im().abs())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return log10(run.end().periods()) - log10(largest);
    }

    private static double log10(BigDecimal x) {
        int exponent = Digits.exponent(x);
        return exponent + Math.log10(x.scaleByPowerOfTen(-exponent).doubleValue());
    }
}
