package org.boutroux.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The program. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        // The launcher knows more than Java can find out: whether stderr is a terminal, and the user's own locale.
        String terminal = System.getProperty("boutroux.terminal");
        Session session = new Session(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                "UTF-8".equals(System.getProperty("native.encoding")) && !Boolean.getBoolean("boutroux.ascii"),
                terminal == null ? System.console() != null : terminal.equals("true"));
        // Ctrl-C and SIGTERM end here. After a run that ended by itself the session is already silent.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> session.abandon("interrupted")));
        // What fails on a side thread reaches the command's own thread if it matters.
        boolean debug = List.of(args).contains("--debug");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (debug) {
                session.trace(failure);
            }
        });
        System.exit(Invocation.run(session, args));
    }
}
