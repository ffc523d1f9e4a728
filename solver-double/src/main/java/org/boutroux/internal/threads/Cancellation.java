package org.boutroux.internal.threads;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the interrupt of a calling thread into a {@link CancellationException}, on every thread that works for it.
 *
 * <p>Apfloat and Symja throw in an interrupted thread, even inside a class initialiser, and such a class is lost until
 * the JVM ends. So they run only on the threads made here, which are never interrupted and stop at {@link #check()}.
 */
public final class Cancellation {
    private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();
    private static final Executor THREADS = Executors.newCachedThreadPool(Cancellation::daemon);

    private volatile boolean requested;

    private Cancellation() {}

    /** Throws if the work of this thread is cancelled. It is cheap, but no class initialiser may reach it. */
    public static void check() {
        Cancellation current = CURRENT.get();
        if (current == null ? Thread.currentThread().isInterrupted() : current.requested) {
            throw cancelled();
        }
    }

    /**
     * Does the work on a thread that is never interrupted, which is this one if it already is such a thread.
     *
     * @throws CancellationException as soon as the caller is interrupted, whose flag stays set
     */
    public static <T> T shielded(Supplier<T> work) {
        check();
        if (CURRENT.get() != null) {
            return work.get();
        }
        Cancellation cancellation = new Cancellation();
        FutureTask<T> task = new FutureTask<>(work::get);
        THREADS.execute(cancellation.governing(task));
        try {
            return task.get();
        } catch (InterruptedException e) {
            cancellation.requested = true;
            Thread.currentThread().interrupt();
            throw cancelled();
        } catch (ExecutionException e) {
            throw unchecked(e.getCause() == null ? e : e.getCause());
        }
    }

    /** The task as part of this thread's shielded work, for another of our threads to run. */
    static Runnable shared(Runnable task) {
        Cancellation current = CURRENT.get();
        if (current == null) {
            throw new IllegalStateException("only shielded work can be shared");
        }
        return current.governing(task);
    }

    private Runnable governing(Runnable task) {
        return () -> {
            CURRENT.set(this);
            try {
                task.run();
            } finally {
                CURRENT.remove();
            }
        };
    }

    /** Another thread's failure, to be thrown as it is. */
    static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }

    /** It outlives the call that needed it, so it keeps nothing of that caller's. */
    static Thread daemon(Runnable task) {
        Thread thread = new Thread(null, task, "boutroux-worker", 0, false);
        thread.setContextClassLoader(Cancellation.class.getClassLoader());
        thread.setDaemon(true);
        return thread;
    }

    private static CancellationException cancelled() {
        return new CancellationException("the calling thread was interrupted");
    }
}
