package org.boutroux.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ParallelPiecesTest {
    @Test
    void nestedPiecesKeepTheirOrderEvenWhenTheCallersFillTheCommonPool() {
        List<List<List<Integer>>> tables = IntStream.range(0, 50)
                .parallel()
                .mapToObj(caller -> ParallelPieces.map(3, i -> ParallelPieces.map(2, j -> 10 * i + j)))
                .toList();

        assertThat(tables).containsOnly(List.of(List.of(0, 1), List.of(10, 11), List.of(20, 21)));
    }

    @Test
    void theFirstFailureIsThrownAsItIs() {
        OutOfMemoryError first = new OutOfMemoryError();

        assertThatThrownBy(() -> ParallelPieces.map(100, i -> {
                    if (i == 7) {
                        throw first;
                    }
                    return 1 / (i - 8);
                }))
                .isSameAs(first);
    }

    @Test
    void anInterruptReleasesTheCallerAndStopsEveryPieceWithoutInterruptingAny() {
        Thread caller = Thread.currentThread();
        Semaphore callerReleased = new Semaphore(0);
        Semaphore ended = new Semaphore(0);
        AtomicInteger begun = new AtomicInteger();
        AtomicInteger stoppedQuietly = new AtomicInteger();

        assertThatThrownBy(() -> Cancellation.shielded(() -> {
                    try {
                        return ParallelPieces.map(10_000, i -> {
                            if (begun.incrementAndGet() == 1) {
                                caller.interrupt();
                            }
                            callerReleased.acquireUninterruptibly();
                            assertThatThrownBy(Cancellation::check).isInstanceOf(CancellationException.class);
                            return stoppedQuietly.addAndGet(
                                    Thread.currentThread().isInterrupted() ? 0 : 1);
                        });
                    } finally {
                        ended.release();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        callerReleased.release(10_000);
        ended.acquireUninterruptibly();

        assertThat(begun.get()).isBetween(1, Runtime.getRuntime().availableProcessors());
        assertThat(stoppedQuietly).hasValue(begun.get());
    }
}
