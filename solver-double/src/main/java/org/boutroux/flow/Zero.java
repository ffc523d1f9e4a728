package org.boutroux.flow;

import org.hipparchus.complex.Complex;

/**
 * A zero of Q, with the roots of the problem as posed that sit on it.
 *
 * @param at its place in the {@link Frame}'s coordinate
 * @param stagnation how many roots of S sit here
 * @param delta how many roots of Δ sit here, less the one that cancelled a point of E, if any did
 */
public record Zero(Complex at, int stagnation, int delta) {
    /** The order of Q here. An odd order makes a branch point. */
    public int order() {
        return 2 * stagnation + delta;
    }
}
