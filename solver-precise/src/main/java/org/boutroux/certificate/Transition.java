package org.boutroux.certificate;

import java.util.Optional;
import org.boutroux.flow.DropKind;

/**
 * A proved genus transition. Over the parameter's interval the reduced problem has a continuous branch of solutions, and the signed
 * level of one of its points is 0 somewhere in that interval. There may be more than one such value in it.
 *
 * @param parameter the interval
 * @param kind whether that point is a stagnation point or a point of E
 * @param at a disc that holds the point there, in the coordinate of the family's {@code chart()}
 * @param status {@link Status#CERTIFIED}, or {@link Status#CERTIFIED_REDUCED} if the branch has other drops, whose
 *     levels are proved to be small; it is not proved that they are 0
 * @param branch what is needed to prove it again
 */
public record Transition(Interval parameter, DropKind kind, Disc at, Status status, Optional<TransitionBranch> branch) {
    /** A transition without its branch, which therefore cannot be proved again. */
    public Transition(Interval parameter, DropKind kind, Disc at, Status status) {
        this(parameter, kind, at, status, Optional.empty());
    }
}
