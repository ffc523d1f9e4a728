package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/** The problem's 2g + 2R real equations: Re P = 0 on each edge, then T_ℓ = t_ℓ for ℓ = R − 1 … 0, over t_R. */
public final class BoutrouxEquations {
    private BoutrouxEquations() {}

    /** Enclosures that hold for all zeros in the balls given. */
    public static List<Equation> evaluate(
            ProofSetting setting, Shape shape, List<Ball> zeros, List<Edge> edges, boolean gradient, int bits) {
        int work = bits + SegmentFactors.GUARD;
        List<Ball> times = setting.framedTimes(work);
        // Longer points cost little, and keep the digits of their distance to a root that almost meets them.
        BallDifferential eta =
                BallDifferential.of(times.get(0), shape, zeros, setting.framedPoints(work + Math.min(work, 1024)));
        if (eta.order() != setting.order()) {
            throw new IllegalArgumentException("the zeros do not give Q the degree that the times ask for");
        }
        List<Equation> equations = new ArrayList<>(periods(eta, edges, gradient, bits));
        List<Ball> c = eta.expansion(work);
        Ball overLead = times.get(0).inverse(work);
        // ∂c_n/∂α = −(order/2) h_n, with h_0 = 0 and h_n = α h_(n−1) + c_(n−1).
        List<Ball> h = new ArrayList<>(zeros.stream().map(zero -> Ball.ZERO).toList());
        for (int n = 1; n < c.size(); n++) {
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
        long size = 16L * edges.size() * eta.places().size() * bits;
        return ParallelWork.map(
                edges.size(), size, j -> edges.get(j).period(eta, gradient, QuadratureAccuracy.of(bits)));
    }
}
