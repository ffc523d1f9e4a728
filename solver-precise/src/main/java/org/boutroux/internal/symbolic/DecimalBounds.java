package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.matheclipse.core.interfaces.IExpr;

/** Exact decimals, and short bounds on them that are rounded the safe way. */
final class DecimalBounds {
    static final MathContext UP = new MathContext(8, RoundingMode.UP);

    private static final MathContext DOWN = new MathContext(30, RoundingMode.DOWN);
    private static final MathContext SHOWN = new MathContext(2, RoundingMode.UP);

    private DecimalBounds() {}

    static DecimalComplex midpoint(Disc disc) {
        return new DecimalComplex(disc.re(), disc.im());
    }

    static List<DecimalComplex> midpoints(List<Disc> discs) {
        List<DecimalComplex> midpoints = new ArrayList<>();
        for (Disc disc : discs) {
            midpoints.add(midpoint(disc));
        }
        return midpoints;
    }

    /** The fewest places, and at least 0, at which all of these are written. */
    static int places(List<DecimalComplex> numbers) {
        int places = 0;
        for (DecimalComplex z : numbers) {
            places = Math.max(places, Math.max(places(z.re()), places(z.im())));
        }
        return places;
    }

    private static int places(BigDecimal x) {
        return x.signum() == 0 ? 0 : x.scale();
    }

    /** Each number times 10^places. */
    static List<IExpr> scaled(List<DecimalComplex> numbers, int places) {
        List<IExpr> scaled = new ArrayList<>();
        for (DecimalComplex z : numbers) {
            scaled.add(SymjaNumbers.scaled(z, places));
        }
        return scaled;
    }

    static DecimalComplex difference(DecimalComplex a, DecimalComplex b) {
        return new DecimalComplex(a.re().subtract(b.re()), a.im().subtract(b.im()));
    }

    /** An upper bound of |z|. For any r > 0, (r + x/r)/2 ≥ √x. */
    static BigDecimal modulus(DecimalComplex z) {
        BigDecimal re = z.re().abs().round(UP);
        BigDecimal im = z.im().abs().round(UP);
        if (re.signum() == 0 || im.signum() == 0) {
            return re.max(im).stripTrailingZeros();
        }
        BigDecimal square = re.pow(2).add(im.pow(2), UP);
        BigDecimal root = re.max(im);
        for (int step = 0; step < 3; step++) {
            root = root.add(square.divide(root, UP), UP).divide(BigDecimal.valueOf(2), UP);
        }
        return root;
    }

    /** A lower bound of |z|. */
    static BigDecimal modulusBelow(DecimalComplex z) {
        return z.re().abs().max(z.im().abs()).round(DOWN);
    }

    /** An exponent n with x < 10ⁿ. */
    static int magnitude(BigDecimal x) {
        return x.precision() - x.scale();
    }

    /** Whether |z| is certainly more than {@code radius}. */
    static boolean exceeds(DecimalComplex z, BigDecimal radius) {
        return z.re().round(DOWN).pow(2).add(z.im().round(DOWN).pow(2), DOWN).compareTo(radius.pow(2)) > 0;
    }

    /** A non-negative number to two digits, rounded up. */
    static BigDecimal shown(BigDecimal x) {
        return x.signum() == 0 ? BigDecimal.ZERO : x.round(SHOWN);
    }
}
