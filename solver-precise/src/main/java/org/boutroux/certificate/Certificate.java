package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;

/**
 * The claims made of one solution, all of which can be proved again from the problem and these fields alone. After a
 * drop, the genus, roots and coefficients are those of the reduced form. A multiple root is repeated.
 *
 * @param status what is claimed
 * @param digits D: the periods' radii and the drops' levels are at most 10^−D of the periods' scale. {@link
 *     ShownDigits} holds the digits of the roots, the capacity, the Robin constant and t_0.
 * @param genus the genus of √Q, or −1 if Q is the square of a polynomial
 * @param sRoots the roots of S
 * @param deltaRoots the roots of Δ
 * @param sCoefficients the coefficients of S, highest power first
 * @param deltaCoefficients the coefficients of Δ, highest power first
 * @param periods 2g periods that, with the loop at infinity, span the homology
 * @param polar T_R … T_0; each disc also holds the value for the roots' printed midpoints
 * @param robin the Robin constant
 * @param capacity the capacity, for R = 0 only
 * @param drops the genus drops
 */
public record Certificate(
        Status status,
        int digits,
        int genus,
        List<Disc> sRoots,
        List<Disc> deltaRoots,
        List<Disc> sCoefficients,
        List<Disc> deltaCoefficients,
        List<Period> periods,
        List<Disc> polar,
        Interval robin,
        Optional<Interval> capacity,
        List<Drop> drops) {
    public Certificate {
        sRoots = List.copyOf(sRoots);
        deltaRoots = List.copyOf(deltaRoots);
        sCoefficients = List.copyOf(sCoefficients);
        deltaCoefficients = List.copyOf(deltaCoefficients);
        periods = List.copyOf(periods);
        polar = List.copyOf(polar);
        drops = List.copyOf(drops);
    }
}
