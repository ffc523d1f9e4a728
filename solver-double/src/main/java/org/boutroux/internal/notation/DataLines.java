package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.jspecify.annotations.Nullable;

/** The lines of a points file that hold data, told from its comments, titles and header. */
public final class DataLines {
    /** A line without its comment, with typeset signs made plain. {@code indented} means that it began with a tab. */
    record Row(int line, String text, boolean indented) {
        InvalidInputException error(String what) {
            return new InvalidInputException("line " + line + ": " + what);
        }
    }

    private static final int MOST_TITLES = 20;
    private static final int LONGEST_TITLE = 1000;

    private static final Pattern COMMENT =
            Pattern.compile("^(?:[#%]|//|\"#|\\(\\*.*\\*\\)$)|\\s(?:#|%(?=\\s*+[^\\s,;0-9]))");
    /** A spreadsheet's failed cell, which must not pass for a comment. */
    private static final Pattern FAILED_CELL = Pattern.compile(
            "(?:^|[\\s,;\"])(#N/A|#NV|#[A-Z\u00a1\u00bf][A-Z/0]{2,9}[!?]|^#{3,}+(?=[,;\\t]\\s*+[-+0-9#]))(?:$|[\\s,;\"])");

    /** The line that opens or closes a block of code in Markdown, with the name of its language. */
    private static final Pattern FENCE = Pattern.compile("\\h*+(?:`{3,}+|~{3,}+)\\h*+(?:\\p{L}[\\w+-]*+)?\\h*+");

    private static final Pattern GROUP = Pattern.compile("[0-9]\\h[0-9]{3}(?![0-9.])");
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:\\w++\\s*+=\\s*+)?+[\\[{]");
    /** "Figure 3", "2024 survey points", or the labels "x1,x2". */
    private static final Pattern TITLE_WITH_DIGITS = Pattern.compile(
            "\\W*+\\p{L}{3,}+[ :_].*|.*\\p{L}{2}[ ,:]++\\p{L}{2}.*|(?:\"?\\p{L}[\\p{L}_]*+[0-9]?\"?(?:[,;\\s]++|$)){1,2}");

    private static final Pattern NUMERIC_CELL =
            Pattern.compile("[,;\\t][\\s\"]*+[-+]?[.]?[0-9][-+0-9.eEij\"\\s]*+(?:$|[,;])");
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)nan?|nanj|inf|infj|infinity|null|none|missing|indeterminate");
    private static final Pattern NOT_CARTESIAN = Pattern.compile(
            "(?:index|idx|id|no|row|n|k)\\W++\\w++\\W*+|.*\\W(?:theta|θ|φ|phi|arg|angle|phase)(?!\\p{L}).*");

    final List<Row> data = new ArrayList<>();
    final List<Row> titles = new ArrayList<>();
    /** What the header says of the columns; the data has been cut down to them. */
    @Nullable
    NamedColumns named;

    private final List<String> parameters;
    private final StringBuilder joined = new StringBuilder();
    private final int most;

    /** The limit {@code most} is only named here: rows are collected up to the limit on any list. */
    DataLines(String text, List<String> parameters, int most) {
        this.most = most;

        this.parameters = parameters;
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String raw = lines.next();
            line++;
            if (!raw.isBlank() && !FENCE.matcher(raw).matches()) {
                take(line, raw);
            }
        }
    }

    private void take(int line, String raw) {
        String text = plain(raw).strip();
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
        boolean early = data.isEmpty() && titles.size() < MOST_TITLES && end <= LONGEST_TITLE;
        NamedColumns header = early && named == null ? NamedColumns.of(row.text) : null;
        if (header != null || (early && (named == null || named.isPlain()) && isTitle(row))) {
            named = header != null ? header : named;
            titles.add(row);
        } else if (data.size() < Limits.LIST_LENGTH) {
            data.add(named == null || named.isPlain() ? row : named.select(row));
            joined.append(text).append('\n');
        } else {
            throw row.error("there are too many points; the limit is " + most);
        }
    }

    /** Makes spaces and minus signs ASCII, but for a space that groups thousands, which must not part columns. */
    private static String plain(String raw) {
        char[] out = raw.toCharArray();
        for (int k = 0; k < out.length; k++) {
            if (out[k] >= 0x80 && "- ".indexOf(Lexer.plain(out[k])) >= 0) {
                boolean groups =
                        k > 0 && GROUP.matcher(raw).region(k - 1, raw.length()).lookingAt();
                out[k] = groups ? out[k] : Lexer.plain(out[k]);
            }
        }
        return new String(out);
    }

    /** Words, as opposed to a first row with a slip in it, such as "l.5, 2" or "NaN, 1". */
    private boolean isTitle(Row row) {
        String text = row.text;
        if (text.length() > 2 && text.chars().allMatch(c -> "-=*_ \t".indexOf(c) >= 0)) {
            return true;
        }
        if (NUMERIC_CELL.matcher(text).find() || ASSIGNMENT.matcher(text).lookingAt()) {
            return false;
        }
        int words = 0;
        int names = 0;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (NOT_FINITE.matcher(word.group()).matches()) {
                return false;
            }
            boolean known = ReservedNames.isReserved(word.group())
                    || ReservedNames.isModule(word.group())
                    || parameters.contains(word.group());
            names += known ? 1 : 0;
            words += known ? 0 : 1;
        }
        if (words == 0) {
            if (text.matches("[\\p{L},;\\s]++") && !text.matches("(?:(?:[ijI]|[pP]i|π)[,;\\s]*+){1,2}")) {
                throw row.error(Quoting.quote(text) + " is ambiguous: it can be read as a header or as a point; begin"
                        + " the line with # if it is a header, or with + if it is a point");
            }
            return false;
        }
        boolean formula = names > 0 && text.matches(".*[-+*/^].*") && words < 2;
        boolean digits = text.chars().anyMatch(c -> c >= '0' && c <= '9');
        return !formula && (digits ? TITLE_WITH_DIGITS.matcher(text).matches() : !text.matches("[,;\\t].*"));
    }

    /** The data as one text, with the separators that end its lines. */
    String joined() {
        return joined.toString();
    }

    /** Whether the data opens as a list in brackets does, as in "e = [". */
    boolean opensList() {
        return ASSIGNMENT.matcher(data.get(0).text).lookingAt();
    }

    /** The last line before the data, or "". */
    String header() {
        return titles.isEmpty() ? "" : titles.get(titles.size() - 1).text;
    }

    /** Refuses a header that announces anything but the real and the imaginary part of two columns. */
    void checkHeader() {
        String text = header().toLowerCase(Locale.ROOT);
        boolean two = text.split("[,;\\t]", -1).length == 2 || text.split(" ++", -1).length == 2;
        if (two && NOT_CARTESIAN.matcher(text).matches()) {
            throw titles.get(titles.size() - 1)
                    .error("the header " + Quoting.quote(header()) + " does not name a real and an imaginary part;"
                            + " save those, or begin the line with # if the columns are x and y");
        }
    }
}
