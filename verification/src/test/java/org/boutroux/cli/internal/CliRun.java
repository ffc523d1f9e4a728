package org.boutroux.cli.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** One run of the command line, in this process. */
public record CliRun(int exit, String out, String err) {
    /** Runs it in a UTF-8 locale, with no terminal. */
    public static CliRun of(String... args) {
        return in(true, false, args);
    }

    static CliRun in(boolean unicode, boolean terminal, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Invocation.run(new Session(out, err, unicode, terminal), args);
        return new CliRun(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
