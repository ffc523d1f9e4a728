package org.boutroux.internal.symbolic;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apfloat.ApfloatContext;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.F;

/**
 * Starts Symja, once and without side effects. Nothing may touch a class of Symja's before {@link #load()} returns:
 * their static initialisers form cycles, on which two threads would deadlock.
 */
final class Symja {
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static volatile boolean loaded;

    private Symja() {}

    /** Begins {@link #load()} on a thread of its own, unless that has been done. */
    static void loadInBackground() {
        if (!loaded && STARTED.compareAndSet(false, true)) {
            Thread loader = new Thread(Symja::load, "symja-loader");
            loader.setDaemon(true);
            // The check that needs Symja loads it again, and reports the failure to its caller.
            loader.setUncaughtExceptionHandler((thread, failure) -> STARTED.set(false));
            loader.start();
        }
    }

    /** Returns once Symja is ready. */
    static void load() {
        if (!loaded) {
            loadOnce();
        }
    }

    private static synchronized void loadOnce() {
        if (loaded) {
            return;
        }
        quietLog4j();
        // Long Apfloat numbers spill to files in the working directory once they pass the threshold.
        ApfloatContext global = ApfloatContext.getGlobalContext();
        global.setMemoryThreshold(Math.max(global.getMemoryThreshold(), global.getMaxMemoryBlockSize()));
        // Symja shrinks the Apfloat context of the thread that loads it, so that thread gets one to throw away.
        @Nullable ApfloatContext own = ApfloatContext.getThreadContext();
        ApfloatContext.setThreadContext((ApfloatContext) global.clone());
        try {
            // Otherwise a thread starts to load the rules of integration, which are not needed.
            Config.JAS_NO_THREADS = true;
            Objects.requireNonNull(F.C0);
            loaded = true;
        } finally {
            if (own == null) {
                ApfloatContext.removeThreadContext();
            } else {
                ApfloatContext.setThreadContext(own);
            }
        }
    }

    /** Log4j complains on stderr if it has no back end. An application that has one keeps it. */
    private static void quietLog4j() {
        String factory = "log4j2.loggerContextFactory";
        String provider = "/META-INF/services/org.apache.logging.log4j.spi.Provider";
        if (System.getProperty(factory) == null && Symja.class.getResource(provider) == null) {
            System.setProperty(factory, "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
            System.setProperty("log4j2.simplelogLevel", "OFF");
        }
    }
}
