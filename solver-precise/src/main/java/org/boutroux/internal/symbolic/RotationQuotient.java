package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proves that an exact Q = S²Δ/E has imaginary periods, where a rotation explains it. If Q dz² is invariant under the
 * rotations of order m ≥ 1 about c, it comes from a differential in w = (z − c)^m. If that one has at most two finite
 * branch points, its only periods are multiples of its residue at infinity, which is real because t_0 is. Then u
 * vanishes at its branch points, and so at all those of Q, which lie over them.
 */
final class RotationQuotient {
    private final IExpr centre;
    /** Δ·E about the centre, less its factors z. */
    private final List<IExpr> branch;

    private final int stagnation;
    private final int stagnationAtCentre;
    private final boolean branchAtCentre;
    private final int symmetry;
    /** Whether w = 0 is a branch point. */
    private final boolean centreBranches;

    RotationQuotient(List<IExpr> s, List<IExpr> delta, List<IExpr> e) {
        // A centre of symmetry is the mean of the roots of each of the three polynomials.
        List<IExpr> guide = e.size() > 1 ? e : delta.size() > 1 ? delta : s;
        centre = guide.size() == 1 ? SymjaNumbers.ZERO : mean(guide);
        List<IExpr> sRest = ExactSeries.withoutZeroRoots(ExactSeries.shift(s, centre));
        List<IExpr> deltaRest = ExactSeries.withoutZeroRoots(ExactSeries.shift(delta, centre));
        List<IExpr> eRest = ExactSeries.withoutZeroRoots(ExactSeries.shift(e, centre));
        branch = ExactSeries.multiply(deltaRest, eRest, deltaRest.size() + eRest.size() - 1);
        stagnation = s.size() - 1;
        stagnationAtCentre = s.size() - sRest.size();
        branchAtCentre = deltaRest.size() < delta.size() || eRest.size() < e.size();
        // A zero of order k at w = 0 gives Q one of order m(k + 2) − 2.
        int order = 2 * stagnationAtCentre + delta.size() - deltaRest.size() - e.size() + eRest.size();
        symmetry = stride(sRest, stride(deltaRest, stride(eRest, order + 2)));
        centreBranches = (order + 2) / symmetry % 2 == 1;
    }

    private static IExpr mean(List<IExpr> p) {
        return SymjaNumbers.divide(p.get(1), SymjaNumbers.multiply(SymjaNumbers.of(1L - p.size()), p.get(0)));
    }

    /** The largest divisor m of {@code bound} such that p is a polynomial in z^m. */
    private static int stride(List<IExpr> p, int bound) {
        BigInteger stride = BigInteger.valueOf(bound);
        for (int n = 1; n < p.size(); n++) {
            stride = SymjaNumbers.isZero(p.get(n)) ? stride : stride.gcd(BigInteger.valueOf(n));
        }
        return stride.intValue();
    }

    /** Whether the periods are imaginary, and every root and point that a genus drop took out has level exactly 0. */
    boolean solves(Problem problem, List<Expression> dropped) {
        int count = (branch.size() - 1) / symmetry;
        if (count + (centreBranches ? 1 : 0) > 2 || (count == 2 && SymjaNumbers.isZero(discriminant()))) {
            return false;
        }
        boolean segment = problem.order() == 0;
        boolean centreOnLevel = centreBranches || (segment && onSegment(SymjaNumbers.toExpression(centre)));
        if (!centreOnLevel && branchAtCentre) {
            return false;
        }
        return stagnation - (centreOnLevel ? stagnationAtCentre : 0) <= problem.stagnation()
                && (dropped.isEmpty() || (segment && dropped.stream().allMatch(this::onSegment)));
    }

    /** b² − 4c, where the branch points in w are the roots of w² + b·w + c. If there is one but 0, then c = 0. */
    private IExpr discriminant() {
        IExpr b = ExactSeries.at(branch, symmetry);
        return SymjaNumbers.subtract(
                SymjaNumbers.multiply(b, b),
                SymjaNumbers.multiply(SymjaNumbers.of(4), ExactSeries.at(branch, 2 * symmetry)));
    }

    /** For R = 0, {u = 0} is the segment between the branch points in w: there 0 ≤ (2w + b)²/(b² − 4c) ≤ 1. */
    private boolean onSegment(Expression z) {
        Expression w = z.minus(SymjaNumbers.toExpression(centre)).power(symmetry);
        Expression offset = w.plus(w).plus(SymjaNumbers.toExpression(ExactSeries.at(branch, symmetry)));
        Expression ratio = offset.power(2).dividedBy(SymjaNumbers.toExpression(discriminant()));
        return ratio.isReal()
                && isNonNegative(ratio)
                && isNonNegative(Expression.of(BigDecimal.ONE).minus(ratio));
    }

    private static boolean isNonNegative(Expression real) {
        return real.equals(Expression.of(BigDecimal.ZERO)) || real.value(8).re().signum() > 0;
    }
}
