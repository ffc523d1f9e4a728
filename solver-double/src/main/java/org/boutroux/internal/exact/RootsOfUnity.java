package org.boutroux.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiConsumer;
import org.boutroux.problem.Limits;

/**
 * Writes a root of unity e^(2πi·turn) in a basis over the Gaussian rationals, so that equal sums of them have the same terms.
 * Mod 1 a turn is a sum of parts, one for each prime p, whose denominator is a power of p. In the basis the part for 2 is
 * below 1/4, and each other is below (p − 1)/p. Only e^(2πi/4) = i and Σ_j e^(2πij/p) = 0 are used to get there.
 */
final class RootsOfUnity {
    /** The parts of larger primes are left as they are. No symmetry has so high an order. */
    private static final int LARGEST_PRIME = Limits.POINTS;

    private RootsOfUnity() {}

    /** Hands over turns and coefficients whose terms sum to coefficient · e^(2πi·turn). */
    static void inBasis(
            GaussianRational turn, GaussianRational coefficient, BiConsumer<GaussianRational, GaussianRational> terms) {
        BigInteger[] fraction = turn.fraction();
        BigInteger common = fraction[0].gcd(fraction[2]);
        BigInteger denominator = fraction[2].divide(common);
        BigInteger numerator = fraction[0].divide(common).mod(denominator);
        // A turn with many primes would have their product as its number of terms.
        BigInteger rest = denominator;
        long growth = 1;
        for (int p = 2; p <= LARGEST_PRIME && !rest.equals(BigInteger.ONE); p++) {
            BigInteger prime = BigInteger.valueOf(p);
            BigInteger power = BigInteger.ONE;
            while (rest.mod(prime).signum() == 0) {
                rest = rest.divide(prime);
                power = power.multiply(prime);
            }
            growth *= power.equals(BigInteger.ONE) ? 1 : p - 1;
            if (growth > 4 * LARGEST_PRIME) {
                break;
            }
            BigInteger part = numerator
                    .multiply(denominator.divide(power).modInverse(power))
                    .mod(power);
            int slots = p == 2 ? 4 : p;
            int slot = part.multiply(BigInteger.valueOf(slots)).divide(power).intValueExact();
            if (p == 2 && slot > 0) {
                inBasis(less(turn, slot, 4), coefficient.multiply(GaussianRational.I.power(slot)), terms);
                return;
            }
            if (slot == slots - 1) {
                for (int j = 1; j < p; j++) {
                    inBasis(less(turn, j, p), coefficient.negate(), terms);
                }
                return;
            }
        }
        terms.accept(whole(numerator).divide(whole(denominator)), coefficient);
    }

    private static GaussianRational less(GaussianRational turn, int j, int p) {
        return turn.add(GaussianRational.of(-j).divide(GaussianRational.of(p)));
    }

    private static GaussianRational whole(BigInteger n) {
        return GaussianRational.of(new BigDecimal(n), BigDecimal.ZERO);
    }
}
