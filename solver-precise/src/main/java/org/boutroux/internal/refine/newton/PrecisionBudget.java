package org.boutroux.internal.refine.newton;

import org.boutroux.internal.proof.claims.CertificatePrinter;
import org.boutroux.internal.proof.equations.RaySeries;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * How many bits a proof is expected to need. The constants are empirical; too few bits only make the proof fail, and
 * then the budget is raised.
 *
 * @param wanted the bits that the printed numbers need of the zeros
 * @param caution bits added after failed attempts
 */
public record PrecisionBudget(int wanted, int caution) {
    /** The Robin constant loses some bits for each order of the pole at infinity. */
    public static PrecisionBudget of(int digits, int order) {
        int printed = Decimals.bits(digits + CertificatePrinter.SPARE_IN_ROOTS) + 28;
        return new PrecisionBudget(printed + RaySeries.guardBits(order, printed), 0);
    }

    public PrecisionBudget raised() {
        return new PrecisionBudget(wanted, 3 * caution + 32);
    }

    /** λ: Krawczyk's contraction factor is about 2^λ times the radius of its box. */
    private int sensitivity(Conditioning c) {
        return c.conditionBits() + c.gapBits() + 24 + caution;
    }

    /** The accuracy of the zeros' enclosure. */
    public int accuracy(Conditioning c) {
        return Math.max(wanted + c.gapBits() + caution, sensitivity(c) + 48);
    }

    /** The accuracy from which one Newton step, the proof's own, gives {@link #accuracy}. */
    public int half(Conditioning c) {
        return (accuracy(c) + sensitivity(c)) / 2 + 1;
    }

    /** The precision of that step. */
    public int working(Conditioning c) {
        return accuracy(c) + c.lossBits() + caution;
    }

    /** The accuracy at which Gauss–Newton has shown any defect that matters at {@link #accuracy}. */
    int overdetermined(Conditioning c) {
        return accuracy(c) + 2 * c.curvature() + 16;
    }
}
