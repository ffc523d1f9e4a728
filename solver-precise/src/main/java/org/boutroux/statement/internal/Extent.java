package org.boutroux.statement.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.BallReader;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Disc;
import org.boutroux.flow.Frame;
import org.boutroux.problem.Expression;
import org.boutroux.proof.internal.Polynomials;

/**
 * A problem's own size, which moves with it under translation and which no certificate can influence.
 *
 * <p>The centre is the mean of E and the zeros of Φ′. With τ_ℓ the times about that centre, the length is the largest
 * of |e − centre| and |τ_ℓ/t_R|^(1/(R−ℓ)). If all of these vanish the problem has no length, and 1 is taken.
 *
 * @param frame that centre, and the length rounded down to a power of two
 * @param lead a lower bound of |t_R|
 * @param order R
 */
record Extent(Frame frame, Mag lead, int order) {
    private static final int MOST_BITS = 1 << 13;

    static Extent of(List<Expression> points, List<Expression> times, Map<String, Ball> parameters) {
        int order = times.size() - 1;
        for (int bits = 128; ; bits *= 4) {
            List<Ball> e = read(points, parameters, bits);
            List<Ball> t = read(times, parameters, bits);
            Ball sum = order < 2 ? Ball.ZERO : t.get(1).over(t.get(0), bits).negate();
            for (Ball point : e) {
                sum = sum.plus(point, bits);
            }
            Ball centre = sum.over(Math.max(1, e.size() + Math.max(0, order - 1)), bits);
            List<Ball> tau = new ArrayList<>(Polynomials.shifted(t.subList(0, order), centre, bits));
            tau.add(t.get(order));
            Mag least = Mag.ZERO;
            Mag most = Mag.ZERO;
            for (Ball point : e) {
                least = least.max(root(point.distanceBelow(centre), 1));
                most = most.max(root(point.distanceAbove(centre), 1));
            }
            for (int n = 1; n <= order; n++) {
                Ball ratio = tau.get(n).over(t.get(0), 64);
                least = least.max(root(ratio.below(), n));
                most = most.max(root(ratio.above(), n));
            }
            if (most.atMost(least.shift(1)) || bits >= MOST_BITS) {
                Mag length = least.isZero() ? Mag.ONE : least;
                Disc near = Decimals.disc(centre, Decimals.places(length) + 3);
                return new Extent(
                        new Frame(near.re(), near.im(), length.bits() - 1),
                        t.get(0).below(),
                        order);
            }
        }
    }

    private static List<Ball> read(List<Expression> numbers, Map<String, Ball> parameters, int bits) {
        return numbers.stream().map(x -> BallReader.read(x, parameters, bits)).toList();
    }

    /** The n-th root, rounded down to a power of two. */
    private static Mag root(Mag x, int n) {
        return x.isZero() ? x : Mag.twoTo(Math.floorDiv(x.exponent(), n));
    }

    Mag length() {
        return Mag.twoTo(frame.exponent());
    }

    /** V = |t_R| length^R, the size of u. */
    Mag potential() {
        return lead.shift((long) order * frame.exponent());
    }
}
