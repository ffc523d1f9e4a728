package org.boutroux.internal.trajectory;

/**
 * How far trajectories are followed, in the {@link Divisor}'s unit of length.
 *
 * @param reach one that goes to infinity is followed at least to this |ζ|
 * @param length one that has not ended is cut once it is longer than this
 */
public record TracingRange(double reach, double length) {
    /** No trajectory is followed for more steps. A small circle takes about 200. */
    public static final int MOST_STEPS = 50_000;

    /** Each trajectory to its end, or until it is plain that it goes to infinity. */
    public static final TracingRange WHOLE = new TracingRange(0, Double.POSITIVE_INFINITY);
}
