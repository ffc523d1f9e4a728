package org.boutroux.internal.proof.quadrature;

/**
 * What a quadrature aims for. It affects the width of the result, never its truth.
 *
 * @param bits the relative accuracy aimed at, at least 32
 * @param maxNodes a panel that would need more nodes gets about this many, and a wider ball
 */
public record QuadratureAccuracy(int bits, int maxNodes) {
    public QuadratureAccuracy {
        if (bits < 32 || maxNodes < 1) {
            throw new IllegalArgumentException("too coarse: " + bits + " bits, " + maxNodes + " nodes");
        }
    }

    public static QuadratureAccuracy of(int bits) {
        return new QuadratureAccuracy(bits, 1 << 21);
    }
}
