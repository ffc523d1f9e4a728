package org.boutroux.certificate;

import java.util.List;

/**
 * The branch of solutions on which a {@link Transition} lies: what is needed to prove it again.
 *
 * @param zeros the distinct zeros of Q, each with a disc that holds it over the whole of the parameter's interval
 * @param droppedPoints indices of the points of E that are no poles on this branch
 * @param index of the point whose level changes sign: into E for {@link DropKind#DELTA_POINT}, or else into the zeros
 * @param digits D: the level of every other drop is below 10^−D of scale
 */
public record TransitionBranch(List<EnclosedZero> zeros, List<Integer> droppedPoints, int index, int digits) {
    public TransitionBranch {
        zeros = List.copyOf(zeros);
        droppedPoints = List.copyOf(droppedPoints);
    }

    /**
     * A zero of Q, of order 2 · stagnation + delta.
     *
     * @param at a disc that holds it
     * @param stagnation how many roots of S, as the problem poses them, lie there
     * @param delta how many roots of Δ
     */
    public record EnclosedZero(Disc at, int stagnation, int delta) {}
}
