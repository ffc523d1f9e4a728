package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The polar parts of Φ′ + t0/z, worked out by hand. */
class PotentialTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z/2 - log(z)/4           | -1 | [0.5, -1.25]     | [0: [-0.25]]
            x^2 + log(1 - x)         | 0  | [2, 0, 1]        | [1: [1]]
            1/(2*z - 1)^2            | 1  | [1]              | [0.5: [-0.5, 0, 0]]
            (z^3 + 1)/z              | 0  | [2, 0, 0]        | [0: [-1, 0]]
            z^2/(z - 1)              | 0  | [1, 0]           | [1: [-1, 0]]
            2/(z^2 - 1)              | 1  | [1]              | [1: [-1, 0], -1: [1, 0]]
            1/(z*(z - 1)^2)          | 1  | [1]              | [0: [-1, 0], 1: [-2, 1, 0]]
            log(z^2 + 1)             | -1 | [1]              | [1i: [1], -1i: [1]]
            log(z^2 + 2*z + 1)       | 0  | [2]              | [-1: [2]]
            log((z - 1)/(3*z + 3))   | 0  | [0]              | [1: [1], -1: [-1]]
            log(1 + 1/z)             | 0  | [0]              | [-1: [1], 0: [-1]]
            z + log(z) - log(2*z)    | 0  | [1, 0]           | []
            z + a*log(z - a)         | 0  | [1, a]           | [a: [a]]
            2*z^(3/2) + 4*sqrt(z)    | 0  | [3, 2, 0]        | []
            z^3/sqrt(z)              | 0  | [2.5, 0, 0, 0]   | []
            """)
    void readsThePolarParts(String potential, String t0, String times, String poles) {
        Singularities read = Singularities.ofPotential(List.of(), potential, t0, List.of("a"));
        assertThat(read.times()).hasToString(times);
        assertThat(read.poles()).hasToString(poles);
        assertThat(read.halfPowers()).isEqualTo(potential.contains("sqrt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []  | z + exp(z)            | 0 | has no rational derivative
            []  | z*log(z)              | 0 | has no rational derivative
            []  | z*(log(2*z)-log(z))   | 0 | has no rational derivative
            []  | 1/(z+log(2*z)-log(z)) | 1 | has no rational derivative
            []  | (z+log(2*z)-log(z))^2 | 1 | has no rational derivative
            []  | z + log(log(z))       | 1 | has no rational derivative
            []  | z^(1/3)               | 0 | has no rational derivative
            []  | z + i*log(z)          | 0 | is not real
            []  | z + i*log(z/(z - 1))  | 0 | residue 1i of the pole at 0 is not real
            [1] | z + log(z - 1)        | 0 | also a point of E
            []  | z^(5/2)               | 1 | take t0 = 0
            []  | z^(5/2) + z           | 0 | no whole power
            []  | z^(5/2) + z^(-1/2)    | 0 | half-integer power has a pole
            []  | 1/(z^3 + z + 1)       | 1 | linear or quadratic factors
            []  | z + 1/z^16            | 0 | the limit is 16
            []  | log(z)                | 1 | too few poles and points
            []  | z^2 + x               | 0 | both z and x
            """)
    void refusesWhatStatesNoProblem(String points, String potential, String t0, String complaint) {
        assertThatThrownBy(() -> Problem.ofPotential(points, potential, t0, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(complaint);
    }
}
