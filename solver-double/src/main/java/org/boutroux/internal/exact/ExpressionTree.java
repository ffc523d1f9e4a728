package org.boutroux.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.boutroux.problem.internal.Algebra;
import org.jspecify.annotations.Nullable;

/** An expression tree. {@link TreeArithmetic} builds them, so that every constant one has a value within the limits. */
public final class ExpressionTree {
    /** What a node does. RAISE is a^b, kept only while a parameter leaves its meaning open. */
    public enum Kind {
        EXACT,
        PI,
        PARAMETER,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        POWER,
        RAISE,
        SQRT,
        EXP,
        LOG,
        SIN,
        COS
    }

    /** The last level of precision; see {@link #bits}. */
    public static final int TOP_LEVEL = 11;

    public static final ExpressionTree ZERO = exact(GaussianRational.ZERO);
    public static final ExpressionTree ONE = exact(GaussianRational.ONE);
    public static final ExpressionTree I = exact(GaussianRational.I);
    public static final ExpressionTree PI = new ExpressionTree(Kind.PI, GaussianRational.ZERO, "", List.of(), false);

    public final Kind kind;
    /** The number itself if EXACT, the exponent if POWER. */
    public final GaussianRational value;

    final String name;
    final List<ExpressionTree> operands;
    /** Whether the argument of this SQRT or LOG is proved to be real and negative. */
    final boolean onCut;

    public final boolean constant;
    final int depth;
    final int size;
    /** How many calls of a function the tree has. */
    final int calls;
    /** The {@link ReadingBudget#cost} of all its numbers. */
    final double weight;

    private final int hash;

    /** Enclosures by level. Each is immutable and a function of the tree alone, so a race only repeats work. */
    private final @Nullable Enclosure[] enclosures = new Enclosure[TOP_LEVEL + 1];

    private ExpressionTree(
            Kind kind, GaussianRational value, String name, List<ExpressionTree> operands, boolean onCut) {
        this.kind = kind;
        this.value = value;
        this.name = name;
        this.operands = operands;
        this.onCut = onCut;
        boolean allConstant = kind != Kind.PARAMETER;
        int deepest = 0;
        long total = 1;
        long functions = isFunction() ? 1 : 0;
        double cost = ReadingBudget.cost(value);
        for (ExpressionTree operand : operands) {
            allConstant &= operand.constant;
            deepest = Math.max(deepest, operand.depth + 1);
            total += operand.size;
            functions += operand.calls;
            cost += operand.weight;
        }
        constant = allConstant;
        depth = deepest;
        size = (int) Math.min(total, Integer.MAX_VALUE);
        calls = (int) Math.min(functions, Integer.MAX_VALUE);
        weight = cost;
        hash = Objects.hash(kind.name(), value, name, operands);
    }

    public static ExpressionTree exact(GaussianRational value) {
        return new ExpressionTree(Kind.EXACT, value, "", List.of(), false);
    }

    public static ExpressionTree parameter(String name) {
        return new ExpressionTree(Kind.PARAMETER, GaussianRational.ZERO, name, List.of(), false);
    }

    static ExpressionTree of(Kind kind, ExpressionTree... operands) {
        return new ExpressionTree(kind, GaussianRational.ZERO, "", List.of(operands), false);
    }

    static ExpressionTree power(ExpressionTree base, int exponent) {
        return new ExpressionTree(Kind.POWER, GaussianRational.of(exponent), "", List.of(base), false);
    }

    static ExpressionTree onCut(Kind kind, ExpressionTree argument) {
        return new ExpressionTree(kind, GaussianRational.ZERO, "", List.of(argument), true);
    }

    /** The same operation on other operands, unchecked. */
    ExpressionTree with(List<ExpressionTree> others) {
        return new ExpressionTree(kind, value, name, List.copyOf(others), onCut);
    }

    public ExpressionTree left() {
        return operands.get(0);
    }

    public ExpressionTree right() {
        return operands.get(1);
    }

    public int exponent() {
        return value.re.intValueExact();
    }

    public boolean isExact() {
        return kind == Kind.EXACT;
    }

    boolean isFunction() {
        return operands.size() == 1 && kind != Kind.NEGATE && kind != Kind.POWER;
    }

    public boolean is(GaussianRational number) {
        return isExact() && value.equals(number);
    }

    /** The working precision at a level. */
    public static int bits(int level) {
        return 192 << level;
    }

    /** The highest level at which this node has been enclosed so far. */
    int levelReached() {
        int level = TOP_LEVEL;
        while (level > 0 && enclosures[level] == null) {
            level--;
        }
        return level;
    }

    /** A disc that holds this constant, worked out with {@code bits(level)} bits. */
    public Enclosure enclose(int level) {
        Enclosure known = enclosures[level];
        if (known == null) {
            known = compute(level, bits(level));
            enclosures[level] = known;
        }
        return known;
    }

    private Enclosure compute(int level, int bits) {
        Enclosure a = operands.isEmpty() ? Enclosure.UNKNOWN : left().enclose(level);
        return switch (kind) {
            case EXACT -> value.isZero() ? Enclosure.near(0, 0, 0) : Enclosure.of(value, bits);
            case PI -> EnclosureFunctions.pi(bits);
            case PARAMETER, RAISE -> throw new IllegalStateException("a parameter has no value");
            case ADD -> a.add(right().enclose(level), bits);
            case SUBTRACT -> a.subtract(right().enclose(level), bits);
            case MULTIPLY -> a.multiply(right().enclose(level), bits);
            case DIVIDE -> a.multiply(right().enclose(level).inverse(bits), bits);
            case NEGATE -> a.negate();
            case POWER -> a.accuracy() < 32 && a.upper() > 0 ? Enclosure.UNKNOWN : a.power(exponent(), bits);
            case SQRT -> onCut ? EnclosureFunctions.sqrt(a.negate(), bits).timesI() : EnclosureFunctions.sqrt(a, bits);
            case EXP -> EnclosureFunctions.exp(a, bits);
            case LOG ->
                onCut
                        ? EnclosureFunctions.log(a.negate(), bits)
                                .add(PI.enclose(level).timesI(), bits)
                        : EnclosureFunctions.log(a, bits);
            case SIN -> EnclosureFunctions.sin(a, bits);
            case COS -> EnclosureFunctions.cos(a, bits);
        };
    }

    public <T> T evaluate(Algebra<T> in) {
        List<T> x = new ArrayList<>(2);
        for (ExpressionTree operand : operands) {
            x.add(operand.evaluate(in));
        }
        return switch (kind) {
            case EXACT -> {
                BigInteger[] fraction = value.fraction();
                yield in.exact(fraction[0], fraction[1], fraction[2]);
            }
            case PI -> in.pi();
            case PARAMETER -> in.parameter(name);
            case ADD -> in.add(x.get(0), x.get(1));
            case SUBTRACT -> in.subtract(x.get(0), x.get(1));
            case MULTIPLY -> in.multiply(x.get(0), x.get(1));
            case DIVIDE -> in.divide(x.get(0), x.get(1));
            case NEGATE -> in.negate(x.get(0));
            case POWER -> in.power(x.get(0), exponent());
            case RAISE ->
                in.exp(in.multiply(x.get(1), TreeArithmetic.log(left()).evaluate(in)));
            case SQRT -> onCut ? in.multiply(I.evaluate(in), in.sqrt(in.negate(x.get(0)))) : in.sqrt(x.get(0));
            case EXP -> in.exp(x.get(0));
            case LOG ->
                onCut ? in.add(in.log(in.negate(x.get(0))), in.multiply(I.evaluate(in), in.pi())) : in.log(x.get(0));
            case SIN -> in.sin(x.get(0));
            case COS -> in.cos(x.get(0));
        };
    }

    public boolean mentions(String parameter) {
        for (ExpressionTree operand : operands) {
            if (!operand.constant && operand.mentions(parameter)) {
                return true;
            }
        }
        return name.equals(parameter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ExpressionTree b
                        && hash == b.hash
                        && kind == b.kind
                        && value.equals(b.value)
                        && name.equals(b.name)
                        && operands.equals(b.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
