package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1+2i 3-4i]",
                "[1 + 2i; 3 - 4i]",
                "[1 + 2i\n3 - 4i]",
                "[1+2i, ...\n 3-4i]",
                "e = [1.0000 + 2.0000i   3.0000 - 4.0000i];",
                "[1+2*1i, complex(3,-4)].'",
                "[(1+2j), (3-4j)]",
                "(1+2j, 3+-4j,)",
                "[1. +2.j  3.-4.j]",
                "array([ 1. +2.j ,  3.-4.j])",
                "np.array([1+2j, np.complex128(3-4j)], dtype=complex)",
                "{1 + 2 I, 3 - 4 I}",
                "{Complex[1, 2], 3.`20. - 40*^-1 \\[ImaginaryI]}",
                "[1 + 2im, 3 - 4im]",
                "ComplexF64[1.0 + 2.0im, 3.0 - 4.0im]",
                "Complex{Rational{Int64}}[1//1 + 2//1*im, 3//1 - 4//1*im]",
                "[1\u00a0+\u20092 i,\u202f3 \u2212 4 i]",
                "{1 + 2\ud835\udc56, 3 \u2013 4\u200b\ud835\udc56}",
                "\uff3b\uff11+2i\uff0c3-4i\uff3d",
                "1+2i, 3-4i"
            })
    void everyNotationGivesTheSameList(String text) {
        assertThat(Expression.parseList(text)).hasToString("[1+2i, 3-4i]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {1 + 2 I, 3/2 - Sqrt[3] I/2, Exp[2 Pi I/3], 1.5*^-3} | [1+2i, 1.5-sqrt(3)*i/2, exp(2*pi*i/3), 0.0015]
            [1 -1 1i -1i]                  | [1, -1, 1i, -1i]
            [1 0 -1i 0]                    | [1, 0, -1i, 0]
            [1 i -1 -i]                    | [1, 1i, -1, -1i]
            [1 - 2i -3 + 4i]               | [1-2i, -3+4i]
            [1 2 3]'                       | [1, 2, 3]
            [100 200 300]                  | [100, 200, 300]
            {1/2 I, 2^3^2}                 | [0.5i, 512]
            [2**3**2, -2^2, 2^-1, 2(3)]    | [512, -4, 0.5, 6]
            [1.5×10⁻³, 1e−3, 1.5D-03, 1_000] | [0.0015, 0.001, 0.0015, 1000]
            [e^{2πi/3}, √3i/2, 2pi]        | [exp(2*pi*i/3), sqrt(3)*i/2, 2*pi]
            [1/6+i/3, 1e30, 1+1e-30-1]     | [1/6+1i/3, 1e30, 1e-30]
            [sqrt(-9/4), cos(pi/3), cispi(1/2), 8^(1/3)-2] | [1.5i, 0.5, 1i, 0]
            []                             | []
            """)
    void echoesWhatItUnderstood(String text, String understood) {
        assertThat(Expression.parseList(text)).hasToString(understood);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 -2i]            | [1, -2i]          | [1-2i]
            [1 -2i, 3]         | [1, -2i, 3]       | [1-2i, 3]
            [1 +2i 3 -4i]      | [1, +2i, 3, -4i]  | [1+2i, 3-4i]
            [1 + 2 i]          | [1+2, i]          | [1+2*i]
            [2 pi, 1]          | [2, pi, 1]        | [2*pi, 1]
            [1/2 + √3 i/2]     | [1/2+√3, i/2]     | [1/2+√3*i/2]
            [1.5 e-3]          | [1.5, e-3]        | [1.5*e-3]
            [1,5; 2,5]         | [1, 5, 2, 5]      | [1.5, 2.5]
            [1 2; 3 4]         | [1, 2, 3, 4]      | [complex(1, 2), complex(3, 4)]
            [3.14159 26535, 2] | 3.14159, 26535    | 3.1415926535
            1/2i               | (1/2)*i           | 1/(2*i)
            1//2im             | (1//2)*im         | 1//(2*im)
            sqrt(3)/2pi        | (sqrt(3)/2)*pi    | sqrt(3)/(2*pi)
            2^3^2              | 2^(3^2)           | (2^3)^2
            2i^2               | (2*i)^2           | 2*i^2
            e^2i               | (e^2)*i           | e^(2*i)
            1.5×10−3           | 1.5*10^(-3)       | (1.5*10)-3
            √2π                | sqrt(2)*π         | sqrt(2*π)
            """)
    void showsBothReadingsAndAcceptsEach(String text, String one, String other) {
        assertThatThrownBy(() -> Expression.parseList(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is ambiguous: it can be read as " + one + " or as " + other + ";");
        assertThat(Expression.parseList(one)).isNotEqualTo(Expression.parseList(other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [1, 2x]          | 6  | is not a known name
            [1,,2]           | 4  | a number is missing
            [1, 2            | 1  | a bracket is not closed
            [1, 2)           | 6  | the brackets do not match
            [1.2.3]          | 5  | one decimal point
            [1, NaN]         | 5  | is not a finite number
            [1:5]            | 3  | write out every entry
            [1, 1/(2-2)]     | 6  | division by zero
            [log(sin(pi))]   | 2  | the logarithm of zero
            [(1, 2), (3, 4)] | 4  | write x+y*i for a point
            [1i 2]'          | 7  | also conjugates
            {Log[2, 8]}      | 2  | takes one argument
            """)
    void placesEachComplaint(String text, int character, String complaint) {
        assertThatThrownBy(() -> Expression.parseList(text))
                .hasMessageStartingWith("at character " + character + " of")
                .hasMessageContaining(complaint);
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        assertThatThrownBy(() -> Expression.parse("1\n\u001b[2J"))
                .hasMessageContaining("\"1 <U+001B>[2J\"")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aParameterCalledDIsNotAnExponent() {
        assertThat(ProblemFamily.parse("2d-3", List.of("d"))).hasToString("2*d-3");
    }

    @Test
    void ignoresTheLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Expression.parseList("{SIN[1.5], 1234.5}")).hasToString("[sin(1.5), 1234.5]");
        } finally {
            Locale.setDefault(before);
        }
    }
}
