package org.boutroux.internal.proof.claims;

import org.boutroux.certificate.Disc;
import org.boutroux.internal.proof.ball.Ball;

/** The roots of an exact solution of the problem as posed, which has the form that a certificate prints. */
@FunctionalInterface
public interface ExactRoots {
    /**
     * A ball, in the user's coordinate, that holds every root for which this printed disc stands.
     *
     * @param bits the ball should be no wider than about 2^−bits of the problem's length
     * @throws org.boutroux.internal.proof.ball.IndeterminateException if it cannot be enclosed
     */
    Ball enclose(Disc printed, int bits);
}
