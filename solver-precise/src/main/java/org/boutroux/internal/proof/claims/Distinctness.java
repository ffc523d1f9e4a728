package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/** Tells two solutions of one problem apart by the zeros of Q·E, which do not depend on how a drop was written. */
public final class Distinctness {
    /** The fewest digits to which two differentials must agree to be taken for one. */
    private static final int ALIKE_DIGITS = 12;

    private Distinctness() {}

    /**
     * Whether two certificates may stand in one list. Unless both are {@code certified}, one of them need only nearly
     * solve the problem, as any slight change of the other does too; so they must differ within the digits claimed.
     */
    public static boolean beyondTheDigits(Problem problem, Certificate a, Certificate b) {
        if (a.status() == Status.CERTIFIED && b.status() == Status.CERTIFIED) {
            return proved(a, b);
        }
        Mag length = ProblemExtent.of(problem.chart().singularities(), Map.of()).length();
        return proved(a, b, DigitScales.tolerance(length, Math.max(ALIKE_DIGITS, Math.min(a.digits(), b.digits()))));
    }

    /** True if the differentials are proved to differ; false means "not proved". */
    public static boolean proved(Certificate a, Certificate b) {
        return proved(a, b, Mag.ZERO);
    }

    private static boolean proved(Certificate a, Certificate b, Mag margin) {
        List<Disc> first = zeros(a.inChart());
        List<Disc> second = zeros(b.inChart());
        int bits = 64;
        for (Disc zero : first) {
            bits = Math.max(
                    bits,
                    64 + Decimals.bits(Math.max(zero.re().precision(), zero.im().precision())));
        }
        List<Ball> firstBalls = balls(first, bits, margin);
        List<Ball> secondBalls = balls(second, bits, margin);
        return outnumbers(firstBalls, secondBalls) || outnumbers(secondBalls, firstBalls);
    }

    // If the multisets were equal, each zero within a ball of the first would lie in a ball of the second that meets
    // it.
    private static boolean outnumbers(List<Ball> first, List<Ball> second) {
        for (Ball zero : first) {
            long own = first.stream().filter(zero::equals).count();
            if (second.stream()
                            .filter(other -> zero.distanceBelow(other).isZero())
                            .count()
                    < own) {
                return true;
            }
        }
        return false;
    }

    private static List<Ball> balls(List<Disc> discs, int bits, Mag margin) {
        return discs.stream()
                .map(disc -> Decimals.ball(disc, bits).widen(margin))
                .toList();
    }

    private static List<Disc> zeros(Certificate certificate) {
        List<Disc> zeros = new ArrayList<>(certificate.deltaRoots());
        zeros.addAll(certificate.sRoots());
        zeros.addAll(certificate.sRoots());
        certificate.drops().stream()
                .filter(drop -> drop.kind() == DropKind.DELTA_POINT)
                .forEach(drop -> zeros.add(drop.at()));
        return zeros;
    }
}
