package org.boutroux.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalDifferentialTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            z^3 - 3*z + 2;                                   [-2, 1];                1 2
            (z^4 - 2*z^2 + 1)/(z^3 - z^2);                   [-1, 0, 1];             2 -2 1
            1/(z - 1) - 1/(z + 1);                           [-1, 1];                -1 -1
            1/z^2 + 1/z - 1/z^2;                             [0];                    -1
            (z^2 + 1)^3/(z^2 - 2*i*z - 1);                   [-i, i];                3 1
            z^3 - z^2 + z/3 - 1/27;                          [1/3];                  3
            (z^2 - 2)/(z - sqrt(2));                         [-sqrt(2)];             1
            z^2 - 2*pi*z + pi^2;                             [pi];                   2
            (z^3 - 1)/(z - exp(2*pi*i/3))^3;                 [exp(4*pi*i/3), exp(2*pi*i/3), 1]; 1 -2 1
            z^2 - 2*z + 1 - 1e-200;                          [1 - 1e-100, 1 + 1e-100]; 1 1
            (z^2 - 1e-600)*(z - 1e-300)^2;                   [-1e-300, 1e-300];      1 3
            (z + 1)^2 - z^2 - 2*z;                           [];                     ''
            """)
    void findsEachZeroAndPoleWithItsOrder(String text, String places, String orders) {
        Divisor q = RationalDifferential.divisor(text, Expression.parse("0"));
        assertThat(IntStream.range(0, q.size()).mapToObj(k -> "" + q.order(k)).collect(Collectors.joining(" ")))
                .isEqualTo(orders);
        List<Expression> expected = Expression.parseList(places);
        for (int k = 0; k < q.size(); k++) {
            assertThat(q.offset(q.site(k).at(), expected.get(k).value(200)).norm())
                    .isCloseTo(0, within(1e-19));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp(z);                   is not a rational function
            z^(1/2);                  is not a rational function
            (z + 1)^2 - z^2 - 2*z - 1; is 0 everywhere
            1/(z - z);                divides by
            z^129;                    the limit is 128
            (z^2 + 1)^100 + 1;        product of factors
            (z^100 - 1)^11;           more than 1000
            z*(z - 1e-300)*(z - 1);   too close
            """)
    void refusesWhatItCannotFactor(String text, String cause) {
        assertThatThrownBy(() -> RationalDifferential.divisor(text, Expression.parse("0")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
