package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;

/** The Taylor series at 0 of Π (1 − rσ)^(m/2), built one factor at a time. */
public final class BinomialProduct {
    /** p_k = −Σ (m/2) r^k, for k = 1, 2, …: the coefficients of σ times the logarithmic derivative. */
    private final Ball[] powerSums;

    private final int bits;

    /** The empty product, to be expanded up to σ^degree. */
    public BinomialProduct(int degree, int bits) {
        this.powerSums = new Ball[degree + 1];
        this.bits = bits;
        Arrays.fill(powerSums, Ball.ZERO);
    }

    /** Multiplies by (1 − rσ)^(m/2). */
    public void multiply(Ball r, int m) {
        Ball term = Ball.of(-m).shift(-1);
        for (int k = 1; k < powerSums.length; k++) {
            term = term.times(r, bits);
            powerSums[k] = powerSums[k].plus(term, bits);
        }
    }

    /** c_0 = 1 and n c_n = Σ p_k c_(n−k). */
    public List<Ball> coefficients() {
        List<Ball> c = new ArrayList<>(List.of(Ball.ONE));
        for (int n = 1; n < powerSums.length; n++) {
            Ball sum = Ball.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.plus(powerSums[k].times(c.get(n - k), bits), bits);
            }
            c.add(sum.over(n, bits));
        }
        return c;
    }
}
