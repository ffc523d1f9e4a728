package org.boutroux.internal.notation;

import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;

/** The text being read, which places complaints in it. */
record SourceText(String text) {
    private static final int CONTEXT = 30;

    /** "at character 7 of "…": what". Characters count from 1. */
    InvalidInputException error(int at, String what) {
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(text.length(), at + CONTEXT);
        String excerpt = (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
        return new InvalidInputException(
                "at character " + (text.codePointCount(0, at) + 1) + " of \"" + excerpt + "\": " + what);
    }

    InvalidInputException ambiguous(int at, String subject, String one, String other) {
        return error(
                at,
                subject + " is ambiguous: it can be read as " + Quoting.shorten(one) + " or as "
                        + Quoting.shorten(other) + "; write the one you mean");
    }

    String between(Token first, Token last) {
        return text.substring(first.start(), last.end());
    }
}
