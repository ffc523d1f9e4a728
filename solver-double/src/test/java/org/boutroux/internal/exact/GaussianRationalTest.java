package org.boutroux.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The normal form against plain fractions of integers. */
class GaussianRationalTest {
    private static GaussianRational of(long re, long im, long denominator) {
        return GaussianRational.of(BigDecimal.valueOf(re), BigDecimal.valueOf(im))
                .divide(GaussianRational.of(denominator));
    }

    /** x = (re + i·im)/denominator, and it is equal to that number however it was reached. */
    private static void assertIs(GaussianRational x, long re, long im, long denominator) {
        BigInteger[] fraction = x.fraction();
        BigInteger d = BigInteger.valueOf(denominator);
        assertThat(fraction[2]).isPositive();
        assertThat(fraction[0].multiply(d)).isEqualTo(fraction[2].multiply(BigInteger.valueOf(re)));
        assertThat(fraction[1].multiply(d)).isEqualTo(fraction[2].multiply(BigInteger.valueOf(im)));
        assertThat(x).isEqualTo(of(re, im, denominator)).hasSameHashCodeAs(of(re, im, denominator));
        assertThat(List.of(x.isZero(), x.isReal(), x.isInteger()))
                .containsExactly(re == 0 && im == 0, im == 0, im == 0 && re % denominator == 0);
    }

    @Test
    void arithmetic() {
        Random random = new Random(1);
        long[] parts = {0, 1, -3, 7, 10, -250, 12, 21};
        for (int trial = 0; trial < 200; trial++) {
            long a = parts[random.nextInt(8)];
            long b = parts[random.nextInt(8)];
            long p = parts[1 + random.nextInt(7)];
            long c = parts[1 + random.nextInt(7)];
            long d = parts[random.nextInt(8)];
            long q = parts[1 + random.nextInt(7)];
            GaussianRational x = of(a, b, p);
            GaussianRational y = of(c, d, q);
            assertIs(x.add(y), a * q + c * p, b * q + d * p, p * q);
            assertIs(x.multiply(y), a * c - b * d, a * d + b * c, p * q);
            assertIs(x.divide(y), q * (a * c + b * d), q * (b * c - a * d), p * (c * c + d * d));
            assertIs(x.negate().conjugate(), -a, b, p);
            assertIs(x.realPart().add(x.imaginaryPart()), a + b, 0, p);
            assertThat(x.equals(y)).isEqualTo(a * q == c * p && b * q == d * p);
        }
        assertIs(of(1, 1, 3).power(-5), -243, 243, 8);
    }

    @Test
    void longDecimalsLoseTheirZerosAndNothingElse() {
        for (String digits : List.of("125", "8", "7".repeat(50))) {
            GaussianRational padded =
                    GaussianRational.of(new BigDecimal(digits + "." + "0".repeat(45)), BigDecimal.ZERO);
            assertThat(padded.re).isEqualTo(new BigDecimal(digits));
        }
    }

    @Test
    void onlyExactRootsAreTaken() {
        assertIs(of(4, 0, 9).sqrt(), 2, 0, 3);
        assertIs(of(-1, 0, 400).sqrt(), 0, 1, 20);
        assertIs(of(900, 0, 49).sqrt(), 30, 0, 7);
        assertThat(Stream.of(of(2, 0, 1), of(4, 0, 10), of(4, 0, 3), of(40, 0, 1), of(4, 1, 1)))
                .allMatch(x -> x.sqrt() == null);
    }
}
