package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.boutroux.internal.threads.Cancellation;
import org.boutroux.internal.threads.ParallelPieces;

/** Independent pieces of work, run in parallel when they are large enough to pay for it. */
public final class ParallelWork {
    /** Below this many numbers times bits, a second thread costs more than it saves (empirical). */
    private static final long WORTH_SHARING = 100_000;

    private ParallelWork() {}

    /**
     * The pieces' results in order. If several pieces throw, the first one's exception is thrown, on any threads.
     * Cancelled work stops before its next piece.
     */
    public static <T> List<T> map(int count, long size, IntFunction<T> piece) {
        if (size >= WORTH_SHARING && count >= 2) {
            return ParallelPieces.map(count, piece);
        }
        List<T> results = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            results.add(piece.apply(i));
        }
        return results;
    }
}
