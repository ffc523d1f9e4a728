package org.boutroux.problem;

import java.util.List;
import java.util.Locale;

/** The constants and functions, under the names that MATLAB, Mathematica, Python and Julia give them. */
final class Names {
    private Names() {}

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

    static Node constant(String name) {
        return isPi(name) ? Node.PI : isEuler(name) ? Nodes.exp(Node.ONE) : Node.I;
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

    static boolean isReserved(String name) {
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

    static Node call(String name, List<Node> arguments) {
        Node a = arguments.get(0);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sqrt" -> Nodes.sqrt(a);
            case "exp" -> Nodes.exp(a);
            case "log", "ln" -> Nodes.log(a);
            case "sin" -> Nodes.sin(a);
            case "cos" -> Nodes.cos(a);
            case "tan" -> Nodes.divide(Nodes.sin(a), Nodes.cos(a));
            case "cis" -> Nodes.exp(Nodes.multiply(Node.I, a));
            case "cispi" -> Nodes.exp(Nodes.multiply(Nodes.multiply(Node.I, Node.PI), a));
            case "rational", "fraction" -> Nodes.divide(a, arguments.get(1));
            default -> arguments.size() == 1 ? a : Nodes.add(a, Nodes.multiply(arguments.get(1), Node.I));
        };
    }
}
