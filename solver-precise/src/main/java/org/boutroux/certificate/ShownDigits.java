package org.boutroux.certificate;

/**
 * The digits that a certificate's radii really give. Each is a number k with radius ≤ 10^−k of the quantity's scale. It
 * is 0 or negative if no digit is given, and {@link #EXACT} if the radius is 0 or there is no such quantity.
 *
 * @param roots against the problem's own length, which moving the problem does not change
 * @param capacity against itself; the fewest of the capacity and any mapping radii
 * @param robin against the largest period or, if none can be told from 0, the size of u at the problem's length
 * @param t0 the reach of T_0's disc from t_0, against |t_0|, or against 1 if t_0 cannot be told from 0; the fewest of t_0 and
 *     the residues of any finite poles
 */
public record ShownDigits(int roots, int capacity, int robin, int t0) {
    /** Stands for a radius of 0. */
    public static final int EXACT = Integer.MAX_VALUE;

    /** The fewest of the four. */
    public int least() {
        return Math.min(Math.min(roots, capacity), Math.min(robin, t0));
    }

    /** For each quantity, the fewer of its digits here and in {@code other}. */
    public ShownDigits min(ShownDigits other) {
        return new ShownDigits(
                Math.min(roots, other.roots),
                Math.min(capacity, other.capacity),
                Math.min(robin, other.robin),
                Math.min(t0, other.t0));
    }
}
