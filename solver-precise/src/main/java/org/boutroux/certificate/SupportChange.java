package org.boutroux.certificate;

/**
 * A proved phase transition. The equilibrium measures at the two ends of the parameter's interval are both proved, and their supports differ
 * as stated. Nothing is claimed of the values between, where the support may change more than once.
 *
 * @param parameter the interval
 * @param kind the feature that one end has
 * @param at an interval of the real line. At that end it holds the gap, the cut or the hard edge. At the other end it lies within a cut, or
 *     is clear of the support, or holds an end of the set that the support does not reach.
 * @param above whether the feature is at the upper end
 * @param cutsBelow the number of cuts at the lower end
 * @param cutsAbove the number at the upper end
 */
public record SupportChange(
        Interval parameter, SupportChangeKind kind, Interval at, boolean above, int cutsBelow, int cutsAbove) {}
