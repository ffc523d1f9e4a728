package org.boutroux.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows where it stood, so that every complaint can say. Numbers are kept as they were written. */
final class JsonValue {
    /** The longest decimal, and the largest decimal exponent, that a result may hold. */
    static final int DECIMAL_DIGITS = 100_000;

    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,9}(\\.0{1,20})?");

    /** Converting a decimal longer than this costs more than reading it. */
    private static final int LONG_DECIMAL = 200;

    private final @Nullable JsonValue parent;
    private final @Nullable String key;
    private final JsonToken kind;
    private final String text;
    private final int line;
    private final List<JsonValue> children;
    private boolean skimming;
    private boolean skimmed;

    /** A value that joins {@code parent}, under {@code key} if that is an object. */
    JsonValue(@Nullable JsonValue parent, @Nullable String key, JsonToken kind, String text, int line) {
        this.parent = parent;
        this.key = key;
        this.kind = kind;
        this.text = text;
        this.line = line;
        this.children = kind.isStructStart() ? new ArrayList<>(0) : List.of();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    int line() {
        return line;
    }

    /** Such as solutions[0].robin.mid. */
    String path() {
        if (parent == null) {
            return "the top level";
        }
        String step = key == null ? "[" + parent.children.indexOf(this) + "]" : "." + Quoting.shorten(key);
        return parent.parent == null ? step.substring(key == null ? 0 : 1) : parent.path() + step;
    }

    /** A complaint whose subject is this value. */
    InvalidInputException error(String predicate) {
        return new InvalidInputException("line " + line + ": " + path() + " " + predicate);
    }

    /** Someone else's complaint about this value. */
    InvalidInputException error(InvalidInputException cause) {
        return cause.in(parent == null ? "line " + line : "line " + line + ": " + path());
    }

    boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    boolean isString() {
        return kind == JsonToken.VALUE_STRING;
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    private List<JsonValue> members() {
        if (!isObject()) {
            throw error("must be an object, { ... }");
        }
        return children;
    }

    /** Checks that this is an object with no key but these. */
    JsonValue keys(String... allowed) {
        for (JsonValue member : members()) {
            if (!Arrays.asList(allowed).contains(member.key)) {
                throw member.error("is an unknown key; the keys here are " + String.join(", ", allowed));
            }
        }
        return this;
    }

    Optional<JsonValue> find(String name) {
        for (JsonValue member : members()) {
            if (name.equals(member.key)) {
                return Optional.of(member);
            }
        }
        return Optional.empty();
    }

    JsonValue get(String name) {
        return find(name).orElseThrow(() -> error("lacks the key \"" + name + "\""));
    }

    List<JsonValue> items() {
        if (kind != JsonToken.START_ARRAY) {
            throw error("must be a list, [ ... ]");
        }
        return children;
    }

    <T> List<T> list(Function<JsonValue, T> reader) {
        List<T> values = new ArrayList<>();
        for (JsonValue item : items()) {
            values.add(reader.apply(item));
        }
        return values;
    }

    String text() {
        if (!isString()) {
            throw error("must be a string");
        }
        return text;
    }

    /** A string, or a number exactly as it was written. */
    String literal() {
        if (!isString() && !kind.isNumeric()) {
            throw error("must be a number, or a string that holds one");
        }
        return text;
    }

    <T> T oneOf(T[] choices, Function<T, String> label) {
        List<String> labels = new ArrayList<>();
        for (T choice : choices) {
            if (label.apply(choice).equals(text())) {
                return choice;
            }
            labels.add(label.apply(choice));
        }
        throw error("is " + Quoting.quote(text) + "; it must be one of " + String.join(", ", labels));
    }

    boolean bool() {
        if (!kind.isBoolean()) {
            throw error("must be true or false");
        }
        return kind == JsonToken.VALUE_TRUE;
    }

    /** Also 2.0 and "2", as other systems and people write whole numbers. */
    int integer() {
        if (!(isString() || kind.isNumeric()) || !WHOLE.matcher(text).matches()) {
            throw error("must be a whole number of at most 9 digits");
        }
        return new BigDecimal(text).intValueExact();
    }

    int count() {
        int count = integer();
        if (count < 0) {
            throw error("must not be negative");
        }
        return count;
    }

    /** A double. JSON has no number for the three that are not finite, so they come as strings. */
    double real() {
        if (!kind.isNumeric()
                && !(isString() && List.of("Infinity", "-Infinity", "NaN").contains(text))) {
            throw error("must be a number");
        }
        return Double.parseDouble(text);
    }

    BigDecimal decimal() {
        checkDecimal();
        JsonValue top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        if (top.skimming && text.length() > LONG_DECIMAL) {
            top.skimmed = true;
            return BigDecimal.ONE;
        }
        // BigDecimal's own parser is quadratic in the length.
        return NumberInput.parseBigDecimal(text, text.length() > 2000);
    }

    /**
     * Reads this document with its long decimals checked but not converted, so that a fault anywhere is found quickly.
     *
     * @return what was read, unless there was a long decimal
     */
    <T> Optional<T> skim(Function<JsonValue, T> reader) {
        skimming = true;
        try {
            T value = reader.apply(this);
            return skimmed ? Optional.empty() : Optional.of(value);
        } finally {
            skimming = false;
        }
    }

    /** Checks the form -1.5e-3, and that the length and exponent are within the limit. */
    private void checkDecimal() {
        int start = literal().startsWith("-") ? 1 : 0;
        int end = digitsFrom(start);
        if (end > start && text.startsWith(".", end)) {
            start = end + 1;
            end = digitsFrom(start);
        }
        boolean beyond = end > DECIMAL_DIGITS;
        if (end > start && (text.startsWith("e", end) || text.startsWith("E", end))) {
            start = text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
            end = digitsFrom(start);
            beyond |= end - start > 9 || (end > start && Integer.parseInt(text, start, end, 10) > DECIMAL_DIGITS);
        }
        if (end == start || end < text.length()) {
            throw error("is " + Quoting.quote(text) + "; it must be a decimal such as \"-1.5e-3\"");
        }
        if (beyond) {
            throw error("is too large, too small or too long; the limit is " + DECIMAL_DIGITS
                    + " for the length and for the exponent");
        }
    }

    private int digitsFrom(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
