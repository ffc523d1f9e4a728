package org.boutroux.internal.proof.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Independent pieces of work, run in parallel when they are large enough to pay for it. */
public final class ParallelWork {
    /** Below this many numbers times bits, a second thread costs more than it saves (empirical). */
    private static final long WORTH_SHARING = 100_000;

    private ParallelWork() {}

    /** The pieces' results in order. If several pieces throw, the first one's exception is thrown, on any threads. */
    public static <T> List<T> map(int count, long size, IntFunction<T> piece) {
        List<T> results = new ArrayList<>(count);
        if (size < WORTH_SHARING || count < 2) {
            for (int i = 0; i < count; i++) {
                results.add(piece.apply(i));
            }
        } else {
            IntStream.range(0, count)
                    .parallel()
                    .mapToObj(i -> attempt(piece, i))
                    .toList()
                    .forEach(outcome -> results.add(outcome.get()));
        }
        return results;
    }

    private static <T> Supplier<T> attempt(IntFunction<T> piece, int index) {
        try {
            T result = piece.apply(index);
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}
