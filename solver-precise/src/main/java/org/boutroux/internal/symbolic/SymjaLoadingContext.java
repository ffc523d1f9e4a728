package org.boutroux.internal.symbolic;

import java.lang.reflect.Field;
import java.util.Properties;
import org.apfloat.ApfloatContext;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.F;

/**
 * The Apfloat context of the thread that initialises Symja's class {@code F}, which shrinks the context that it finds.
 *
 * <p>It is also the one place where code of ours runs inside that initialiser. Later on, the initialiser calls
 * {@code F.initSymbols()}, which evaluates every .m file in the folder {@code .\AutoloadSymja} of the working
 * directory, and does nothing else. No setting prevents that, and the private flag that marks it as done cannot be set
 * before the initialiser has begun. So the flag is set from here.
 */
final class SymjaLoadingContext extends ApfloatContext {
    private final boolean constructed;

    SymjaLoadingContext() {
        super(withoutShutdownHook());
        constructed = true;
    }

    private static Properties withoutShutdownHook() {
        Properties properties = new Properties();
        properties.setProperty(CLEANUP_AT_EXIT, "false");
        return properties;
    }

    /** Called by {@code F.initApfloat()}. */
    @Override
    public void setCleanupAtExit(boolean cleanupAtExit) {
        super.setCleanupAtExit(cleanupAtExit);
        if (constructed) {
            raise("isSystemStarted");
            // Otherwise a thread starts to load the rules of integration, which are not needed.
            Config.JAS_NO_THREADS = true;
        }
    }

    /** Sets one of the flags of {@code F.initSymbols()}. A Symja that has no such flag is not loaded. */
    static void raise(String flag) {
        try {
            Field field = F.class.getDeclaredField(flag);
            field.setAccessible(true);
            field.setBoolean(null, true);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Symja cannot be kept from running files in the working directory", e);
        }
    }
}
