package org.boutroux.internal.proof.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutroux.internal.proof.ball.DecimalComplex.midpoint;
import static org.boutroux.internal.proof.ball.DecimalComplex.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Each operation holds the exact value at points on the very rim of its arguments, and is no wider than a few times what
 * the arguments' radii and the rounding force.
 */
class BallTest {
    /** Exact points of the unit circle. */
    private static final String[][] TURNS = {{"1", "0"}, {"-1", "0"}, {"0", "1"}, {"0.6", "-0.8"}, {"-0.8", "-0.6"}};

    /** A ball, a point on its rim, and a precision. */
    private record Sample(Ball ball, DecimalComplex point, int bits) {
        double radius() {
            return ball.radius().doubleAbove();
        }

        double relative() {
            return radius() / point.modulus();
        }
    }

    private static Sample sample(Random random) {
        int length = 1 + random.nextInt(120);
        BigInteger re = signed(random, length).setBit(0);
        BigInteger im = random.nextInt(3) == 0 ? BigInteger.ZERO : signed(random, length);
        GaussianInteger mantissa = random.nextInt(4) > 0 ? new GaussianInteger(re, im) : new GaussianInteger(im, re);
        int top = random.nextInt(50) - 25;
        Mag radius = random.nextInt(3) == 0
                ? Mag.ZERO
                : Mag.of(4 + random.nextInt(4)).shift(top - 9 - random.nextInt(1 + random.nextInt(50)));
        Ball ball = new Ball(mantissa, top - mantissa.bitLength(), radius);
        String[] turn = TURNS[random.nextInt(TURNS.length)];
        DecimalComplex offset = new DecimalComplex(new BigDecimal(turn[0]), new BigDecimal(turn[1]));
        DecimalComplex point = midpoint(ball).plus(offset.times(DecimalComplex.of(value(radius))));
        return new Sample(ball, point, 10 + random.nextInt(70));
    }

    private static BigInteger signed(Random random, int length) {
        BigInteger x = new BigInteger(length, random);
        return random.nextBoolean() ? x : x.negate();
    }

    private static void forPairs(int trials, BiConsumer<Sample, Sample> check) {
        Random random = new Random(trials);
        for (int trial = 0; trial < trials; trial++) {
            check.accept(sample(random), sample(random));
        }
    }

    /** {@code forced} is the width that the arguments' radii force, and {@code size} the scale of the rounding. */
    private static void assertEncloses(Ball result, DecimalComplex truth, double forced, double size, int bits) {
        assertThat(truth.liesIn(result)).isTrue();
        assertThat(result.radius().doubleAbove()).isLessThanOrEqualTo(2 * forced + Math.scalb(size, 4 - bits));
        assertThat(result.mantissa().bitLength()).isLessThanOrEqualTo(bits);
    }

    private static void assertRelative(Ball result, DecimalComplex truth, double relative, int bits) {
        assertEncloses(result, truth, relative * truth.modulus(), truth.modulus(), bits);
    }

    private static void checkSum(Sample a, Sample b) {
        double forced = a.radius() + b.radius();
        double size = a.point.modulus() + b.point.modulus();
        assertEncloses(a.ball.plus(b.ball, a.bits), a.point.plus(b.point), forced, size, a.bits);
        assertEncloses(a.ball.minus(b.ball, a.bits), a.point.minus(b.point), forced, size, a.bits);
    }

    private static void checkProduct(Sample a, Sample b) {
        double relative = a.relative() + b.relative();
        assertRelative(a.ball.times(b.ball, a.bits), a.point.times(b.point), relative, a.bits);
        assertRelative(a.ball.over(b.ball, a.bits), a.point.over(b.point), relative, a.bits);
    }

    private static void checkPower(Sample a, Sample b) {
        int n = b.bits % 11 - 5;
        DecimalComplex power = DecimalComplex.ONE;
        for (int k = 0; k < Math.abs(n); k++) {
            power = power.times(a.point);
        }
        power = n < 0 ? DecimalComplex.ONE.over(power) : power;
        assertRelative(a.ball.power(n, a.bits), power, Math.abs(n) * a.relative(), a.bits);
        assertRelative(a.ball.over(n + 6, a.bits), a.point.over(DecimalComplex.of(n + 6, 0)), a.relative(), a.bits);
    }

    @Test
    void sumAndDifference() {
        forPairs(100, BallTest::checkSum);
    }

    @Test
    void productAndQuotient() {
        forPairs(60, BallTest::checkProduct);
    }

    @Test
    void powerAndIntegerQuotient() {
        forPairs(40, BallTest::checkPower);
    }

    @Test
    @Tag("sweep")
    void manyMorePairs() {
        forPairs(
                5000,
                ((BiConsumer<Sample, Sample>) BallTest::checkSum)
                        .andThen(BallTest::checkProduct)
                        .andThen(BallTest::checkPower));
    }

    @Test
    void exactOperationsAndBounds() {
        forPairs(30, (a, b) -> {
            DecimalComplex z = a.point;
            assertThat(new DecimalComplex(z.re(), z.im().negate()).liesIn(a.ball.conjugate()))
                    .isTrue();
            assertThat(new DecimalComplex(z.im().negate(), z.re()).liesIn(a.ball.timesI()))
                    .isTrue();
            assertThat(DecimalComplex.of(z.re()).liesIn(a.ball.re())).isTrue();
            assertThat(DecimalComplex.of(z.im()).liesIn(a.ball.im())).isTrue();
            assertThat(DecimalComplex.of(z.re().abs()).liesIn(a.ball.absRe())).isTrue();
            assertThat(z.times(DecimalComplex.of(8, 0)).liesIn(a.ball.shift(3))).isTrue();
            assertThat(z.norm())
                    .isBetween(
                            value(a.ball.below()).pow(2), value(a.ball.above()).pow(2));
            assertThat(a.ball.above()).isLessThan(a.ball.below().times(1.1));
            assertThat(z.minus(b.point).norm())
                    .isBetween(
                            value(a.ball.distanceBelow(b.ball)).pow(2),
                            value(a.ball.distanceAbove(b.ball)).pow(2));
        });
    }

    @Test
    void conversionsKeepTheirBounds() {
        forPairs(30, (a, b) -> {
            DecimalComplex m = midpoint(a.ball);
            RoughComplex rough = a.ball.toComplex();
            DecimalComplex read = DecimalComplex.of(rough.re(), rough.im());
            assertThat(read.minus(m).modulus()).isLessThanOrEqualTo(0x1p-52 * m.modulus());
            assertThat(midpoint(Ball.near(rough)).minus(read).modulus()).isLessThanOrEqualTo(0x1p-59 * m.modulus());
            assertThat(m.liesIn(new Ball(a.ball.fixed(20), -20, Mag.of(1.4143).shift(-20))))
                    .isTrue();
            RoughComplex direction = a.ball.direction();
            assertThat(Math.hypot(direction.re(), direction.im())).isBetween(0.5, 1.4143);
            RoughComplex square = direction.times(rough.conjugate());
            assertThat(Math.abs(square.im())).isLessThan(1e-15 * square.re());
        });
        assertThat(new RoughComplex(1, 2).times(new RoughComplex(3, 5))).isEqualTo(new RoughComplex(-7, 11));
    }

    /** On the positive axis each term of the radius is attained. */
    @Test
    void wideBallsReachTheirExtremes() {
        Ball three = Ball.of(3).widen(Mag.of(2));
        Ball nothing = Ball.ZERO.widen(Mag.ONE);
        assertThat(DecimalComplex.of(25, 0).liesIn(three.times(three, 60))).isTrue();
        assertThat(DecimalComplex.ONE.liesIn(three.inverse(60))).isTrue();
        assertThat(DecimalComplex.of(6, 0).liesIn(three.plus(nothing, 60))).isTrue();
        assertThat(DecimalComplex.of(6, 0).liesIn(nothing.plus(three, 60))).isTrue();
        Ball large = Ball.ONE.shift(40);
        assertThat(DecimalComplex.of(0x1p40 + 5, 0).liesIn(large.plus(three, 10)))
                .isTrue();
        assertThat(DecimalComplex.of(0x1p40 + 5, 0).liesIn(three.plus(large, 10)))
                .isTrue();
    }

    /** Both parts lose almost a unit, so that one unit is too little. */
    @Test
    void aCutIsCoveredInBothParts() {
        BigInteger ones = BigInteger.valueOf(0xFFFF);
        GaussianInteger both = new GaussianInteger(ones, ones);
        assertThat(DecimalComplex.of(0xFFFF, 0xFFFF).liesIn(Ball.exact(both, 0).round(8)))
                .isTrue();
        for (int n = 3; n < 40; n++) {
            for (int[] z : new int[][] {{1, 1}, {n, 1}, {1, n}, {0xFFFFF, 0xFFFFF}}) {
                GaussianInteger top = new GaussianInteger(BigInteger.valueOf(z[0]), BigInteger.valueOf(z[1]));
                DecimalComplex quotient = DecimalComplex.of(z[0], z[1]).over(DecimalComplex.of(n, 0));
                assertRelative(Ball.ratio(top, BigInteger.valueOf(n), 6), quotient, 0, 6);
            }
        }
    }

    @Test
    void whatIsExactStaysExact() {
        assertThat(Ball.of(3 << 20).round(4).radius()).isEqualTo(Mag.ZERO);
        assertThat(Ball.of(3 << 20).timesI().round(4).radius()).isEqualTo(Mag.ZERO);
        assertThat(Ball.of(21).over(7, 30).radius()).isEqualTo(Mag.ZERO);
        assertThat(Ball.ONE.shift(-90).plus(Ball.ZERO, 30).radius()).isEqualTo(Mag.ZERO);
        assertThat(Ball.ZERO.plus(Ball.ONE.shift(-90), 30).radius()).isEqualTo(Mag.ZERO);
    }

    @Test
    void longProductsAreExact() {
        Random random = new Random(3);
        BigInteger[] x = {signed(random, 1500), signed(random, 1500), signed(random, 1500), signed(random, 1500)};
        assertThat(new GaussianInteger(x[0], x[1]).times(new GaussianInteger(x[2], x[3])))
                .isEqualTo(new GaussianInteger(
                        x[0].multiply(x[2]).subtract(x[1].multiply(x[3])),
                        x[0].multiply(x[3]).add(x[1].multiply(x[2]))));
    }

    @Test
    void predicatesSayYesOnlyIfItHoldsAllOverTheBall() {
        Ball touching = Ball.of(2).widen(Mag.of(2));
        Ball clear = Ball.of(2).widen(Mag.ONE);
        assertThat(touching.excludesZero()).isFalse();
        assertThat(clear.excludesZero()).isTrue();
        assertThat(touching.plus(Ball.of(9).timesI(), 30).signOfRe()).isZero();
        assertThat(clear.signOfRe()).isEqualTo(1);
        assertThat(clear.negate().signOfRe()).isEqualTo(-1);
        assertThat(touching.contains(clear)).isTrue();
        assertThat(clear.contains(touching)).isFalse();
        assertThat(touching.contains(Ball.of(4).widen(Mag.twoTo(-30)))).isFalse();
        assertThatThrownBy(() -> touching.inverse(30)).isInstanceOf(IndeterminateException.class);
    }

    @Test
    void anExponentBeyondAnIntIsRefusedNotWrapped() {
        assertThatThrownBy(() -> Ball.ONE.shift(-1).power(65536, 64).power(32768, 64))
                .isInstanceOf(IndeterminateException.class);
    }
}
