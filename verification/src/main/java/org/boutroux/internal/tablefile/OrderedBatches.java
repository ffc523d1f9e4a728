package org.boutroux.internal.tablefile;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Runs batches of tasks in parallel, and delivers each batch as soon as it and all before it are done. Only a bounded
 * number are under way, so memory does not grow with the length of the table.
 */
final class OrderedBatches<T> implements AutoCloseable {
    /** Empirical: enough to keep the other threads busy while one is on a slow row. */
    private static final int BATCHES_PER_THREAD = 16;

    /** Takes the results of one batch, in the order of its tasks. Calls never overlap. */
    @FunctionalInterface
    interface Sink<T> {
        void accept(List<T> results) throws IOException;
    }

    private final ExecutorService pool;
    private final int window;
    private final Deque<CompletableFuture<Boolean>> underWay = new ArrayDeque<>();
    private CompletableFuture<Boolean> delivered = CompletableFuture.completedFuture(true);
    private boolean closed;

    OrderedBatches(int threads) {
        window = BATCHES_PER_THREAD * threads;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "boutroux-table");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Starts a batch, first waiting for room. Throws what an earlier batch or its delivery threw. */
    void submit(List<Supplier<T>> tasks, Sink<T> sink) throws IOException {
        while (underWay.size() >= window
                || (!underWay.isEmpty() && underWay.peek().isDone())) {
            await(underWay.remove());
        }
        List<CompletableFuture<T>> results = tasks.stream()
                .map(task -> CompletableFuture.supplyAsync(task, pool))
                .toList();
        delivered = delivered.thenCombine(
                CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)),
                (earlier, done) ->
                        deliver(results.stream().map(CompletableFuture::join).toList(), sink));
        underWay.add(delivered);
    }

    /** Waits until every batch is delivered. */
    void drain() throws IOException {
        while (!underWay.isEmpty()) {
            await(underWay.remove());
        }
    }

    /** Nothing is delivered after this, so a task that is cut short leaves no trace. */
    @Override
    public synchronized void close() {
        closed = true;
        pool.shutdownNow();
    }

    private synchronized boolean deliver(List<T> results, Sink<T> sink) {
        try {
            if (!closed) {
                sink.accept(results);
            }
            return !closed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InterruptedIOException interrupted() {
        return new InterruptedIOException("the table was interrupted; the rows so far are kept");
    }

    private static void await(CompletableFuture<Boolean> batch) throws IOException {
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            batch.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UncheckedIOException io) {
                throw io.getCause();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
