package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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

    /** Demands exit code 2, no output, and one line that holds these phrases. */
    public void refused(String... phrases) {
        assertThat(err).startsWith("boutroux: ").hasLineCount(1).contains(phrases);
        assertThat(out).isEmpty();
        assertThat(exit).isEqualTo(2);
    }

    /** Demands exit code 0, and reads the output with a parser that is not ours. */
    public JsonNode json() throws JsonProcessingException {
        assertThat(exit).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
