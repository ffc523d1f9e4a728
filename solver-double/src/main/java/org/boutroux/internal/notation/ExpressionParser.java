package org.boutroux.internal.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.GaussianRational;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.notation.Token.Sort;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/**
 * Reads one expression from a run of tokens, by recursive descent. Where the notations that it accepts disagree about
 * a form, and nothing shows which is meant, it refuses the form and gives both readings.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = {"+" | "-"} power
 * power   = atom [superscript | ("^" | "**") signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")" | "√" atom
 * </pre>
 */
public final class ExpressionParser {
    private final SourceText source;
    private final List<Token> tokens;
    private final List<String> parameters;
    private final ReadingBudget budget;
    /** Whether the text is Mathematica's, where a/b c is (a/b)·c and a^b^c is a^(b^c). */
    private final boolean mathematica;

    private int at;
    private int end;
    private int nesting;
    /** Where the exponent of the power just read begins, or −1 if it had none written with ^. */
    private int exponentStart = -1;

    ExpressionParser(SourceText source, List<Token> tokens, List<String> parameters, ReadingBudget budget) {
        this.source = source;
        this.tokens = tokens;
        this.parameters = parameters;
        this.budget = budget;
        boolean marked = !tokens.isEmpty() && tokens.get(0).is("{");
        for (int k = 0; k < tokens.size() && !marked; k++) {
            Token token = tokens.get(k);
            marked = token.sort() == Sort.NAME
                    && !parameters.contains(token.text())
                    && ReservedNames.isMathematica(token.text());
        }
        mathematica = marked;
    }

    /** The one expression that is the whole of the text. */
    public static ExpressionTree parse(String text, List<String> parameters, ReadingBudget budget) {
        SourceText source = new SourceText(text);
        List<Token> tokens = Lexer.tokens(source);
        return new ExpressionParser(source, tokens, parameters, budget).parse(0, tokens.size());
    }

    boolean isMathematica() {
        return mathematica;
    }

    /** The expression made of the tokens from {@code from} up to {@code to}. */
    public ExpressionTree parse(int from, int to) {
        at = from;
        end = to;
        ExpressionTree node = sum();
        if (at < end) {
            throw unexpected();
        }
        return node;
    }

    private boolean sees(String symbol) {
        return at < end && tokens.get(at).is(symbol);
    }

    private InvalidInputException error(int index, String what) {
        return source.error(
                index < tokens.size()
                        ? tokens.get(index).start()
                        : source.text().length(),
                what);
    }

    private String text(int from, int to) {
        return source.between(tokens.get(from), tokens.get(to - 1));
    }

    private InvalidInputException unexpected() {
        Token token = tokens.get(at);
        if (token.is(",") || token.is(";")) {
            return error(at, "one number is expected here, not several; write x+y*i for a point and 1.5 for a decimal");
        }
        if (token.is("'")) {
            return error(at, "a quote or transpose is not read; leave it out, and conjugate by hand if you meant that");
        }
        return error(at, Quoting.quote(text(at, at + 1)) + (token.closes() ? " closes nothing" : " is out of place"));
    }

    /** Carries out an operation written at the given token, and places any complaint there. */
    private ExpressionTree apply(int index, String operation, List<ExpressionTree> x) {
        try {
            ExpressionTree result = switch (operation) {
                case "+" -> TreeArithmetic.add(x.get(0), x.get(1));
                case "-" ->
                    x.size() == 1 ? TreeArithmetic.negate(x.get(0)) : TreeArithmetic.subtract(x.get(0), x.get(1));
                case "*" -> TreeArithmetic.multiply(x.get(0), x.get(1));
                case "/", "//" -> TreeArithmetic.divide(x.get(0), x.get(1));
                case "^" -> TreeArithmetic.raise(x.get(0), x.get(1));
                default ->
                    !x.isEmpty()
                            ? ReservedNames.call(operation, x)
                            : ReservedNames.isConstant(operation)
                                    ? ReservedNames.constant(operation)
                                    : literal(operation);
            };
            return budget.charge(result, x);
        } catch (InvalidInputException e) {
            throw error(index, e.getMessage());
        }
    }

    private ExpressionTree literal(String digits) {
        budget.read(digits.length());
        return ExpressionTree.exact(GaussianRational.of(new BigDecimal(digits), BigDecimal.ZERO));
    }

    private ExpressionTree sum() {
        ExpressionTree node = product();
        while (sees("+") || sees("-")) {
            int operator = at++;
            refuseLostSuperscript(operator);
            node = apply(operator, tokens.get(operator).text(), List.of(node, product()));
        }
        return node;
    }

    /** Copying 2×10⁻³ from a PDF gives 2×10−3. */
    private void refuseLostSuperscript(int sign) {
        if (sign >= 3
                && at < end
                && tokens.get(sign - 2).is("*")
                && source.text().charAt(tokens.get(sign - 2).start()) != '*'
                && tokens.get(sign - 1).text().equals("10")
                && !tokens.get(sign).spaced()
                && tokens.get(at).sort() == Sort.NUMBER) {
            String head = text(sign - 3, sign - 2) + "*10";
            String tail = tokens.get(sign).text() + tokens.get(at).text();
            throw ambiguous(sign - 3, at + 1, head + "^(" + tail + ")", "(" + head + ")" + tail);
        }
    }

    private InvalidInputException ambiguous(int from, int to, String one, String other) {
        return source.ambiguous(tokens.get(from).start(), Quoting.quote(text(from, to)), one, other);
    }

    private ExpressionTree product() {
        int first = at;
        ExpressionTree node = signed();
        int divisor = -1;
        while (at < end) {
            int operator = at;
            Token token = tokens.get(at);
            if (token.is("*") || token.is("/") || token.is("//")) {
                at++;
                node = apply(operator, token.text(), List.of(node, signed()));
                if (token.is("//") && divisor >= 0 && tokens.get(divisor - 1).is("/")) {
                    throw error(operator, "/ and // together have two readings; add brackets");
                }
                divisor = token.is("*") ? -1 : operator + 1;
            } else if (token.startsValue()) {
                node = apply(operator, "*", List.of(node, impliedFactor(first, divisor)));
                divisor = -1;
            } else {
                break;
            }
        }
        return node;
    }

    /** A factor with no sign before it, as in 2i or 2 Pi I, in the product that begins at {@code first}. */
    private ExpressionTree impliedFactor(int first, int divisor) {
        int start = at;
        int exponent = exponentStart;
        Token token = tokens.get(at);
        Token before = tokens.get(at - 1);
        if (token.sort() == Sort.NUMBER && (before.sort() == Sort.NUMBER || !(mathematica && token.spaced()))) {
            throw error(at, "an operator or a comma is missing before " + Quoting.quote(text(at, at + 1)));
        }
        if (token.is("[") || token.is("{")) {
            throw unexpected();
        }
        ExpressionTree factor = power();
        if (mathematica) {
            return factor;
        }
        String tail = text(start, at);
        int split = exponent >= 0 && (before.sort() == Sort.NUMBER || !token.spaced()) ? exponent : divisor;
        if (split >= 0 && !(split == exponent && (token.spaced() || before.closes()) && divisor < 0)) {
            String outside = "(" + text(first, start) + ")*" + tail;
            throw ambiguous(first, at, outside, text(first, split) + "(" + text(split, start) + "*" + tail + ")");
        }
        boolean suffix = before.sort() == Sort.NUMBER && !token.spaced() && ReservedNames.isImaginaryUnit(token.text());
        if (suffix && exponentStart >= 0) {
            String power = text(start + 1, at);
            String number = text(start - 1, start);
            throw ambiguous(start - 1, at, "(" + number + "*i)" + power, number + "*i" + power);
        }
        return factor;
    }

    private ExpressionTree signed() {
        int first = at;
        boolean negative = false;
        while (sees("+") || sees("-")) {
            negative ^= tokens.get(at++).is("-");
        }
        ExpressionTree node = power();
        return negative ? apply(first, "-", List.of(node)) : node;
    }

    private ExpressionTree power() {
        if (++nesting > 2 * Limits.NESTING + 4) {
            throw error(at, ReadingBudget.tooDeep().getMessage());
        }
        int first = at;
        ExpressionTree node = atom();
        int operator = at;
        exponentStart = -1;
        if (at < end && tokens.get(at).sort() == Sort.SUPERSCRIPT) {
            node = apply(operator, "^", List.of(node, literal(tokens.get(at++).text())));
        } else if (sees("^") || sees("**")) {
            at++;
            node = apply(operator, "^", List.of(node, signed()));
            if (exponentStart >= 0 && tokens.get(operator).is("^") && !mathematica) {
                // MATLAB works a^b^c from the left, the others from the right.
                String fromLeft = "(" + text(first, exponentStart - 1) + ")" + text(exponentStart - 1, at);
                throw ambiguous(first, at, text(first, operator + 1) + "(" + text(operator + 1, at) + ")", fromLeft);
            }
            exponentStart = operator + 1;
        }
        nesting--;
        return node;
    }

    private ExpressionTree atom() {
        if (at == end || !tokens.get(at).startsValue()) {
            throw at < end && tokens.get(at).is("'") ? unexpected() : error(at, "a number is missing");
        }
        Token token = tokens.get(at++);
        if (token.sort() == Sort.NUMBER) {
            return apply(at - 1, token.text(), List.of());
        }
        if (token.sort() == Sort.NAME) {
            return named(token.text());
        }
        if (token.is("√")) {
            return radical();
        }
        int open = at - 1;
        // Braces group an exponent in LaTeX; elsewhere they and square brackets make lists.
        if (!token.is("(")
                && !(token.is("{") && open > 0 && tokens.get(open - 1).is("^"))) {
            throw error(open, "one number is expected here, not a list; group with ( ), and write x+y*i for a point");
        }
        ExpressionTree node = sum();
        close(open);
        return node;
    }

    private ExpressionTree radical() {
        int sign = at - 1;
        if (sees("√")) {
            throw error(at, "put brackets around what is under each root sign");
        }
        ExpressionTree root = apply(sign, "sqrt", List.of(atom()));
        // The bar that showed how far the root reaches is lost in copying. Nobody puts the i of √3i under it.
        if (at < end && !tokens.get(at - 1).closes() && !tokens.get(at).spaced()) {
            Token next = tokens.get(at);
            if (next.sort() == Sort.NAME && !ReservedNames.isImaginaryUnit(next.text())) {
                String head = "sqrt(" + text(sign + 1, at);
                throw ambiguous(sign, at + 1, head + ")*" + next.text(), head + "*" + next.text() + ")");
            }
        }
        return root;
    }

    private void close(int open) {
        if (sees(tokens.get(open).closer())) {
            at++;
        } else if (at == end || tokens.get(at).closes()) {
            throw error(
                    open,
                    "this bracket is not closed; add "
                            + Quoting.quote(tokens.get(open).closer()));
        } else {
            throw unexpected();
        }
    }

    private ExpressionTree named(String name) {
        int index = at - 1;
        if (parameters.contains(name)) {
            return ExpressionTree.parameter(name);
        }
        if (ReservedNames.isConstant(name)) {
            return apply(index, name, List.of());
        }
        if (!ReservedNames.isFunction(name)) {
            throw error(index, unknown(name));
        }
        if (!sees("(") && !sees("[")) {
            throw error(index, name + " needs its argument in brackets, as in " + name + "(2)");
        }
        List<ExpressionTree> arguments = new ArrayList<>();
        do {
            at++;
            arguments.add(sum());
        } while (sees(","));
        close(index + 1);
        if (!ReservedNames.takes(name, arguments.size())) {
            throw error(index, name + (ReservedNames.takes(name, 2) ? " takes two arguments" : " takes one argument"));
        }
        return apply(index, name, arguments);
    }

    private String unknown(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "inf", "infinity", "nan", "complexinfinity", "indeterminate" ->
                Quoting.quote(name) + " is not a finite number";
            default ->
                Quoting.quote(name) + " is not a known name; use i, pi, e, sqrt, exp, log, sin, cos, tan"
                        + (parameters.isEmpty() ? "" : ", " + Quoting.shorten(String.join(", ", parameters)))
                        + ", with * between factors";
        };
    }
}
