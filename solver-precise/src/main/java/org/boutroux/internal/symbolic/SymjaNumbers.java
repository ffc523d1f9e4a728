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
 * Symja's Gaussian rationals, and sums and products of its symbols. Numbers are combined directly, without the
 * evaluator, and compared only with 0, since Symja's {@code equals} can tell equal ones apart.
 */
final class SymjaNumbers {
    static final IExpr ZERO = of(0);
    static final IExpr ONE = of(1);
    static final IExpr MINUS_ONE = of(-1);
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
        return ((IComplex) number).getRealPart();
    }

    static IRational im(IExpr number) {
        return ((IComplex) number).getImaginaryPart();
    }

    static boolean isZero(IExpr x) {
        return x instanceof IComplex && re(x).isZero() && im(x).isZero();
    }

    static IExpr add(IExpr a, IExpr b) {
        return a instanceof IComplex x && b instanceof IComplex y ? x.add(y) : F.Plus(plain(a), plain(b));
    }

    static IExpr subtract(IExpr a, IExpr b) {
        return add(a, multiply(MINUS_ONE, b));
    }

    static IExpr multiply(IExpr a, IExpr b) {
        Cancellation.check();
        return a instanceof IComplex x && b instanceof IComplex y ? x.multiply(y) : F.Times(plain(a), plain(b));
    }

    /** a/b, for a number b ≠ 0. */
    static IExpr divide(IExpr a, IExpr b) {
        IRational inverseNorm = re(b).multiply(re(b)).add(im(b).multiply(im(b))).inverse();
        return multiply(
                a,
                ComplexSym.valueOf(re(b).multiply(inverseNorm), im(b).negate().multiply(inverseNorm)));
    }

    /** The evaluator expects a real number not to be typed as complex. */
    private static IExpr plain(IExpr x) {
        return x instanceof IComplex number ? number.normalize() : x;
    }
}
