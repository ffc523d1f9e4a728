package org.boutroux.flow;

/** Hears what long work is doing. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = stage -> {};

    /** The work has reached {@code stage}, a short phrase such as "Newton step at 400 digits". */
    void report(String stage);
}
