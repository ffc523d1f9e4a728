package org.boutroux.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.boutroux.flow.Progress;
import org.boutroux.internal.exact.Quoting;

/** One run's streams. Results go to stdout; messages, and progress if anyone is watching, go to stderr. */
final class Session {
    /** Work that is over sooner shows no progress. */
    private static final long PATIENCE_MILLIS = 700;

    private static final long REDRAW_MILLIS = 200;
    private static final int PROGRESS_WIDTH = 79;

    static final String OUT_OF_MEMORY =
            "out of memory; ask for fewer digits, or allow more, as in BOUTROUX_OPTS=-Xmx16g";

    private static final byte[] OUT_OF_MEMORY_LINE =
            ("boutroux: " + OUT_OF_MEMORY + "\n").getBytes(StandardCharsets.UTF_8);

    private final OutputStream out;
    private final PrintStream err;
    private final boolean unicode;
    private final boolean terminal;
    private final long start = System.nanoTime();
    private volatile String stage = "";
    private volatile boolean over;
    private int drawn;

    /**
     * A session on these streams.
     *
     * @param unicode whether the reader takes UTF-8; otherwise people's text is spelt in ASCII
     * @param terminal whether stderr is a terminal
     */
    Session(OutputStream out, OutputStream err, boolean unicode, boolean terminal) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.unicode = unicode;
        this.terminal = terminal;
    }

    /** The text as this session would print it, for measuring columns. */
    String spell(String text) {
        return unicode ? text : Glyphs.ascii(text);
    }

    /** Prints text for people. No newline is added. */
    void print(String text) {
        printData(spell(text));
    }

    /** Prints text for programs, in UTF-8 whatever the locale. */
    void printData(String text) {
        stage = "";
        erase();
        if (over) {
            return;
        }
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("standard output: " + e.getMessage(), e));
        }
    }

    /** Says one line on stderr. */
    synchronized void message(String text) {
        erase();
        if (!over) {
            err.print("boutroux: " + spell(Quoting.printable(text)) + "\n");
        }
    }

    /** Says that memory has run out and falls silent, all without asking for any. */
    synchronized void abandonForMemory() {
        if (drawn > 0) {
            err.write('\n');
            drawn = 0;
        }
        if (!over) {
            err.write(OUT_OF_MEMORY_LINE, 0, OUT_OF_MEMORY_LINE.length);
        }
        over = true;
    }

    synchronized void trace(Throwable failure) {
        erase();
        failure.printStackTrace(err);
    }

    /** Says {@code reason} and falls silent, whatever the work still does. Only the first call speaks. */
    synchronized void abandon(String reason) {
        message(reason);
        over = true;
    }

    /** Falls silent. */
    synchronized void end() {
        erase();
        over = true;
    }

    /** Hears the work's stages. They are drawn only on a terminal. */
    Progress progress() {
        return terminal ? text -> stage = text : Progress.NONE;
    }

    /** How long to wait before the next {@link #drawProgress()}. */
    long millisToRedraw() {
        return terminal ? REDRAW_MILLIS : Long.MAX_VALUE;
    }

    long millis() {
        return (System.nanoTime() - start) / 1_000_000;
    }

    /** Overwrites one line with the latest stage. It uses no escape codes, so any terminal will do. */
    synchronized void drawProgress() {
        String text = stage;
        if (over || text.isEmpty() || millis() < PATIENCE_MILLIS) {
            return;
        }
        String line = spell("[" + millis() / 1000 + " s] " + Quoting.printable(text));
        line = line.substring(0, Math.min(line.length(), PROGRESS_WIDTH));
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        err.flush();
        drawn = line.length();
    }

    private synchronized void erase() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
