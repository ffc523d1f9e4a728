package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;

/** MATLAB and Octave. Numbers are the nearest doubles, radii cover that rounding, and strings keep every digit. */
record Matlab() implements ScriptLanguage {
    /** Enough digits to name any double. */
    private static final MathContext ROUND_TRIP = new MathContext(17);

    @Override
    public String comment(String text) {
        return "% " + text;
    }

    @Override
    public String preamble() {
        return comment("Numbers are doubles, and NAME_rad covers that rounding. NAME_text keeps every digit, for vpa;")
                + "\n" + comment("its radius is NAME_text_rad.") + "\n";
    }

    @Override
    public String string(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    @Override
    public String number(Disc z, boolean proved) {
        return z.im().signum() == 0 ? nearest(z.re()) : "complex(" + nearest(z.re()) + ", " + nearest(z.im()) + ")";
    }

    private static String nearest(BigDecimal x) {
        double rounded = x.doubleValue();
        if (Double.isInfinite(rounded)) {
            return rounded < 0 ? "-Inf" : "Inf";
        }
        return Digits.exact(new BigDecimal(rounded, ROUND_TRIP).stripTrailingZeros());
    }

    @Override
    public BigDecimal readingError(Disc z) {
        return readingError(z.re()).add(readingError(z.im()));
    }

    /** Beyond the range of doubles this is beyond it too, so the radius is Inf. */
    private static BigDecimal readingError(BigDecimal x) {
        double rounded = x.doubleValue();
        return Double.isInfinite(rounded)
                ? x.abs()
                : x.subtract(new BigDecimal(rounded)).abs();
    }

    @Override
    public String radius(BigDecimal radius) {
        BigDecimal above = Literals.above(radius);
        if (radius.signum() > 0 && above.doubleValue() < Double.MIN_NORMAL) {
            return "realmin";
        }
        return Double.isInfinite(above.doubleValue()) ? "Inf" : Digits.exact(above);
    }

    @Override
    public String input(Expression value) {
        return number(Literals.point(value, 30), false);
    }

    @Override
    public Optional<String> text(Disc z) {
        return Optional.of(string(Literals.sum(z, Digits::exact, "i")));
    }

    @Override
    public String numbers(List<String> items) {
        return Literals.list("[", items, ";", "]");
    }

    @Override
    public String strings(List<String> items) {
        return Literals.list("{", items, ";", "}");
    }

    @Override
    public String density() {
        return """

                density = @(s, x) arrayfun(@(w) ...
                  sum(sqrt(abs(Q(s, w(any(s.support_from < w & w < s.support_to)))))) / pi, x);
                """;
    }

    @Override
    public String definitions(Map<String, String> problem, List<Map<String, String>> solutions) {
        StringBuilder out = new StringBuilder(structure("problem", problem));
        out.append("\nsolutions = cell(1, " + solutions.size() + ");\n");
        for (int k = 0; k < solutions.size(); k++) {
            out.append(structure("solutions{" + (k + 1) + "}", solutions.get(k)))
                    .append('\n');
        }
        return out + """
                Q = @(s, z) arrayfun(@(w) (s.lead * prod(w - s.s_roots))^2 ...
                    * prod(w - s.delta_roots) / prod(w - s.poles), z);
                """;
    }

    private static String structure(String name, Map<String, String> fields) {
        return name + " = struct();\n"
                + Literals.fields(fields, (key, value) -> name + "." + key + " = " + value + ";\n", "");
    }
}
