package org.boutroux.internal.proof.measure;

import org.boutroux.certificate.Interval;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * A variational condition that is not proved.
 *
 * @param refuted whether it is proved to fail; otherwise the balls do not decide it
 * @param at the real point concerned
 * @param excess by how much it fails there: a distance, or the value of y or of ∫ y
 */
public record MeasureFlaw(Condition condition, boolean refuted, Ball at, Ball excess) {

    /** The conditions, each with what is said if it is refuted, and if it is undecided. */
    public enum Condition {
        IN_THE_SET("a cut leaves the set", "a soft edge could not be told from an end of the set"),
        POLE_ON_THE_SHEET(
                "√Q has the polar part of −V′/2, or a pole on a cut", "the sign of √Q at a pole could not be decided"),
        DENSITY("the density is negative", "a root of S could not be told from a cut, so the density may change sign"),
        INEQUALITY(
                "the effective potential is lower than on the cuts",
                "the effective potential could not be told from its value on the cuts");

        private final String refuted;
        private final String undecided;

        Condition(String refuted, String undecided) {
            this.refuted = refuted;
            this.undecided = undecided;
        }
    }

    /** A clause that can follow "because". */
    public String clause() {
        Interval place = Decimals.interval(
                at,
                Decimals.places(at.above().shift(-24).max(at.radius().shift(4)).max(Mag.twoTo(-4000))));
        return (refuted ? condition.refuted : condition.undecided) + ", near x = "
                + place.mid().stripTrailingZeros();
    }
}
