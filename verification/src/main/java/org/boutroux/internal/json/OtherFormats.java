package org.boutroux.internal.json;

import java.util.Locale;
import java.util.Optional;

/** Recognises the files that people give where a result or a problem file is wanted. */
final class OtherFormats {
    /** How many characters are looked at. */
    static final int HEAD = 1000;

    private static final String TABLE = ", which does not hold its rows' proofs. A result.json or a .jsonl table can be"
            + " verified: give this table's command again with --out NAME.jsonl, and verify that file";

    private OtherFormats() {}

    /** What a file that is not JSON is, to judge by its beginning, and what to do instead. */
    static Optional<String> advice(String head) {
        String text = head.strip().toLowerCase(Locale.ROOT);
        if (text.startsWith("{")) {
            return Optional.empty();
        }
        if (text.matches("(?s)[^\\n]*status\"?[,;\\t]\"?genus.*")) {
            return Optional.of("this is a table as CSV" + TABLE);
        }
        if (text.contains("\\begin{tabular}")) {
            return Optional.of("this is a table in LaTeX" + TABLE);
        }
        if (text.startsWith("<") || text.contains("\\documentclass")) {
            return Optional.of("this is a report or a picture, not JSON; give the result.json that it was made from");
        }
        return Optional.empty();
    }
}
