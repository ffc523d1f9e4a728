package org.boutroux.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;

/**
 * How near a solution is to a genus drop, and how the double tier coped. These are diagnostics, not claims.
 *
 * @param smallestGap the root nearest to another root or to a point of E, if there is such a pair
 * @param condition an estimate of the condition number, from the last tier that ran, if it is finite
 * @param doubleTier how the double tier's answer compares with the proved one, if there is a proved one
 * @param rival the form of another genus, after a drop or a near drop
 */
public record CrossCheck(
        Optional<Gap> smallestGap,
        Optional<BigDecimal> condition,
        Optional<DoubleTier> doubleTier,
        Optional<Rival> rival) {

    /**
     * The closest pair of the full-genus form: of the solution itself, or after a drop, of its {@link Rival}.
     *
     * @param distance how far apart the two are
     * @param relative the same, over the largest distance of a root or point from their centre
     * @param first a root: "s1" is the first root of S, "d2" the second of Δ
     * @param second another root, or a point: "e3" is the third of E
     */
    public record Gap(BigDecimal distance, BigDecimal relative, String first, String second) {}

    /**
     * The double tier's score.
     *
     * @param genus the genus it found
     * @param genusRight whether the proved form has that genus
     * @param goodDigits its digits of agreement at its worst root, if there are roots
     * @param widening present if it could not resolve the problem as posed, and solved one with wider clusters
     */
    public record DoubleTier(int genus, boolean genusRight, Optional<Double> goodDigits, Optional<Widening> widening) {
        /** For a problem that it solved as posed. */
        public DoubleTier(int genus, boolean genusRight, Optional<Double> goodDigits) {
            this(genus, genusRight, goodDigits, Optional.empty());
        }
    }

    /**
     * What the double tier could not see.
     *
     * @param closest the least distance between two points or poles, over the problem's size
     * @param widenedTo the same in the problem that it solved
     */
    public record Widening(BigDecimal closest, BigDecimal widenedTo) {}

    /**
     * The form that the solution is not, for comparison. Nothing in it is claimed.
     *
     * @param reduced true for the reduced form that was given up after a near drop; false for the full-genus roots
     *     that the flow left before they were merged
     * @param genus its genus
     * @param sRoots its roots of S
     * @param deltaRoots its roots of Δ
     * @param drops for a reduced form, the drops whose levels ruled it out
     */
    public record Rival(boolean reduced, int genus, List<Disc> sRoots, List<Disc> deltaRoots, List<Drop> drops) {
        public Rival {
            sRoots = List.copyOf(sRoots);
            deltaRoots = List.copyOf(deltaRoots);
            drops = List.copyOf(drops);
        }
    }
}
