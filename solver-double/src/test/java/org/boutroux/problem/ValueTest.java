package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTest {
    private static void assertClose(DecimalComplex z, BigDecimal re, BigDecimal im, int digits) {
        BigDecimal error = z.re().subtract(re).pow(2).add(z.im().subtract(im).pow(2));
        assertThat(error).isLessThanOrEqualTo(re.pow(2).add(im.pow(2)).movePointLeft(2 * digits));
    }

    /** The expected values are the usual constants, or the first terms of a Taylor series. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1e20+pi)-1e20              | 3.14159265358979323846264338327950288  | 0
            (1e900+e)-1e900             | 2.71828182845904523536028747135266250  | 0
            1+1e-30-1                   | 1e-30                                  | 0
            exp(1e-300)-1               | 1e-300                                 | 0
            1-cos(1e-100)               | 5e-201                                 | 0
            sin(pi+1e-200)              | -1e-200                                | 0
            sin(1e-9000)                | 1e-9000                                | 0
            log(1+1e-100i)              | 5e-201                                 | 1e-100
            sqrt(2+1e-100)^2-2          | 1e-100                                 | 0
            log(-2)                     | 0.69314718055994530941723212145817657  | 3.14159265358979323846264338327950288
            log(-1-1e-100i)             | 0                                      | -3.14159265358979323846264338327950288
            sqrt(-4-1e-100i)            | 0                                      | -2
            sqrt(2*cis(2*pi/3)+2*cis(4*pi/3)) | 0                                | 1.41421356237309504880168872420969808
            (-8)^(1/3)                  | 1                                      | 1.73205080756887729352744634150587237
            exp(i*(1e50*pi+pi/3))       | 0.5                                    | 0.86602540378443864676372317075293618
            2/3-1e-40i                  | 0.66666666666666666666666666666666667  | 0
            """)
    void isRightWhateverCancels(String text, BigDecimal re, BigDecimal im) {
        assertClose(Expression.parse(text).value(33), re, im, 32);
    }

    @Test
    void givesThousandsOfDigits() {
        BigDecimal root = BigDecimal.valueOf(3).sqrt(new MathContext(3010));
        assertClose(Expression.parse("2*exp(i*pi/3)").value(3000), BigDecimal.ONE, root, 3000);
        assertClose(Expression.parse("3^(1/4)*3^(1/4)").value(3000), root, BigDecimal.ZERO, 3000);
    }

    @Test
    void givesShortDecimalsExactlyAndZeroForWhatCannotBeToldFromIt() {
        assertThat(Expression.parse("0.4-2e-3i").value(20))
                .isEqualTo(new DecimalComplex(new BigDecimal("0.4"), new BigDecimal("-0.002")));
        assertThat(Expression.parse("sin(1)^2+cos(1)^2-1").value(20).re()).isZero();
    }

    /** 10^1300·(exp(10^−1900) − 1) exceeds 10^−600 by about 10^−2500, and reading it cannot tell it from 0. */
    @Test
    void aNumberHiddenByCancellationIsNotTakenForZero() {
        Expression hidden = Expression.parse("1e1300*(exp(1e-1900)-1)");
        BigDecimal tiny = new BigDecimal("1e-600");
        assertThat(hidden.toPlaces(700).re()).isEqualByComparingTo(tiny);
        assertThat(hidden.value(610).re()).isEqualByComparingTo(tiny);
        assertThat(hidden.modulusBound()).isGreaterThan(tiny);
    }

    /** The sum is as long as it can be for its quotient, which is 1, to be resolved. */
    @Test
    void aMinusSignDoesNotHideANumber() {
        String sum = "1e-1000/(exp(1e-1000)-1)" + "+sin(2)".repeat(6) + "+pi".repeat(8);
        assertThat(Expression.parse("-(" + sum + ")").modulusBound().doubleValue())
                .isCloseTo(1 + 6 * Math.sin(2) + 8 * Math.PI, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"3+4i, 5", "(3+4i)*1e-9000, 5e-9000", "1e9000*exp(i), 1e9000", "1e30*sqrt(2)*(1+i)/4, 5e29", "0, 0"})
    void theModulusBoundIsAboveAndClose(String number, BigDecimal modulus) {
        assertThat(Expression.parse(number).modulusBound())
                .isBetween(modulus, modulus.multiply(new BigDecimal("1.000001")));
    }

    @ParameterizedTest
    @CsvSource({"2/3, 3, 0.667", "1000*pi, -2, 3100", "(1e20+pi)-1e20, 4, 3.1416", "0.25, 40, 0.25", "pi/1e9, 5, 0"})
    void placesAreAbsolute(String number, int places, BigDecimal expected) {
        assertThat(Expression.parse(number).toPlaces(places).re()).isEqualByComparingTo(expected);
    }
}
