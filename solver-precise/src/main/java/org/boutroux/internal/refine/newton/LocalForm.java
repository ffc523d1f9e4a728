package org.boutroux.internal.refine.newton;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.equations.BallDifferential;

/**
 * η ≈ k z^(m/2) dz at the offset z from a drop, and the roots near it that make good a defect λ in u.
 *
 * @param coefficient k, on either sheet
 * @param order m, which is 0 at a point of E that has dropped out
 * @param reach r, the distance to the nearest other place, or 1 if that is less
 */
public record LocalForm(Ball coefficient, int order, Mag reach) {
    private static final int BITS = 64;

    /** The roots of a simple drop are placed only if they are this many bits nearer than the reach. */
    private static final int APART = 8;

    /** With the places {@code own} moved to the centre, and k to this many bits. Distances below 2^−bits count as that. */
    public static LocalForm at(BallDifferential eta, Ball centre, Set<Integer> own, int bits) {
        Ball square = eta.lead().power(2, bits);
        int order = 0;
        Mag reach = Mag.ONE;
        for (int k = 0; k < eta.places().size(); k++) {
            if (own.contains(k)) {
                order += eta.orders().get(k);
            } else {
                Ball offset = centre.minus(eta.place(k), bits).midpoint();
                offset = offset.above().lessThan(Mag.twoTo(-bits)) ? Ball.ONE.shift(-bits) : offset;
                square = square.times(offset.power(eta.orders().get(k), bits), bits);
                reach = reach.min(offset.above());
            }
        }
        return new LocalForm(root(square, bits), order, reach);
    }

    /** About (λ/|k|)^(2/(m+2)), and well inside the reach. */
    public Mag radius(Mag defect) {
        double ratio = defect.log2() - coefficient.above().log2();
        // The period that must change by λ goes as ε log ε.
        double logarithm = Mag.of(1 + Math.abs(ratio) / 6).log2();
        return Mag.twoTo(Math.round(Math.min(reach.log2() - 2, (ratio - logarithm) * 2 / (order + 2))));
    }

    /**
     * For m = 0 or 2, the offset ε of a root, to a relative error of about 1/log(r/|ε|). For m = 2 the other root is at −ε.
     *
     * <p>Put c = ε^(1+m/2). Opening the drop turns η into k√((z − c)/z) dz or k√(z² − c) dz, and so adds −(kc/2) dz/z to it
     * outside ε. That residue must be real, and between the distances r and ε it must cancel the value λ of u at the drop, on
     * k's sheet. So kc = −2λ/log(r/|ε|).
     *
     * @param level |λ|
     * @param levelAt |u| at an offset from the drop
     * @return empty if ε is not far inside the reach
     */
    public Optional<Ball> opening(Mag level, Function<Ball, Mag> levelAt) {
        Mag radius = radius(level);
        if (!radius.shift(APART).lessThan(reach)) {
            return Optional.empty();
        }
        Ball ratio = level.toBall().over(coefficient, BITS);
        // At this offset u has grown by |λ|, to 0 or to 2|λ|.
        boolean negative = levelAt.apply(order == 0 ? ratio.midpoint() : root(ratio.shift(1), BITS))
                .lessThan(level);
        Mag logarithm = Mag.of(Math.log(2) * reach.over(radius).log2());
        Ball c = (negative ? ratio : ratio.negate()).shift(1).over(logarithm.toBall(), BITS);
        return Optional.of(order == 0 ? c.midpoint() : root(c, BITS));
    }

    private static Ball root(Ball z, int bits) {
        return SquareRoot.upToSign(z.midpoint(), bits).midpoint();
    }
}
