package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One way in which the rows of a points file may be written.
 *
 * @param separator what parts the two columns; {@link #NONE} for one complex number a line
 * @param decimalComma whether 1,5 is 1.5
 */
record RowDialect(char separator, boolean decimalComma) {
    static final char NONE = '\n';

    static final RowDialect COMMAS = new RowDialect(',', false);
    static final RowDialect ONE_COLUMN_DECIMAL_COMMAS = new RowDialect(NONE, true);
    /** In order of preference. */
    static final List<RowDialect> ALL = List.of(
            COMMAS,
            new RowDialect(';', false),
            new RowDialect('\t', false),
            new RowDialect(' ', false),
            new RowDialect(NONE, false),
            new RowDialect(';', true),
            new RowDialect('\t', true),
            new RowDialect(' ', true),
            new RowDialect(',', true),
            ONE_COLUMN_DECIMAL_COMMAS);

    private static final String NUMBER = "[0-9.,]++(?:[eE][-+]?[0-9]++)?+";
    /** "1 -2i" and "1 + 2 i", which cannot be two real columns. */
    private static final Pattern SPACED_COMPLEX =
            Pattern.compile("[-+]?" + NUMBER + " *+[-+] *+(?:" + NUMBER + " *+)?+(?:[ijIJ]|im)");

    private static final Pattern MATHEMATICA = Pattern.compile("(?<![A-Za-z])(?:I|Pi|Sqrt|Exp|Log|Sin|Cos)\\b");

    int columns() {
        return separator == NONE ? 1 : 2;
    }

    /** The cells of a row, without quotation marks and with decimal points; no more than three are told apart. */
    List<String> cells(String row) {
        List<String> cells = split(separator == NONE ? row : unbracketed(row), separator);
        for (int k = 0; k < cells.size(); k++) {
            String cell = cells.get(k);
            boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
            cell = quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
            cells.set(k, decimalComma ? withPoints(cell) : cell);
        }
        return cells;
    }

    /** Whether the row has this dialect's shape, whatever its cells may say. */
    boolean fits(String row) {
        List<String> cells = cells(row);
        boolean fits = cells.size() == columns() && !(decimalComma && row.indexOf('.') >= 0);
        for (int k = 0; fits && k < cells.size(); k++) {
            fits = isOneNumber(cells.get(k));
        }
        return fits && !(separator == ' ' && SPACED_COMPLEX.matcher(row).matches());
    }

    private static boolean isOneNumber(String cell) {
        String inner = unbracketed(cell);
        return !inner.isEmpty()
                && split(inner, ',').size() == 1
                && split(inner, ';').size() == 1
                && (split(inner, ' ').size() == 1
                        || SPACED_COMPLEX.matcher(inner).matches()
                        || MATHEMATICA.matcher(inner).find());
    }

    /** Octave writes a point as (x,y). */
    private static String unbracketed(String row) {
        int depth = 0;
        for (int k = 0; k < row.length(); k++) {
            depth += nesting(row.charAt(k));
            if (depth <= 0) {
                return k > 0 && k == row.length() - 1 ? row.substring(1, k).strip() : row;
            }
        }
        return row;
    }

    static int nesting(char c) {
        return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }

    /** Turns commas between digits into points, except among a function's arguments. */
    private static String withPoints(String cell) {
        char[] out = cell.toCharArray();
        for (int k = 1; k + 1 < out.length; k++) {
            if (nesting(out[k]) > 0 && Character.isLetterOrDigit(out[k - 1])) {
                break;
            }
            if (out[k] == ',' && Lexer.isDigit(out[k - 1]) && Lexer.isDigit(out[k + 1])) {
                out[k] = '.';
            }
        }
        return new String(out);
    }

    private static List<String> split(String row, char separator) {
        return split(row, separator, 3);
    }

    /** Cuts outside brackets and quotation marks. Spaces cut as in MATLAB: "a b" and "a -b", but not "a - b". */
    static List<String> split(String row, char separator, int most) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int k = 0; k < row.length() && cells.size() + 1 < most; k++) {
            char c = row.charAt(k);
            quoted ^= c == '"';
            depth += nesting(c);
            if (depth <= 0 && !quoted && (separator == ' ' ? isGap(row, k) : c == separator)) {
                cells.add(row.substring(start, k).strip());
                start = k + 1;
            }
        }
        cells.add(row.substring(start).strip());
        return cells;
    }

    private static boolean isGap(String row, int at) {
        if (at == 0 || row.charAt(at) > ' ' || row.charAt(at - 1) <= ' ' || "+-*/^".indexOf(row.charAt(at - 1)) >= 0) {
            return false;
        }
        int next = at;
        while (next < row.length() && row.charAt(next) <= ' ') {
            next++;
        }
        if (next == row.length() || "*/^".indexOf(row.charAt(next)) >= 0) {
            return false;
        }
        return "+-".indexOf(row.charAt(next)) < 0 || (next + 1 < row.length() && row.charAt(next + 1) > ' ');
    }

    /** What a row should look like, for messages. */
    String describe() {
        String shape = switch (separator) {
            case NONE -> "one complex number";
            case ',' -> "two numbers parted by a comma";
            case ';' -> "two numbers parted by a semicolon";
            case '\t' -> "two numbers parted by a tab";
            default -> "two numbers parted by spaces";
        };
        return decimalComma ? shape + ", with decimal commas" : shape;
    }
}
