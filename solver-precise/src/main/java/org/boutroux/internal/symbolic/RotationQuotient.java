package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proves that an exact Q has imaginary periods, where a rotation explains it. If Q dz² is invariant under the rotations of
 * order m ≥ 1 about c, it comes from a differential in w = (z − c)^m. If that one has at most two finite branch points,
 * it has at most two on the sphere, and its only periods are combinations of its residues, which are real because Q's are.
 * Then u vanishes at those of its branch points that are no poles of √Q dz, and so at all those of Q, which lie over them.
 *
 * <p>If it has no branch point, nor has Q. Then u is a function of w, and is taken from the first place where the genus drops.
 */
final class RotationQuotient {
    private static final int DIGITS = 80;

    private final Problem problem;
    private final ExactDifferential q;
    private final IExpr centre;
    /** Δ·E about the centre, less its factors z. */
    private final SymjaPolynomial branch;

    private final int symmetry;
    private final int orderAtCentre;
    private final boolean branchAtCentre;

    RotationQuotient(Problem problem, ExactDifferential q) {
        this.problem = problem;
        this.q = q;
        // A centre of symmetry is the mean of the roots of each of the polynomials.
        centre = Stream.of(q.e(), q.g(), q.delta(), q.s())
                .filter(p -> p.degree() > 0)
                .findFirst()
                .map(RotationQuotient::mean)
                .orElse(SymjaNumbers.ZERO);
        ExactDifferential centred = q.about(centre);
        ExactDifferential rest = centred.withoutZeroRoots();
        branch = rest.delta().times(rest.e());
        orderAtCentre = centred.orderAtZero();
        branchAtCentre = centred.delta().orderAtZero() + centred.e().orderAtZero() > 0;
        BigInteger stride = BigInteger.valueOf(orderAtCentre + 2L);
        for (SymjaPolynomial p : List.of(rest.s(), rest.delta(), rest.e(), rest.g())) {
            for (int n : p.powers()) {
                stride = stride.gcd(BigInteger.valueOf(n));
            }
        }
        symmetry = Math.max(1, stride.intValue());
    }

    private static IExpr mean(SymjaPolynomial p) {
        return SymjaNumbers.divide(
                p.coefficient(p.degree() - 1), SymjaNumbers.multiply(SymjaNumbers.of(-p.degree()), p.leading()));
    }

    /** Whether w branches under the centre or infinity, where Q dz² has this order. Order k in w gives m(k + 2) − 2. */
    private boolean branches(int order) {
        return (order + 2) / symmetry % 2 != 0;
    }

    /**
     * Places where u is proved to be 0.
     *
     * @param finite a polynomial whose roots are such places
     */
    record ZeroLevel(SymjaPolynomial finite, boolean infinity) {}

    /** Where u = 0, if the periods are proved imaginary and u = 0 at the roots of Δ and at all of E, dropped points too. */
    Optional<ZeroLevel> zeroLevel(List<Expression> dropped, Certificate certificate) {
        int count = branch.degree() / symmetry + (branches(orderAtCentre) ? 1 : 0);
        if (count > 2 || branch.gcd(branch.derivative()).degree() > 0) {
            return Optional.empty();
        }
        boolean segment = problem.singularities().hasCapacity() && count == 2;
        boolean centreOnLevel = (branches(orderAtCentre) && orderAtCentre > -2)
                || (segment && onSegment(SymjaNumbers.toExpression(centre)));
        if ((branchAtCentre && !centreOnLevel)
                || !(dropped.isEmpty() || (segment && dropped.stream().allMatch(this::onSegment)))) {
            return Optional.empty();
        }
        if (count == 0) {
            return firstOrbit(certificate);
        }
        return Optional.of(new ZeroLevel(
                branch.times(SymjaNumbers.ONE, centreOnLevel ? 1 : 0).about(centre.negate()),
                branches(q.orderAtInfinity()) && q.orderAtInfinity() > -2));
    }

    /** The places with the same w as the first drop. That w is a guess, but u may be taken from anywhere. */
    private Optional<ZeroLevel> firstOrbit(Certificate certificate) {
        if (certificate.drops().isEmpty()) {
            return Optional.of(
                    new ZeroLevel(SymjaPolynomial.ONE, !problem.singularities().poleAtInfinity()));
        }
        RoundedInput offset = RoundedInput.in(certificate.drops().get(0).at())
                .minus(RoundedInput.of(SymjaNumbers.toExpression(centre), DIGITS));
        RoundedInput w = RoundedInput.ONE;
        for (int n = 0; n < symmetry; n++) {
            w = w.times(offset, DIGITS);
        }
        return RationalGuess.guess(List.of(w.disc()))
                .map(value ->
                        SymjaPolynomial.monomial(SymjaNumbers.ONE, symmetry).minus(SymjaPolynomial.of(value)))
                .map(orbit -> new ZeroLevel(orbit.about(centre.negate()), false));
    }

    /**
     * With one simple pole, at infinity, {u = 0} is the segment between the branch points in w. They are the roots of
     * w² + b·w + c, and on it 0 ≤ (2w + b)²/(b² − 4c) ≤ 1.
     */
    private boolean onSegment(Expression z) {
        SymjaPolynomial quadratic = branch.times(SymjaNumbers.ONE, 2 * symmetry - branch.degree());
        IExpr b = quadratic.coefficient(symmetry);
        IExpr discriminant = SymjaNumbers.subtract(
                SymjaNumbers.multiply(b, b), SymjaNumbers.multiply(SymjaNumbers.of(4), quadratic.coefficient(0)));
        Expression w = z.minus(SymjaNumbers.toExpression(centre)).power(symmetry);
        Expression offset = w.plus(w).plus(SymjaNumbers.toExpression(b));
        Expression ratio = offset.power(2).dividedBy(SymjaNumbers.toExpression(discriminant));
        return ratio.isReal()
                && isNonNegative(ratio)
                && isNonNegative(Expression.of(BigDecimal.ONE).minus(ratio));
    }

    private static boolean isNonNegative(Expression real) {
        return real.equals(Expression.of(BigDecimal.ZERO)) || real.value(8).re().signum() > 0;
    }
}
