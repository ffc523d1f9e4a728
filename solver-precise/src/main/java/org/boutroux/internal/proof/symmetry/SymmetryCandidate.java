package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.jspecify.annotations.Nullable;

/**
 * An isometry that seems to permute the printed zeros. Nothing follows from it until it is {@link #confirmed} on the problem,
 * and {@link UnfoldedSolution#isKeptBy} has proved that it permutes the exact zeros in the same way.
 */
final class SymmetryCandidate {
    final Isometry map;
    final Isometry.Framed inBalls;

    /** For each zero, the one to which it goes: a permutation that keeps the orders. */
    final List<Integer> images;

    private final ExactProblem problem;
    private @Nullable Boolean confirmed;

    private SymmetryCandidate(Isometry map, Isometry.Framed inBalls, List<Integer> images, ExactProblem problem) {
        this.map = map;
        this.inBalls = inBalls;
        this.images = images;
        this.problem = problem;
    }

    /** Empty unless the image of each zero's disc meets a disc of the same order, and no two the same. */
    static Optional<SymmetryCandidate> of(Isometry map, PrintedSolution printed) {
        Isometry.Framed inBalls = map.in(printed.setting(), printed.bits());
        BallDifferential eta = printed.eta();
        List<Integer> images = new ArrayList<>();
        for (int k = 0; k < eta.zeroCount(); k++) {
            Ball image = inBalls.image(eta.place(k));
            int order = eta.orders().get(k);
            OptionalInt found = IntStream.range(0, eta.zeroCount())
                    .filter(j -> eta.orders().get(j) == order
                            && image.distanceBelow(eta.place(j)).isZero()
                            && !images.contains(j))
                    .findFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            images.add(found.getAsInt());
        }
        return Optional.of(new SymmetryCandidate(map, inBalls, List.copyOf(images), printed.problem()));
    }

    /** Whether it is proved, in exact arithmetic, to be a symmetry of the reduced problem. */
    boolean confirmed() {
        if (confirmed == null) {
            confirmed = problem.isKeptBy(map, inBalls);
        }
        return confirmed;
    }

    boolean fixes(int zero) {
        return images.get(zero) == zero;
    }
}
