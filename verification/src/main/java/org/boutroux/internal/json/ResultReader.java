package org.boutroux.internal.json;

import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.notation.TextInput;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.Result;

/** Reads a result file, or a JSON Lines file of results one at a time. Reading proves nothing. */
public final class ResultReader implements AutoCloseable {
    /**
     * One document of the file.
     *
     * @param line where it begins
     * @param result the result, unless the document contradicts itself or has no problem
     * @param transitions what the document claims if it is one of {@code locate}'s
     * @param fault why it holds no result
     */
    public record Entry(int line, Optional<Result> result, Optional<TransitionsJson.Saved> transitions, String fault) {}

    private final JsonInput input;
    private final String name;
    private final ResultParser parser;
    private boolean started;

    private ResultReader(Reader reader, String name, boolean diagnostics) {
        this.input = new JsonInput(reader);
        this.name = name;
        this.parser = new ResultParser(diagnostics);
    }

    /** Opens a file, or standard input for "-". */
    public static ResultReader open(Path file) {
        return new ResultReader(TextInput.open(file), TextInput.name(file), true);
    }

    /** The same, but passing over "search", "tiers" and "cross_check", which claim nothing. */
    public static ResultReader openClaims(Path file) {
        return new ResultReader(TextInput.open(file), TextInput.name(file), false);
    }

    static ResultReader of(String json) {
        return new ResultReader(new StringReader(json), "the result", true);
    }

    /**
     * The next document, or none after the last.
     *
     * @throws InvalidInputException if it is not a result, or the file is empty
     */
    public Optional<Entry> next() {
        try {
            Optional<JsonValue> json = input.next();
            if (json.isEmpty() && !started) {
                throw new InvalidInputException("it is empty; make a result with certify --json");
            }
            started = true;
            return json.map(this::entry);
        } catch (InvalidInputException e) {
            throw e.in(name);
        }
    }

    /** About how many characters have been read. */
    public long position() {
        return input.position();
    }

    private Entry entry(JsonValue json) {
        try {
            return TransitionsJson.holds(json)
                    ? new Entry(
                            json.line(),
                            Optional.empty(),
                            Optional.of(TransitionsJson.read(json)),
                            "these are transitions, not a result; give them to verify in a file of their own")
                    : new Entry(json.line(), Optional.of(parser.result(json)), Optional.empty(), "");
        } catch (FalseClaim e) {
            return new Entry(
                    json.line(), Optional.empty(), Optional.empty(), Quoting.printable(String.valueOf(e.getMessage())));
        }
    }

    /**
     * The file's one result. Closes the file.
     *
     * @throws InvalidInputException if it holds anything else
     */
    public Result only() {
        try (input) {
            Entry entry = next().orElseThrow();
            Optional<Entry> second = next();
            if (second.isPresent()) {
                throw new InvalidInputException("line " + second.get().line()
                                + ": a second result begins; save the line that you want in a file of its own")
                        .in(name);
            }
            return entry.result()
                    .orElseThrow(
                            () -> new InvalidInputException("line " + entry.line() + ": " + entry.fault()).in(name));
        }
    }

    @Override
    public void close() {
        input.close();
    }
}
