package org.boutroux.internal.proof.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.GaussianInteger;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;

/**
 * Each operation holds the value at points on the rim of its arguments, as Apfloat gives it with far more digits, and is
 * no wider than a few times what the arguments' radii and the rounding force.
 */
class BallTest {
    private static final int DIGITS = 240;

    /** A ball, and a point just inside its rim. */
    record Sample(Ball ball, Apcomplex point, int bits) {}

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.randomValue(random -> sample(random, 60));
    }

    @Provide
    Arbitrary<Sample> moderate() {
        return Arbitraries.randomValue(random -> sample(random, 5));
    }

    private static Sample sample(Random random, int range) {
        int length = 1 + random.nextInt(400);
        BigInteger re = signed(random, length).setBit(0);
        BigInteger im = random.nextInt(5) == 0 ? BigInteger.ZERO : signed(random, 1 + random.nextInt(length));
        GaussianInteger mantissa = random.nextBoolean() ? new GaussianInteger(re, im) : new GaussianInteger(im, re);
        int top = random.nextInt(2 * range) - range;
        Mag radius = random.nextInt(3) == 0
                ? Mag.ZERO
                : Mag.of(1 + random.nextDouble()).shift(top - 12 - random.nextInt(300));
        Ball ball = new Ball(mantissa, top - mantissa.bitLength(), radius);
        double angle = 2 * Math.PI * random.nextDouble();
        Apcomplex turn = new Apcomplex(number(0.999999 * Math.cos(angle)), number(0.999999 * Math.sin(angle)));
        return new Sample(ball, midpoint(ball).add(turn.multiply(value(radius))), 32 + random.nextInt(400));
    }

    private static BigInteger signed(Random random, int length) {
        BigInteger x = new BigInteger(length, random);
        return random.nextBoolean() ? x : x.negate();
    }

    private static Apfloat number(double x) {
        return new Apfloat(new BigDecimal(x), DIGITS);
    }

    private static Apfloat dyadic(BigInteger mantissa, int exponent) {
        BigDecimal power = new BigDecimal(exponent >= 0 ? "2" : "0.5").pow(Math.abs(exponent));
        return new Apfloat(new BigDecimal(mantissa).multiply(power), DIGITS);
    }

    private static Apcomplex midpoint(Ball z) {
        return new Apcomplex(
                dyadic(z.mantissa().re(), z.exponent()), dyadic(z.mantissa().im(), z.exponent()));
    }

    private static Apfloat value(Mag size) {
        return midpoint(size.toBall()).real();
    }

    private static Apfloat abs(Apcomplex z) {
        return ApcomplexMath.abs(z.precision(40));
    }

    /** {@code forced} is the width that the arguments' radii force, and {@code size} the scale of the rounding. */
    private static void assertEncloses(Ball result, Apcomplex truth, Apfloat forced, Apfloat size, int bits) {
        Apfloat referenceError = size.multiply(new Apfloat("1e-" + (DIGITS - 30), 40));
        assertThat(abs(truth.subtract(midpoint(result))))
                .isLessThanOrEqualTo(value(result.radius()).add(referenceError));
        assertThat(value(result.radius()))
                .isLessThanOrEqualTo(forced.multiply(number(4)).add(size.multiply(value(Mag.twoTo(5 - bits)))));
    }

    private static void checkUnary(Sample a, Ball result, UnaryOperator<Apcomplex> f, Apcomplex derivative) {
        Apcomplex truth = f.apply(a.point);
        assertEncloses(result, truth, abs(derivative).multiply(value(a.ball.radius())), abs(truth), a.bits);
    }

    private static void checkRelative(Sample a, Sample b, Ball result, BinaryOperator<Apcomplex> f) {
        Apcomplex truth = f.apply(a.point, b.point);
        Apfloat relative = value(a.ball.radius())
                .divide(abs(a.point))
                .add(value(b.ball.radius()).divide(abs(b.point)));
        assertEncloses(result, truth, relative.multiply(abs(truth)), abs(truth), a.bits);
    }

    @Property(seed = "1", tries = 300)
    void sumAndDifference(@ForAll("samples") Sample a, @ForAll("samples") Sample b) {
        Apfloat forced = value(a.ball.radius()).add(value(b.ball.radius()));
        Apfloat size = abs(a.point).add(abs(b.point));
        assertEncloses(a.ball.plus(b.ball, a.bits), a.point.add(b.point), forced, size, a.bits);
        assertEncloses(a.ball.minus(b.ball, a.bits), a.point.subtract(b.point), forced, size, a.bits);
    }

    @Property(seed = "2", tries = 300)
    void productAndQuotient(@ForAll("samples") Sample a, @ForAll("samples") Sample b) {
        checkRelative(a, b, a.ball.times(b.ball, a.bits), Apcomplex::multiply);
        checkRelative(a, b, a.ball.over(b.ball, a.bits), Apcomplex::divide);
    }

    @Property(seed = "3", tries = 200)
    void powerAndIntegerQuotient(@ForAll("samples") Sample a, @ForAll @IntRange(min = -9, max = 9) int n) {
        Apcomplex derivative = ApcomplexMath.pow(a.point, n - 1).multiply(number(n));
        checkUnary(a, a.ball.power(n, a.bits), z -> ApcomplexMath.pow(z, n), derivative);
        checkUnary(a, a.ball.over(n + 10, a.bits), z -> z.divide(number(n + 10)), number(1.0 / (n + 10)));
    }

    @Property(seed = "4", tries = 200)
    void squareRootAndLogarithm(@ForAll("samples") Sample a) {
        Assume.that(a.ball.signOfRe() > 0
                || a.ball.radius()
                        .shift(4)
                        .plus(a.ball.above().shift(8 - a.bits))
                        .lessThan(a.ball.im().below()));
        Apcomplex root = ApcomplexMath.sqrt(a.point);
        checkUnary(a, SquareRoot.principal(a.ball, a.bits), ApcomplexMath::sqrt, Apcomplex.ONE.divide(root));
        Apcomplex log = ApcomplexMath.log(a.point);
        Apfloat forced = value(a.ball.radius()).multiply(number(2)).divide(abs(a.point));
        assertEncloses(ElementaryFunctions.log(a.ball, a.bits), log, forced, abs(log).add(Apfloat.ONE), a.bits);
    }

    @Property(seed = "5", tries = 150)
    void exponential(@ForAll("moderate") Sample a) {
        checkUnary(a, ElementaryFunctions.exp(a.ball, a.bits), ApcomplexMath::exp, ApcomplexMath.exp(a.point));
    }

    @Property(seed = "6", tries = 50)
    void pi(@ForAll @IntRange(min = 32, max = 640) int bits) {
        assertEncloses(ElementaryFunctions.pi(bits), ApfloatMath.pi(DIGITS), Apfloat.ZERO, Apfloat.ONE, bits);
    }

    @Property(seed = "7", tries = 300)
    void boundsOfTheModulus(@ForAll("samples") Sample a) {
        assertThat(abs(a.point)).isBetween(value(a.ball.below()), value(a.ball.above()));
        assertThat(value(a.ball.above())).isLessThan(value(a.ball.below()).multiply(number(1.01)));
    }

    @Property(seed = "8", tries = 300)
    void aPrintedDiscHoldsItsBall(@ForAll("samples") Sample a, @ForAll @IntRange(min = -20, max = 120) int places) {
        Disc disc = Decimals.disc(a.ball, places);
        Apfloat rad = new Apfloat(disc.rad(), DIGITS);
        assertThat(abs(a.point.subtract(disc.midpoint()))).isLessThanOrEqualTo(rad);
        assertThat(rad)
                .isLessThanOrEqualTo(value(a.ball.radius())
                        .add(new Apfloat("1e" + -places, 40))
                        .multiply(number(1.25)));
        assertThat(Decimals.encloses(disc, a.ball.midpoint())).isTrue();
        Disc moved = new Disc(disc.re().add(disc.rad().multiply(BigDecimal.valueOf(3))), disc.im(), disc.rad());
        assertThat(disc.rad().signum() > 0 && Decimals.encloses(moved, a.ball)).isFalse();
    }
}
