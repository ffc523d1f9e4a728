package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrals;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The cycle round the segment between two branch points a and b. With ζ = a + σ(b − a) and η = lead · F dζ / √W, its
 * period is
 *
 * <pre>P = 2 lead / √(−Π(a − b_k)) · ∫₀¹ F dσ / (√(σ(1 − σ)) Π √((ζ − b_k)/(a − b_k))),</pre>
 *
 * over the other branch points b_k. The one sign left open is fixed by {@code sheet}, so P is one holomorphic function
 * of the zeros wherever it is evaluated with the same edge.
 *
 * @param from the index of a among the differential's places
 * @param to the index of b
 * @param sheet an exact number within an acute angle of the chosen 1/√(−Π(a − b_k))
 */
public record Edge(int from, int to, Ball sheet) {
    public static Edge of(BallDifferential eta, int from, int to) {
        return new Edge(
                from,
                to,
                SquareRoot.inverseOnSomeBranch(square(radicand(eta, from, to, 64), 64), 64)
                        .midpoint());
    }

    private static List<LinearFactor> radicand(BallDifferential eta, int from, int to, int bits) {
        return SegmentFactors.radicand(eta, from, to, eta.place(to).minus(eta.place(from), bits), bits);
    }

    private static Ball square(List<LinearFactor> radicand, int bits) {
        return SegmentFactors.atStart(radicand, bits).negate();
    }

    /**
     * The period and, if asked, its derivative by each zero. A cycle is a closed contour that can be held still, so
     * ∂P/∂α = −(order/2) ∮ η/(ζ − α) for every zero α, the edge's own ends included.
     */
    public Equation period(BallDifferential eta, boolean gradient, QuadratureAccuracy accuracy) {
        int bits = accuracy.bits() + SegmentFactors.GUARD;
        Ball length = eta.place(to).minus(eta.place(from), bits);
        List<LinearFactor> numerator = new ArrayList<>();
        List<Integer> firstFactor = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            firstFactor.add(numerator.size());
            for (int copy = 0; copy < eta.power(k); copy++) {
                numerator.add(new LinearFactor(SegmentFactors.offset(eta, from, k, bits), length));
            }
        }
        List<LinearFactor> radicand = SegmentFactors.radicand(eta, from, to, length, bits);
        Integrand integrand = new Integrand(1, 1, numerator, radicand);
        Ball constant = SquareRoot.inverseNear(square(radicand, bits), sheet, bits)
                .times(eta.lead().shift(1), bits);
        if (!gradient) {
            return new Equation(BallQuadrature.integral(integrand, accuracy).times(constant, bits), List.of());
        }
        Integrals integrals = BallQuadrature.withOmissions(integrand, accuracy).times(constant, bits);
        List<Ball> derivatives = new ArrayList<>();
        for (int k = 0; k < firstFactor.size(); k++) {
            Ball halfOrder = Ball.of(-eta.orders().get(k)).shift(-1);
            derivatives.add(integrals.omitting().get(firstFactor.get(k)).times(halfOrder, bits));
        }
        return new Equation(integrals.value(), derivatives);
    }
}
