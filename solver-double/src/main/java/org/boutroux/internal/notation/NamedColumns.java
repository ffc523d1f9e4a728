package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.notation.DataLines.Row;
import org.jspecify.annotations.Nullable;

/**
 * A header that says which columns hold the two parts, as in "im,re", or ",x,y,label" from pandas.
 *
 * @param separator what parts the cells
 * @param count how many columns there are
 * @param re the index of the real part
 * @param im the index of the imaginary part
 */
record NamedColumns(char separator, int count, int re, int im) {
    private static final int MOST = 100;

    /** The columns that a line names, or null unless it has one name for each part. A third coordinate z spoils it. */
    static @Nullable NamedColumns of(String line) {
        for (char separator : new char[] {',', ';', '\t', ' '}) {
            List<String> cells = RowDialect.split(line.toLowerCase(Locale.ROOT), separator, MOST);
            List<Integer> re = find(cells, "x|re|real");
            List<Integer> im = find(cells, "y|im|imag|imaginary");
            boolean prose = separator == ' ' && cells.size() > 2;
            if (re.size() == 1 && im.size() == 1 && !prose && find(cells, "z").isEmpty()) {
                return new NamedColumns(separator, cells.size(), re.get(0), im.get(0));
            }
        }
        return null;
    }

    private static List<Integer> find(List<String> cells, String names) {
        List<Integer> found = new ArrayList<>();
        for (int k = 0; k < cells.size(); k++) {
            if (cells.get(k).matches("\"?(?:" + names + ")(?: part| ?\\(\\w++\\)|[ _]z)?\"?")) {
                found.add(k);
            }
        }
        return found;
    }

    /** Whether these are just x and y, in that order. */
    boolean isPlain() {
        return count == 2 && re == 0;
    }

    /** The row cut down to x and y. */
    Row select(Row row) {
        List<String> cells = RowDialect.split(row.text(), separator, MOST);
        if (cells.size() > count || cells.size() <= Math.max(re, im) || (separator == '\t' && row.indented())) {
            throw row.error(Quoting.quote(row.text()) + " does not have the header's " + count
                    + " columns; fill in each, or begin the line with # if it is not a point");
        }
        return new Row(row.line(), cells.get(re) + separator + cells.get(im), false);
    }
}
