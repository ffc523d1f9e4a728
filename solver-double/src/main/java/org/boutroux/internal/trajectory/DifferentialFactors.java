package org.boutroux.internal.trajectory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.internal.trajectory.Divisor.Site;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * The factors of a solution's Q = S²Δ/E, in its reduced form.
 *
 * @param lead t_R
 * @param sRoots the roots of S
 * @param deltaRoots the roots of Δ
 * @param points all of E
 * @param dropped ascending indices of the points that a root of Δ has cancelled
 * @param drops where the genus dropped
 */
public record DifferentialFactors(
        DecimalComplex lead,
        List<DecimalComplex> sRoots,
        List<DecimalComplex> deltaRoots,
        List<DecimalComplex> points,
        List<Integer> dropped,
        List<DecimalComplex> drops) {

    /** No picture resolves more digits: the largest offset that the limits allow, and then the smallest gap. */
    private static final int MOST_DIGITS = 2400;

    /** A zero this near to a drop, relative to the extent of the roots, is the zero that formed there. */
    private static final BigDecimal SAME_PLACE = new BigDecimal("1e-13");

    /** Works out which points dropped: the degrees say how many, and they are the ones nearest to the drops. */
    public static DifferentialFactors of(
            Problem problem, List<DecimalComplex> sRoots, List<DecimalComplex> deltaRoots, List<DecimalComplex> drops) {
        int missing = 2 * problem.stagnation() + problem.deltaDegree() - 2 * sRoots.size() - deltaRoots.size();
        if (missing < 0 || missing > problem.points().size() || (missing > 0 && drops.isEmpty())) {
            throw new IllegalArgumentException(
                    sRoots.size() + " roots of S and " + deltaRoots.size() + " of Δ do not fit the problem");
        }
        int digits = digits(problem.points(), Stream.concat(sRoots.stream(), deltaRoots.stream()));
        List<DecimalComplex> points =
                problem.points().stream().map(point -> point.value(digits)).toList();
        List<BigDecimal> nearness = missing == 0
                ? List.of()
                : points.stream().map(point -> distance(point, drops)).toList();
        List<Integer> dropped = IntStream.range(0, nearness.size())
                .boxed()
                .sorted(Comparator.comparing(nearness::get))
                .limit(missing)
                .sorted()
                .toList();
        return new DifferentialFactors(problem.times().get(0).value(20), sRoots, deltaRoots, points, dropped, drops);
    }

    /** Enough digits of E to tell its points from one another and from the roots. */
    private static int digits(List<Expression> points, Stream<DecimalComplex> roots) {
        int digits = roots.mapToInt(z -> Math.max(z.re().precision(), z.im().precision()))
                .max()
                .orElse(0);
        if (points.size() > 1) {
            BigDecimal apart = size(points.get(1).minus(points.get(0)).value(3));
            BigDecimal ratio = size(points.get(0).value(3)).divide(apart, MathContext.DECIMAL32);
            digits = Math.max(digits, ratio.precision() - ratio.scale());
        }
        return Math.min(digits + 30, MOST_DIGITS);
    }

    /** The points of E that are still poles. */
    public List<DecimalComplex> poles() {
        return IntStream.range(0, points.size())
                .filter(k -> !dropped.contains(k))
                .mapToObj(points::get)
                .toList();
    }

    /** The zeros and poles with their orders. */
    public Divisor divisor() {
        List<Site> sites = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            sites.add(dropped.contains(k) ? new Site(points.get(k), 0, true) : new Site(points.get(k), -1, true));
        }
        deltaRoots.forEach(root -> sites.add(new Site(root, 1, true)));
        for (DecimalComplex root : sRoots) {
            sites.add(new Site(root, 2, isGrounded(root)));
        }
        return new Divisor(lead, sites, true);
    }

    /** Whether a root of S is known to be at level 0. */
    public boolean isGrounded(DecimalComplex root) {
        return !drops.isEmpty() && atDrop(root);
    }

    private boolean atDrop(DecimalComplex root) {
        BigDecimal extent = Stream.of(points, deltaRoots, sRoots)
                .flatMap(List::stream)
                .map(z -> distance(root, List.of(z)))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        return distance(root, drops).compareTo(extent.multiply(SAME_PLACE)) <= 0;
    }

    /** The distance from z to the nearest of some points, in the maximum norm. */
    private static BigDecimal distance(DecimalComplex z, List<DecimalComplex> others) {
        return others.stream()
                .map(w -> size(new DecimalComplex(z.re().subtract(w.re()), z.im().subtract(w.im()))))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static BigDecimal size(DecimalComplex z) {
        return z.re().abs().max(z.im().abs());
    }
}
