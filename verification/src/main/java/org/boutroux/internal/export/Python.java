package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;

/**
 * Python with mpmath.
 *
 * @param digits the working precision, which holds every digit of every midpoint
 */
record Python(int digits) implements ScriptLanguage {
    /** Python refuses to convert longer integers unless asked to, and mpmath reads decimals through them. */
    private static final int LONGEST_INTEGER = 4000;

    @Override
    public String comment(String text) {
        return "# " + text;
    }

    @Override
    public String preamble() {
        String unlimited = """
                import sys

                if hasattr(sys, "set_int_max_str_digits"):
                    sys.set_int_max_str_digits(0)

                """;
        return (digits > LONGEST_INTEGER ? unlimited : "") + "from mpmath import fprod, mp, mpc, mpf\n\n"
                + "mp.dps = max(mp.dps, " + digits + ")\n";
    }

    @Override
    public String string(String text) {
        return Literals.quoted(text);
    }

    @Override
    public String number(Disc z, boolean proved) {
        String re = string(Digits.exact(z.re()));
        return z.im().signum() == 0 ? "mpf(" + re + ")" : "mpc(" + re + ", " + string(Digits.exact(z.im())) + ")";
    }

    @Override
    public BigDecimal readingError(Disc z) {
        return Literals.binaryError(z, digits);
    }

    @Override
    public String radius(BigDecimal radius) {
        return "mpf(" + string(Digits.exact(Literals.above(radius))) + ")";
    }

    @Override
    public String input(Expression value) {
        return number(Literals.point(value, digits), false);
    }

    @Override
    public String numbers(List<String> items) {
        return Literals.list("[", items, ",", "]");
    }

    @Override
    public String density() {
        return """

                def density(s, x):
                    inside = any(a < x < b for a, b in zip(s["support_from"], s["support_to"]))
                    return mp.sqrt(abs(Q(s, x))) / mp.pi if inside else mpf(0)
                """;
    }

    @Override
    public String definitions(Map<String, String> problem, List<Map<String, String>> solutions) {
        return "problem = " + dictionary(problem) + "\n\nsolutions = ["
                + solutions.stream().map(this::dictionary).collect(Collectors.joining(", ")) + "]\n"
                + """


                def Q(s, z):
                    top = s["lead"] * fprod(z - r for r in s["s_roots"])
                    return top**2 * fprod(z - d for d in s["delta_roots"]) / fprod(z - e for e in s["poles"])
                """;
    }

    private String dictionary(Map<String, String> fields) {
        return "{\n" + Literals.fields(fields, (key, value) -> "  " + string(key) + ": " + value + ",\n", "") + "}";
    }
}
