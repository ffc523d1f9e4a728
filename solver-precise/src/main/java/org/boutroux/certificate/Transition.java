package org.boutroux.certificate;

import org.boutroux.flow.DropKind;

/**
 * A proved genus transition. Over the parameter's interval there is one continuous branch of solutions, and the signed
 * level of one of its points is 0 somewhere in that interval. There may be more than one such value in it.
 *
 * @param parameter the interval
 * @param kind whether that point is a stagnation point or a point of E
 * @param at a disc that holds the point there
 * @param status {@link Status#CERTIFIED}, or {@link Status#CERTIFIED_REDUCED} if the branch has other drops, whose
 *     levels are proved small but not 0
 */
public record Transition(Interval parameter, DropKind kind, Disc at, Status status) {}
