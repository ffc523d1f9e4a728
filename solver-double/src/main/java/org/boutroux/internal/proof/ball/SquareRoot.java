package org.boutroux.internal.proof.ball;

/** Square roots of balls, by how the branch is chosen. */
public final class SquareRoot {
    private SquareRoot() {}

    /**
     * One of the two continuous branches of z^(−1/2) on a ball whose radius is at most d ≤ 1/2 of its midpoint's
     * modulus. For |δ| ≤ d, |(1 + δ)^(−1/2) − 1| ≤ (1 − d)^(−1/2) − 1 ≤ d.
     */
    public static Ball inverseOnSomeBranch(Ball z, int bits) {
        Mag d = z.radius().over(z.midpoint().below());
        if (!d.atMost(Mag.twoTo(-1))) {
            throw new IndeterminateException("a radicand could not be told from zero");
        }
        Ball root = InverseRoot.of(z, bits);
        return root.widen(root.above().times(d));
    }

    /** The value r of z^(−1/2) with Re(r / hint) &gt; 0, which is proved to hold all over the ball. */
    public static Ball inverseNear(Ball z, Ball hint, int bits) {
        Ball root = inverseOnSomeBranch(z, bits);
        return onSide(root, root.times(hint.conjugate(), 60).signOfRe());
    }

    /** The principal root, of a ball that is proved to miss the cut (−∞, 0]. */
    public static Ball principal(Ball z, int bits) {
        Ball root = inverseOnSomeBranch(z, bits + 4);
        return z.times(onSide(root, root.signOfRe()), bits);
    }

    /** A ball that holds √z or −√z for each z in the given one, which may contain 0. */
    public static Ball upToSign(Ball z, int bits) {
        return z.radius().shift(2).lessThan(z.below())
                ? z.times(inverseOnSomeBranch(z, bits + 4), bits)
                : Ball.ZERO.widen(z.above().sqrt());
    }

    private static Ball onSide(Ball root, int sign) {
        if (sign == 0) {
            throw new IndeterminateException("a radicand could not be told from its branch cut");
        }
        return sign > 0 ? root : root.negate();
    }
}
