package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;

/**
 * The y of a {@link RealCurve} and its integrals in the closed upper half-plane, where each √(z − edge) has its argument in
 * [0, π/2]. On a cut that is the limit from above, y = iπ·density. Every sign follows from this one rule.
 */
final class MeasureSheet {
    private static final int NONE = -1;

    /** Within π/4 of each 1/√w, for w in the closed upper half-plane. */
    private static final Ball SHEET = Ball.ONE.minus(Ball.ONE.timesI(), 8);

    /** A pole is in the way of a segment that subtends an angle there whose cosine is below this (empirical). */
    private static final double BLOCKED = -0.8;

    private final RealCurve curve;
    private final int bits;

    MeasureSheet(RealCurve curve) {
        this.curve = curve;
        this.bits = curve.bits();
    }

    /** A point, with its index if it is one of the edges or one of the poles. */
    private record Stop(Ball at, int edge, int pole) {
        Stop(Ball at) {
            this(at, NONE, NONE);
        }
    }

    /**
     * A path from an edge, and the integral of y along it.
     *
     * @param points the edge, any corner, and the end
     */
    record PathFromEdge(int edge, List<Ball> points, Ball integral) {}

    /** y at a point that is no edge and no pole. */
    Ball at(Ball z) {
        return value(new Stop(z));
    }

    /** The limit of y·(z − p)^k at the j-th pole p, of order k, which must not lie below the real axis. */
    Ball leadAtPole(int j) {
        return value(new Stop(curve.poles().get(j).at(), NONE, j));
    }

    private Ball value(Stop z) {
        Ball value = overRoot(z);
        for (LinearFactor factor : numerator(z, Ball.ZERO)) {
            value = value.times(factor.constant(), bits);
        }
        return value;
    }

    /** The mass of a cut: (1/π) Im ∫ y. */
    Ball mass(int cut) {
        return overCut(cut, Ball.ZERO, 0).re();
    }

    /** ∫ (x − p)^−power dμ over a cut, for a point p that is not on it. */
    Ball overCut(int cut, Ball p, int power) {
        Stop from = new Stop(curve.edge(2 * cut), 2 * cut, NONE);
        Stop to = new Stop(curve.edge(2 * cut + 1), 2 * cut + 1, NONE);
        return segment(from, to, Collections.nCopies(power, p))
                .over(ElementaryFunctions.pi(bits).timesI(), bits);
    }

    /** Hadamard's finite part of ∫ y from the j-th pole to a point, in the share σ of the way. */
    Ball fromPole(int j, Ball to) {
        return segment(new Stop(curve.poles().get(j).at(), NONE, j), new Stop(to), List.of());
    }

    /** ∫ y from the nearest edge to z. Its real part is half the effective potential, counted from its value on the cuts. */
    PathFromEdge to(Ball z) {
        int edge = 0;
        while (edge + 1 < curve.edges().size()
                && curve.compare(
                                z.midpoint().shift(1),
                                curve.edge(edge)
                                        .plus(curve.edge(edge + 1), bits)
                                        .midpoint())
                        > 0) {
            edge++;
        }
        Stop start = new Stop(curve.edge(edge), edge, NONE);
        if (clearance(start.at, z) > BLOCKED) {
            return new PathFromEdge(edge, List.of(start.at, z), segment(start, new Stop(z), List.of()));
        }
        Stop corner = new Stop(corner(start.at, z));
        return new PathFromEdge(
                edge,
                List.of(start.at, corner.at, z),
                segment(start, corner, List.of()).plus(segment(corner, new Stop(z), List.of()), bits));
    }

    /** An exact point above the real axis by way of which the poles are far. The quadrature proves the path clear. */
    private Ball corner(Ball a, Ball b) {
        Ball middle = a.plus(b, bits).shift(-1);
        Ball length = a.distanceAbove(b).toBall();
        return Stream.of(
                        new RoughComplex(0, 0.5),
                        new RoughComplex(0.4, 0.3),
                        new RoughComplex(-0.4, 0.3),
                        new RoughComplex(0.1, 1))
                .map(offset ->
                        middle.plus(Ball.near(offset).times(length, bits), bits).midpoint())
                .filter(corner -> corner.im().signOfRe() > 0)
                .max(Comparator.comparingDouble(corner -> Math.min(clearance(a, corner), clearance(corner, b))))
                .orElseThrow();
    }

    /** The least cosine of the angle that a segment subtends at a pole. */
    private double clearance(Ball a, Ball b) {
        double least = 1;
        for (FieldTerm pole : curve.poles()) {
            RoughComplex turn = a.minus(pole.at(), 32)
                    .times(b.minus(pole.at(), 32).conjugate(), 32)
                    .direction();
            double modulus = Math.sqrt(turn.re() * turn.re() + turn.im() * turn.im());
            least = Math.min(least, modulus > 0 ? turn.re() / modulus : -1);
        }
        return least;
    }

    /**
     * ∫ y dz/Π(z − divisor) along z = start + σh. The quadrature continues each root from its value at the start. The
     * start's own factor is (σh)^(±1/2) at an edge and (σh)^−k at a pole, and that of an edge at the end is −h(1 − σ).
     */
    private Ball segment(Stop start, Stop end, List<Ball> divisors) {
        Ball h = end.at.minus(start.at, bits);
        Ball constant = overRoot(start);
        List<LinearFactor> radicand = new ArrayList<>();
        for (int k = 0; k < curve.edges().size(); k++) {
            if (k != start.edge && k != end.edge) {
                radicand.add(new LinearFactor(start.at.minus(curve.edge(k), bits), h));
            }
        }
        for (int j = 0; j < curve.poles().size(); j++) {
            FieldTerm pole = curve.poles().get(j);
            radicand.addAll(Collections.nCopies(
                    j == start.pole ? 0 : 2 * pole.order(), new LinearFactor(start.at.minus(pole.at(), bits), h)));
        }
        for (Ball divisor : divisors) {
            radicand.addAll(Collections.nCopies(2, new LinearFactor(start.at.minus(divisor, bits), h)));
            constant = constant.over(start.at.minus(divisor, bits), bits);
        }
        int left = start.pole != NONE ? 2 * curve.poles().get(start.pole).order() : start.edge != NONE ? 1 : 0;
        Ball length = start.edge == NONE
                ? h.power(1 - left / 2, bits)
                : root(h).times(curve.edges().get(start.edge).soft() ? h : Ball.ONE, bits);
        Integrand integrand = new Integrand(left, end.edge == NONE ? 0 : 1, numerator(start, h), radicand);
        return BallQuadrature.integral(integrand, curve.accuracy())
                .times(constant, bits)
                .times(length, bits);
    }

    /** The factors z − root and z − soft edge. That of the start itself is σ, without its h. */
    private List<LinearFactor> numerator(Stop start, Ball h) {
        List<LinearFactor> factors = new ArrayList<>();
        curve.roots().forEach(root -> factors.add(new LinearFactor(start.at.minus(root, bits), h)));
        for (int k = 0; k < curve.edges().size(); k++) {
            if (curve.edges().get(k).soft()) {
                factors.add(
                        k == start.edge
                                ? new LinearFactor(Ball.ZERO, Ball.ONE)
                                : new LinearFactor(start.at.minus(curve.edge(k), bits), h));
            }
        }
        return factors;
    }

    /** lead/(Π √(z − edge) · Π (z − pole)^k), without the point's own factor. */
    private Ball overRoot(Stop z) {
        Ball value = curve.lead();
        for (int k = 0; k < curve.edges().size(); k++) {
            value = k == z.edge
                    ? value
                    : value.times(SquareRoot.inverseNear(z.at.minus(curve.edge(k), bits), SHEET, bits), bits);
        }
        for (int j = 0; j < curve.poles().size(); j++) {
            FieldTerm pole = curve.poles().get(j);
            value = j == z.pole
                    ? value
                    : value.times(z.at.minus(pole.at(), bits).power(-pole.order(), bits), bits);
        }
        return value;
    }

    /** √w, for a w of the closed upper half-plane that may be 0. */
    private Ball root(Ball w) {
        return w.radius().shift(3).lessThan(w.below())
                ? w.times(SquareRoot.inverseNear(w, SHEET, bits), bits)
                : Ball.ZERO.widen(w.above().sqrt());
    }
}
