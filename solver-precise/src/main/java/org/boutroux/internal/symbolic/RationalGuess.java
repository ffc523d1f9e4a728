package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.matheclipse.core.interfaces.IExpr;

/** Finds Gaussian rationals: exactly in the input, and by guessing in discs. A guess is always proved or dropped. */
final class RationalGuess {
    /** Longer numerators and denominators make no closed form worth reading. */
    private static final int SHORT_BITS = 100;

    private static final int PLACES = 70;

    private RationalGuess() {}

    static boolean isExactly(Expression input, DecimalComplex value) {
        Optional<List<BigInteger>> fraction = input.fraction();
        if (fraction.isEmpty()) {
            return false;
        }
        BigDecimal denominator = new BigDecimal(fraction.get().get(2));
        return value.re()
                                .multiply(denominator)
                                .compareTo(new BigDecimal(fraction.get().get(0)))
                        == 0
                && value.im()
                                .multiply(denominator)
                                .compareTo(new BigDecimal(fraction.get().get(1)))
                        == 0;
    }

    /** The inputs, if each is a short Gaussian rational. */
    static Optional<List<IExpr>> read(List<Expression> inputs) {
        return read(inputs, SHORT_BITS);
    }

    /** The same for numerators and denominators of at most this many bits. */
    static Optional<List<IExpr>> read(List<Expression> inputs, int bits) {
        List<IExpr> numbers = new ArrayList<>();
        for (Expression input : inputs) {
            List<BigInteger> fraction = input.fraction().orElse(List.of());
            boolean isShort = !fraction.isEmpty();
            for (BigInteger part : fraction) {
                isShort &= part.bitLength() <= bits;
            }
            if (!isShort) {
                return Optional.empty();
            }
            numbers.add(SymjaNumbers.of(fraction.get(0), fraction.get(1), fraction.get(2)));
        }
        return Optional.of(numbers);
    }

    /** A short Gaussian rational in or next to each disc, if each has one. */
    static Optional<List<IExpr>> guess(List<Disc> discs) {
        List<IExpr> numbers = new ArrayList<>();
        for (Disc disc : discs) {
            List<BigInteger> re = guess(disc.re(), disc.rad());
            List<BigInteger> im = re.isEmpty() ? re : guess(disc.im(), disc.rad());
            if (im.isEmpty()) {
                return Optional.empty();
            }
            numbers.add(SymjaNumbers.of(
                    re.get(0).multiply(im.get(1)),
                    im.get(0).multiply(re.get(1)),
                    re.get(1).multiply(im.get(1))));
        }
        return Optional.of(numbers);
    }

    /** The first convergent [p, q] of x that is within the radius, if it comes sooner than chance would bring it. */
    private static List<BigInteger> guess(BigDecimal x, BigDecimal radius) {
        BigInteger unit = BigInteger.TEN.pow(PLACES);
        BigInteger slack =
                radius.setScale(PLACES, RoundingMode.UP).unscaledValue().add(BigInteger.ONE);
        // The rest after each step of Euclid's algorithm is |q·x − p|, in units.
        BigInteger rest = x.abs().setScale(PLACES, RoundingMode.HALF_EVEN).unscaledValue();
        BigInteger divisor = unit;
        BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            BigInteger[] step = rest.divideAndRemainder(divisor);
            p = new BigInteger[] {p[1], step[0].multiply(p[1]).add(p[0])};
            q = new BigInteger[] {q[1], step[0].multiply(q[1]).add(q[0])};
            if (Math.max(p[1].bitLength(), q[1].bitLength()) > SHORT_BITS
                    || 2 * q[1].bitLength() + slack.bitLength() > unit.bitLength()) {
                return List.of();
            }
            if (step[1].compareTo(slack.multiply(q[1])) <= 0) {
                return List.of(x.signum() < 0 ? p[1].negate() : p[1], q[1]);
            }
            rest = divisor;
            divisor = step[1];
        }
    }
}
