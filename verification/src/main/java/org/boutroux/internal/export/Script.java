package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.graph.Midpoints;
import org.boutroux.internal.json.ProblemJson;
import org.boutroux.internal.trajectory.AnchoredPoint;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.MeasureSupport;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** A result as a program that defines the same names in every language. */
final class Script {
    /** Digits of a mass, and of a point's distance from the nearest critical point. */
    private static final int ARC_DIGITS = 10;

    private final Result result;
    private final ScriptLanguage dialect;

    Script(Result result, ScriptLanguage dialect) {
        this.result = result;
        this.dialect = dialect;
    }

    String write() {
        StringBuilder out = new StringBuilder();
        NumberWording.SCRIPT_HEADER.forEach(
                line -> out.append(dialect.comment(line)).append('\n'));
        List<Map<String, String>> solutions =
                result.solutions().stream().map(this::solution).toList();
        return out + "\n" + dialect.preamble() + "\n" + dialect.definitions(problem(), solutions)
                + (solutions.stream().anyMatch(fields -> fields.containsKey("support_to")) ? dialect.density() : "");
    }

    private Map<String, String> problem() {
        Problem problem = result.problem();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("points", dialect.numbers(map(problem.points(), dialect::input)));
        fields.put("points_text", dialect.strings(map(problem.points(), e -> string(e.text()))));
        fields.put("times", dialect.numbers(map(problem.times(), dialect::input)));
        fields.put("times_text", dialect.strings(map(problem.times(), e -> string(e.text()))));
        fields.put("stagnation", Integer.toString(problem.stagnation()));
        if (!problem.singularities().timesSuffice() || problem.equilibrium().isPresent()) {
            fields.put("problem_file", string(ProblemJson.line(problem)));
        }
        return fields;
    }

    private Map<String, String> solution(Solution solution) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("status", string(solution.status().label()));
        fields.put("statement", string(String.join(" ", Verdict.of(result, solution))));
        solution.values().ifPresent(values -> {
            if (solution.proved()) {
                fields.put("digits", Integer.toString(values.digits()));
            }
            fields.put("genus", Integer.toString(values.genus()));
            // With no pole at infinity, S's leading coefficient is found and not given.
            fields.put(
                    "lead",
                    values.chart().isEmpty()
                            ? dialect.input(result.problem().times().get(0))
                            : dialect.number(values.sCoefficients().get(0), solution.proved()));
            fields.put("poles", dialect.numbers(map(poles(values), dialect::input)));
            if (!values.poles().isEmpty()) {
                fields.put("pole_places", dialect.strings(map(values.poles(), pole -> string(pole.at()))));
            }
            Quantity.of(values).forEach(quantity -> put(fields, quantity, solution.proved()));
            fields.put(
                    "drops_kind",
                    dialect.strings(
                            map(values.drops(), drop -> string(drop.kind().label()))));
            putArcs(fields, values);
        });
        solution.measure().ifPresent(measure -> {
            fields.put("measure_statement", string(String.join(" ", MeasureWording.verdict(measure))));
            if (measure.proved()) {
                Quantity.of(measure.provedValues()).forEach(quantity -> put(fields, quantity, true));
            }
        });
        return fields;
    }

    /** The arcs of finite mass at level 0. They are traced in doubles, and so have no radii. */
    private void putArcs(Map<String, String> fields, Certificate values) {
        GraphTracing tracing =
                new GraphTracing(Midpoints.factors(result.problem(), values).divisor());
        List<Trajectory> arcs = tracing.trajectories().stream()
                .filter(arc -> arc.isShort() && tracing.atLevelZero(arc.from()))
                .toList();
        Function<AnchoredPoint, String> point =
                spot -> estimate(tracing.divisor().inProblemCoordinate(spot, ARC_DIGITS));
        fields.put("arcs_path", dialect.lists(map(arcs, arc -> dialect.numbers(map(arc.path(), point)))));
        // Masses beyond the range of doubles are left out.
        if (arcs.stream().allMatch(arc -> Double.isFinite(arc.mass()))) {
            Function<Double, String> mass =
                    x -> estimate(new DecimalComplex(new BigDecimal(x, new MathContext(ARC_DIGITS)), BigDecimal.ZERO));
            fields.put("arcs_mass", dialect.lists(map(arcs, arc -> dialect.numbers(map(arc.masses(), mass)))));
        }
        MeasureSupport.of(tracing)
                .ifPresent(cuts -> fields.put(
                        "arcs_carry_measure", dialect.numbers(map(arcs, arc -> cuts.contains(arc) ? "1" : "0"))));
        fields.put("arcs_untraced", Integer.toString(tracing.untraced()));
    }

    private String estimate(DecimalComplex z) {
        return dialect.number(new Disc(z.re(), z.im(), BigDecimal.ZERO), false);
    }

    /** The roots of Q's denominator, a multiple one repeated. */
    private List<Expression> poles(Certificate values) {
        List<Expression> points = result.problem().points();
        List<Integer> dropped = Midpoints.factors(result.problem(), values).dropped();
        return Stream.concat(
                        IntStream.range(0, points.size())
                                .filter(k -> !dropped.contains(k))
                                .mapToObj(points::get),
                        result.problem().poles().stream()
                                .flatMap(pole -> Collections.nCopies(2 * pole.order(), pole.at()).stream()))
                .toList();
    }

    private void put(Map<String, String> fields, Quantity quantity, boolean proved) {
        Function<List<String>, String> numbers = quantity.scalar() ? items -> items.get(0) : dialect::numbers;
        Function<List<String>, String> strings = quantity.scalar() ? items -> items.get(0) : dialect::strings;
        List<Disc> discs = quantity.discs();
        fields.put(quantity.name(), numbers.apply(map(discs, z -> dialect.number(z, proved))));
        if (proved) {
            fields.put(
                    quantity.name() + "_rad",
                    numbers.apply(map(discs, z -> dialect.radius(z.rad().add(dialect.readingError(z))))));
        }
        List<String> texts =
                discs.stream().flatMap(z -> dialect.text(z).stream()).toList();
        if (!texts.isEmpty()) {
            fields.put(quantity.name() + "_text", strings.apply(texts));
            if (proved) {
                fields.put(
                        quantity.name() + "_text_rad", strings.apply(map(discs, z -> string(Digits.exact(z.rad())))));
            }
        }
    }

    /** A line break would end a literal in some of the languages, so control characters become spaces. */
    private String string(String text) {
        return dialect.string(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
    }

    private static <T> List<String> map(List<T> items, Function<T, String> write) {
        return items.stream().map(write).toList();
    }
}
