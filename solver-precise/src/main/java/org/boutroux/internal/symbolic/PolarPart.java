package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;

/**
 * T_R … T_0 of the Q whose roots are a certificate's midpoints: T_(R−n) = t_R·c_n, for the {@link RootSeries} of the
 * roots and points in w = 1/z.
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
        List<BigDecimal> majorant = RootSeries.majorant(roots.size() + points.size(), reach, length);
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

        RoundedInput leading = wanted.get(0);
        List<DecimalComplex> terms = RootSeries.of(leading.value(), s, d, e, length);
        for (int n = 0; n < length; n++) {
            found.add(new RoundedInput(terms.get(n), RootSeries.error(n, lead, leading.error(), moved, majorant)));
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
