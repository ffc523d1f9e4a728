package org.boutroux.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.boutroux.problem.Expression;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IExpr;

/** Symja changes representation at the edges of int and long; its arithmetic must be right across them. */
class SymjaNumbersTest {
    private static BigInteger edge(Random random) {
        int[] bits = {0, 1, 2, 15, 16, 30, 31, 31, 32, 40, 62, 63, 64, 100};
        BigInteger power = BigInteger.ONE.shiftLeft(bits[random.nextInt(bits.length)]);
        BigInteger near = power.add(BigInteger.valueOf(random.nextInt(3) - 1));
        return random.nextBoolean() ? near : near.negate();
    }

    @Test
    void agreesWithTheProblemsOwnRationals() {
        Symja.load();
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            IExpr[] x = new IExpr[2];
            Expression[] y = new Expression[2];
            for (int k = 0; k < 2; k++) {
                BigInteger re = edge(random);
                BigInteger im = random.nextBoolean() ? edge(random) : BigInteger.ZERO;
                BigInteger d = random.nextBoolean() ? edge(random).abs().max(BigInteger.ONE) : BigInteger.ONE;
                x[k] = SymjaNumbers.of(re, im, d);
                y[k] = Expression.of(new BigDecimal(re), new BigDecimal(im))
                        .dividedBy(Expression.of(new BigDecimal(d)));
            }
            assertThat(SymjaNumbers.toExpression(SymjaNumbers.subtract(x[0], x[1])))
                    .as("%s - %s", y[0], y[1])
                    .isEqualTo(y[0].minus(y[1]));
            assertThat(SymjaNumbers.toExpression(SymjaNumbers.multiply(x[0], x[1])))
                    .as("%s * %s", y[0], y[1])
                    .isEqualTo(y[0].times(y[1]));
            assertThat(SymjaNumbers.isZero(SymjaNumbers.subtract(x[0], x[0]))).isTrue();
            SymjaPolynomial p = SymjaPolynomial.withRoots(List.of(x[0], x[1]));
            assertThat(SymjaNumbers.isZero(p.at(x[0]))).isTrue();
            assertThat(SymjaNumbers.toExpression(p.derivative().at(x[0]))).isEqualTo(y[0].minus(y[1]));
            assertThat(p.gcd(p.derivative()).degree()).isEqualTo(y[0].equals(y[1]) ? 1 : 0);
            if (!SymjaNumbers.isZero(x[1])) {
                assertThat(SymjaNumbers.toExpression(SymjaNumbers.divide(x[0], x[1])))
                        .as("%s / %s", y[0], y[1])
                        .isEqualTo(y[0].dividedBy(y[1]));
            }
        }
    }
}
