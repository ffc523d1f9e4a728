package org.boutroux.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.wording.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, strings, booleans, integers and doubles as JSON, and BigDecimals as decimal strings. The text is
 * ASCII, so that it is the same in every locale.
 */
public final class JsonText {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private JsonText() {}

    /** An object that keeps its keys in order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            object.put((String) keysAndValues[k], keysAndValues[k + 1]);
        }
        return object;
    }

    /** A BALL. */
    public static Map<String, Object> interval(Interval ball) {
        return object("mid", ball.mid(), "rad", ball.rad());
    }

    /** A DISC. */
    public static Map<String, Object> disc(Disc disc) {
        return object("re", disc.re(), "im", disc.im(), "rad", disc.rad());
    }

    /** Indented, with each disc on one line, and a newline at the end. */
    public static String pretty(Object value) {
        return text(value, true) + "\n";
    }

    /** On one line, without a newline. */
    public static String line(Object value) {
        return text(value, false);
    }

    private static String text(Object value, boolean indent) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indent) {
                DefaultIndenter lines = new DefaultIndenter("  ", "\n");
                DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER));
                printer.indentArraysWith(lines);
                printer.indentObjectsWith(lines);
                json.setPrettyPrinter(printer);
            }
            write(json, value, indent);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value, boolean indent) throws IOException {
        if (indent && value != null && inline(value)) {
            json.writeRawValue(text(value, false));
        } else if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue(), indent);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, indent);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal decimal) {
            json.writeString(Digits.exact(decimal));
        } else {
            // With no ObjectMapper this takes only null, strings, numbers and booleans.
            json.writeObject(value);
        }
    }

    /** Whether the value is a list of scalars, or an object of at most three. */
    private static boolean inline(Object value) {
        if (value instanceof Map<?, ?> object) {
            return object.size() <= 3 && scalars(object.values());
        }
        return value instanceof List<?> items && scalars(items);
    }

    private static boolean scalars(Iterable<?> items) {
        for (Object item : items) {
            if (item instanceof Map<?, ?> || item instanceof List<?>) {
                return false;
            }
        }
        return true;
    }
}
