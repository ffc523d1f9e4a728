package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriumProblemTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[-1, -0.3], [0.2, inf]]",
                "[[0.2, Inf], [-1, -3/10]]",
                "[-1 -0.3; 0.2 Inf]",
                "K = [-1, -0.3; 0.2, Inf];",
                "[-1 -0.3\n 0.2 Inf]",
                "{{-1, -0.3}, {1/5, Infinity}}",
                "[(-1, -0.3), (0.2, inf)]",
                "np.array([[-1, -0.3], [0.2, np.inf]])",
                "[-1, -0.3] ∪ [0.2, ∞)",
                "2×2 Matrix{Float64}:\n -1.0  -0.3\n  0.2  Inf\n",
                "from,to\r\n-1,-0.3\r\n0.2,inf\r\n",
                "# two bands\n-1\t-0.3\n\n0.2\tinf",
                "-1;-0.3\n0.2;inf"
            })
    void readsIntervalsAsOtherSystemsWriteThem(String on) {
        assertThat(EquilibriumProblem.of("x^2", on, "1").set()).hasToString("[[-1, -0.3], [0.2, inf]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[-1, 2]", "[[-1, 2]]", "[-1 2]", "(-1, 2)", "{-1, 2}", "-1 2", "[(1-2), (1+1)]"})
    void readsOneInterval(String on) {
        assertThat(EquilibriumProblem.of("0", on, "1").set()).hasToString("[[-1, 2]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^2 + i*x | [-inf, inf] | 1 | not real",
                "x^2 - log(x) | [-inf, inf] | 1 | not real on [-inf, 0]",
                "x^2 + log(x) - log(-x) | [1, 2] | 1 | not real on [1, 2]",
                "-log(1 - x) | [0, 2] | 1 | not real on [1, 2]",
                "x^2 + log(x - i) | [0, 1] | 1 | not real",
                "x^3 | [-inf, inf] | 1 | as x tends to -inf",
                "-x^2 | [0, inf] | 1 | does not confine",
                "0 | [-inf, 0] | 1 | does not confine",
                "log(1 + x^2) | [-inf, inf] | 1 | does not confine",
                "2*log(1 + x^2) | [-inf, inf] | 3 | does not confine",
                "x + log(x) | [0, inf] | 1 | pole at 0 attracts without bound",
                "x^2 + 1/x | [-inf, inf] | 1 | -inf on its left",
                "1/(x - 1) | [0, 1] | 1 | -inf on its left",
                "x^2 - 1/(x - 2)^2 | [-inf, inf] | 1 | pole at 2 attracts",
                "x^(3/2) | [0, inf] | 1 | half-integer power",
                "x^4 + sqrt(x^3)*sqrt(x) | [-2, -1] | 1 | half-integer power",
                "exp(x) | [0, inf] | 1 | no rational derivative",
                "0 | [[0, 2], [1, 3]] | 1 | overlap",
                "0 | [[0, 1], [1, 3]] | 1 | overlap in a point",
                "0 | [1, 0] | 1 | reversed",
                "x^2 | [inf, 0] | 1 | reversed",
                "0 | [[0, 1], [2, 2]] | 1 | one point",
                "0 | [0, 1+i] | 1 | not real",
                "0 | [0, 1, 2, 3] | 1 | two ends",
                "0 | [] | 1 | 0 intervals",
                "x^2 | [0, 2*inf] | 1 | computes with infinity",
                "x^2 | [0, 1] | 0 | not positive",
                "x^2 | [0, 1] | 3-pi | not positive",
                "x^2 | [0, 1] | 1+i | not positive",
                "x^102 | [0, 1] | 1 | the limit is 100"
            })
    void refusesWithTheCause(String potential, String on, String mass, String cause) {
        assertThatThrownBy(() -> EquilibriumProblem.of(potential, on, mass))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void givesThePolarPartsOfHalfThePotentialLessTheMass() {
        EquilibriumProblem problem = EquilibriumProblem.of("x - 2*log(x) + 1/x", "[0, 5]", "3");
        assertThat(problem.polarParts()).hasToString("points [], times [0.5, -4], poles [0: [-0.5, -1]]");
        assertThat(problem.possibleHardEdges()).hasToString("[5]");
        assertThatThrownBy(() -> problem.withHardEdges(Expression.parseList("4"), 0))
                .hasMessageContaining("not an end of the set");
    }

    @Test
    void aFamilyIsCheckedMemberByMember() {
        EquilibriumFamily family = EquilibriumFamily.of("t*x^4 + x^2", "[w, inf]", "1/w", List.of("t", "w"));
        assertThat(family.at(Map.of("t", Expression.parse("0"), "w", Expression.parse("2")))
                        .polarParts()
                        .times())
                .hasToString("[1, 0, -0.5]");
        assertThatThrownBy(() -> family.at(Map.of("t", Expression.parse("-1"), "w", Expression.parse("2"))))
                .hasMessageContaining("does not confine");
    }
}
