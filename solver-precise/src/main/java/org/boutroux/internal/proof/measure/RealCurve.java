package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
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
 * @param crossings those at which y may change sign: all but the ones that are proved to be of even multiplicity,
 *     or to be a soft edge
 * @param edges the branch points, ascending; cut i runs from edge 2i to edge 2i + 1
 * @param bits the working precision
 */
record RealCurve(
        Ball lead, List<Ball> roots, List<Ball> crossings, List<CutEdge> edges, List<FieldTerm> poles, int bits) {
    /** Bits that the working precision has beyond those of the roots, and beyond the quadrature's accuracy. */
    private static final int GUARD = 80;

    private static final int QUADRATURE_GUARD = 56;

    /**
     * A branch point.
     *
     * @param soft whether it is a root of Δ, and not a point of E
     * @param wall the end of the set that it is exactly, if any. A soft edge is one only at a critical potential.
     */
    record CutEdge(Ball at, boolean soft, Optional<Expression> wall) {}

    /**
     * The curve of a certificate that holds, for an equilibrium problem.
     *
     * @throws IndeterminateException unless its solution is proved to exist, with real and distinct branch points
     */
    static RealCurve of(Problem problem, Certificate certificate, Optional<ExactFactors> exact) {
        if (!problem.singularities().poleAtInfinity()
                || certificate.drops().stream().anyMatch(drop -> drop.kind() == DropKind.DELTA_POINT)) {
            throw new IndeterminateException("√Q has no pole at infinity, or a hard edge drops out");
        }
        if (certificate.deltaRoots().stream().anyMatch(root -> root.im().signum() != 0)) {
            throw new IndeterminateException("a root of Δ is not proved to be real");
        }
        if (exact.isEmpty()) {
            requireOwnMirrorImage(certificate);
        } else if (!exact.get().areReal()) {
            throw new IndeterminateException("the closed form is not real");
        }
        int bits = precision(problem, certificate);
        List<CutEdge> edges = new ArrayList<>();
        for (Disc root : certificate.deltaRoots()) {
            Optional<Expression> wall =
                    exact.flatMap(factors -> problem.equilibrium().orElseThrow().possibleHardEdges().stream()
                            .filter(end ->
                                    Decimals.encloses(root, BallReader.read(end, bits)) && factors.isRootOfDelta(end))
                            .findFirst());
            edges.add(new CutEdge(Decimals.ball(root, bits).re(), true, wall));
        }
        problem.points()
                .forEach(wall ->
                        edges.add(new CutEdge(BallReader.read(wall, bits).re(), false, Optional.of(wall))));
        List<Ball> crossings = certificate.sRoots().stream()
                .filter(root -> exact.isEmpty()
                        || (Collections.frequency(certificate.sRoots(), root) % 2 == 1
                                && !certificate.deltaRoots().contains(root)))
                .map(root -> Decimals.ball(root, bits))
                .toList();
        return of(
                problem,
                certificate.sRoots().stream()
                        .map(root -> Decimals.ball(root, bits))
                        .toList(),
                crossings,
                edges,
                bits);
    }

    private static RealCurve of(
            Problem problem, List<Ball> roots, List<Ball> crossings, List<CutEdge> unordered, int bits) {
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
                crossings,
                edges,
                problem.poles().stream().map(pole -> FieldTerm.of(pole, bits)).toList(),
                bits);
    }

    /**
     * V is real, so the mirror image of a solution is a solution. If the discs are their own mirror image, the one solution
     * in them is its own. A root of Δ whose disc has a real centre and meets no other's is then real.
     */
    private static void requireOwnMirrorImage(Certificate certificate) {
        if (certificate.status() != Status.CERTIFIED) {
            throw new IndeterminateException(
                    "zeros of Q could not be told apart, and no closed form shows that they meet");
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
