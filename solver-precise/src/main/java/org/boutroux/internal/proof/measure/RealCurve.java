package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;

/**
 * A solution whose branch points are proved real, in balls and in the user's coordinate:
 *
 * <pre>y = √Q = lead · Π (z − root) · Π_soft (z − edge) / (Π √(z − edge) · Π (z − pole)^k).</pre>
 *
 * With principal roots, y is holomorphic off the cuts and the poles, and has the problem's polar part at infinity.
 *
 * @param roots the roots of S, a multiple one repeated
 * @param edges the branch points, ascending; cut i runs from edge 2i to edge 2i + 1
 * @param bits the working precision
 */
record RealCurve(Ball lead, List<Ball> roots, List<CutEdge> edges, List<FieldTerm> poles, int bits) {
    /** Bits that the working precision has beyond those of the roots, and beyond the quadrature's accuracy. */
    private static final int GUARD = 80;

    private static final int QUADRATURE_GUARD = 56;

    /**
     * A branch point.
     *
     * @param wall for a hard edge, the end of the set that it is exactly
     */
    record CutEdge(Ball at, Optional<Expression> wall) {
        boolean soft() {
            return wall.isEmpty();
        }
    }

    /**
     * The curve of a certificate that holds.
     *
     * @throws IndeterminateException unless its solution is proved to exist, with real and distinct branch points
     */
    static RealCurve of(Problem problem, Certificate certificate) {
        if (!problem.singularities().poleAtInfinity() || certificate.status() != Status.CERTIFIED) {
            throw new IndeterminateException("no exact solution with simple roots is proved to lie in the discs");
        }
        requireReal(certificate);
        int bits = precision(problem, certificate);
        List<CutEdge> edges = new ArrayList<>();
        certificate
                .deltaRoots()
                .forEach(root -> edges.add(new CutEdge(Decimals.ball(root, bits).re(), Optional.empty())));
        problem.points()
                .forEach(wall ->
                        edges.add(new CutEdge(BallReader.read(wall, bits).re(), Optional.of(wall))));
        return of(
                problem,
                certificate.sRoots().stream()
                        .map(root -> Decimals.ball(root, bits))
                        .toList(),
                edges,
                bits);
    }

    private static RealCurve of(Problem problem, List<Ball> roots, List<CutEdge> unordered, int bits) {
        List<CutEdge> edges = new ArrayList<>(unordered);
        edges.sort((a, b) ->
                a.at.midpoint().minus(b.at.midpoint(), 64).mantissa().re().signum());
        for (int k = 1; k < edges.size(); k++) {
            if (edges.get(k).at.minus(edges.get(k - 1).at, bits).signOfRe() <= 0) {
                throw new IndeterminateException("two end points could not be told apart");
            }
        }
        return new RealCurve(
                BallReader.read(problem.times().get(0), bits).re(),
                roots,
                edges,
                problem.poles().stream().map(pole -> FieldTerm.of(pole, bits)).toList(),
                bits);
    }

    /**
     * V is real, so the mirror image of a solution is a solution. If the discs are their own mirror image, the one solution
     * in them is its own. A root of Δ whose disc has a real centre and meets no other's is then real.
     */
    private static void requireReal(Certificate certificate) {
        if (certificate.deltaRoots().stream().anyMatch(root -> root.im().signum() != 0)) {
            throw new IndeterminateException("a root of Δ is not proved to be real");
        }
        List<Disc> unmatched = new ArrayList<>(certificate.sRoots());
        for (Disc root : certificate.sRoots()) {
            Disc image = new Disc(root.re(), root.im().negate(), root.rad());
            unmatched.remove(unmatched.stream()
                    .filter(disc -> disc.contains(image))
                    .findFirst()
                    .orElseThrow(() ->
                            new IndeterminateException("the discs of the roots of S are not their own mirror image")));
        }
    }

    private static int precision(Problem problem, Certificate certificate) {
        int printed = Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .mapToInt(root -> Math.max(root.re().precision(), root.im().precision()))
                .max()
                .orElse(0);
        int offset = 0;
        if (problem.points().size() > 1) {
            Expression first = problem.points().get(0);
            offset = BallReader.read(first, 32).above().bits()
                    - BallReader.read(problem.points().get(1).minus(first), 32)
                            .below()
                            .bits();
        }
        return GUARD
                + Math.min(
                        Decimals.bits(2 * Limits.DIGITS),
                        Math.max(
                                Decimals.bits(printed), Decimals.bits(certificate.digits() + 8) + Math.max(0, offset)));
    }

    QuadratureAccuracy accuracy() {
        return QuadratureAccuracy.of(bits - QUADRATURE_GUARD);
    }

    int cutCount() {
        return edges.size() / 2;
    }

    Ball edge(int k) {
        return edges.get(k).at;
    }

    /** An exact point near the middle of the support. */
    Ball centre() {
        return edge(0).plus(edge(edges.size() - 1), bits).shift(-1).midpoint();
    }

    /** An upper bound of the distance from a point to any point of the support. */
    Mag reachFrom(Ball z) {
        return z.distanceAbove(edge(0)).max(z.distanceAbove(edge(edges.size() - 1)));
    }

    /** The sign of Re(a − b), or 0 if it is not proved. */
    int compare(Ball a, Ball b) {
        return a.minus(b, bits).signOfRe();
    }

    /** How many edges lie left of a real point, if it is proved to differ from each. That is odd on a cut. */
    OptionalInt edgesLeftOf(Ball x) {
        int count = 0;
        while (count < edges.size() && compare(x, edge(count)) > 0) {
            count++;
        }
        return count == edges.size() || compare(x, edge(count)) < 0 ? OptionalInt.of(count) : OptionalInt.empty();
    }

    /** Whether a point is proved to lie on no cut, ends included. */
    boolean isOffTheCuts(Ball z) {
        return z.im().excludesZero() || edgesLeftOf(z.re()).orElse(1) % 2 == 0;
    }
}
