package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.boutroux.internal.threads.Cancellation;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.matheclipse.core.expression.ComplexSym;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Symja's Gaussian rationals. They are combined directly, without the
 * evaluator, and compared only with 0, since Symja's {@code equals} can tell equal ones apart.
 */
final class SymjaNumbers {
    static final IExpr ZERO = of(0);
    static final IExpr ONE = of(1);
    static final IExpr HALF = ComplexSym.valueOf(F.C1D2, F.C0);

    private SymjaNumbers() {}

    static IExpr of(long n) {
        return of(BigInteger.valueOf(n), BigInteger.ZERO);
    }

    static IExpr of(BigInteger re, BigInteger im) {
        return ComplexSym.valueOf(F.ZZ(re), F.ZZ(im));
    }

    /** (re + i·im)/denominator. */
    static IExpr of(BigInteger re, BigInteger im, BigInteger denominator) {
        return ComplexSym.valueOf(F.QQ(F.ZZ(re), F.ZZ(denominator)), F.QQ(F.ZZ(im), F.ZZ(denominator)));
    }

    /** z·10^places, which must be a Gaussian integer. */
    static IExpr scaled(DecimalComplex z, int places) {
        return of(
                z.re().setScale(places).unscaledValue(), z.im().setScale(places).unscaledValue());
    }

    /** x/10^places, for a number x whose denominators are powers of 2. */
    static DecimalComplex unscaled(IExpr x, int places) {
        return new DecimalComplex(unscaledPart(re(x), places), unscaledPart(im(x), places));
    }

    private static BigDecimal unscaledPart(IRational x, int places) {
        BigInteger denominator = x.toBigDenominator();
        if (denominator.bitCount() != 1) {
            throw new IllegalStateException("not a dyadic number");
        }
        int twos = denominator.getLowestSetBit();
        return new BigDecimal(x.toBigNumerator().multiply(BigInteger.valueOf(5).pow(twos)), places + twos);
    }

    static Expression toExpression(IExpr x) {
        Expression i = Expression.of(BigDecimal.ZERO, BigDecimal.ONE);
        return partToExpression(re(x)).plus(partToExpression(im(x)).times(i));
    }

    private static Expression partToExpression(IRational x) {
        return Expression.of(new BigDecimal(x.toBigNumerator()))
                .dividedBy(Expression.of(new BigDecimal(x.toBigDenominator())));
    }

    static IRational re(IExpr number) {
        return number instanceof IComplex z ? z.getRealPart() : (IRational) number;
    }

    static IRational im(IExpr number) {
        return number instanceof IComplex z ? z.getImaginaryPart() : F.C0;
    }

    static boolean isZero(IExpr x) {
        return re(x).isZero() && im(x).isZero();
    }

    static IExpr add(IExpr a, IExpr b) {
        return a.plus(b);
    }

    static IExpr subtract(IExpr a, IExpr b) {
        return a.plus(b.negate());
    }

    static IExpr multiply(IExpr a, IExpr b) {
        Cancellation.check();
        return a.times(b);
    }

    /** a/b, for b ≠ 0. */
    static IExpr divide(IExpr a, IExpr b) {
        return multiply(a, ComplexSym.valueOf(re(b), im(b)).inverse());
    }
}
