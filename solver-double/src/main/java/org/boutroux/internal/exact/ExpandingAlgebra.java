package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.problem.internal.Algebra;

/** Reads an expression as an {@link ExpandedNumber}. */
final class ExpandingAlgebra implements Algebra<ExpandedNumber> {
    private static final ExpandedNumber I = ExpandedNumber.of(GaussianRational.I);
    private static final ExpandedNumber HALF = ExpandedNumber.of(GaussianRational.HALF);

    @Override
    public ExpandedNumber exact(BigInteger re, BigInteger im, BigInteger denominator) {
        return ExpandedNumber.of(GaussianRational.of(new BigDecimal(re), new BigDecimal(im))
                .divide(GaussianRational.of(new BigDecimal(denominator), BigDecimal.ZERO)));
    }

    @Override
    public ExpandedNumber pi() {
        return ExpandedNumber.PI;
    }

    @Override
    public ExpandedNumber parameter(String name) {
        return ExpandedNumber.parameter(name);
    }

    @Override
    public ExpandedNumber add(ExpandedNumber a, ExpandedNumber b) {
        return a.plus(b);
    }

    @Override
    public ExpandedNumber subtract(ExpandedNumber a, ExpandedNumber b) {
        return a.minus(b);
    }

    @Override
    public ExpandedNumber multiply(ExpandedNumber a, ExpandedNumber b) {
        return a.times(b);
    }

    @Override
    public ExpandedNumber divide(ExpandedNumber a, ExpandedNumber b) {
        return a.times(b.power(-1));
    }

    @Override
    public ExpandedNumber negate(ExpandedNumber a) {
        return a.negate();
    }

    @Override
    public ExpandedNumber power(ExpandedNumber a, int n) {
        return a.power(n);
    }

    @Override
    public ExpandedNumber sqrt(ExpandedNumber a) {
        return ExpandedNumber.atom(Kind.SQRT, a, 1);
    }

    @Override
    public ExpandedNumber exp(ExpandedNumber a) {
        return a.exp();
    }

    @Override
    public ExpandedNumber log(ExpandedNumber a) {
        return ExpandedNumber.atom(Kind.LOG, a, 1);
    }

    @Override
    public ExpandedNumber sin(ExpandedNumber a) {
        return a.times(I).negate().exp().minus(a.times(I).exp()).times(I).times(HALF);
    }

    @Override
    public ExpandedNumber cos(ExpandedNumber a) {
        return a.times(I).negate().exp().plus(a.times(I).exp()).times(HALF);
    }
}
