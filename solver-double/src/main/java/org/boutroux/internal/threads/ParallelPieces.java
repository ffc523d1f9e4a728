package org.boutroux.internal.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Independent pieces of work on all cores, which a {@link Cancellation} reaches.
 *
 * <p>A thread takes its own pieces in turn, and idle helpers take some too. It waits only for pieces that are already
 * running, so calls may nest, and none waits behind another's work. Java's common pool would not do: it is the
 * application's, which may have filled it with callers of ours.
 */
public final class ParallelPieces<T> {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final ThreadPoolExecutor HELPERS = helpers();

    private final IntFunction<T> piece;
    private final AtomicReferenceArray<T> results;
    private final AtomicReferenceArray<Throwable> failures;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);

    private ParallelPieces(int count, IntFunction<T> piece) {
        this.piece = piece;
        results = new AtomicReferenceArray<>(count);
        failures = new AtomicReferenceArray<>(count);
    }

    private static ThreadPoolExecutor helpers() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                CORES, CORES, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), Cancellation::daemon);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** The pieces' results in order. If several pieces throw, the first one's exception is thrown, on any threads. */
    public static <T> List<T> map(int count, IntFunction<T> piece) {
        return Cancellation.shielded(new ParallelPieces<>(count, piece)::all);
    }

    private List<T> all() {
        int count = results.length();
        Runnable help = Cancellation.shared(this::takePieces);
        int asked = Math.min(count, CORES) - 1;
        for (int k = 0; k < asked; k++) {
            HELPERS.execute(help);
        }
        takePieces();
        // A request that no helper has answered would keep the results from being collected as garbage.
        while (asked > 0 && HELPERS.remove(help)) {
            asked--;
        }
        finished.acquireUninterruptibly(count);
        List<T> all = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (failures.get(i) != null) {
                throw Cancellation.unchecked(failures.get(i));
            }
            all.add(results.get(i));
        }
        return all;
    }

    private void takePieces() {
        for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
            try {
                Cancellation.check();
                results.set(i, piece.apply(i));
            } catch (RuntimeException | Error e) {
                failures.set(i, e);
            } finally {
                finished.release();
            }
        }
    }
}
