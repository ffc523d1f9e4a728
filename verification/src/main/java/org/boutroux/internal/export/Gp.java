package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;

/**
 * PARI/GP. Records are maps, with a member function for each key.
 *
 * @param digits the working precision, which holds every digit of every midpoint
 */
record Gp(int digits) implements ScriptLanguage {
    @Override
    public String comment(String text) {
        return "\\\\ " + text;
    }

    @Override
    public String preamble() {
        return "default(realprecision, max(default(realprecision), " + digits + "));\n";
    }

    @Override
    public String string(String text) {
        return Literals.quoted(text);
    }

    @Override
    public String number(Disc z, boolean proved) {
        return Literals.sum(z, Digits::exact, "*I");
    }

    @Override
    public BigDecimal readingError(Disc z) {
        return Literals.binaryError(z, digits);
    }

    @Override
    public String radius(BigDecimal radius) {
        return Digits.exact(Literals.above(radius));
    }

    @Override
    public String input(Expression value) {
        return value.evaluate(ExactSyntax.GP);
    }

    @Override
    public String numbers(List<String> items) {
        return Literals.list("[", items, ",", "]");
    }

    @Override
    public String density() {
        return """

                {
                density(s, x) = if(sum(k = 1, #s.support_to, s.support_from[k] < x && x < s.support_to[k]),
                  sqrt(abs(Q(s, x))) / Pi, 0);
                }
                """;
    }

    @Override
    public String definitions(Map<String, String> problem, List<Map<String, String>> solutions) {
        String members = Stream.concat(Stream.of(problem), solutions.stream())
                .flatMap(fields -> fields.keySet().stream())
                .distinct()
                .map(key -> "m." + key + " = mapget(m, " + string(key) + ");\n")
                .collect(Collectors.joining());
        return "{\nproblem = " + map(problem) + ";\n\nsolutions = ["
                + solutions.stream().map(this::map).collect(Collectors.joining(", ")) + "];\n}\n\n" + members
                + """

                {
                Q(s, z) = (s.lead * vecprod([z - r | r <- s.s_roots]))^2
                  * vecprod([z - d | d <- s.delta_roots]) / vecprod([z - e | e <- s.poles]);
                }
                """;
    }

    private String map(Map<String, String> fields) {
        return "Map([\n" + Literals.fields(fields, (key, value) -> "  " + string(key) + ", " + value, ";\n") + "\n])";
    }
}
