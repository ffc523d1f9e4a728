package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [-1, 1]          | [1]            | 0 | 0 | 0
            [1, 2, 3, 4, 5i] | [1]            | 1 | 1 | 2
            []               | [1, 0, -2]     | 0 | 2 | 0
            [0]              | [1i, sqrt(2)]  | 0 | 1 | 0
            [-1i, 1i]        | [1, 0, -1i, 0] | 3 | 0 | 0
            [0, 1]           | [1, cis(pi/3)+cis(-pi/3)] | 0 | 2 | 1
            """)
    void countsRootsAndGenus(String points, String times, int stagnation, int degree, int genus) {
        Problem problem = Problem.of(points, times, stagnation);
        assertThat(problem.deltaDegree()).isEqualTo(degree);
        assertThat(problem.genus()).isEqualTo(genus);
        assertThat(Problem.of(problem.points().toString(), problem.times().toString(), stagnation))
                .isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 2, 3, 4, 5] | [1]       | 2  | 2R + N - 2 - 2L = -1; take L from 0 to 1
            [1, 2, 3]       | [1]       | -1 | take L = 0
            []              | [1, 0, 0] | 1  | no branch points; take L = 0
            [0]             | [1]       | 0  | give at least two points
            []              | [1, 0]    | 0  | give at least one point
            [0, 1]          | [1, 1+1e-300i] | 0 | is not real
            [0, 1]          | [exp(i)]  | 0  | t_0 = exp(1i) is not real
            [0, 1]          | [0, 1]    | 0  | the leading time t_1 is zero
            [0, 1]          | [sqrt(8)-2*sqrt(2)] | 0 | the leading time t_0 is zero
            [0, 1]          | []        | 0  | there are no times
            [0, 1]          | [1, x]    | 0  | times: at character 5
            [0, 1e1001]     | [1]       | 0  | point 2, 1e1001, is too large
            """)
    void saysWhatIsWrongAndWhatWouldDo(String points, String times, int stagnation, String complaint) {
        assertThatThrownBy(() -> Problem.of(points, times, stagnation))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/2, 0.5",
                "exp(i*pi), -1",
                "2*pi, pi+pi",
                "e, exp(1)",
                "exp(2*pi*i/3), -1/2+sqrt(3)*i/2",
                "cos(2*pi/7)+i*sin(2*pi/7), exp(16*pi*i/7)",
                "sqrt(2)+sqrt(3), sqrt(5+2*sqrt(6))",
                "2^(1/3)*4^(1/3), 2",
                "exp(log(3)), 3",
                "sqrt(i), (1+i)/sqrt(2)"
            })
    void findsEqualPointsHoweverSpelt(String pair) {
        assertThatThrownBy(() -> Problem.of("[7, " + pair + "]", "[1]", 0))
                .hasMessageStartingWith("a point is repeated: points 2 and 3 are equal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 1+1e-30",
                "1, 1+1e-300i",
                "pi, pi+1e-5000",
                "exp(i*pi/3), exp(i*(pi/3+1e-300))",
                "sqrt(2), sqrt(2+1e-1000)",
                "sqrt(1e400+1), 1e200+5e-201",
                "1, cos(1e-400)",
                "exp(pi*sqrt(163)), 262537412640768744"
            })
    void tellsClosePointsApart(String pair) {
        assertThat(Problem.of(pair, "[1]", 0).points()).hasSize(2);
    }

    @Test
    void saysWhenItCannotDecide() {
        assertThatThrownBy(() -> Problem.of("[1, sin(1)^2+cos(1)^2]", "[1]", 0))
                .hasMessageStartingWith("cannot decide whether points 1 and 2 are equal");
        assertThatThrownBy(() -> Expression.parse("1/(sin(1)^2+cos(1)^2-1)")).hasMessageContaining("cannot decide");
    }

    @Test
    void aFamilyGivesExactMembers() {
        ProblemFamily family = ProblemFamily.of("[-1, -x, x+i*10^-k, 1]", "[x^(1/3)]", 1, List.of("x", "k"));
        Problem member = family.at(Map.of("x", Expression.parse("1/3"), "k", Expression.parse("30")));
        assertThat(member).isEqualTo(Problem.of("[-1, -1/3, 1/3+1e-30i, 1]", "[(1/3)^(1/3)]", 1));
        assertThatThrownBy(() -> family.at(Map.of("x", Expression.parse("1"), "k", Expression.parse("1"))))
                .hasMessageContaining("points 1 and 2 are equal");
        assertThatThrownBy(() -> Problem.of(family.points(), family.times(), 1)).hasMessageContaining("needs values");
    }

    @ParameterizedTest
    @CsvSource({"i, is a constant or function", "2x, beginning with a letter", "y, appears in neither"})
    void refusesAUselessParameter(String name, String complaint) {
        assertThatThrownBy(() -> ProblemFamily.of("[0, 1]", "[1]", 0, List.of(name)))
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z^3/3 - i*z           | [1, 0, -1i, 7]
            z⁴/4 − 3z²/2 + 5      | [1, 0, -3, 0, 7]
            (z-1)^3               | [3, -6, 3, 7]
            (z^2+1)^2/4           | [1, 0, 1, 0, 7]
            z(z+1)(z-1) - z^3     | [-1, 7]
            a z^2/2 + Sqrt[2] I z | [2*(a/2), sqrt(2)*i, 7]
            0                     | [7]
            """)
    void readsAnyPolynomialPotential(String potential, String times) {
        assertThat(Potential.times(potential, "7", List.of("a"))).hasToString(times);
    }

    @ParameterizedTest
    @CsvSource({
        "1/z, not a polynomial",
        "sqrt(z), not a polynomial",
        "z+log(z), not a polynomial",
        "z^101, the limit is 100"
    })
    void refusesOtherPotentials(String potential, String complaint) {
        assertThatThrownBy(() -> Potential.times(potential, "0", List.of()))
                .hasMessageStartingWith("potential: ")
                .hasMessageContaining(complaint);
    }
}
