package org.boutroux.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import org.boutroux.certificate.Certifier;

/** The program. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        setUpLibraries();
        if (args.length > 1 && Commands.proves(args[0])) {
            // Loading Symja takes longer than a small proof, so it starts before the options are even read.
            Certifier.warmUp();
        }
        // The launcher knows more than Java can find out: whether stderr is a terminal, and the user's own locale.
        String terminal = System.getProperty("boutroux.terminal");
        Session session = new Session(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                "UTF-8".equals(System.getProperty("native.encoding")) && !Boolean.getBoolean("boutroux.ascii"),
                terminal == null ? hasConsole() : terminal.equals("true"));
        prepare(session, List.of(args).contains("--debug"));
        System.exit(Invocation.run(session, args));
    }

    /** From Java 22 a console need not be a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        return Runtime.version().feature() < 22 && System.console() != null;
    }

    /** Must come before any library loads. */
    static void setUpLibraries() {
        // Left alone, picocli opens every jar in search of Groovy, and loads converters for SQL and dates.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
        // Apfloat keeps no files here, so it need not collect the garbage at exit; nor need it ask JMX for the heap's
        // size.
        System.setProperty("apfloat.cleanupAtExit", "false");
        System.setProperty("apfloat.disableJmx", "true");
        System.setProperty("log4j2.simplelogLevel", "OFF");
    }

    /** Sets up what belongs to the whole process. */
    static void prepare(Session session, boolean debug) {
        // Ctrl-C and SIGTERM end here. After a run that ended by itself the session is already silent.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> session.abandon("interrupted")));
        // A failure on a side thread reaches the command's own thread too, if it matters.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (debug) {
                session.trace(failure);
            }
        });
    }
}
