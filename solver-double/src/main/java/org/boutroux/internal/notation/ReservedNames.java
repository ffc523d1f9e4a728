package org.boutroux.internal.notation;

import java.util.List;
import java.util.Locale;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.TreeArithmetic;

/** The constants and functions, under the names that MATLAB, Mathematica, Python and Julia give them. */
public final class ReservedNames {
    private ReservedNames() {}

    static boolean isImaginaryUnit(String name) {
        return switch (name) {
            case "i", "j", "I", "J", "im", "ImaginaryI", "ImaginaryJ" -> true;
            default -> false;
        };
    }

    private static boolean isPi(String name) {
        return name.equalsIgnoreCase("pi") || name.equals("π");
    }

    static boolean isEuler(String name) {
        return name.equalsIgnoreCase("e") || name.equals("ExponentialE");
    }

    static boolean isConstant(String name) {
        return isImaginaryUnit(name) || isPi(name) || isEuler(name);
    }

    static ExpressionTree constant(String name) {
        return isPi(name)
                ? ExpressionTree.PI
                : isEuler(name) ? TreeArithmetic.exp(ExpressionTree.ONE) : ExpressionTree.I;
    }

    /** Whether a Python prefix, as in {@code np.pi}. */
    static boolean isModule(String name) {
        return switch (name) {
            case "np", "numpy", "math", "cmath", "mp", "mpmath", "sp", "sympy" -> true;
            default -> false;
        };
    }

    /** Whether the name is spelt as only Mathematica spells it, where a space multiplies. */
    static boolean isMathematica(String name) {
        return Character.isUpperCase(name.charAt(0)) && isReserved(name);
    }

    public static boolean isReserved(String name) {
        return isConstant(name) || isFunction(name);
    }

    static boolean isFunction(String name) {
        return takes(name, 1) || takes(name, 2);
    }

    /** Whether a function of this name takes that many arguments. */
    static boolean takes(String name, int count) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sqrt", "exp", "log", "ln", "sin", "cos", "tan", "cis", "cispi", "float64" -> count == 1;
            case "complex", "complex128", "complexf64" -> count == 1 || count == 2;
            case "rational", "fraction" -> count == 2;
            default -> false;
        };
    }

    static ExpressionTree call(String name, List<ExpressionTree> arguments) {
        ExpressionTree a = arguments.get(0);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sqrt" -> TreeArithmetic.sqrt(a);
            case "exp" -> TreeArithmetic.exp(a);
            case "log", "ln" -> TreeArithmetic.log(a);
            case "sin" -> TreeArithmetic.sin(a);
            case "cos" -> TreeArithmetic.cos(a);
            case "tan" -> TreeArithmetic.divide(TreeArithmetic.sin(a), TreeArithmetic.cos(a));
            case "cis" -> TreeArithmetic.exp(TreeArithmetic.multiply(ExpressionTree.I, a));
            case "cispi" ->
                TreeArithmetic.exp(
                        TreeArithmetic.multiply(TreeArithmetic.multiply(ExpressionTree.I, ExpressionTree.PI), a));
            case "rational", "fraction" -> TreeArithmetic.divide(a, arguments.get(1));
            default ->
                arguments.size() == 1
                        ? a
                        : TreeArithmetic.add(a, TreeArithmetic.multiply(arguments.get(1), ExpressionTree.I));
        };
    }
}
