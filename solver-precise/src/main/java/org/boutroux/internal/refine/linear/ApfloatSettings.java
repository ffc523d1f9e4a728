package org.boutroux.internal.refine.linear;

import java.util.Properties;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.boutroux.internal.threads.Cancellation;

/** Our own Apfloat context, on our own threads. The application's global context is neither used nor changed. */
public final class ApfloatSettings {
    private ApfloatSettings() {}

    /** Does work that uses Apfloat or Symja, as {@link Cancellation#shielded} does. */
    public static <T> T during(Supplier<T> work) {
        return Cancellation.shielded(() -> {
            if (ApfloatContext.getThreadContext() != null) {
                return work.get();
            }
            ApfloatContext.setThreadContext(context());
            try {
                return work.get();
            } finally {
                ApfloatContext.removeThreadContext();
            }
        });
    }

    private static ApfloatContext context() {
        Properties settings = new Properties();
        settings.setProperty(ApfloatContext.DEFAULT_RADIX, "10");
        settings.setProperty(ApfloatContext.CLEANUP_AT_EXIT, "false");
        // Apfloat's own threads would use the global context.
        settings.setProperty(ApfloatContext.NUMBER_OF_PROCESSORS, "1");
        ApfloatContext context = new ApfloatContext(settings);
        // A number above the threshold would spill to a file in the working directory.
        context.setMemoryThreshold(context.getMaxMemoryBlockSize());
        return context;
    }
}
