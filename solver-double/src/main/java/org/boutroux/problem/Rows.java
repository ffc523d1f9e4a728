package org.boutroux.problem;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutroux.problem.internal.Quoting;

/** The lines of a points file that hold data, told from its comments, titles and header. */
final class Rows {
    /** A line without its comment, with typeset signs made plain. {@code indented} means that it began with a tab. */
    record Row(int line, String text, boolean indented) {
        InvalidInputException error(String what) {
            return new InvalidInputException("line " + line + ": " + what);
        }
    }

    private static final int MOST_TITLES = 20;

    private static final Pattern COMMENT = Pattern.compile("^(?:[#%]|//|\"#|\\(\\*.*\\*\\)$)|\\s(?:#|%(?=.*\\p{L}))");
    /** A spreadsheet's failed cell, which must not pass for a comment. */
    private static final Pattern FAILED_CELL = Pattern.compile(
            "(?:^|[\\s,;\"])(#N/A|#NV|#[A-Z\u00a1\u00bf][A-Z/0]{2,9}[!?]|^#{3,}+(?=[,;\\t]\\s*+[-+0-9#]))(?:$|[\\s,;\"])");

    private static final Pattern FIRST_WORD = Pattern.compile("^[-=*\"'\\s]*+(\\p{L}++)");
    private static final Pattern NUMERIC_CELL =
            Pattern.compile("[,;\\t][\\s\"]*+[-+]?[.]?[0-9][-+0-9.eEij\"\\s]*+(?:$|[,;])");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan?|inf|infinity|null|none|missing|indeterminate");
    private static final Pattern SWAPPED =
            Pattern.compile("\\W*+(?:y|im|imag\\p{L}*+)(?!\\p{L}).*(?<!\\p{L})(?:x|re|real)(?!\\p{L}).*");
    private static final Pattern NOT_CARTESIAN = Pattern.compile(
            "(?:index|idx|id|no|row|n|k)\\W++\\w++\\W*+|.*\\W(?:theta|θ|φ|phi|arg|angle|phase)(?!\\p{L}).*");

    final List<Row> data = new ArrayList<>();
    final List<Row> titles = new ArrayList<>();

    private final List<String> parameters;
    private final StringBuilder joined = new StringBuilder();

    Rows(String text, List<String> parameters) {
        this.parameters = parameters;
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String raw = lines.next();
            line++;
            if (!raw.isBlank()) {
                take(line, raw);
            }
        }
    }

    private void take(int line, String raw) {
        char[] plain = raw.toCharArray();
        for (int k = 0; k < plain.length; k++) {
            plain[k] =
                    Character.isSpaceChar(plain[k]) || Lexer.plain(plain[k]) == '-' ? Lexer.plain(plain[k]) : plain[k];
        }
        String text = new String(plain).strip();
        Matcher comment = COMMENT.matcher(text);
        if (comment.find()) {
            Matcher failed = FAILED_CELL.matcher(text);
            if (failed.find()
                    && failed.start(1) <= comment.end()
                    && text.chars().anyMatch(c -> c != '#')) {
                throw new Row(line, text, false).error(failed.group(1) + " is a spreadsheet's error, not a number");
            }
            text = text.substring(0, comment.start());
        }
        int end = text.length();
        while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        Row row = new Row(line, text.substring(0, end), raw.startsWith("\t"));
        if (end == 0) {
            return;
        }
        if (data.isEmpty() && titles.size() < MOST_TITLES && isTitle(row)) {
            titles.add(row);
        } else if (data.size() < Limits.LIST_LENGTH) {
            data.add(row);
            joined.append(text).append('\n');
        } else {
            throw row.error("there are too many points; the limit is " + Limits.POINTS);
        }
    }

    /** Words, as opposed to a first row with a slip in it, such as "l.5, 2" or "NaN, 1". */
    private boolean isTitle(Row row) {
        String text = row.text;
        if (text.length() > 2 && text.chars().allMatch(c -> "-=*_ \t".indexOf(c) >= 0)) {
            return true;
        }
        Matcher first = FIRST_WORD.matcher(text);
        if (!first.find() || NOT_FINITE.matcher(first.group(1)).matches() || text.matches("\\w++\\s*+=\\s*+[\\[{].*")) {
            return false;
        }
        try {
            Expression.all(new ListParser(text, parameters).entries(Limits.LIST_LENGTH, "entries"));
        } catch (InvalidInputException notNumbers) {
            boolean digits = text.chars().anyMatch(c -> c >= '0' && c <= '9');
            String rest = text.substring(first.end());
            boolean word = first.group(1).length() > 2 && rest.matches("[ :_].*") && !Names.isReserved(first.group(1));
            boolean labels = text.matches("(?:\"?\\p{L}[\\p{L}_]*+[0-9]?\"?(?:[,;\\s]++|$)){2}");
            boolean formula = Names.isFunction(first.group(1)) && rest.matches("[(\\[].*");
            return (!digits || word || labels)
                    && !formula
                    && !NUMERIC_CELL.matcher(text).find();
        }
        if (text.matches("[\\p{L},;\\s]++") && !text.matches("[ijI]|im|[pP]i|π")) {
            throw row.error(Quoting.quote(text) + " is ambiguous: it can be read as a header or as a point; begin the"
                    + " line with # if it is a header, or with + if it is a point");
        }
        return false;
    }

    /** The data as one text, with the separators that end its lines. */
    String joined() {
        return joined.toString();
    }

    boolean hasTwoHeadings() {
        return !titles.isEmpty() && titles.get(titles.size() - 1).text.indexOf(',') > 0;
    }

    /** Whether the header puts the imaginary part first. Refuses one that announces anything but the two parts. */
    boolean swapped() {
        if (titles.isEmpty()) {
            return false;
        }
        Row header = titles.get(titles.size() - 1);
        String text = Quoting.shorten(header.text).toLowerCase(Locale.ROOT);
        if (text.split("[,;\\t]", -1).length == 2 || text.split(" ++", -1).length == 2) {
            if (NOT_CARTESIAN.matcher(text).matches()) {
                throw header.error("the header " + Quoting.quote(header.text) + " does not name a real and an"
                        + " imaginary part; save those, or begin the line with # if the columns are x and y");
            }
        }
        return SWAPPED.matcher(text).matches();
    }
}
