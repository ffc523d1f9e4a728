package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrals;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The cycle round a path between two branch points a and b, for η = lead · F dζ / √W. Along the segment
 * ζ = a + σ(b − a) its period is
 *
 * <pre>P = 2 lead / √(−Π(a − b_k)) · ∫₀¹ F dσ / (√(σ(1 − σ)) Π √((ζ − b_k)/(a − b_k))),</pre>
 *
 * over W's other factors. By way of a {@link Corner} v it is 2 lead/√W(v) times the difference of the two legs. The one
 * sign left open is fixed by {@code sheet}, so P is one holomorphic function of the zeros wherever it is evaluated with
 * the same edge.
 *
 * @param from the index of a among the differential's places
 * @param to the index of b
 * @param corner where the path bends, if it does
 * @param sheet an exact number within an acute angle of the chosen 1/√(−Π(a − b_k)), or 1/√W(v)
 */
public record Edge(int from, int to, Optional<Corner> corner, Ball sheet) {
    /** Along the segment, or round a pole that is in its way. */
    public static Edge of(BallDifferential eta, int from, int to) {
        return of(eta, from, to, Detours.ofEdge(eta, eta.place(from), eta.place(to), List.of()));
    }

    public static Edge of(BallDifferential eta, int from, int to, Optional<Corner> corner) {
        return new Edge(
                from,
                to,
                corner,
                SquareRoot.inverseOnSomeBranch(square(eta, from, to, corner, 64), 64)
                        .midpoint());
    }

    private static Ball square(BallDifferential eta, int from, int to, Optional<Corner> corner, int bits) {
        if (corner.isPresent()) {
            return corner.get().radicand(eta, bits);
        }
        List<Ball> offsets = SegmentFactors.offsets(eta, from, bits);
        return SegmentFactors.atStart(SegmentFactors.radicand(eta, offsets, Ball.ZERO, from, to), bits)
                .negate();
    }

    /**
     * The period and, if asked, its derivative by each zero. A cycle is a closed contour that can be held still, so
     * ∂P/∂α = −(order/2) ∮ η/(ζ − α) for every zero α, the edge's own ends included.
     */
    public Equation period(BallDifferential eta, boolean gradient, QuadratureAccuracy accuracy) {
        int bits = accuracy.bits() + SegmentFactors.GUARD;
        Integrals integrals = integrals(eta, gradient, accuracy);
        List<Ball> derivatives = new ArrayList<>();
        int zeros = gradient ? eta.zeroCount() : 0;
        for (int k = 0, factor = 0; k < zeros; factor += eta.power(k++)) {
            Ball halfOrder = Ball.of(-eta.orders().get(k)).shift(-1);
            derivatives.add(integrals.omitting().get(factor).times(halfOrder, bits));
        }
        return new Equation(integrals.value(), derivatives);
    }

    private Integrals integrals(BallDifferential eta, boolean omitting, QuadratureAccuracy accuracy) {
        int bits = accuracy.bits() + SegmentFactors.GUARD;
        UnaryOperator<Ball> constant = square ->
                SquareRoot.inverseNear(square, sheet, bits).times(eta.lead().shift(1), bits);
        if (corner.isPresent()) {
            Integrals back = corner.get().leg(eta, from, omitting, accuracy).times(Ball.of(-1), bits);
            return corner.get()
                    .leg(eta, to, omitting, accuracy)
                    .plus(back, bits)
                    .times(constant.apply(corner.get().radicand(eta, bits)), bits);
        }
        Ball length = eta.place(to).minus(eta.place(from), bits);
        List<Ball> offsets = SegmentFactors.offsets(eta, from, bits);
        Integrand integrand = new Integrand(
                1,
                1,
                SegmentFactors.numerator(eta, offsets, length),
                SegmentFactors.radicand(eta, offsets, length, from, to));
        return BallQuadrature.integrals(integrand, omitting, accuracy, atOrigin -> constant.apply(atOrigin.negate()));
    }
}
