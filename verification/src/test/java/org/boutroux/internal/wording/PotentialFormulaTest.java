package org.boutroux.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotentialFormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z^3/3 - i*z | z^3/3 - i*z",
                "(z^4/4 - z^2)/2 | z^4/8 - z^2/2",
                "z/2 - log(z)/4 | z/2 - log(z)/4",
                "-z - 1/z + log(z)/2 | -z - 1/z + log(z)/2",
                "4/5*z^(5/2) + (1+2i)*z^(1/2) | 4*z^(5/2)/5 + (1+2i)*z^(1/2)",
                "z^2 + 2/(3*(z+1)^2) - 3*log(z+1) | z^2 + 2/(3*(z + 1)^2) - 3*log(z + 1)"
            })
    void aPotentialIsWrittenOut(String typed, String written) {
        assertThat(PotentialFormula.of(read(typed, "0"))).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(2)*z^3 - pi*z^2/7 + 1e-30*i*z",
        "-2i*z^5/3 + exp(i)*z + (1-i)/(z - 1 - i)^3 - pi*log(z - i/3)",
        "z - 2i/(3*z) + 0.25/(z + sqrt(3))"
    })
    void whatIsWrittenReadsBackAsTheSameData(String typed) {
        Singularities given = read(typed, "2");
        Singularities again =
                read(PotentialFormula.of(given), PotentialFormula.charge(given).text());
        assertThat(numbers(again)).isEqualTo(numbers(given));
    }

    @Test
    void theChargeLeavesOutTheLogarithms() {
        assertThat(PotentialFormula.atInfinity(read("z/2 - log(z)/4", "-1"))).isEqualTo("Φ′(z) - 1/z");
        assertThat(PotentialFormula.atInfinity(Problem.of("[-1, 1]", "[1]", 0).singularities()))
                .isEqualTo("1/z");
    }

    private static Singularities read(String potential, String t0) {
        return Singularities.ofPotential(List.of(), potential, t0, List.of());
    }

    private static List<String> numbers(Singularities given) {
        Stream<Expression> poles =
                given.poles().stream().flatMap(pole -> Stream.concat(Stream.of(pole.at()), pole.polar().stream()));
        return Stream.concat(given.times().stream(), poles)
                .map(number -> number.toPlaces(60))
                .map(z -> z.re().doubleValue() + " " + z.im().doubleValue())
                .toList();
    }
}
