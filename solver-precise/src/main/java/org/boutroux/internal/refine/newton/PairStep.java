package org.boutroux.internal.refine.newton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.linear.Apfloats;

/**
 * A Newton step that is not held back by {@link ClosePair}s. It is taken in their centres and openings, and solves for the
 * terms c log c as they are in place of their linear parts. What is left bends on the scale of the distances between the pairs,
 * not within them, so the step converges as fast as it would with the pairs closed.
 *
 * @param delta the correction of each zero
 * @param remainder an estimate of the error that it leaves
 */
record PairStep(List<Apcomplex> delta, Mag remainder) {
    private static final Mag LONGEST_STRETCH = Mag.twoTo(-1);

    /** Empty if there is no pair, if an opening would change by more than half, or if the rest is not a short step. */
    static Optional<PairStep> of(NewtonStep step, int bits) {
        List<ClosePair> pairs = ClosePair.of(step.eta(), step.gaps(), bits);
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        Mag size = Mag.ZERO;
        Mag stride = Mag.ZERO;
        for (int k = 0; k < step.moves().size(); k++) {
            int zero = k;
            Optional<ClosePair> pair = pairs.stream().filter(p -> p.holds(zero)).findFirst();
            Mag move = pair.map(p -> move(p, step.moves()))
                    .orElse(step.moves().get(k).above());
            size = size.max(move);
            stride = stride.max(
                    move.over(pair.map(p -> p.form().reach()).orElse(step.gaps().get(k))));
        }
        if (!stride.atMost(Newton.SHORT_STRIDE)) {
            return Optional.empty();
        }
        Mag neglected = size.times(stride);
        Mag remainder = neglected.times(step.condition()).shift(6);
        return solved(step, pairs, neglected.max(Mag.twoTo(-bits)).shift(-8), bits)
                .map(moves -> new PairStep(straightened(pairs, moves, bits), remainder));
    }

    /** The length by which a root at the pair's reach would have to move to change η as much. */
    private static Mag move(ClosePair pair, List<Ball> moves) {
        Mag change = pair.opening().above().times(pair.stretch(moves).above());
        return pair.shift(moves)
                .above()
                .max(change.over(pair.form().reach().power(pair.form().order() / 2)));
    }

    /** δ with F + Jδ + Σ v · excess(δ) = 0. Each round gains a factor of about x/log c. */
    private static Optional<List<Ball>> solved(NewtonStep step, List<ClosePair> pairs, Mag tolerance, int bits) {
        List<List<Ball>> parts = pairs.stream()
                .map(pair -> IntStream.range(0, step.edges().size())
                        .mapToObj(j -> pair.logarithmicPart(
                                step.edges().get(j), step.equations().get(j)))
                        .toList())
                .toList();
        List<Ball> excesses = new ArrayList<>(Collections.nCopies(pairs.size(), Ball.ZERO));
        List<Ball> moves = step.moves();
        for (Mag before = Mag.ONE; ; ) {
            List<Ball> residual =
                    new ArrayList<>(Collections.nCopies(step.equations().size(), Ball.ZERO));
            Mag change = Mag.ZERO;
            for (int p = 0; p < pairs.size(); p++) {
                Ball x = pairs.get(p).stretch(moves);
                if (!x.above().atMost(LONGEST_STRETCH)) {
                    return Optional.empty();
                }
                Ball excess = pairs.get(p).excess(x, tolerance.shift(-8));
                Ball added = excess.minus(excesses.set(p, excess), bits);
                change = change.max(added.above());
                for (int j = 0; j < step.edges().size(); j++) {
                    residual.set(j, residual.get(j).plus(parts.get(p).get(j).times(added, bits), bits));
                }
            }
            if (change.atMost(tolerance)) {
                return Optional.of(moves);
            }
            if (!change.shift(1).lessThan(before)) {
                return Optional.empty();
            }
            before = change;
            moves = plus(moves, step.linear().step(residual, bits), bits);
        }
    }

    private static List<Ball> plus(List<Ball> moves, List<Apcomplex> more, int bits) {
        return IntStream.range(0, moves.size())
                .mapToObj(k -> moves.get(k)
                        .plus(Apfloats.ball(more.get(k), bits), bits)
                        .midpoint())
                .toList();
    }

    private static List<Apcomplex> straightened(List<ClosePair> pairs, List<Ball> linear, int bits) {
        List<Ball> moves = linear;
        for (ClosePair pair : pairs) {
            moves = pair.straightened(moves);
        }
        int places = Decimals.places(Mag.twoTo(-bits)) + 2;
        return moves.stream().map(move -> Apfloats.complex(move, places)).toList();
    }
}
