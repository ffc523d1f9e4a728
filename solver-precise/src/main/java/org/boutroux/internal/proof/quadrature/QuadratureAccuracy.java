package org.boutroux.internal.proof.quadrature;

/**
 * What a quadrature aims for. It affects the width of the result, never its truth.
 *
 * @param bits the accuracy aimed at, relative to the largest panel; at least {@link #LEAST}
 * @param maxNodes a panel that would need more nodes gets about this many, and a wider ball
 * @param ofOmissions whether the integrals that omit a factor aim at it too, relative to the largest of them. If not, one may
 *     lose the bits by which its factor gets small on the path.
 */
public record QuadratureAccuracy(int bits, int maxNodes, boolean ofOmissions) {
    static final int LEAST = 32;

    public QuadratureAccuracy {
        if (bits < LEAST || maxNodes < 1) {
            throw new IllegalArgumentException("too coarse: " + bits + " bits, " + maxNodes + " nodes");
        }
    }

    public static QuadratureAccuracy of(int bits) {
        return new QuadratureAccuracy(bits, 1 << 21, true);
    }

    /** The same for the integral alone, as is enough for a Newton step. */
    public QuadratureAccuracy ofValueAlone() {
        return new QuadratureAccuracy(bits, maxNodes, false);
    }

    /** Lower by this many bits, as far as it can be. */
    QuadratureAccuracy less(int spared) {
        return new QuadratureAccuracy(Math.max(LEAST, bits - spared), maxNodes, ofOmissions);
    }
}
