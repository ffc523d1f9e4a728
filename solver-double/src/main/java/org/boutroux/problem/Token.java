package org.boutroux.problem;

/**
 * A word of the input.
 *
 * @param type what it is
 * @param text its plain spelling: ASCII for a symbol, and what BigDecimal reads for a number
 * @param start where it begins in the source
 * @param end where it ends
 * @param spaced whether white space comes before it
 * @param newLine whether a line break comes before it
 */
record Token(Type type, String text, int start, int end, boolean spaced, boolean newLine) {
    /** The kinds of word. A SUPERSCRIPT is an integer exponent set above the line. */
    enum Type {
        NUMBER,
        NAME,
        SYMBOL,
        SUPERSCRIPT
    }

    boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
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
        return type == Type.NUMBER || type == Type.NAME || opens() || is("√");
    }

    boolean endsValue() {
        return type != Type.SYMBOL || closes();
    }

    /** The bracket that closes this one. */
    String closer() {
        return is("(") ? ")" : is("[") ? "]" : "}";
    }
}
