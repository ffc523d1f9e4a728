package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
 * @param capacity the capacity, for R = 0 with no finite pole
 * @param drops the genus drops
 * @param poles the finite poles, or for a Jenkins–Strebel problem all of them, in the order given
 * @param chart if √Q dz has no pole at infinity, the certificate of the problem's {@code chart()}, on which this one rests.
 *     A root that cannot be told from infinity is listed only there, with its drop and its periods. The paths of the
 *     periods are the images of the chart's, and the Robin constant is the chart's.
 * @param existenceProved whether the problem as posed is proved to have an exact solution whose roots lie in the discs. The
 *     other discs then hold its values too. It is always true under {@link Status#CERTIFIED}, and false means "not proved".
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
        List<Drop> drops,
        List<PoleValues> poles,
        Optional<Certificate> chart,
        boolean existenceProved) {
    public Certificate {
        existenceProved = existenceProved || status == Status.CERTIFIED;
        sRoots = List.copyOf(sRoots);
        deltaRoots = List.copyOf(deltaRoots);
        sCoefficients = List.copyOf(sCoefficients);
        deltaCoefficients = List.copyOf(deltaCoefficients);
        periods = List.copyOf(periods);
        polar = List.copyOf(polar);
        drops = List.copyOf(drops);
        poles = List.copyOf(poles);
    }

    /** With no claim beyond its status. */
    public Certificate(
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
            List<Drop> drops,
            List<PoleValues> poles,
            Optional<Certificate> chart) {
        this(
                status,
                digits,
                genus,
                sRoots,
                deltaRoots,
                sCoefficients,
                deltaCoefficients,
                periods,
                polar,
                robin,
                capacity,
                drops,
                poles,
                chart,
                false);
    }

    /** The same for a problem with no finite pole. */
    public Certificate(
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
        this(
                status,
                digits,
                genus,
                sRoots,
                deltaRoots,
                sCoefficients,
                deltaCoefficients,
                periods,
                polar,
                robin,
                capacity,
                drops,
                List.of(),
                Optional.empty());
    }

    /** The certificate that lists every root: the chart's if there is one, or else this. */
    public Certificate inChart() {
        return chart.orElse(this);
    }

    /** The same numbers, under a claim of fewer digits. */
    Certificate withDigits(int fewer) {
        return new Certificate(
                status,
                fewer,
                genus,
                sRoots,
                deltaRoots,
                sCoefficients,
                deltaCoefficients,
                periods,
                polar,
                robin,
                capacity,
                drops,
                poles,
                chart,
                existenceProved);
    }

    /** The same numbers, with the claim of existence and one reason for each drop. */
    Certificate withExistence(List<ExactReason> reasons) {
        List<Drop> exact = IntStream.range(0, drops.size())
                .mapToObj(k -> new Drop(
                        drops.get(k).kind(), drops.get(k).at(), drops.get(k).level(), Optional.of(reasons.get(k))))
                .toList();
        return new Certificate(
                status,
                digits,
                genus,
                sRoots,
                deltaRoots,
                sCoefficients,
                deltaCoefficients,
                periods,
                polar,
                robin,
                capacity,
                exact,
                poles,
                chart,
                true);
    }
}
