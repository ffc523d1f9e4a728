package org.boutroux.certificate;

/**
 * A proved meeting. For some value in the parameter's interval, and perhaps for more than one, there is a solution in which a root of S
 * coincides with another root or with a point of E.
 *
 * @param parameter the interval
 * @param kind what the root meets
 * @param at a disc that holds the place, in the coordinate of the family's {@code chart()}
 * @param status {@link Status#CERTIFIED} for a solution of the problem as posed; {@link Status#CERTIFIED_REDUCED} if it has genus drops,
 *     whose levels are proved to be small and are not proved to be 0
 * @param branch the zeros of that solution, and the index of the one that meets
 */
public record Meeting(Interval parameter, MeetingKind kind, Disc at, Status status, TransitionBranch branch) {}
