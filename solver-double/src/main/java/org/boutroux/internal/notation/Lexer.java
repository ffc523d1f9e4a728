package org.boutroux.internal.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.notation.Token.Sort;
import org.boutroux.problem.Limits;

/** Cuts text into {@link Token}s, and gives each its plain spelling. */
final class Lexer {
    private static final int MOST_TOKENS = 200_000;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String MINUS_SIGNS = "\u2212\u2010\u2011\u2012\u2013\u2014\ufe63";
    private static final String TIMES_SIGNS = "\u00d7\u00b7\u22c5\u2217\u2219\u2062";
    private static final String DIVISION_SIGNS = "\u00f7\u2044\u2215";
    /** Marks without width that pasting brings along. The soft hyphen is not one: it may be shown as a minus. */
    private static final String INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff";

    private final SourceText source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean spaced;
    private boolean newLine;

    private Lexer(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    static List<Token> tokens(SourceText source) {
        if (source.text().length() > Limits.INPUT_BYTES) {
            throw source.error(Limits.INPUT_BYTES, "the text is too long; the limit is " + Limits.INPUT_BYTES);
        }
        Lexer lexer = new Lexer(source);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    /** The ASCII character that a typeset one stands for. */
    static char plain(char c) {
        if (c < 0x80) {
            return c;
        } else if (MINUS_SIGNS.indexOf(c) >= 0) {
            return '-';
        } else if (TIMES_SIGNS.indexOf(c) >= 0) {
            return '*';
        } else if (DIVISION_SIGNS.indexOf(c) >= 0) {
            return '/';
        } else if (c >= 0xff01 && c <= 0xff5e) {
            return (char) (c - 0xfee0);
        }
        return c == '\u02c6' ? '^' : c == '\u2019' ? '\'' : Character.isSpaceChar(c) ? ' ' : c;
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? plain(text.charAt(at + ahead)) : '\0';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void next() {
        char c = peek(0);
        int start = at;
        if (Character.isWhitespace(c)) {
            spaced = true;
            newLine |= c == '\n' || c == '\r';
            at++;
        } else if (INVISIBLE.indexOf(c) >= 0) {
            at++;
        } else if (isContinuation()) {
            at = text.indexOf('\n', at) + 1;
            spaced = true;
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            emit(Sort.NUMBER, number(), start);
        } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
            emit(Sort.SUPERSCRIPT, superscript(), start);
        } else if (Character.isLetter(text.codePointAt(at)) && c != '^') {
            emit(Sort.NAME, name(), start);
        } else if (c == '\\' && peek(1) == '[' && Character.isLetter(peek(2)) && text.indexOf(']', at) > 0) {
            at = text.indexOf(']', at) + 1;
            emit(Sort.NAME, text.substring(start + 2, at - 1), start);
        } else {
            emit(Sort.SYMBOL, symbol(), start);
        }
    }

    /** MATLAB's "..." or a backslash, at the end of a line. */
    private boolean isContinuation() {
        int length = text.startsWith("...", at) ? 3 : peek(0) == '\\' ? 1 : 0;
        if (length == 0) {
            return false;
        }
        while (peek(length) == ' ' || peek(length) == '\r') {
            length++;
        }
        return peek(length) == '\n';
    }

    private void emit(Sort sort, String spelling, int start) {
        if (tokens.size() == MOST_TOKENS) {
            throw source.error(start, "the text is too long; the limit is " + MOST_TOKENS + " numbers and signs");
        }
        tokens.add(new Token(sort, spelling, start, at, spaced, newLine));
        spaced = false;
        newLine = false;
    }

    private String number() {
        int start = at;
        StringBuilder out = new StringBuilder();
        digits(out);
        if (peek(0) == '.' && !text.startsWith("...", at)) {
            out.append('.');
            at++;
            digits(out);
        }
        // Mathematica's mark of precision, as in 1.5`20., says nothing of the value.
        if (peek(0) == '`') {
            do {
                at++;
            } while (peek(0) == '`' || peek(0) == '.' || isDigit(peek(0)));
        }
        if (out.length() > 2 * Limits.NUMBER_DIGITS + 1) {
            throw source.error(start, ReadingBudget.outOfRange().getMessage());
        }
        // Fortran writes 1.5D-03, whereas 2d-3 may be twice a parameter d, less 3.
        boolean fortran = "dD".indexOf(peek(0)) >= 0 && out.indexOf(".") >= 0 && isDigit(peek(2)) && isDigit(peek(3));
        int marker = peek(0) == 'e' || peek(0) == 'E' || fortran ? 1 : peek(0) == '*' && peek(1) == '^' ? 2 : 0;
        int sign = peek(marker) == '-' || peek(marker) == '+' ? 1 : 0;
        if (marker > 0 && isDigit(peek(marker + sign))) {
            out.append(peek(marker) == '-' ? "e-" : "e");
            at += marker + sign;
            while (peek(0) == '0' && isDigit(peek(1))) {
                at++;
            }
            if (digits(out) > 8) {
                throw source.error(start, ReadingBudget.outOfRange().getMessage());
            }
        }
        if (peek(0) == '.' && isDigit(peek(1))) {
            throw source.error(at, "a number has one decimal point, before any exponent; is a comma missing?");
        }
        return out.toString();
    }

    /** Copies a run of digits, which Python and Julia may group by underscores, and counts them. */
    private int digits(StringBuilder out) {
        int count = 0;
        while (isDigit(peek(0)) || (count > 0 && peek(0) == '_' && isDigit(peek(1)))) {
            at += peek(0) == '_' ? 1 : 0;
            out.append(peek(0));
            at++;
            count++;
        }
        return count;
    }

    private String superscript() {
        int start = at;
        StringBuilder out = new StringBuilder();
        for (int k = SUPERSCRIPTS.indexOf(peek(0)); k >= 0; k = SUPERSCRIPTS.indexOf(peek(0))) {
            if (k > 9 && at > start) {
                break;
            }
            out.append("0123456789-+".charAt(k));
            at++;
        }
        if (!isDigit(out.charAt(out.length() - 1)) || out.length() > 9 || SUPERSCRIPTS.indexOf(peek(0)) >= 0) {
            throw source.error(start, "a superscript must be a small whole number; write the power with ^");
        }
        return out.toString();
    }

    /** A name, without any prefix such as "np.". Italic and full-width letters become plain; π stands alone. */
    private String name() {
        int start = at;
        boolean ascii = true;
        do {
            ascii &= text.charAt(at) < 0x80;
            at = text.offsetByCodePoints(at, 1);
        } while (at < text.length() && !isPi(text.codePointAt(start)) && continuesName(text.codePointAt(at)));
        String word = text.substring(start, at);
        if (peek(0) == '.' && ReservedNames.isModule(word) && Character.isLetter(peek(1)) && !isModuleTail(start)) {
            at++;
            return name();
        }
        return ascii ? word : Normalizer.normalize(word, Normalizer.Form.NFKC);
    }

    private boolean isModuleTail(int start) {
        return start > 0 && text.charAt(start - 1) == '.';
    }

    private static boolean continuesName(int c) {
        return !isPi(c) && c != '\u02c6' && (Character.isLetter(c) || c == '_' || (c >= '0' && c <= '9'));
    }

    private static boolean isPi(int c) {
        return c == 'π' || c == 0x1d70b;
    }

    private String symbol() {
        char c = peek(0);
        char d = peek(1);
        if ((c == '*' || c == '/') && d == c) {
            at += 2;
            return c == '*' ? "**" : "//";
        }
        if (c == '.' && "*/^'".indexOf(d) >= 0) {
            at += 2;
            return d == '\'' ? ".'" : String.valueOf(d);
        }
        if ("+-*/^()[]{},;'=√".indexOf(c) >= 0) {
            at++;
            return String.valueOf(c);
        }
        String character = Character.toString(text.codePointAt(at));
        throw source.error(at, Quoting.quote(character) + " is no part of a number; " + advice(c));
    }

    private static String advice(char c) {
        return switch (c) {
            case ':', '…' -> "write out every entry of a range";
            case '±', '∓' -> "write out both numbers";
            case '°' -> "give angles in radians, such as pi/3";
            case '∞' -> "every number must be finite";
            case '"' -> "leave out the quotation marks";
            case '.' -> "a decimal point needs a digit beside it, and every entry must be written out";
            default -> "use digits, i, pi, + - * / ^, brackets, sqrt, exp, log, sin and cos";
        };
    }
}
