package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.boutroux.internal.threads.Cancellation;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * An exact constant multiplied out: a sum of Gaussian rationals times monomials. Each rewriting is an identity, so like terms
 * cancel whatever π, exp and log stand for. That decides identities such as e^(i(0.7 + 2π/5)) = e^(0.7i)·e^(2πi/5), which
 * {@link ZeroTest} alone leaves open. An operation whose result is too long throws an {@link InvalidInputException}.
 */
public final class ExpandedNumber {
    private static final int MOST_TERMS = 1000;

    public static final ExpandedNumber ZERO = new ExpandedNumber(Map.of());
    public static final ExpandedNumber ONE = of(GaussianRational.ONE);
    static final ExpandedNumber PI = atom(Kind.PI, ZERO, 1);

    /** π, or the square root or logarithm of an argument off the cut. Of kind ADD, it is the argument itself; of kind PARAMETER, the real parameter of that name. */
    private record Atom(Kind kind, ExpandedNumber argument, String name) {
        ExpressionTree tree() {
            return switch (kind) {
                case PI -> ExpressionTree.PI;
                case PARAMETER -> ExpressionTree.parameter(name);
                case SQRT -> TreeArithmetic.sqrt(argument.tree());
                case LOG -> TreeArithmetic.log(argument.tree());
                default -> argument.tree();
            };
        }
    }

    /** e^(2πi·turn) · e^exponent · Π atom^power. */
    private record Monomial(GaussianRational turn, ExpandedNumber exponent, Map<Atom, Integer> powers) {
        Monomial times(Monomial other) {
            Map<Atom, Integer> product = new LinkedHashMap<>(powers);
            other.powers.forEach((atom, n) -> product.merge(atom, n, Math::addExact));
            product.values().removeIf(n -> n == 0);
            return new Monomial(turn.add(other.turn), exponent.plus(other.exponent), product);
        }

        List<ExpressionTree> factors() {
            GaussianRational angle = turn.add(turn).multiply(GaussianRational.I);
            List<ExpressionTree> factors = new ArrayList<>();
            powers.forEach((atom, n) ->
                    factors.add(TreeArithmetic.raise(atom.tree(), ExpressionTree.exact(GaussianRational.of(n)))));
            factors.add(TreeArithmetic.exp(exponent.tree()));
            factors.add(TreeArithmetic.exp(TreeArithmetic.multiply(ExpressionTree.exact(angle), ExpressionTree.PI)));
            return factors;
        }
    }

    private final Map<Monomial, GaussianRational> terms;
    private final int hash;

    private ExpandedNumber(Map<Monomial, GaussianRational> terms) {
        this.terms = terms;
        this.hash = terms.hashCode();
    }

    /** The value of an expression. A parameter stands for any real number at which the expression has a value. */
    public static ExpandedNumber of(Expression constant) {
        return constant.evaluate(new ExpandingAlgebra());
    }

    public static ExpandedNumber ratio(long numerator, long denominator) {
        return of(GaussianRational.of(numerator).divide(GaussianRational.of(denominator)));
    }

    /** e^(2πik/n). */
    public static ExpandedNumber rootOfUnity(int k, int n) {
        return term(
                new Monomial(GaussianRational.of(k).divide(GaussianRational.of(n)), ZERO, Map.of()),
                GaussianRational.ONE);
    }

    static ExpandedNumber of(GaussianRational value) {
        return term(new Monomial(GaussianRational.ZERO, ZERO, Map.of()), value);
    }

    static ExpandedNumber parameter(String name) {
        return term(
                new Monomial(GaussianRational.ZERO, ZERO, Map.of(new Atom(Kind.PARAMETER, ZERO, name), 1)),
                GaussianRational.ONE);
    }

    static ExpandedNumber atom(Kind kind, ExpandedNumber argument, int power) {
        if ((kind == Kind.SQRT || kind == Kind.LOG) && !isOffTheCut(argument.tree())) {
            throw new InvalidInputException("a parameter may put the argument of a root or a logarithm on its cut");
        }
        return term(
                new Monomial(GaussianRational.ZERO, ZERO, Map.of(new Atom(kind, argument, ""), power)),
                GaussianRational.ONE);
    }

    // A parameter that cancels leaves a constant whose side of the cut was never decided.
    private static boolean isOffTheCut(ExpressionTree argument) {
        return argument.constant
                && (ZeroTest.missesNegativeAxis(argument) || ZeroTest.isReal(argument) == ZeroTest.Answer.NO);
    }

    private static ExpandedNumber term(Monomial monomial, GaussianRational coefficient) {
        Map<Monomial, GaussianRational> sum = new LinkedHashMap<>();
        addReduced(sum, monomial, coefficient);
        return new ExpandedNumber(sum);
    }

    private static void addReduced(
            Map<Monomial, GaussianRational> sum, Monomial monomial, GaussianRational coefficient) {
        RootsOfUnity.inBasis(
                monomial.turn,
                coefficient,
                (turn, c) -> add(sum, new Monomial(turn, monomial.exponent, monomial.powers), c));
    }

    private static void add(Map<Monomial, GaussianRational> sum, Monomial monomial, GaussianRational coefficient) {
        if (sum.merge(monomial, coefficient, GaussianRational::add).isZero()) {
            sum.remove(monomial);
        } else if (sum.size() > MOST_TERMS) {
            throw tooLong();
        }
    }

    private static InvalidInputException tooLong() {
        return new InvalidInputException("a number has too many terms when it is multiplied out");
    }

    public ExpandedNumber plus(ExpandedNumber other) {
        Map<Monomial, GaussianRational> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((monomial, c) -> add(sum, monomial, c));
        return new ExpandedNumber(sum);
    }

    public ExpandedNumber negate() {
        Map<Monomial, GaussianRational> sum = new LinkedHashMap<>(terms);
        sum.replaceAll((monomial, c) -> c.negate());
        return new ExpandedNumber(sum);
    }

    public ExpandedNumber minus(ExpandedNumber other) {
        return plus(other.negate());
    }

    public ExpandedNumber times(ExpandedNumber other) {
        Cancellation.check();
        if (terms.size() * other.terms.size() > 20 * MOST_TERMS) {
            throw tooLong();
        }
        Map<Monomial, GaussianRational> sum = new LinkedHashMap<>();
        terms.forEach((a, x) -> other.terms.forEach((b, y) -> addReduced(sum, a.times(b), x.multiply(y))));
        return new ExpandedNumber(sum);
    }

    /** The n-th power. If n is negative, this must not be 0. */
    public ExpandedNumber power(int n) {
        if (n < 0) {
            return inverse().power(-n);
        }
        if (n <= 1) {
            return n == 0 ? ONE : this;
        }
        ExpandedNumber half = power(n / 2);
        return half.times(half).times(power(n % 2));
    }

    private ExpandedNumber inverse() {
        if (terms.size() != 1) {
            return atom(Kind.ADD, this, -1);
        }
        Map.Entry<Monomial, GaussianRational> only = terms.entrySet().iterator().next();
        Map<Atom, Integer> powers = new LinkedHashMap<>(only.getKey().powers);
        powers.replaceAll((atom, n) -> -n);
        return term(
                new Monomial(only.getKey().turn.negate(), only.getKey().exponent.negate(), powers),
                GaussianRational.ONE.divide(only.getValue()));
    }

    /** The exponential. A term iπq, with rational q, gives a root of unity. */
    ExpandedNumber exp() {
        GaussianRational q = terms.getOrDefault(PI.terms.keySet().iterator().next(), GaussianRational.ZERO)
                .imaginaryPart();
        ExpandedNumber rest = minus(PI.times(of(q.multiply(GaussianRational.I))));
        return term(new Monomial(q.multiply(GaussianRational.HALF), rest, Map.of()), GaussianRational.ONE);
    }

    /** The complex conjugate. No argument lies on a cut, so conjugation passes through every function. */
    public ExpandedNumber conjugate() {
        Map<Monomial, GaussianRational> sum = new LinkedHashMap<>();
        terms.forEach((monomial, c) -> {
            Map<Atom, Integer> powers = new LinkedHashMap<>();
            monomial.powers.forEach(
                    (atom, n) -> powers.put(new Atom(atom.kind, atom.argument.conjugate(), atom.name), n));
            addReduced(sum, new Monomial(monomial.turn.negate(), monomial.exponent.conjugate(), powers), c.conjugate());
        });
        return new ExpandedNumber(sum);
    }

    /**
     * True if this is proved to be 0; false means "not proved". The terms are gathered by their factors that are not known to
     * be algebraic, and {@link ZeroTest} must prove each algebraic cofactor 0. Clearing denominators sharpens its bound.
     */
    public boolean isZero() {
        try {
            return cofactors().stream().allMatch(cofactor -> cofactor.is(GaussianRational.ZERO));
        } catch (InvalidInputException undecided) {
            return false;
        }
    }

    private List<ExpressionTree> cofactors() {
        BigInteger common = BigInteger.ONE;
        for (GaussianRational c : terms.values()) {
            BigInteger denominator = c.fraction()[2];
            common = common.multiply(denominator.divide(common.gcd(denominator)));
        }
        GaussianRational scale = GaussianRational.of(new BigDecimal(common), BigDecimal.ZERO);
        Map<Map<ExpressionTree, Integer>, ExpressionTree> cofactors = new HashMap<>();
        terms.forEach((monomial, c) -> {
            Map<ExpressionTree, Integer> others = new HashMap<>();
            ExpressionTree algebraic = ExpressionTree.exact(c.multiply(scale));
            for (ExpressionTree factor : monomial.factors()) {
                if (factor.constant && SeparationBound.bound(LinearForm.of(factor)) > Double.NEGATIVE_INFINITY) {
                    algebraic = TreeArithmetic.multiply(algebraic, factor);
                } else {
                    others.merge(factor, 1, Integer::sum);
                }
            }
            cofactors.merge(others, algebraic, TreeArithmetic::add);
        });
        return List.copyOf(cofactors.values());
    }

    private ExpressionTree tree() {
        ExpressionTree sum = ExpressionTree.ZERO;
        for (Map.Entry<Monomial, GaussianRational> term : terms.entrySet()) {
            sum = TreeArithmetic.add(
                    sum,
                    term.getKey().factors().stream()
                            .reduce(ExpressionTree.exact(term.getValue()), TreeArithmetic::multiply));
        }
        return sum;
    }

    /** The same number as an expression. */
    public Expression expression() {
        return Expression.parse(CanonicalText.print(tree()));
    }

    /** Whether the two have the same terms. For their values, see {@link #isZero}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExpandedNumber that && hash == that.hash && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
