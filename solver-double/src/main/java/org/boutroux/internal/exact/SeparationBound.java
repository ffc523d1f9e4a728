package org.boutroux.internal.exact;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.boutroux.internal.exact.ExpressionTree.Kind;

/**
 * How small a non-zero algebraic constant can be. Write it as α/β with algebraic integers whose conjugates are at most
 * U and V in modulus, in a field of degree at most D. The norm of α ≠ 0 is at least 1, so |α/β| ≥ 1/(U^(D−1)·V).
 * Rationals, radicals and roots of unity are covered.
 */
final class SeparationBound {
    /** log₂ U and log₂ V, both at least 0; infinite for what is not known to be algebraic. */
    private record Height(double top, double bottom) {
        static final Height NONE = new Height(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        Height plus(Height b) {
            return new Height(logOfSum(top + b.bottom, b.top + bottom), bottom + b.bottom);
        }

        Height times(Height b) {
            return new Height(top + b.top, bottom + b.bottom);
        }

        Height power(double n) {
            return n < 0 ? new Height(-n * bottom, -n * top) : new Height(n * top, n * bottom);
        }

        /** (α/β)^(1/n) = (α·β^(n−1))^(1/n)/β. */
        Height root(double n) {
            return new Height((top + (n - 1) * bottom) / n, bottom);
        }
    }

    private final Set<ExpressionTree> radicals = new HashSet<>();
    private double radicalDegree = 1;
    /** The roots of unity met so far, i among them, lie in the cyclotomic field of this order. */
    private BigInteger order = BigInteger.valueOf(4);

    private SeparationBound() {}

    /** An upper bound of log₂(2^a + 2^b). */
    private static double logOfSum(double a, double b) {
        double high = Math.max(a, b);
        double gap = Double.isInfinite(high) ? 0 : Math.min(a, b) - high;
        return high + StrictMath.log1p(StrictMath.pow(2, gap)) / StrictMath.log(2) + BallSizes.SLACK;
    }

    /** A number b such that the form is 0 if it is below 2^b in modulus; −∞ if none is known. */
    static double bound(LinearForm form) {
        SeparationBound field = new SeparationBound();
        Height height = new Height(0, 0);
        for (Map.Entry<ExpressionTree, GaussianRational> term : form.terms().entrySet()) {
            height = height.plus(height(term.getValue()).times(field.height(term.getKey())));
        }
        // φ(n) ≤ n/2 for even n.
        double degree = field.radicalDegree * field.order.doubleValue() / 2;
        return -((degree - 1) * height.top + height.bottom) - 1;
    }

    private static Height height(GaussianRational x) {
        BigInteger[] fraction = x.fraction();
        return new Height(fraction[0].abs().add(fraction[1].abs()).bitLength(), fraction[2].bitLength());
    }

    private Height height(ExpressionTree node) {
        return switch (node.kind) {
            case EXACT -> height(node.value);
            case ADD, SUBTRACT -> height(node.left()).plus(height(node.right()));
            case MULTIPLY -> height(node.left()).times(height(node.right()));
            case DIVIDE -> height(node.left()).times(height(node.right()).power(-1));
            case NEGATE -> height(node.left());
            case POWER -> height(node.left()).power(node.exponent());
            case SQRT -> radical(node, node.left(), 2);
            case EXP -> exponential(node.left(), GaussianRational.ONE);
            case SIN, COS -> {
                Height e = exponential(node.left(), GaussianRational.I);
                yield e.plus(e.power(-1)).times(new Height(0, 1));
            }
            case PI, PARAMETER, RAISE, LOG -> Height.NONE;
        };
    }

    private Height radical(ExpressionTree key, ExpressionTree base, double index) {
        if (radicals.add(key)) {
            radicalDegree *= index;
        }
        return height(base).root(index);
    }

    /** exp(unit·argument), where the exponent is a rational combination of iπ and logarithms. */
    private Height exponential(ExpressionTree argument, GaussianRational unit) {
        Height product = new Height(0, 0);
        for (Map.Entry<ExpressionTree, GaussianRational> term :
                LinearForm.of(argument).terms().entrySet()) {
            ExpressionTree atom = term.getKey();
            GaussianRational c = term.getValue().multiply(unit);
            GaussianRational ratio = atom.kind == Kind.PI ? c.divide(GaussianRational.I) : c;
            if (!ratio.isReal() || ratio.digits() > 15 || (atom.kind != Kind.PI && atom.kind != Kind.LOG)) {
                return Height.NONE;
            }
            BigInteger[] fraction = ratio.fraction();
            BigInteger common = fraction[0].gcd(fraction[2]);
            BigInteger q = fraction[2].divide(common);
            if (atom.kind == Kind.PI) {
                order = order.multiply(q.shiftLeft(1).divide(order.gcd(q.shiftLeft(1))));
            } else {
                ExpressionTree key =
                        ExpressionTree.of(Kind.DIVIDE, atom, ExpressionTree.exact(GaussianRational.of(q.longValue())));
                Height root = radical(key, atom.left(), q.doubleValue());
                product = product.times(root.power(fraction[0].divide(common).doubleValue()));
            }
        }
        return product;
    }
}
