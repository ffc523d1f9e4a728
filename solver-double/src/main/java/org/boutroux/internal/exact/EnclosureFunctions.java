package org.boutroux.internal.exact;

import java.math.BigInteger;
import org.boutroux.problem.InvalidInputException;

/** π and the elementary functions on {@link Enclosure}s, at any precision. Branches are principal. */
final class EnclosureFunctions {
    /** Larger arguments of exp, sin and cos are refused: reducing them takes one squaring for each of their bits. */
    private static final int ARGUMENT_DIGITS = 100;

    private EnclosureFunctions() {}

    /** π = 16·atan(1/5) − 4·atan(1/239). Each of fewer than {@code places} terms is off by under 3 units. */
    static Enclosure pi(int bits) {
        int places = bits + 32;
        BigInteger pi =
                arccot(5, places).shiftLeft(4).subtract(arccot(239, places).shiftLeft(2));
        return new Enclosure(pi, BigInteger.ZERO, -places, Enclosure.log2(60.0 * places) - places);
    }

    private static BigInteger arccot(long n, int places) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE.shiftLeft(places).divide(BigInteger.valueOf(n));
        for (long k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.divide(BigInteger.valueOf(-n * n));
        }
        return sum;
    }

    /** exp z = (exp w)^(2^k) with w = z/2^k. For |w| ≤ 1/2 the series' tail is below its last term. */
    static Enclosure exp(Enclosure z, int bits) {
        if (z.excludesZero() && z.size > ARGUMENT_DIGITS * Enclosure.LOG2_TEN + 1e-6) {
            throw new InvalidInputException(
                    "an exponent or angle is too large; the limit is 1e" + ARGUMENT_DIGITS + " in modulus");
        }
        if (z.error > -4) {
            return Enclosure.UNKNOWN;
        }
        if (new Enclosure(z.re, BigInteger.ZERO, z.exponent, Enclosure.EXACT).size > 16) {
            throw ReadingBudget.outOfRange();
        }
        int halvings = (int) Math.max(0, z.upper() + Math.sqrt(bits));
        int work = bits + halvings + 16;
        Enclosure w = z.scale(-halvings);
        Enclosure term = Enclosure.ONE;
        Enclosure sum = Enclosure.ONE;
        for (int n = 1; term.upper() > -work; n++) {
            term = term.multiply(w, work).divide(BigInteger.valueOf(n), work);
            sum = sum.add(term, work);
        }
        sum = sum.widen(term.upper());
        for (int k = 0; k < halvings; k++) {
            sum = sum.multiply(sum, work);
        }
        return sum;
    }

    /** Newton's method from a double. With δ = z·exp(−y) − 1 and |δ| ≤ 1/2, log z is within |δ|² of y + δ. */
    static Enclosure log(Enclosure z, int bits) {
        if (nearCut(z)) {
            return Enclosure.UNKNOWN;
        }
        Enclosure y = Enclosure.near(z.size * StrictMath.log(2), z.argument(), 0);
        for (int good = 24; good < 2 * bits; good *= 2) {
            int work = Math.min(2 * good, bits) + 32;
            y = y.midpoint();
            Enclosure delta = z.multiply(exp(y.negate(), work), work).subtract(Enclosure.ONE, work);
            y = y.add(delta, work).widen(2 * delta.upper());
        }
        return y;
    }

    /** Newton's method from a double. As |√z + y| ≥ |y|, √z is within |z − y²|/|y| of y. */
    static Enclosure sqrt(Enclosure z, int bits) {
        if (nearCut(z)) {
            return Enclosure.UNKNOWN;
        }
        int half = (int) Math.floor(z.size / 2);
        double modulus = StrictMath.pow(2, z.size / 2 - half);
        double angle = z.argument() / 2;
        Enclosure y = Enclosure.near(modulus * StrictMath.cos(angle), modulus * StrictMath.sin(angle), half);
        for (int good = 24; good < bits; good *= 2) {
            int work = 2 * good + 16;
            y = y.add(z.multiply(y.inverse(work), work), work).scale(-1).midpoint();
        }
        return y.widen(z.subtract(y.multiply(y, bits + 16), bits + 16).upper() - y.size);
    }

    private static boolean nearCut(Enclosure z) {
        return z.accuracy() < 8 || !z.excludesZero() || (z.re.signum() < 0 && !z.offAxis());
    }

    /** (exp(iz) − exp(−iz))/(2i), or z to within |z|³ where that would cancel altogether. */
    static Enclosure sin(Enclosure z, int bits) {
        if (z.upper() < -bits / 2.0) {
            return z.widen(3 * z.upper());
        }
        Enclosure e = exp(z.timesI(), bits);
        return e.inverse(bits).subtract(e, bits).timesI().scale(-1);
    }

    /** (exp(iz) + exp(−iz))/2. */
    static Enclosure cos(Enclosure z, int bits) {
        Enclosure e = exp(z.timesI(), bits);
        return e.add(e.inverse(bits), bits).scale(-1);
    }
}
