package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.quadrature.LinearFactor;

/** The factors ζ − place of F and W, in η = lead · F dζ/√W, along ζ = start + σ · length. */
final class SegmentFactors {
    /** Bits beyond a quadrature's accuracy for its coefficients. */
    static final int GUARD = 32;

    /** As an index: none of the places. */
    static final int NONE = -1;

    private SegmentFactors() {}

    /** start − place for each place. It is exactly 0 at the place {@code own} that is the start, however wide its ball. */
    static List<Ball> offsets(BallDifferential eta, Ball start, int own, int bits) {
        return IntStream.range(0, eta.places().size())
                .mapToObj(k -> k == own ? Ball.ZERO : start.minus(eta.place(k), bits))
                .toList();
    }

    /** The same from one of the places. */
    static List<Ball> offsets(BallDifferential eta, int from, int bits) {
        return offsets(eta, eta.place(from), from, bits);
    }

    /** F's factors, zero by zero. */
    static List<LinearFactor> numerator(BallDifferential eta, List<Ball> offsets, Ball length) {
        List<LinearFactor> numerator = new ArrayList<>();
        for (int k = 0; k < offsets.size(); k++) {
            numerator.addAll(Collections.nCopies(eta.power(k), new LinearFactor(offsets.get(k), length)));
        }
        return numerator;
    }

    /** W's factors, but for those of the two places named. */
    static List<LinearFactor> radicand(BallDifferential eta, List<Ball> offsets, Ball length, int from, int to) {
        List<LinearFactor> radicand = new ArrayList<>();
        for (int k = 0; k < offsets.size(); k++) {
            if (k != from && k != to) {
                radicand.addAll(Collections.nCopies(eta.radicandPower(k), new LinearFactor(offsets.get(k), length)));
            }
        }
        return radicand;
    }

    /** The product of the factors at the start. */
    static Ball atStart(List<LinearFactor> factors, int bits) {
        Ball product = Ball.ONE;
        for (LinearFactor factor : factors) {
            product = product.times(factor.constant(), bits);
        }
        return product;
    }
}
