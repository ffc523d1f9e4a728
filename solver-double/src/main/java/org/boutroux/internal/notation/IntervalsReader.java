package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutroux.internal.exact.EquilibriumValidation.Ends;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/** Reads real intervals: one pair [a, b], a list of pairs, or the rows of a matrix or a table of two columns. */
public final class IntervalsReader {
    private static final List<String> INFINITY = List.of("inf", "Inf", "Infinity", "infinity", "oo");

    /** What stands before the numbers: "K =", numpy's array, or the line that Julia prints above a matrix. */
    private static final Pattern LEAD =
            Pattern.compile("\\A\\s*+(?:\\w++\\s*+=|(?:np\\.|numpy\\.)?array(?=\\()|\\d++×2 [^\\s:]++:)\\s*+");

    private static final Pattern COMMENT = Pattern.compile("(?m)[#%].*+$");

    /** A first line of two words, such as "from,to". */
    private static final Pattern HEADING =
            Pattern.compile("\\A\\s*+\"?(\\p{L}\\w*+)\"?[,;\\h]++\"?\\p{L}\\w*+\"?\\h*+\\R");

    private static final Pattern BETWEEN_PAIRS = Pattern.compile("[\\s,;U∪]*+");

    private IntervalsReader() {}

    /** The intervals in the order given. Their ends may mention the parameters. */
    public static List<Ends> read(String text, List<String> parameters) {
        try {
            if (text.length() > Limits.INPUT_BYTES) {
                throw new InvalidInputException("it has more than " + Limits.INPUT_BYTES + " characters");
            }
            List<String> rows = rows(bare(text, parameters), 0);
            if (rows.isEmpty() || 2 * rows.size() > Limits.POINTS) {
                throw new InvalidInputException("there are " + rows.size() + " intervals; give 1 to "
                        + Limits.POINTS / 2 + ", as in [[-1, -0.3], [0.2, inf]]");
            }
            List<Ends> intervals = new ArrayList<>();
            for (String row : rows) {
                try {
                    intervals.add(interval(row, parameters));
                } catch (InvalidInputException e) {
                    throw e.in("interval " + (intervals.size() + 1) + ", " + Quoting.quote(row));
                }
            }
            return intervals;
        } catch (InvalidInputException e) {
            throw e.in("the set");
        }
    }

    private static String bare(String text, List<String> parameters) {
        String bare = COMMENT.matcher(text.replace("∞", "inf").replace("np.inf", "inf"))
                .replaceAll("");
        bare = LEAD.matcher(LEAD.matcher(bare).replaceFirst("")).replaceFirst("");
        return HEADING.matcher(bare)
                .replaceFirst(heading ->
                        parameters.contains(heading.group(1)) || ReservedNames.isReserved(heading.group(1)) ? "$0" : "")
                .strip()
                .replaceFirst(";$", "");
    }

    /** Each row, in brackets. The depth counts the brackets that have been taken off. */
    private static List<String> rows(String text, int depth) {
        List<String> groups = groups(text);
        if (groups.size() == 1 && depth < 3) {
            String inner =
                    groups.get(0).substring(1, groups.get(0).length() - 1).strip();
            List<String> rows = rows(inner, depth + 1);
            return rows.size() == 1 && groups(inner).isEmpty() && text.startsWith("{") ? groups : rows;
        }
        // In "[(1 + a), (2 + a)]" the round brackets are those of arithmetic.
        if (groups.size() > 1 && groups.stream().allMatch(group -> !group.startsWith("(") || group.contains(","))) {
            return groups.stream().flatMap(group -> rows(group, 2).stream()).toList();
        }
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        // A semicolon parts the columns of a table, and the rows of a matrix.
        boolean table =
                depth == 0 && lines.stream().allMatch(line -> line.matches("[^;\\s,]++\\h*+;\\h*+[^;\\s,]++\\s*+"));
        return lines.stream()
                .flatMap(line -> table ? Stream.of(line) : Arrays.stream(line.split(";", -1)))
                .filter(row -> !row.isBlank())
                .map(row -> "[" + row.strip() + "]")
                .toList();
    }

    /** The bracketed groups that the text is a list of, or none if it holds anything else. "[0, inf)" is a group. */
    private static List<String> groups(String text) {
        List<String> groups = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            if ("([{".indexOf(text.charAt(k)) >= 0 && depth++ == 0) {
                if (!BETWEEN_PAIRS.matcher(text.substring(start, k)).matches()) {
                    return List.of();
                }
                start = k;
            } else if (")]}".indexOf(text.charAt(k)) >= 0 && --depth == 0) {
                groups.add(text.substring(start, k + 1));
                start = k + 1;
            }
        }
        return BETWEEN_PAIRS.matcher(text.substring(start)).matches() ? groups : List.of();
    }

    private static Ends interval(String row, List<String> parameters) {
        List<String> infinity = INFINITY.stream()
                .filter(name -> !parameters.contains(name) && row.contains(name))
                .toList();
        List<String> names =
                Stream.concat(parameters.stream(), infinity.stream()).toList();
        List<ExpressionTree> ends = new ListParser(row, names).entries(Limits.POINTS, "numbers");
        if (ends.size() != 2) {
            throw new InvalidInputException(
                    "it does not have two ends; write one interval as [a, b], and several as [[a, b], [c, d]]");
        }
        return new Ends(end(ends.get(0), true, infinity), end(ends.get(1), false, infinity));
    }

    private static Optional<ExpressionTree> end(ExpressionTree end, boolean left, List<String> infinity) {
        if (infinity.stream().noneMatch(end::mentions)) {
            return Optional.of(end);
        }
        boolean negative = end.kind == ExpressionTree.Kind.NEGATE;
        if ((negative ? end.left() : end).kind != ExpressionTree.Kind.PARAMETER) {
            throw new InvalidInputException("it computes with infinity; write inf or -inf alone");
        }
        if (negative != left) {
            throw new InvalidInputException("it is reversed; -inf can only be a left end, and inf a right one");
        }
        return Optional.empty();
    }
}
