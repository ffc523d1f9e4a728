package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.MeasureValue;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.quadrature.ParallelWork;
import org.boutroux.problem.Expression;

/** Encloses g, the density and the distribution function of a proved measure. Safe for several threads. */
public final class MeasureAtPoints {
    /** The most terms of the series at infinity, and the bits of distance from which it is tried first. */
    private static final int MOST_TERMS = 400;

    private static final int FAR = 16;

    private final RealCurve curve;
    private final MeasureSheet sheet;
    private final MeasureIntegrals measure;
    private final int digits;
    private final int bits;
    private final Ball pi;
    private final Mag total;

    /** For each edge, the mass to its left. */
    private final List<Ball> below = new ArrayList<>();

    private List<Ball> moments = List.of();

    MeasureAtPoints(RealCurve curve, MeasureIntegrals measure, int digits) {
        this.curve = curve;
        this.sheet = new MeasureSheet(curve);
        this.measure = measure;
        this.digits = digits;
        this.bits = curve.bits();
        this.pi = ElementaryFunctions.pi(bits);
        this.total = measure.total().above();
        Ball sum = Ball.ZERO;
        for (Ball mass : measure.masses()) {
            below.add(sum);
            sum = sum.plus(mass, bits);
            below.add(below.size() + 1 == curve.edges().size() ? measure.total() : sum);
        }
    }

    /** What can be enclosed at each point, and a reason for what cannot. */
    public List<MeasureValue> at(List<Expression> points) {
        return ParallelWork.map(points.size(), 64L * points.size() * bits, k -> at(points.get(k)));
    }

    private MeasureValue at(Expression point) {
        List<String> reasons = new ArrayList<>();
        boolean real = point.isReal();
        Ball read = BallReader.read(point, bits);
        Ball z = real ? read.re() : read;
        Optional<Ball> g = attempt(() -> real ? g(z) : offTheAxis(point, z), reasons);
        Optional<Ball> density = real ? attempt(() -> density(z), reasons) : Optional.empty();
        Mag height = total.over(curve.reachFrom(curve.centre()));
        return new MeasureValue(
                g.map(value -> Decimals.disc(value, MeasureProof.places(value, total, digits))),
                density.map(value -> print(value, height)),
                (real ? cdf(z, g) : Optional.<Ball>empty()).map(value -> print(value, total)),
                reasons.stream().findFirst());
    }

    private Interval print(Ball x, Mag scale) {
        return Decimals.interval(x, MeasureProof.places(x, x.excludesZero() ? scale.min(x.below()) : scale, digits));
    }

    private static Optional<Ball> attempt(Supplier<Ball> value, List<String> reasons) {
        try {
            return Optional.of(value.get());
        } catch (IndeterminateException e) {
            reasons.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Im g = π·μ((x, ∞)) on the real axis. */
    private Optional<Ball> cdf(Ball x, Optional<Ball> g) {
        int left = curve.edgesLeftOf(x).orElse(1);
        return left % 2 == 0
                ? Optional.of(left == 0 ? Ball.ZERO : below.get(left - 1))
                : g.map(value -> measure.total().minus(value.im().over(pi, bits), bits));
    }

    /** √(−Q)/π on a cut. If the point may be a soft edge, the root's ball holds 0. */
    private Ball density(Ball x) {
        OptionalInt left = curve.edgesLeftOf(x);
        if (left.isPresent() && left.getAsInt() % 2 == 0) {
            return Ball.ZERO;
        }
        Ball square = Ball.ONE;
        for (RealCurve.CutEdge edge : curve.edges()) {
            Ball offset = x.minus(edge.at(), bits).absRe();
            if (!edge.soft() && !offset.excludesZero()) {
                throw new IndeterminateException(
                        "the point could not be told from a hard edge, where the density has no value");
            }
            square = edge.soft() ? square.times(offset, bits) : square.over(offset, bits);
        }
        Ball value = SquareRoot.upToSign(square, bits).times(curve.lead(), bits).over(pi, bits);
        for (Ball root : curve.roots()) {
            value = value.times(x.minus(root, bits), bits);
        }
        for (FieldTerm pole : curve.poles()) {
            value = value.times(x.minus(pole.at(), bits).power(-pole.order(), bits), bits);
        }
        return value.absRe();
    }

    private Ball offTheAxis(Expression point, Ball z) {
        // The side is read with more bits, for a point just off the axis.
        int side = (z.im().excludesZero() ? z : BallReader.read(point, bits + 4096))
                .im()
                .signOfRe();
        if (side == 0) {
            throw new IndeterminateException("the point could not be told from the real axis, where g jumps");
        }
        return side > 0 ? g(z) : g(z.conjugate()).conjugate();
    }

    /** In the closed upper half-plane. Far out, Φ and ∫ y cancel, and the series is the tighter. */
    private Ball g(Ball z) {
        Mag ratio = z.distanceBelow(curve.centre()).over(curve.reachFrom(curve.centre()));
        if (ratio.bits() > FAR) {
            return bySeries(z, ratio);
        }
        if (ratio.bits() < 2) {
            return byPath(z);
        }
        Optional<Ball> path = attempt(() -> byPath(z), new ArrayList<>());
        if (path.isPresent() && path.get().radius().atMost(MeasureProof.tolerance(total, digits + 1))) {
            return path.get();
        }
        Ball series = bySeries(z, ratio);
        return path.filter(value -> value.radius().lessThan(series.radius())).orElse(series);
    }

    /**
     * g′ = Φ′ − y, and at an edge g = Re Φ − ℓ/2 + iπ·(the mass to its right). Along a segment that misses p, the
     * logarithm of z − p grows by the principal logarithm of the ratio at its ends.
     */
    private Ball byPath(Ball z) {
        if (curve.poles().stream().anyMatch(pole -> pole.at().distanceBelow(z).isZero())) {
            throw new IndeterminateException("the point could not be told from a pole of the potential");
        }
        MeasureSheet.PathFromEdge path = sheet.to(z);
        Ball right = measure.total().minus(below.get(path.edge()), bits);
        Ball sum = measure.field()
                .polynomial(z)
                .minus(path.integral(), bits)
                .minus(measure.constant().shift(-1), bits)
                .plus(right.times(pi, bits).timesI(), bits);
        for (FieldTerm pole : curve.poles()) {
            List<Ball> offsets = path.points().stream()
                    .map(point -> point.minus(pole.at(), bits))
                    .toList();
            Ball logarithm = ElementaryFunctions.logModulus(offsets.get(0), bits);
            for (int k = 1; k < offsets.size(); k++) {
                logarithm = logarithm.plus(
                        ElementaryFunctions.log(offsets.get(k).over(offsets.get(k - 1), bits), bits), bits);
            }
            sum = sum.plus(pole.rational(z, bits), bits).plus(pole.residue().times(logarithm, bits), bits);
        }
        return sum;
    }

    /**
     * g = m·log w − Σ m_k/(k w^k) in w = z − centre. As μ ≥ 0, |m_k| ≤ m·r^k with r the support's radius. So for
     * q = r/|w| ≤ 1/2 the terms beyond the n-th sum to at most 2m·q^(n+1).
     */
    private Ball bySeries(Ball z, Mag ratio) {
        Ball w = z.minus(curve.centre(), bits);
        Mag q = curve.reachFrom(curve.centre()).over(w.below());
        if (!q.atMost(Mag.twoTo(-1))) {
            throw new IndeterminateException("the point could not be told from a pole of the potential");
        }
        int terms =
                (int) Math.min(Math.max(MOST_TERMS, bits / FAR), Math.ceil(Decimals.bits(digits + 6) / ratio.log2()));
        List<Ball> centred = moments(terms);
        Ball inverse = w.inverse(bits);
        Ball sum = Ball.ZERO;
        for (int k = terms; k >= 1; k--) {
            sum = sum.plus(centred.get(k).over(k, bits), bits).times(inverse, bits);
        }
        // The quarter turn keeps the negative axis off the logarithm's cut.
        Ball logarithm = ElementaryFunctions.log(w.timesI().negate(), bits)
                .plus(pi.shift(-1).timesI(), bits);
        return measure.total()
                .times(logarithm, bits)
                .minus(sum, bits)
                .widen(total.times(q.power(terms + 1)).shift(1));
    }

    private synchronized List<Ball> moments(int order) {
        if (moments.size() <= order) {
            moments = measure.centredMoments(Math.max(order, Math.min(MOST_TERMS, 2 * moments.size())));
        }
        return moments;
    }
}
