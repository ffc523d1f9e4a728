package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The problem's real equations: Re P = 0 on each of 2g edges; two for each coefficient at a finite pole; and last
 * T_ℓ = t_ℓ, over t_R, for ℓ = R − 1 … 0, or down to 1 if infinity is a branch point.
 */
public final class BoutrouxEquations {
    private BoutrouxEquations() {}

    /** Enclosures that hold for all zeros in the balls given. */
    public static List<Equation> evaluate(
            ProofSetting setting, Shape shape, List<Ball> zeros, List<Edge> edges, boolean gradient, int bits) {
        return evaluate(setting, shape, zeros, edges, gradient, QuadratureAccuracy.of(bits));
    }

    public static List<Equation> evaluate(
            ProofSetting setting,
            Shape shape,
            List<Ball> zeros,
            List<Edge> edges,
            boolean gradient,
            QuadratureAccuracy accuracy) {
        int work = accuracy.bits() + SegmentFactors.GUARD;
        List<Ball> times = setting.framedTimes(work);
        // Longer points cost little, and keep the digits of their distance to a root that almost meets them.
        BallDifferential eta = BallDifferential.of(
                times.get(0), shape, zeros, setting.framedPlaces(work + Math.min(work, 1024)), setting.given());
        if (eta.order() != setting.order()
                || eta.branchesAtInfinity() != setting.given().halfPowers()) {
            throw new IllegalArgumentException("the zeros do not give Q the degree that the times ask for");
        }
        List<Equation> equations = new ArrayList<>(periods(eta, edges, gradient, accuracy));
        List<List<Ball>> polar = setting.framedPolar(work);
        for (int j = 0; j < polar.size(); j++) {
            for (Equation equation :
                    PoleExpansion.of(eta, eta.poles().get(j), work).equations(eta, polar.get(j), gradient, work)) {
                equations.add(equation);
                equations.add(equation.timesI());
            }
        }
        List<Ball> c = eta.expansion(work);
        Ball overLead = times.get(0).inverse(work);
        // ∂c_n/∂α = −(order/2) h_n, with h_0 = 0 and h_n = α h_(n−1) + c_(n−1).
        List<Ball> h = new ArrayList<>(zeros.stream().map(zero -> Ball.ZERO).toList());
        for (int n = 1; n <= setting.termsAtInfinity(); n++) {
            List<Ball> derivatives = new ArrayList<>();
            for (int k = 0; gradient && k < zeros.size(); k++) {
                h.set(k, h.get(k).times(zeros.get(k), work).plus(c.get(n - 1), work));
                derivatives.add(h.get(k).times(Ball.of(-shape.order(k)).shift(-1), work));
            }
            Equation time = new Equation(c.get(n).minus(times.get(n).times(overLead, work), work), derivatives);
            equations.add(time);
            equations.add(time.timesI());
        }
        return equations;
    }

    /** The edges' periods, in parallel. */
    public static List<Equation> periods(BallDifferential eta, List<Edge> edges, boolean gradient, int bits) {
        return periods(eta, edges, gradient, QuadratureAccuracy.of(bits));
    }

    private static List<Equation> periods(
            BallDifferential eta, List<Edge> edges, boolean gradient, QuadratureAccuracy accuracy) {
        long size = 16L * edges.size() * eta.places().size() * accuracy.bits();
        return ParallelWork.map(edges.size(), size, j -> edges.get(j).period(eta, gradient, accuracy));
    }
}
