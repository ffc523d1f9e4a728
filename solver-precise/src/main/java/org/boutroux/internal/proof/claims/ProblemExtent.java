package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Disc;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Singularities;

/**
 * A problem's own size, which moves with it under translation and which no certificate can influence.
 *
 * <p>The centre is the mean of E and the zeros of Φ′. With τ_ℓ the times about that centre, the length is the largest
 * of |e − centre| and |τ_ℓ/t_R|^(1/(R−ℓ)). If all of these are proved to vanish the problem has no length, and 1
 * is taken.
 *
 * <p>Finite poles count as points of E do, and a pole's term c_n/(z − p)^n adds the length |c_n/t_R|^(1/(R − 1 + n)) at which
 * it matches the leading time. Half-integer powers have their own centre, 0.
 *
 * @param frame that centre, to within a 500th of the length, and the length rounded down to a power of two
 * @param lead a lower bound of |t_R|
 * @param twiceGrowth 2R, less 1 for half-integer powers
 */
record ProblemExtent(Frame frame, Mag lead, int twiceGrowth) {
    private static final int MOST_BITS = 1 << 15;

    static ProblemExtent of(Singularities given, Map<String, Ball> parameters) {
        List<Expression> points = ProofSetting.places(given);
        List<Expression> times = given.times();
        int order = times.size() - 1;
        for (int bits = 128; ; bits *= 4) {
            List<Ball> e = read(points, parameters, bits);
            List<Ball> t = read(times, parameters, bits);
            Ball sum = order < 2 ? Ball.ZERO : t.get(1).over(t.get(0), bits).negate();
            for (Ball point : e) {
                sum = sum.plus(point, bits);
            }
            Ball centre =
                    given.halfPowers() ? Ball.ZERO : sum.over(Math.max(1, e.size() + Math.max(0, order - 1)), bits);
            List<Ball> tau = new ArrayList<>(BallPolynomials.shifted(t.subList(0, order), centre, bits));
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
            // With no pole at infinity, a lone pole's own terms give the only length: |c_k/c_n|^(1/(k − n)).
            for (int j = 1;
                    !given.poleAtInfinity()
                            && points.size() == 1
                            && j < given.poles().get(0).order();
                    j++) {
                List<Ball> c = read(given.poles().get(0).polar(), parameters, bits);
                Mag ratio = c.get(j).excludesZero()
                        ? root(c.get(0).over(c.get(j), 64).below(), j)
                        : Mag.ZERO;
                least = least.isZero() || ratio.isZero() ? least.max(ratio) : least.min(ratio);
            }
            for (Pole pole : given.poleAtInfinity() ? given.poles() : List.<Pole>of()) {
                for (int n = order == 0 ? 2 : 1; n <= pole.order(); n++) {
                    Ball ratio = BallReader.read(pole.polar().get(pole.order() - n), parameters, bits)
                            .over(t.get(0), 64);
                    least = least.max(root(ratio.below(), order - 1 + n));
                    most = most.max(root(ratio.above(), order - 1 + n));
                }
            }
            Mag length = least.isZero() ? Mag.ONE : least;
            boolean known = least.isZero()
                    ? most.isZero()
                            || (given.timesSuffice()
                                    ? hasNoLength(points, times)
                                    : !given.poleAtInfinity() && points.size() == 1)
                    : most.atMost(least.shift(1));
            if (known && centre.radius().shift(12).atMost(length)) {
                Disc near = Decimals.disc(centre, Decimals.places(length) + 3);
                return new ProblemExtent(
                        new Frame(near.re(), near.im(), length.bits() - 1),
                        t.get(0).below(),
                        2 * order - (given.halfPowers() ? 1 : 0));
            }
            if (bits >= MOST_BITS) {
                throw new IndeterminateException(
                        "the problem's size could not be told from 0 so far from the origin (move it there)");
            }
        }
    }

    /** True if it is proved that t_0 = 0, Φ′ = t_R (z − c)^(R−1), and E is at most the point c. */
    private static boolean hasNoLength(List<Expression> points, List<Expression> times) {
        int order = times.size() - 1;
        if (order == 0 || points.size() > 1 || (order == 1 && points.isEmpty())) {
            return false;
        }
        try {
            Expression minusC = points.isEmpty()
                    ? times.get(1).dividedBy(times.get(0).times(integer(order - 1)))
                    : points.get(0).times(integer(-1));
            // The binomial theorem, term by term.
            for (int n = 1; n < order; n++) {
                Expression expected = times.get(n - 1).times(minusC).times(integer(order - n));
                if (!isZero(times.get(n).times(integer(n)).minus(expected))) {
                    return false;
                }
            }
            return isZero(times.get(order));
        } catch (InvalidInputException beyondTheLimits) {
            return false;
        }
    }

    /** Only 0 is both real and imaginary. */
    private static boolean isZero(Expression x) {
        return x.isReal()
                && x.times(Expression.of(BigDecimal.ZERO, BigDecimal.ONE)).isReal();
    }

    private static Expression integer(int n) {
        return Expression.of(BigDecimal.valueOf(n));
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
        return lead.shift(Math.floorDiv((long) twiceGrowth * frame.exponent(), 2));
    }
}
