package org.boutroux.internal.proof.equations;

import java.util.List;
import org.boutroux.internal.proof.ball.Ball;

/** Where Krawczyk's test gets its approximate inverse and its step. The test assumes nothing of either. */
@FunctionalInterface
public interface NewtonHints {
    /**
     * Only the midpoints are used.
     *
     * @param inverse C ≈ J⁻¹, a real square matrix
     * @param step δ ≈ −J⁻¹F, one complex number for each unknown
     */
    @SuppressWarnings("ArrayRecordComponent") // A matrix, used once and never compared.
    record Hint(Ball[][] inverse, List<Ball> step) {}

    /** The hint for a real Jacobian of {@code jacobianBits} bits and the values Re F, of {@code bits} bits. */
    Hint of(Ball[][] jacobian, int jacobianBits, List<Ball> values, int bits);
}
