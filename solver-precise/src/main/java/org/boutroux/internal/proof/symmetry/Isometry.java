package org.boutroux.internal.proof.symmetry;

import java.util.Optional;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.BallReader;

/**
 * A rotation z ↦ c + ω(z − c), or a reflection z ↦ c + ω·conj(z − c). It is one only once {@link ExactProblem#isKeptBy} has
 * proved that |ω| = 1.
 *
 * @param centre c
 * @param top with {@code bottom}, ω as a quotient, since exact numbers multiply more easily than they divide
 * @param order for a rotation, the n with ω = e^(2πi/n); 0 for a reflection
 */
record Isometry(ExpandedNumber centre, ExpandedNumber top, ExpandedNumber bottom, int order) {
    /** A longer number is not written out in a reason. */
    private static final int LONGEST_TEXT = 40;

    static Isometry rotation(ExpandedNumber centre, int order) {
        return new Isometry(centre, ExpandedNumber.rootOfUnity(1, order), ExpandedNumber.ONE, order);
    }

    static Isometry reflection(ExpandedNumber centre, ExpandedNumber top, ExpandedNumber bottom) {
        return new Isometry(centre, top, bottom, 0);
    }

    boolean reflects() {
        return order == 0;
    }

    /** The conjugate under a reflection, and the number itself under a rotation. */
    ExpandedNumber oriented(ExpandedNumber z) {
        return reflects() ? z.conjugate() : z;
    }

    /** True if one point is proved to go exactly to the other. */
    boolean maps(ExpandedNumber from, ExpandedNumber to) {
        return top.times(oriented(from.minus(centre)))
                .minus(bottom.times(to.minus(centre)))
                .isZero();
    }

    /** The same map in a frame, to about this many bits. Dividing proves that {@code bottom} is not 0. */
    Framed in(ProofSetting setting, int bits) {
        Ball omega = BallReader.read(top.expression(), bits).over(BallReader.read(bottom.expression(), bits), bits);
        return new Framed(setting.toFrame(setting.read(centre.expression(), bits), bits), omega, reflects(), bits);
    }

    /** An isometry in balls. */
    record Framed(Ball centre, Ball omega, boolean reflects, int bits) {
        Ball image(Ball zeta) {
            Ball offset = zeta.minus(centre, bits);
            return omega.times(reflects ? offset.conjugate() : offset, bits).plus(centre, bits);
        }
    }

    /** Its name, such as "the rotation by π about 0". Stored results hold these words, and verifying compares them. */
    String words() {
        if (!reflects()) {
            String angle = order == 2 ? "π" : order % 2 == 0 ? "π/" + order / 2 : "2π/" + order;
            return "the rotation by " + angle + " about " + text(centre).orElse("the centre of symmetry");
        }
        boolean horizontal = top.minus(bottom).isZero();
        if (!horizontal && !top.plus(bottom).isZero()) {
            return "the reflection in a slanted line"
                    + text(centre).map(c -> " through " + c).orElse("");
        }
        // Im c is Re(−ic).
        ExpandedNumber turned = horizontal ? centre.times(ExpandedNumber.rootOfUnity(3, 4)) : centre;
        ExpandedNumber offset = turned.plus(turned.conjugate()).times(ExpandedNumber.ratio(1, 2));
        if (offset.isZero()) {
            return "the reflection in the " + (horizontal ? "real" : "imaginary") + " axis";
        }
        return "the reflection in "
                + text(offset)
                        .map(x -> (horizontal ? "the line of imaginary part " : "the line of real part ") + x)
                        .orElse(horizontal ? "a horizontal line" : "a vertical line");
    }

    private static Optional<String> text(ExpandedNumber z) {
        return Optional.of(z.isZero() ? "0" : z.expression().text()).filter(text -> text.length() <= LONGEST_TEXT);
    }
}
