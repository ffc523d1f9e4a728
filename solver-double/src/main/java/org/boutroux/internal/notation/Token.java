package org.boutroux.internal.notation;

/**
 * A word of the input.
 *
 * @param sort what it is
 * @param text its plain spelling: ASCII for a symbol, and what BigDecimal reads for a number
 * @param start where it begins in the source
 * @param end where it ends
 * @param spaced whether white space comes before it
 * @param newLine whether a line break comes before it
 */
record Token(Sort sort, String text, int start, int end, boolean spaced, boolean newLine) {
    /** The kinds of word. A SUPERSCRIPT is an integer exponent set above the line. */
    enum Sort {
        NUMBER,
        NAME,
        SYMBOL,
        SUPERSCRIPT
    }

    boolean is(String symbol) {
        return sort == Sort.SYMBOL && text.equals(symbol);
    }

    boolean isSign() {
        return is("+") || is("-");
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean startsValue() {
        return sort == Sort.NUMBER || sort == Sort.NAME || opens() || is("√");
    }

    boolean endsValue() {
        return sort != Sort.SYMBOL || closes();
    }

    /** The bracket that closes this one. */
    String closer() {
        return is("(") ? ")" : is("[") ? "]" : "}";
    }
}
