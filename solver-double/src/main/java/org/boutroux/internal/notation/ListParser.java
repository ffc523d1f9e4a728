package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.notation.Token.Sort;
import org.boutroux.problem.InvalidInputException;

/**
 * Finds where the entries of a list begin and end. Commas and semicolons always part them. A space does in MATLAB,
 * Julia and numpy's output, multiplies in Mathematica, and means nothing in Python, so it is judged by its setting.
 */
public final class ListParser {
    /** The tokens from {@code from} up to {@code to}. */
    private record Span(int from, int to) {}

    private final SourceText source;
    private final List<Token> tokens;
    private final ExpressionParser parser;

    private int from;
    private int to;
    /** The bracket that opens the list, or "" if it has none. */
    private String bracket = "";
    /** The index of MATLAB's conjugate transpose after the list, or −1. */
    private int transpose = -1;

    /** Indices of the commas and the semicolons outside all inner brackets. */
    private final List<Integer> commas = new ArrayList<>();

    private final List<Integer> semicolons = new ArrayList<>();
    /** Indices of the tokens that follow a value and a space, and could begin an entry: "a b", and "a -b". */
    private final List<Integer> gaps = new ArrayList<>();

    private final List<Integer> signedGaps = new ArrayList<>();

    public ListParser(String text, List<String> parameters) {
        source = new SourceText(text);
        tokens = Lexer.tokens(source);
        parser = new ExpressionParser(source, tokens, parameters, new ReadingBudget());
        to = tokens.size();
        unwrap();
        scan();
    }

    /** The entries, of which there may be {@code most}; {@code what} names them in the plural. */
    public List<ExpressionTree> entries(int most, String what) {
        List<Span> spans = split(judgeSpaces());
        if (spans.size() > most) {
            throw error(spans.get(most).from, "there are " + spans.size() + " " + what + "; the limit is " + most);
        }
        List<ExpressionTree> nodes = new ArrayList<>();
        for (Span span : spans) {
            ExpressionTree node = parser.parse(span.from, span.to);
            if (transpose >= 0 && !(node.isExact() && node.value.isReal())) {
                throw error(transpose, "in MATLAB ' also conjugates; leave it out, and give the entries that you mean");
            }
            nodes.add(node);
        }
        return nodes;
    }

    private InvalidInputException error(int index, String what) {
        return source.error(tokens.get(index).start(), what);
    }

    /** Takes off "E =", a closing semicolon or transpose, array(…), a type such as ComplexF64, and the brackets. */
    private void unwrap() {
        if (to > 2 && tokens.get(0).sort() == Sort.NAME && tokens.get(1).is("=")) {
            from = 2;
        }
        while (to - from > 1
                && (tokens.get(to - 1).is(";") || tokens.get(to - 1).is(".'"))) {
            to--;
        }
        if (to - from > 2 && tokens.get(to - 1).is("'") && tokens.get(to - 2).is("]")) {
            transpose = --to;
        }
        if (to - from > 2 && tokens.get(from).text().equals("array") && closer(from + 1) == to - 1) {
            from += 2;
            to--;
            int last = closer(from);
            if (last > 0 && last + 2 < to && tokens.get(last + 2).text().equals("dtype")) {
                to = last + 1;
            }
        } else if (to - from > 2 && isListType(tokens.get(from).text())) {
            int open = tokens.get(from + 1).is("{") ? closer(from + 1) + 1 : from + 1;
            from = open > from && open < to && tokens.get(open).is("[") ? open : from;
        }
        if (from < to && closer(from) == to - 1) {
            bracket = tokens.get(from).text();
            from++;
            to--;
        }
    }

    private boolean isListType(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "list", "complexf64", "float64", "int64", "any", "number", "real", "bigfloat" -> true;
            case "complex", "rational" -> tokens.get(from + 1).is("{");
            default -> false;
        };
    }

    /** The index of the bracket that closes the one at {@code open}, or −1 if none opens there. */
    private int closer(int open) {
        if (open >= to || !tokens.get(open).opens()) {
            return -1;
        }
        int depth = 0;
        for (int k = open; k < to; k++) {
            depth += tokens.get(k).opens() ? 1 : tokens.get(k).closes() ? -1 : 0;
            if (depth == 0) {
                if (tokens.get(k).is(tokens.get(open).closer())) {
                    return k;
                }
                throw error(
                        k,
                        "the brackets do not match; "
                                + Quoting.quote(tokens.get(open).closer()) + " is due");
            }
        }
        throw error(open, "a bracket is not closed; add the one that is missing");
    }

    private void scan() {
        for (int k = from; k < to; k++) {
            Token token = tokens.get(k);
            if (token.is(",") || token.is(";")) {
                (token.is(",") ? commas : semicolons).add(k);
            } else if (k > from && token.spaced() && tokens.get(k - 1).endsValue() && !isFunction(k - 1)) {
                if (token.startsValue()) {
                    gaps.add(k);
                } else if (token.isSign() && k + 1 < to && !tokens.get(k + 1).spaced()) {
                    signedGaps.add(k);
                }
            }
            k = Math.max(k, closer(k));
        }
    }

    private boolean isFunction(int index) {
        return tokens.get(index).sort() == Sort.NAME
                && ReservedNames.isFunction(tokens.get(index).text());
    }

    /** The spaces that part entries. */
    private List<Integer> judgeSpaces() {
        if (bracket.equals("{")) {
            refuseMatrix(List.of());
            return List.of();
        }
        boolean punctuated = !commas.isEmpty() || !semicolons.isEmpty();
        List<Integer> sure = new ArrayList<>();
        List<Integer> doubtful = new ArrayList<>();
        int previous = from;
        for (int gap : gaps) {
            Token token = tokens.get(gap);
            if (token.sort() == Sort.NUMBER || (token.newLine() && commas.isEmpty())) {
                refuseGroupedDigits(gap);
                sure.add(gap);
            } else if (parser.isMathematica() || endsComplexNumber(gap)) {
                if (!punctuated && !(parser.isMathematica() && endsComplexNumber(gap))) {
                    doubtful.add(gap);
                }
            } else {
                (punctuated || looksTypeset(previous, gap) ? doubtful : sure).add(gap);
            }
            previous = gap;
        }
        judgeSigns(punctuated, sure, doubtful);
        if (!doubtful.isEmpty()) {
            List<Integer> all = new ArrayList<>(sure);
            all.addAll(doubtful);
            throw ambiguous(doubtful.get(0), "the space", written(split(all)), written(split(sure)));
        }
        refuseMatrix(sure);
        return sure;
    }

    /** Whether a constant after a space could be a factor, as in "1/2 + √3 i/2" or "1.5 e-3" copied from print. */
    private boolean looksTypeset(int start, int gap) {
        String name = tokens.get(gap).text();
        boolean typeset = !bracket.equals("[")
                || (ReservedNames.isEuler(name)
                        && gap + 1 < to
                        && tokens.get(gap + 1).isSign());
        for (int k = start + 1; k < gap; k++) {
            typeset |= tokens.get(k).isSign() && tokens.get(k + 1).spaced();
        }
        return typeset && (ReservedNames.isConstant(name) || tokens.get(gap).is("√"));
    }

    /** Print sets long numbers in groups: 1 000, or 3.14159 26535. */
    private void refuseGroupedDigits(int gap) {
        Token before = tokens.get(gap - 1);
        String digits = tokens.get(gap).text();
        boolean group = before.sort() == Sort.NUMBER
                && !tokens.get(gap).newLine()
                && digits.length() >= 3
                && digits.indexOf('.') < 0
                && digits.indexOf('e') < 0;
        if (group
                && (!commas.isEmpty() || digits.startsWith("0") || source.text().charAt(before.end()) > ' ')) {
            throw ambiguous(gap, "the space", before.text() + ", " + digits, before.text() + digits);
        }
    }

    /** Sorts the gaps "a -b". Where every entry could be "a ±bi" they are doubtful, unless numpy wrote them. */
    private void judgeSigns(boolean punctuated, List<Integer> sure, List<Integer> doubtful) {
        List<Integer> inner = new ArrayList<>();
        for (int gap : signedGaps) {
            boolean lineStart = tokens.get(gap).newLine() && commas.isEmpty();
            boolean realThenImaginary = tokens.get(gap - 1).sort() == Sort.NUMBER && isImaginary(gap + 1);
            (!lineStart && (realThenImaginary || punctuated || tokens.get(gap).is("+")) ? inner : sure).add(gap);
        }
        if (inner.isEmpty()) {
            return;
        }
        boolean allComplex = true;
        boolean numpy = false;
        for (Span span : split(sure)) {
            int first = span.from < span.to && tokens.get(span.from).isSign() ? span.from + 1 : span.from;
            boolean complex = span.to - first == 4 && tokens.get(first + 1).isSign() && isImaginary(first + 2);
            allComplex &= complex;
            numpy |= complex
                    && tokens.get(first + 3).text().equals("j")
                    && (tokens.get(first).text().endsWith(".")
                            || tokens.get(first + 2).text().endsWith("."));
        }
        if (allComplex && numpy) {
            return;
        }
        for (int gap : inner) {
            (allComplex || punctuated || tokens.get(gap).is("+") ? doubtful : sure).add(gap);
        }
    }

    /** Whether "2i" begins here. */
    private boolean isImaginary(int index) {
        return index + 1 < to
                && tokens.get(index).sort() == Sort.NUMBER
                && ReservedNames.isImaginaryUnit(tokens.get(index + 1).text())
                && !tokens.get(index + 1).spaced();
    }

    /** Whether this is the i of "a + b i". */
    private boolean endsComplexNumber(int index) {
        return index - 3 >= from
                && ReservedNames.isImaginaryUnit(tokens.get(index).text())
                && tokens.get(index - 1).sort() == Sort.NUMBER
                && tokens.get(index - 2).isSign()
                && tokens.get(index - 3).endsValue()
                && (tokens.get(index - 1).spaced() || !tokens.get(index - 2).spaced());
    }

    /** Two kinds of separator may mean decimal commas, or rows of x and y. */
    private void refuseMatrix(List<Integer> spaces) {
        List<Integer> decimal = new ArrayList<>();
        for (int comma : commas) {
            if (comma > from && comma + 1 < to && isDecimalComma(comma)) {
                decimal.add(comma);
            }
        }
        boolean otherSeparators = !semicolons.isEmpty() || !spaces.isEmpty();
        if (!commas.isEmpty() && decimal.size() == commas.size() && otherSeparators) {
            String asSeparators = written(split(spaces));
            commas.clear();
            throw ambiguous(decimal.get(0), "the comma", asSeparators, written(split(spaces)));
        }
        List<Integer> rowStarts = new ArrayList<>();
        List<Span> spans = split(spaces);
        for (int k = 1; k < spans.size(); k++) {
            int start = spans.get(k).from;
            boolean newRow = start < to
                    && tokens.get(start).newLine()
                    && !tokens.get(start - 1).is(",");
            if (tokens.get(start - 1).is(";") || newRow) {
                rowStarts.add(k);
            }
        }
        boolean pairs = !rowStarts.isEmpty() && spans.size() == 2 * rowStarts.size() + 2;
        for (int k = 0; pairs && k < rowStarts.size(); k++) {
            pairs = rowStarts.get(k) == 2 * k + 2;
        }
        for (int k = from; pairs && k < to; k++) {
            pairs = !ReservedNames.isImaginaryUnit(tokens.get(k).text());
        }
        if (pairs) {
            List<String> points = new ArrayList<>();
            for (int k = 0; k < spans.size(); k += 2) {
                points.add("complex(" + written(spans.get(k)) + ", " + written(spans.get(k + 1)) + ")");
            }
            throw ambiguous(from, "a matrix of two columns", written(spans), "[" + String.join(", ", points) + "]");
        }
    }

    private boolean isDecimalComma(int comma) {
        Token before = tokens.get(comma - 1);
        Token after = tokens.get(comma + 1);
        return before.sort() == Sort.NUMBER
                && after.sort() == Sort.NUMBER
                && before.end() + 1 == after.start()
                && before.text().indexOf('.') < 0
                && after.text().indexOf('.') < 0;
    }

    /** The entries, if the given gaps part them along with the commas and semicolons. One may end the list. */
    private List<Span> split(List<Integer> spaces) {
        List<Integer> cuts = new ArrayList<>(spaces);
        cuts.addAll(commas);
        cuts.addAll(semicolons);
        cuts.sort(null);
        List<Span> spans = new ArrayList<>();
        int start = from;
        for (int cut : cuts) {
            spans.add(new Span(start, cut));
            start = tokens.get(cut).is(",") || tokens.get(cut).is(";") ? cut + 1 : cut;
        }
        if (start < to) {
            spans.add(new Span(start, to));
        }
        return spans;
    }

    private InvalidInputException ambiguous(int index, String subject, String one, String other) {
        return source.ambiguous(tokens.get(index).start(), subject, one, other);
    }

    private String written(List<Span> spans) {
        List<String> entries = new ArrayList<>();
        for (Span span : spans) {
            entries.add(written(span));
        }
        return "[" + String.join(", ", entries) + "]";
    }

    /** An entry without spaces, so that it has one reading. */
    private String written(Span span) {
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (int k = span.from; k < span.to; k++) {
            Token token = tokens.get(k);
            boolean implied = k > span.from
                    && token.spaced()
                    && token.startsValue()
                    && tokens.get(k - 1).endsValue();
            out.append(implied && !isFunction(k - 1) ? "*" : "");
            out.append(token.is(",") && depth == 0 ? "." : source.between(token, token));
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        }
        return out.toString();
    }
}
