package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BinomialProduct;

/**
 * η at a finite pole p of order k: η = ±A (ζ − p)^−k (1 + a_1 (ζ − p) + …) dζ. Over the other places x, with
 * r = 1/(x − p), A² = lead² Π (p − x)^order and Σ a_n w^n = Π (1 − rw)^(order/2).
 *
 * @param square A²
 * @param series a_0 … a_(k−1)
 * @param ratios r for each zero
 */
public record PoleExpansion(Ball square, List<Ball> series, List<Ball> ratios) {
    /** At the place of this index. It is proved to differ from every other. */
    public static PoleExpansion of(BallDifferential eta, int pole, int bits) {
        BinomialProduct product = new BinomialProduct(eta.radicandPower(pole) / 2 - 1, bits);
        Ball square = eta.lead().times(eta.lead(), bits);
        List<Ball> ratios = new ArrayList<>();
        for (int k = 0; k < eta.places().size(); k++) {
            if (k != pole) {
                Ball offset = eta.place(pole).minus(eta.place(k), bits);
                if (!offset.excludesZero()) {
                    throw new IndeterminateException("a pole could not be told from a root or a point");
                }
                Ball ratio = offset.inverse(bits).negate();
                square = square.times(offset.power(eta.orders().get(k), bits), bits);
                product.multiply(ratio, eta.orders().get(k));
                ratios.add(ratio);
            }
        }
        return new PoleExpansion(square, product.coefficients(), ratios.subList(0, eta.zeroCount()));
    }

    /** η's polar part c_k … c_1, on the sheet where c_k is within a right angle of {@code near}. */
    public List<Ball> polar(Ball near, int bits) {
        Ball lead = SquareRoot.inverseNear(square, near.midpoint().conjugate(), bits)
                .times(square, bits);
        return series.stream().map(a -> a.times(lead, bits)).toList();
    }

    /**
     * The k complex equations A²/c_k² = 1 and a_n = c_(k−n)/c_k, which hold exactly when η's polar part is ± the given
     * one. For a zero α of order m, ∂A²/∂α = m r A², and ∂a_n/∂α = (m/2) r² h_n, with h_0 = 0 and
     * h_n = r h_(n−1) + a_(n−1).
     */
    List<Equation> equations(BallDifferential eta, List<Ball> given, boolean gradient, int bits) {
        Ball overLead = given.get(0).inverse(bits);
        Ball quotient = square.times(overLead, bits).times(overLead, bits);
        List<Ball> h = new ArrayList<>(Collections.nCopies(ratios.size(), Ball.ZERO));
        List<Equation> equations = new ArrayList<>();
        for (int n = 0; n < series.size(); n++) {
            List<Ball> derivatives = new ArrayList<>();
            for (int k = 0; gradient && k < ratios.size(); k++) {
                Ball r = ratios.get(k);
                if (n > 0) {
                    h.set(k, h.get(k).times(r, bits).plus(series.get(n - 1), bits));
                }
                Ball factor = n == 0 ? quotient : h.get(k).times(r, bits).shift(-1);
                derivatives.add(factor.times(r, bits).times(Ball.of(eta.orders().get(k)), bits));
            }
            Ball value = n == 0
                    ? quotient.minus(Ball.ONE, bits)
                    : series.get(n).minus(given.get(n).times(overLead, bits), bits);
            equations.add(new Equation(value, derivatives));
        }
        return equations;
    }
}
