package org.boutroux.internal.proof.quadrature;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;

/**
 * Hadamard's finite part at a pole σ^−r: what is left of ∫ from ε to 1, as ε → 0, without its terms in ε^−j and log ε.
 * The first panel's rule integrates what remains after r Taylor terms are taken away, and this class gives theirs.
 */
final class FinitePart {
    private FinitePart() {}

    /**
     * Σ_(k&lt;r) G_k · f.p. ∫₀^H σ^(k−r) w dσ, for the integrand G σ^−r w, where w is the first panel's weight at its
     * right end H. If w = 1 the integral with m = r − k is log H for m = 1, or else H^(1−m)/(1 − m).
     */
    static Ball taylorTerms(Integrand integrand, Panel first, int bits) {
        int r = first.weight().pole();
        BinomialProduct product = new BinomialProduct(r - 1, bits);
        Ball atZero = Ball.ONE;
        for (LinearFactor f : integrand.numerator()) {
            product.multiply(f.slope().over(f.constant(), bits).negate(), 2);
            atZero = atZero.times(f.constant(), bits);
        }
        for (LinearFactor w : integrand.radicand()) {
            product.multiply(w.slope().over(w.constant(), bits).negate(), -1);
        }
        product.multiply(Ball.ONE, first.weight().right() - integrand.right());
        List<Ball> taylor = product.coefficients();
        Ball length = first.half().shift(1);
        boolean weighted = first.weight().right() == 1;
        // With w = (1 − σ)^(−1/2), H = 1 and I_1 = log 4. Differentiating σ^−m √(1 − σ) gives
        // m I_(m+1) = (m − 1/2) I_m + b_m, where b_m is the coefficient of σ^m in √(1 − σ).
        Ball integral = ElementaryFunctions.logModulus(weighted ? Ball.of(4) : length, bits);
        Ball binomial = Ball.ONE;
        Ball sum = Ball.ZERO;
        for (int m = 1; m <= r; m++) {
            sum = sum.plus(taylor.get(r - m).times(integral, bits), bits);
            binomial = binomial.times(Ball.of(2L * m - 3), bits).over(2 * m, bits);
            Ball next = weighted
                    ? integral.times(Ball.of(2L * m - 1).shift(-1), bits).plus(binomial, bits)
                    : length.power(-m, bits).negate();
            integral = next.over(m, bits);
        }
        return sum.times(atZero, bits);
    }
}
