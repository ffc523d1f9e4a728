package org.boutroux.internal.symbolic;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apfloat.ApfloatContext;
import org.matheclipse.core.expression.F;

/**
 * Starts Symja, once, on a thread of its own that nothing interrupts. Nothing may touch a class of Symja's before
 * {@link #load()} returns: their static initialisers form cycles, on which two threads would deadlock.
 */
final class Symja {

    private static final FutureTask<Boolean> LOADING = new FutureTask<>(Symja::initialise);

    private static volatile boolean started;

    private Symja() {}

    /** Begins to load, unless that has been done. */
    static void loadInBackground() {
        if (!started) {
            // Should two threads come here, the task still runs once.
            Thread loader = new Thread(LOADING, "symja-loader");
            loader.setDaemon(true);
            loader.start();
            started = true;
        }
    }

    /** Returns once Symja is ready. */
    static void load() {
        loadInBackground();
        try {
            LOADING.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while Symja was loading");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("Symja did not load", e.getCause());
        }
    }

    private static boolean initialise() throws ClassNotFoundException {
        startLog4j();
        ApfloatContext.setThreadContext(new SymjaLoadingContext());
        try {
            Objects.requireNonNull(F.C0);
            SymjaLoadingContext.raise("systemInitialized");
            Objects.requireNonNull(SymjaPolynomial.ONE);
            return true;
        } finally {
            ApfloatContext.removeThreadContext();
        }
    }

    /**
     * Log4j complains on stderr if it finds no back end, unless a property names the one that it would fall back on.
     * It reads that property once, as it starts.
     */
    private static void startLog4j() throws ClassNotFoundException {
        String factory = "log4j2.loggerContextFactory";
        String provider = "/META-INF/services/org.apache.logging.log4j.spi.Provider";
        if (System.getProperty(factory) == null && Symja.class.getResource(provider) == null) {
            System.setProperty(factory, "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
            try {
                Class.forName("org.apache.logging.log4j.LogManager");
            } finally {
                System.clearProperty(factory);
            }
        }
    }
}
