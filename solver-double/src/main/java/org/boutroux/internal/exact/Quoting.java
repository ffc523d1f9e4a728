package org.boutroux.internal.exact;

import java.util.Locale;

/** Puts users' text into one-line messages. */
public final class Quoting {
    private static final int LONGEST = 72;

    private Quoting() {}

    /** The text in double quotes, with its middle left out if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** The text, with its middle left out if it is long. */
    public static String shorten(String text) {
        if (text.length() <= LONGEST) {
            return text;
        }
        return text.substring(0, LONGEST - 23) + "..." + text.substring(text.length() - 20);
    }

    /** The text on one line, with the characters that a terminal would obey or hide spelt out. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
            int c = text.codePointAt(k);
            int type = Character.getType(c);
            if (Character.isWhitespace(c) || c == 0x85) {
                out.append(' ');
            } else if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
                out.append("<U+")
                        .append("0".repeat(Math.max(0, 4 - hex.length())))
                        .append(hex)
                        .append('>');
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }
}
