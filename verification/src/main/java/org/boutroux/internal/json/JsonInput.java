package org.boutroux.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.jspecify.annotations.Nullable;

/** Reads JSON documents one after another. The limits hold for each document, so a stream may be of any length. */
final class JsonInput implements AutoCloseable {
    /** The most values in one document: their tree then takes about 100 MB at most. */
    static final int VALUES = 500_000;

    private static final int DEPTH = 16;
    private static final int KEYS = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Limits.INPUT_BYTES)
                    .maxStringLength(Limits.INPUT_BYTES)
                    .maxNameLength(1000)
                    .build())
            .build();

    private final JsonParser parser;
    private final StringBuilder head = new StringBuilder();
    private long characters;
    private int values;

    JsonInput(Reader reader) {
        try {
            parser = FACTORY.createParser(new Metered(new FencelessReader(reader)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The next document, or none at the end. */
    Optional<JsonValue> next() {
        characters = 0;
        values = 0;
        try {
            return parser.nextToken() == null ? Optional.empty() : Optional.of(value(null, null, 0));
        } catch (StreamConstraintsException e) {
            throw refusal("a key or value is too long; the limit is " + (Limits.INPUT_BYTES >> 20) + " MB for a value");
        } catch (JsonProcessingException e) {
            throw OtherFormats.advice(head.toString())
                    .map(InvalidInputException::new)
                    .orElseGet(() -> refusal(explain(e)));
        } catch (IOException e) {
            throw refusal("reading stopped: " + e.getMessage());
        }
    }

    /** About how much text has been read, over all documents. */
    long position() {
        return parser.currentLocation().getCharOffset();
    }

    private JsonValue value(@Nullable JsonValue parent, @Nullable String key, int depth) throws IOException {
        if (depth > DEPTH) {
            throw refusal("lists and objects are nested more than " + DEPTH + " deep");
        }
        if (++values > VALUES) {
            throw refusal("the document has too many values; the limit is " + VALUES);
        }
        JsonToken kind = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        JsonValue json = new JsonValue(parent, key, kind, kind.isStructStart() ? "" : parser.getText(), line);
        if (kind == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value(json, null, depth + 1);
            }
        } else if (kind == JsonToken.START_OBJECT) {
            for (int keys = 1; parser.nextToken() != JsonToken.END_OBJECT; keys++) {
                if (keys > KEYS) {
                    throw refusal("an object has too many keys; the limit is " + KEYS);
                }
                String name = parser.currentName();
                parser.nextToken();
                value(json, name, depth + 1);
            }
        }
        return json;
    }

    /** Jackson's reason, less its advice to programmers. */
    private static String explain(JsonProcessingException e) {
        String reason = String.valueOf(e.getOriginalMessage());
        if (e instanceof JsonEOFException || reason.contains("end-of-input")) {
            return "the JSON stops short; the file may be truncated";
        }
        if (reason.startsWith("Duplicate field ")) {
            return "the key " + Quoting.shorten(reason.substring("Duplicate field ".length())) + " is given twice";
        }
        for (String advice : new String[] {": enable `", " (not recognized as one", " (consider enabling", " (for "}) {
            int start = reason.indexOf(advice);
            reason = start < 0 ? reason : reason.substring(0, start);
        }
        return "this is not JSON: " + reason;
    }

    private InvalidInputException refusal(String reason) {
        JsonLocation at = parser.currentLocation();
        return new InvalidInputException("line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + reason);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Metered extends FilterReader {
        Metered(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (characters > Limits.RESULT_BYTES) {
                throw new IOException("the document is too large; the limit is " + (Limits.RESULT_BYTES >> 20) + " MB");
            }
            int count = super.read(buffer, offset, length);
            characters += Math.max(count, 0);
            head.append(buffer, offset, Math.max(0, Math.min(count, OtherFormats.HEAD - head.length())));
            return count;
        }
    }
}
