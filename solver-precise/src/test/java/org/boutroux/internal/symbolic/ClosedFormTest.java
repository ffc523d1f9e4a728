package org.boutroux.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.SymbolicCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedFormTest {
    private static Optional<String> closedForm(Claims claims, Integer... dropped) {
        SymbolicCheck check = PolarCheck.check(claims.problem, Arrays.asList(dropped), claims.certificate());
        assertThat(check.disagreement()).isEmpty();
        return check.closedForm();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1, 1                           | 1           | 0 | []  | []      | Q = 1/(z² − 1)
            0, 1/3                          | 1/2         | 0 | []  | []      | Q = (1/4)/(z(z − 1/3))
            []                              | 1, 0, -2    | 0 | []  | -2, 2   | Q = z² − 4
            []                              | 1, 0, -1    | 0 | []  | -sqrt(2), sqrt(2) | Q = z² − 2
            []                              | 1,0,-2,0,-2 | 0 | 0,0 | -2, 2   | Q = z⁴(z² − 4)
            0                               | 1, -2       | 0 | []  | 4       | Q = (z − 4)/z
            -1, -0.5, 0.5, 1                | 1           | 1 | 0   | []      | Q = z²/(z⁴ − (5/4)z² + 1/4)
            -2, 2, i, -i                    | 1           | 0 | 0   | []      | Q = z²/(z⁴ − 3z² − 4)
            -sqrt(2), sqrt(2), i, -i        | 1           | 0 | 0   | []      | Q = z²/(z⁴ − z² − 2)
            0, 2, 1+i, 1-i                  | 1           | 0 | 1   | []      | Q = (z − 1)²/(z(z³ − 4z² + 6z − 4))
            1, (-1+sqrt(-3))/2, cis(4*pi/3) | 1           | 0 | []  | 0       | Q = z/(z³ − 1)
            -1i, 1i | 1, 0, -1i, 0 | 3 | 0, sqrt(i-1/2), -sqrt(i-1/2) | [] | Q = z²(z² + 1/2 − i)²/(z² + 1)
            -1, 1                           | i/4, 1      | 1 | 4i  | []      | Q = ((i/4)z + 1)²/(z² − 1)
            """)
    void findsTheClosedForm(String points, String times, int stagnation, String s, String delta, String expected) {
        assertThat(closedForm(Claims.of(points, times, stagnation, s, delta, 50)))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"4, z²/(z⁴ − 1)", "5, z³/(z⁵ − 1)", "7, z⁵/(z⁷ − 1)", "12, z¹⁰/(z¹² − 1)", "31, z²⁹/(z³¹ − 1)"})
    void findsThatOfARegularPolygon(int n, String expected) {
        List<String> points = IntStream.range(0, n)
                .mapToObj(k -> "exp(2*pi*i*" + k + "/" + n + ")")
                .toList();
        String s = Collections.nCopies((n - 2) / 2, 0).toString();
        String delta = Collections.nCopies(n % 2, 0).toString();
        assertThat(closedForm(Claims.of(points.toString(), "1", 0, s, delta, 100)))
                .contains("Q = " + expected);
    }

    @Test
    void provesThatDroppedPointsLieOnTheContinuum() {
        assertThat(closedForm(Claims.of("-1, 0, 0.3, 1", "1", 0, "", "", 50), 1, 2))
                .contains("Q = 1/(z² − 1)");
        assertThat(closedForm(Claims.of("-1, pi/4, 1", "1", 0, "", "", 50), 1)).contains("Q = 1/(z² − 1)");
        assertThat(closedForm(Claims.of("-1, 1e-80i, 1", "1", 0, "", "", 50), 1))
                .isEmpty();
        assertThat(closedForm(Claims.of("-1, 1+1e-200, 1", "1", 0, "", "", 50), 1))
                .isEmpty();
    }

    /** In each of these the digits asked for cannot tell the solution from a simple one that it is not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+1e-80, cis(2*pi/3), cis(4*pi/3)                     | 1                | []  | 0     | 50
            1+i+1e-20, -1+i-1e-20, -1-i-1e-20, 1-i+1e-20          | 1                | 0   | []    | 8
            1+1e-20, i, -1, -i                                    | 1                | 0   | []    | 8
            []                                                    | 1, 0, -2+1e-25   | []  | -2, 2 | 10
            []                                                    | 1, 1e-25, -2     | []  | -2, 2 | 10
            -pi, pi                                               | 1                | []  | []    | 50
            -1, 1, 2i                                             | 1                | []  | i/2   | 50
            """)
    void givesNoneThatIsNotProved(String points, String times, String s, String delta, int digits) {
        assertThat(closedForm(Claims.of(points, times, 0, s, delta, digits))).isEmpty();
    }
}
