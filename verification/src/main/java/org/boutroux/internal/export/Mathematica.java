package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;

/** The Wolfram Language. A proved number carries the accuracy of its last digit, and a radius is an exact fraction. */
record Mathematica() implements ScriptLanguage {
    @Override
    public String comment(String text) {
        return "(* " + text + " *)";
    }

    @Override
    public String preamble() {
        return "Clear[problem, solutions, Q];\n";
    }

    @Override
    public String string(String text) {
        return Literals.quoted(text);
    }

    @Override
    public String number(Disc z, boolean proved) {
        if (proved && z.rad().signum() == 0) {
            return Literals.sum(z, Mathematica::fraction, "*I");
        }
        // With no exponent, the accuracy mark can be read in only one way.
        return Literals.sum(z, proved ? x -> x.toPlainString() + "``" + accuracy(z) : Mathematica::estimate, "*I");
    }

    /** The decimal places that hold the midpoint and go two past the radius's first digit. */
    private static int accuracy(Disc z) {
        return Math.max(Math.max(1, 2 - Digits.exponent(z.rad())), Math.max(z.re().scale(), z.im().scale()));
    }

    private static String fraction(BigDecimal x) {
        BigDecimal bare = x.stripTrailingZeros();
        return bare.unscaledValue() + (bare.scale() == 0 ? "" : "*^" + -bare.scale());
    }

    private static String estimate(BigDecimal x) {
        String[] parts = Digits.exact(x).split("e", -1);
        return parts[0] + (parts[0].contains(".") ? "" : ".0") + (parts.length > 1 ? "*^" + parts[1] : "");
    }

    @Override
    public BigDecimal readingError(Disc z) {
        return z.rad().signum() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(2, accuracy(z));
    }

    @Override
    public String radius(BigDecimal radius) {
        return fraction(Literals.above(radius));
    }

    @Override
    public String input(Expression value) {
        return value.evaluate(ExactSyntax.MATHEMATICA);
    }

    @Override
    public String numbers(List<String> items) {
        return Literals.list("{", items, ",", "}");
    }

    @Override
    public String density() {
        return """

                Clear[density];
                density[s_, x_] := Piecewise[{{Sqrt[Abs[Q[s, x]]]/Pi,
                  Or @@ MapThread[#1 < x < #2 &, {s["support_from"], s["support_to"]}]}}, 0];
                """;
    }

    @Override
    public String definitions(Map<String, String> problem, List<Map<String, String>> solutions) {
        return "problem = " + association(problem) + ";\n\nsolutions = {"
                + solutions.stream().map(this::association).collect(Collectors.joining(", ")) + "};\n"
                + """

                Q[s_, z_] := (s["lead"] * (Times @@ (z - s["s_roots"])))^2 *
                  (Times @@ (z - s["delta_roots"])) / (Times @@ (z - s["poles"]));
                """;
    }

    private String association(Map<String, String> fields) {
        return "<|\n" + Literals.fields(fields, (key, value) -> "  " + string(key) + " -> " + value, ",\n") + "\n|>";
    }
}
