package org.boutroux.internal.proof.quadrature;

import java.math.BigInteger;
import org.boutroux.internal.proof.ball.Mag;

/**
 * The functional that a panel's rule approximates, in s = (1 + x)/2:
 *
 * <pre>Λf = ∫₀¹ f s^(−left/2) (1 − s)^(−right/2) ds.</pre>
 *
 * At a pole, left = 2r, the Taylor terms of f below s^r are first taken away.
 */
record PanelWeight(int left, int right) {
    /** Both ends are branch points: the rule is Gauss–Chebyshev. Otherwise it interpolates at the same nodes. */
    boolean gaussian() {
        return left == 1 && right == 1;
    }

    /** The order r of the pole at s = 0, or 0. */
    int pole() {
        return left / 2;
    }

    /** The fewest nodes for which {@link #truncation} holds: with n ≥ 5r, (1 + 1/n)^(2r) ≤ 3/2. */
    int fewestNodes() {
        return Math.max(1, 5 * pole());
    }

    /** The bound of {@link #truncation} needs ρ above this. */
    double leastRho() {
        return pole() == 0 ? 1 : 1.5;
    }

    /**
     * An upper bound of the error of n nodes, for f holomorphic with |f| ≤ 1 on the closed Bernstein ellipse ρ.
     *
     * <p>The Chebyshev coefficients of f obey |a_k| ≤ 2ρ^−k. Gauss–Chebyshev errs only on T_2nj, by π, which sums to
     * 2π/(ρ^2n − 1). An interpolatory rule is exact below degree n and sees any other T_k as 0 or ±T_j with j &lt; n.
     * By Taylor's theorem and Markov's inequality |ΛT_k| ≤ 2(2k²)^r, so the error is at most Σ_(k≥n) 8(2k²)^r ρ^−k,
     * and that series is dominated by a geometric one. See docs/bounds.md, "Truncation".
     */
    Mag truncation(double rho, int n) {
        if (n < fewestNodes()) {
            throw new IllegalArgumentException("too few nodes for the bound: " + n);
        }
        Mag ratio = Mag.ONE.over(Mag.of(rho));
        if (gaussian()) {
            Mag decay = ratio.power(2 * n);
            return decay.times(6.2832).over(Mag.ONE.minusDown(decay));
        }
        return ratio.power(n).times(growth(n)).shift(3).over(Mag.ONE.minusDown(ratio.times(leastRho())));
    }

    /** (2n²)^r. */
    Mag growth(int n) {
        return Mag.of(2.0 * n * n).power(pole());
    }

    /**
     * ΛT_0 … ΛT_(n−1) in fixed point, each within {@link #growth} units.
     *
     * <p>Since Λ^r(s f) = Λ^(r−1) f, Λ^r 1 = 0 and T_(k+1) = (4s − 2) T_k − T_(k−1), each order of the pole costs
     * only additions, and multiplies the error of moment k by at most 2k².
     */
    BigInteger[] moments(int n, int bits) {
        BigInteger[] moments = new BigInteger[n];
        for (int k = 0; k < n; k++) {
            moments[k] = plainMoment(k, BigInteger.ONE.shiftLeft(bits));
        }
        for (int r = 0; r < pole(); r++) {
            BigInteger[] lower = moments;
            moments = new BigInteger[n];
            moments[0] = BigInteger.ZERO;
            moments[1] = lower[0].shiftLeft(1);
            for (int k = 1; k + 1 < n; k++) {
                moments[k + 1] =
                        lower[k].shiftLeft(2).subtract(moments[k].shiftLeft(1)).subtract(moments[k - 1]);
            }
        }
        return moments;
    }

    // ∫ T_k ds = 1/(1 − k²) or 0; ∫ T_k s^(−1/2) ds = 2/(1 − 4k²), and (−1)^k times that for (1 − s)^(−1/2).
    private BigInteger plainMoment(long k, BigInteger one) {
        if (left != 1 && right != 1) {
            return k % 2 == 1 ? BigInteger.ZERO : one.divide(BigInteger.valueOf(1 - k * k));
        }
        BigInteger moment = one.shiftLeft(1).divide(BigInteger.valueOf(1 - 4 * k * k));
        return right == 1 && k % 2 == 1 ? moment.negate() : moment;
    }
}
