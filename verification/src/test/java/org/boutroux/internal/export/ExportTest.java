package org.boutroux.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class ExportTest {
    static final List<String> FORMATS = Export.FORMATS;

    /** The square with a fifth point on one arm, and its capacity 1/√2. */
    private static final Problem PROBLEM = Problem.of("[1, i, -1, -i, 1/3]", "[1]", 0);

    private static final String CAPACITY =
            "0.70710678118654752440084436210484903928483593768847403658833986899536623923";
    private static final Result RESULT = new Boutroux().certify(PROBLEM, 60);

    @ParameterizedTest
    @FieldSource("FORMATS")
    void keepsEveryCertifiedDigitAndStatesTheStatus(String format) {
        assertThat(unbroken(RESULT, format))
                .contains(CAPACITY.substring(0, 62), "certified-reduced", "Exact genus drop, proved")
                .containsAnyOf("capacity_rad", "\\pm");
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void givesEstimatesNoRadius(String format) {
        assertThat(unbroken(new Boutroux().solve(PROBLEM), format))
                .contains("approximate", "Nothing is proved", "0.70710678118")
                .doesNotContain("capacity_rad", "capacity_text_rad", "\\pm", "``");
    }

    @Test
    void aMatlabRadiusCoversTheRoundingToDoubles() {
        String script = Export.write(RESULT, "matlab");
        Interval read = new Interval(matlab(script, "capacity"), matlab(script, "capacity_rad"));
        assertThat(read.contains(new BigDecimal(CAPACITY))).isTrue();
        assertThat(read.rad()).isLessThan(new BigDecimal("1e-16"));
        assertThat(new Matlab().radius(new BigDecimal("1e-400"))).isEqualTo("realmin");
        Disc huge = new Disc(new BigDecimal("1e400"), BigDecimal.ZERO, BigDecimal.ONE);
        assertThat(new Matlab().radius(new Matlab().readingError(huge))).isEqualTo("Inf");
    }

    @Test
    void anArcComesWithTheMassUpToEachOfItsPoints() {
        String script = Export.write(new Boutroux().certify(Problem.of("[-1, 1]", "[1]", 0), 10), "gp");
        double[] path = gpList(script, "arcs_path");
        double[] mass = gpList(script, "arcs_mass");
        assertThat(mass).hasSameSizeAs(path).hasSizeGreaterThan(10);
        for (int k = 0; k < path.length; k++) {
            // The arcsine law.
            assertThat(mass[k]).isCloseTo(Math.acos(path[k] / path[0]) / Math.PI, within(1e-9));
        }
        assertThat(script).contains("\"arcs_carry_measure\", [1]").doesNotContain("arcs_path_rad");
    }

    private static double[] gpList(String script, String name) {
        String list = script.substring(script.indexOf('[', script.indexOf('"' + name + '"')));
        return Stream.of(list.substring(0, list.indexOf(']'))
                        .replaceAll("[\\[\\s]", "")
                        .split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theDroppedPointIsNoPole() {
        assertThat(Export.write(RESULT, "gp")).contains("\"points\", [1, I, -1, -I, 1/3]", "\"poles\", [1, I, -1, -I]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.4-0.25i; 2/5 - 1/4*I",
                "exp(2*pi*i/3); Exp[((2*Pi)*I)/3]",
                "(1-sqrt(2))^-3; (1 - (Sqrt[2]))^(-3)"
            })
    void inputStaysExact(String input, String mathematica) {
        assertThat(new Mathematica().input(Expression.parse(input))).isEqualTo(mathematica);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "python|a\\\"b'c \\\\d%",
                "gp|a\\\"b'c \\\\d%",
                "mathematica|a\\\"b'c \\\\d%",
                "matlab|a\"b''c \\d%",
                "latex|b'c \\textbackslash{}d\\%"
            })
    void aReasonStaysText(String format, String escaped) {
        Result failed = new Result(PROBLEM, 50, List.of(Solution.failed("a\"b'c\n\\d%")));
        assertThat(Export.write(failed, format)).contains("failed", escaped);
    }

    @Test
    void anUnknownFormatListsTheKnownOnes() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Export.write(RESULT, "maple"))
                .withMessageContaining("mathematica, matlab, python, gp, latex");
    }

    private static String unbroken(Result result, String format) {
        return Export.write(result, format).replaceAll("\\\\allowbreak\\s+", "");
    }

    private static BigDecimal matlab(String script, String name) {
        Matcher value = Pattern.compile("\\." + name + " = (.*);").matcher(script);
        assertThat(value.find()).isTrue();
        return new BigDecimal(Double.parseDouble(value.group(1)));
    }
}
