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
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/**
 * The factors of a solution's Q = S²Δ/(E·Π (z − p)^2k), in its reduced form. Roots at infinity are left out.
 *
 * @param problem the problem
 * @param sRoots the roots of S
 * @param deltaRoots the roots of Δ
 * @param points all of E
 * @param poles the finite poles p of √Q
 * @param dropped ascending indices of the points that a root of Δ has cancelled
 * @param drops where the genus dropped
 */
public record DifferentialFactors(
        Problem problem,
        List<DecimalComplex> sRoots,
        List<DecimalComplex> deltaRoots,
        List<DecimalComplex> points,
        List<DecimalComplex> poles,
        List<Integer> dropped,
        List<DecimalComplex> drops) {

    /** No picture resolves more digits: the largest offset that the limits allow, and then the smallest gap. */
    private static final int MOST_DIGITS = 2400;

    /** A zero this near to a drop, relative to the extent of the roots, is the zero that formed there. */
    private static final BigDecimal SAME_PLACE = new BigDecimal("1e-13");

    private static final MathContext LEAD_DIGITS = new MathContext(25);

    /**
     * Works out which points dropped. With a pole at infinity the degrees say how many. Without one they do not, as
     * roots may lie there, and a point counts if a drop is within 10^−9 of its distance from the poles.
     */
    public static DifferentialFactors of(
            Problem problem, List<DecimalComplex> sRoots, List<DecimalComplex> deltaRoots, List<DecimalComplex> drops) {
        DifferentialFactors whole = of(problem, sRoots, deltaRoots, drops, 0);
        long count = drops.isEmpty() || problem.singularities().poleAtInfinity()
                ? 0
                : drops.stream()
                        .filter(drop -> !whole.points.isEmpty()
                                && distance(drop, whole.points)
                                                .compareTo(distance(drop, whole.poles)
                                                        .movePointLeft(9))
                                        <= 0)
                        .count();
        return count == 0 ? whole : of(problem, sRoots, deltaRoots, drops, (int) count);
    }

    /**
     * The dropped points are the ones nearest to the drops.
     *
     * @param cancelled how many there are, if there is no pole at infinity
     */
    public static DifferentialFactors of(
            Problem problem,
            List<DecimalComplex> sRoots,
            List<DecimalComplex> deltaRoots,
            List<DecimalComplex> drops,
            int cancelled) {
        int unlisted = 2 * problem.stagnation() + problem.deltaDegree() - 2 * sRoots.size() - deltaRoots.size();
        int missing = problem.singularities().poleAtInfinity() ? unlisted : cancelled;
        if (missing < 0 || missing > Math.min(unlisted, problem.points().size()) || (missing > 0 && drops.isEmpty())) {
            throw new IllegalArgumentException(
                    sRoots.size() + " roots of S and " + deltaRoots.size() + " of Δ do not fit the problem");
        }
        List<Expression> given = Stream.concat(
                        problem.points().stream(), problem.poles().stream().map(Pole::at))
                .toList();
        int digits = digits(given, Stream.concat(sRoots.stream(), deltaRoots.stream()));
        List<DecimalComplex> places =
                given.stream().map(point -> point.value(digits)).toList();
        List<DecimalComplex> points = places.subList(0, problem.points().size());
        List<BigDecimal> nearness = missing == 0
                ? List.of()
                : points.stream().map(point -> distance(point, drops)).toList();
        List<Integer> dropped = IntStream.range(0, nearness.size())
                .boxed()
                .sorted(Comparator.comparing(nearness::get))
                .limit(missing)
                .sorted()
                .toList();
        return new DifferentialFactors(
                problem, sRoots, deltaRoots, points, places.subList(points.size(), places.size()), dropped, drops);
    }

    /** Enough digits to tell the given points from one another and from the roots. */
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
        for (int k = 0; k < poles.size(); k++) {
            sites.add(new Site(poles.get(k), -2 * problem.poles().get(k).order(), false));
        }
        return new Divisor(
                problem.singularities().poleAtInfinity()
                        ? problem.times().get(0).value(20)
                        : leadFromFirstPole(sites),
                sites,
                true);
    }

    /** With √Q ≈ ±c_k/(z − p)^k at the first pole, lead = ±c_k/√Π (p − b)^m over the other critical points b. */
    private DecimalComplex leadFromFirstPole(List<Site> sites) {
        DecimalComplex p = poles.get(0);
        DecimalComplex[] products = {
            new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO), new DecimalComplex(BigDecimal.ONE, BigDecimal.ZERO)
        };
        for (Site site : sites) {
            DecimalComplex apart = new DecimalComplex(
                    p.re().subtract(site.at().re()), p.im().subtract(site.at().im()));
            for (int k = 0; k < Math.abs(site.order()) && size(apart).signum() > 0; k++) {
                int side = site.order() < 0 ? 0 : 1;
                products[side] = product(products[side], apart);
            }
        }
        // The two products may be far beyond the limits on an expression, but their quotient is not.
        BigDecimal scale = size(products[1]);
        List<String> texts = Stream.of(products)
                .map(z -> Expression.of(z.re().divide(scale, LEAD_DIGITS), z.im().divide(scale, LEAD_DIGITS))
                        .text())
                .toList();
        return Expression.parse("sqrt((" + texts.get(0) + ")/(" + texts.get(1) + "))")
                .times(problem.poles().get(0).polar().get(0))
                .value(20);
    }

    private static DecimalComplex product(DecimalComplex a, DecimalComplex b) {
        return new DecimalComplex(
                a.re().multiply(b.re()).subtract(a.im().multiply(b.im()), LEAD_DIGITS),
                a.re().multiply(b.im()).add(a.im().multiply(b.re()), LEAD_DIGITS));
    }

    /** Whether a root of S is known to be at level 0, as all are if the problem asks for no stagnation point. */
    public boolean isGrounded(DecimalComplex root) {
        return problem.stagnation() == 0 || (!drops.isEmpty() && atDrop(root));
    }

    /** The name, such as "d2", "s1" or "e3", of the first root or point of E at exactly this place. */
    public String nameOf(DecimalComplex at) {
        if (deltaRoots.contains(at)) {
            return "d" + (deltaRoots.indexOf(at) + 1);
        }
        return sRoots.contains(at) ? "s" + (sRoots.indexOf(at) + 1) : "e" + (points.indexOf(at) + 1);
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
