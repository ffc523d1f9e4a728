package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.Expression;

/** How one programming language writes the parts of a {@link Script}. */
interface ScriptLanguage {
    /** A line of comment. The text is ours, never the user's. */
    String comment(String text);

    /** What must run before the numbers are read, followed by a newline. */
    String preamble();

    /** A string literal, for any text without control characters. */
    String string(String text);

    /** The midpoint of a disc. If it is not {@code proved}, the radius means nothing. */
    String number(Disc z, boolean proved);

    /** An upper bound on how far reading the {@link #number} moves it from the decimal midpoint. */
    BigDecimal readingError(Disc z);

    /** A number that, once read, is at least {@code radius}. */
    String radius(BigDecimal radius);

    /** A point or a time of the problem. */
    String input(Expression value);

    /** The whole midpoint as a string, in a language whose numbers cannot hold it. */
    default Optional<String> text(Disc z) {
        return Optional.empty();
    }

    /** A list of numbers. */
    String numbers(List<String> items);

    /** A list of strings. */
    default String strings(List<String> items) {
        return numbers(items);
    }

    /** A list of lists, which may differ in length. */
    default String lists(List<String> items) {
        return strings(items);
    }

    /** Defines the function {@code density}: √|Q|/π between the midpoints of a cut's ends, and 0 elsewhere. */
    String density();

    /** Defines {@code problem}, {@code solutions} and the function Q. */
    String definitions(Map<String, String> problem, List<Map<String, String>> solutions);
}
