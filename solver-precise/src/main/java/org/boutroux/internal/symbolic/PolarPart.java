package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.matheclipse.core.interfaces.IExpr;

/**
 * T_R … T_0 of the Q whose roots are a certificate's midpoints: T_(R−n) = t_R·c_n, where Σ c_n wⁿ is
 * Π(1 − s·w)·√(Π(1 − d·w)/Π(1 − e·w)). Denominators are cleared first, by scaling w, and only R + 1 terms are kept.
 *
 * <p>The arithmetic is exact, so the only error is that of rounding the input. If there are K roots and points, none
 * above ρ in modulus, then (1 − ρw)^−K majorises the series and w(1 − ρw)^−(K+1) its derivative by any point. So with
 * B_n = C(K + n, n)·ρⁿ, |c_n| ≤ B_n, and moving the points by ε in all moves c_n by at most ε·B_(n−1).
 */
final class PolarPart {
    /** The input is rounded so finely that its error is this many digits below every radius. */
    private static final int GUARD = 8;

    private final List<RoundedInput> wanted = new ArrayList<>();
    private final List<RoundedInput> found = new ArrayList<>();

    PolarPart(List<Expression> times, List<Expression> allPoints, Certificate certificate) {
        int length = times.size();
        // For R = 0 only the leading term is asked for, to which no root or point contributes.
        List<Expression> points = length > 1 ? allPoints : List.of();
        List<DecimalComplex> s = DecimalBounds.midpoints(length > 1 ? certificate.sRoots() : List.of());
        List<DecimalComplex> d = DecimalBounds.midpoints(length > 1 ? certificate.deltaRoots() : List.of());
        List<DecimalComplex> roots = new ArrayList<>(s);
        roots.addAll(d);
        BigDecimal reach = reach(roots, points);
        List<BigDecimal> majorant = majorant(roots.size() + points.size(), reach, length);
        BigDecimal lead = times.get(0).modulusBound();
        int digits = relativeDigits(lead, majorant, certificate);

        List<DecimalComplex> e = new ArrayList<>();
        BigDecimal moved = BigDecimal.ZERO;
        for (Expression point : points) {
            RoundedInput rounded = RoundedInput.of(point, digits + 4 - DecimalBounds.magnitude(reach));
            e.add(rounded.value());
            moved = moved.add(rounded.error(), DecimalBounds.UP);
        }
        for (int n = 0; n < length; n++) {
            wanted.add(RoundedInput.of(times.get(n), digits - DecimalBounds.magnitude(lead.multiply(majorant.get(n)))));
        }

        int places = Math.max(DecimalBounds.places(roots), DecimalBounds.places(e));
        List<IExpr> c = ExactSeries.multiply(
                ExactSeries.withRoots(DecimalBounds.scaled(s, places), length),
                ExactSeries.rootOfQuotient(
                        ExactSeries.withRoots(DecimalBounds.scaled(d, places), length),
                        ExactSeries.withRoots(DecimalBounds.scaled(e, places), length),
                        length),
                length);
        RoundedInput leading = wanted.get(0);
        int leadPlaces = DecimalBounds.places(List.of(leading.value()));
        IExpr factor = SymjaNumbers.scaled(leading.value(), leadPlaces);
        for (int n = 0; n < length; n++) {
            BigDecimal error = leading.error().multiply(majorant.get(n), DecimalBounds.UP);
            if (n > 0) {
                error = error.add(lead.multiply(moved).multiply(majorant.get(n - 1)), DecimalBounds.UP);
            }
            found.add(new RoundedInput(
                    SymjaNumbers.unscaled(SymjaNumbers.multiply(factor, c.get(n)), leadPlaces + n * places), error));
        }
    }

    /** ρ: above the moduli of the roots and points, with room for the rounding of the points. */
    static BigDecimal reach(List<DecimalComplex> roots, List<Expression> points) {
        BigDecimal reach = BigDecimal.ZERO;
        for (DecimalComplex root : roots) {
            reach = reach.max(DecimalBounds.modulus(root));
        }
        for (Expression point : points) {
            reach = reach.max(point.modulusBound());
        }
        return reach.signum() == 0 ? BigDecimal.ONE : reach.multiply(new BigDecimal("1.001"), DecimalBounds.UP);
    }

    /** B_0 … B_R. */
    private static List<BigDecimal> majorant(int count, BigDecimal reach, int length) {
        List<BigDecimal> majorant = new ArrayList<>(List.of(BigDecimal.ONE));
        for (int n = 1; n < length; n++) {
            BigDecimal product = majorant.get(n - 1).multiply(reach).multiply(BigDecimal.valueOf((long) count + n));
            majorant.add(product.divide(BigDecimal.valueOf(n), DecimalBounds.UP));
        }
        return majorant;
    }

    /** How many digits of |t_R|·B_n it takes to get below the radius of T_(R−n), for every n, with the guard. */
    private static int relativeDigits(BigDecimal lead, List<BigDecimal> majorant, Certificate certificate) {
        int digits = certificate.digits();
        for (int n = 0; n < majorant.size(); n++) {
            BigDecimal radius = certificate.polar().get(n).rad();
            if (radius.signum() > 0) {
                digits = Math.max(
                        digits,
                        DecimalBounds.magnitude(lead.multiply(majorant.get(n))) - DecimalBounds.magnitude(radius));
            }
        }
        return Math.min(Math.max(digits, 0), PolarCheck.mostDigits(certificate)) + GUARD;
    }

    /** T_(R−n). */
    RoundedInput found(int n) {
        return found.get(n);
    }

    /** t_(R−n). */
    RoundedInput wanted(int n) {
        return wanted.get(n);
    }
}
