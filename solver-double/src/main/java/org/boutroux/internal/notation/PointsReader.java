package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.ProblemValidation;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ReadingBudget;
import org.boutroux.internal.exact.TreeArithmetic;
import org.boutroux.internal.exact.ZeroTest;
import org.boutroux.internal.notation.DataLines.Row;
import org.boutroux.problem.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a points file in the one {@link RowDialect} that fits them best. */
public final class PointsReader {
    private static final Pattern TWO_INTEGERS = Pattern.compile("[-+]?[0-9]++,[0-9]++");
    /** No program writes the integers 05 or -0. */
    private static final Pattern ODD_INTEGERS = Pattern.compile("[-+]?[0-9]++,0[0-9]++|-0,[0-9]++");

    private static final Pattern THOUSANDS = Pattern.compile("(?<![0-9,])[1-9][0-9]{0,2},[0-9]{3}(?![0-9,eE])");
    private static final Pattern GROUPED = Pattern.compile("[0-9](?:,[0-9]{3}\\.|\\.[0-9]{3},)[0-9]");
    /** A spreadsheet may show −1.5 as (1.5). */
    private static final Pattern ACCOUNTING = Pattern.compile("\\([0-9.]++\\)");

    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9],[0-9]");

    private final DataLines rows;
    private final String name;
    private final int most;
    private final List<String> parameters;
    private final ReadingBudget budget = new ReadingBudget();
    private final List<String> notes = new ArrayList<>();

    /** A reader that takes at most {@code most} points. */
    public PointsReader(String text, String name, List<String> parameters, int most) {
        this.most = most;
        this.rows = new DataLines(text, parameters, most);
        this.name = name;
        this.parameters = parameters;
    }

    /** The points, in the file's order. */
    public List<ExpressionTree> read() {
        if (rows.data.isEmpty()) {
            throw new InvalidInputException("there are no points in it; give one complex number a line, or x and y");
        }
        for (Row title : rows.titles) {
            note("line " + title.line() + ", " + Quoting.quote(title.text()) + ", is taken as a heading");
        }
        return isOneList() ? list() : table();
    }

    /** What the user should hear of how the file was read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private void note(String what) {
        notes.add(Quoting.printable(name + ": " + what));
    }

    /** Whether a bracket opens on the first row and stays open, or there is one row and it is not one point. */
    private boolean isOneList() {
        String first = rows.data.get(0).text();
        if (rows.data.size() > 1) {
            return rows.opensList()
                    && first.chars().map(c -> RowDialect.nesting((char) c)).sum() > 0;
        }
        boolean rowVector = !rows.opensList() && rows.named == null && dialect() == null;
        if (rowVector) {
            note("its one row is taken as a list of points");
        }
        return rowVector || rows.opensList();
    }

    private List<ExpressionTree> list() {
        try {
            return new ListParser(rows.joined(), parameters).entries(most, "points");
        } catch (InvalidInputException e) {
            throw e.in("points")
                    .in("the list that begins on line " + rows.data.get(0).line());
        }
    }

    private List<ExpressionTree> table() {
        if (rows.data.size() > most) {
            throw rows.data.get(most).error("there are " + rows.data.size() + " points; the limit is " + most);
        }
        RowDialect dialect = dialect();
        if (dialect == null) {
            Row first = rows.data.get(0);
            throw first.error(Quoting.quote(first.text()) + " is neither one complex number nor two real columns;"
                    + " give one point a line, and begin any other line with #");
        }
        checkCommas(dialect);
        NamedColumns named = rows.named;
        if (named != null && dialect.columns() == 1) {
            throw rows.data.get(0).error("the header names two columns, but this row has one; fill in both");
        }
        if (named != null && !named.isPlain()) {
            note("as the header says, x is taken from column " + (named.re() + 1) + " and y from column "
                    + (named.im() + 1));
        } else if (dialect.columns() == 2) {
            rows.checkHeader();
        }
        List<ExpressionTree> points = new ArrayList<>();
        for (Row row : rows.data) {
            ExpressionTree point = point(row, dialect);
            for (int k = 0; k < points.size(); k++) {
                ProblemValidation.requireDistinct(
                        points.get(k), point, "lines ", rows.data.get(k).line(), row.line(), budget);
            }
            points.add(point);
        }
        return points;
    }

    /** The first dialect among those that fit the most rows, or null if none fits any. */
    private @Nullable RowDialect dialect() {
        RowDialect best = null;
        int most = 0;
        for (RowDialect dialect : RowDialect.ALL) {
            int count = 0;
            if (most < rows.data.size()
                    && (!dialect.equals(RowDialect.ONE_COLUMN_DECIMAL_COMMAS) || showsOneColumn())) {
                for (Row row : rows.data) {
                    count += dialect.fits(row.text()) && !(dialect.columns() == 2 && isComplex(row, dialect)) ? 1 : 0;
                }
            }
            if (count > most) {
                best = dialect;
                most = count;
            }
        }
        return best;
    }

    /** "1,5+2i" has the shape of two columns, but the second would not be real. */
    private static boolean isComplex(Row row, RowDialect dialect) {
        return dialect.cells(row.text()).get(1).matches(".*[0-9.][ij]");
    }

    /** Whether some row has a comma that cannot part two real columns. */
    private boolean showsOneColumn() {
        for (Row row : rows.data) {
            String text = row.text();
            boolean columns = RowDialect.COMMAS.fits(text) && !isComplex(row, RowDialect.COMMAS);
            boolean oneNumber = text.indexOf(',') >= 0 && text.matches("\".*\"|.*[ij]\\)?");
            if (!columns && oneNumber && RowDialect.ONE_COLUMN_DECIMAL_COMMAS.fits(text)) {
                return true;
            }
        }
        return false;
    }

    /** A comma may part columns, mark decimals or group thousands: refuses the file where nothing shows which. */
    private void checkCommas(RowDialect dialect) {
        List<Row> withCommas = new ArrayList<>();
        boolean integers = true;
        boolean odd = false;
        boolean thousands = true;
        for (Row row : rows.data) {
            String text = row.text();
            if (text.indexOf(',') >= 0) {
                withCommas.add(row);
                integers &= TWO_INTEGERS.matcher(text).matches();
                odd |= ODD_INTEGERS.matcher(text).matches();
                thousands &= !COMMA_IN_NUMBER
                        .matcher(THOUSANDS.matcher(text).replaceAll("0"))
                        .find();
            }
        }
        if (withCommas.isEmpty()) {
            return;
        }
        Row first = withCommas.get(0);
        String text = first.text();
        if (dialect.decimalComma() && thousands && dialect.separator() != ';') {
            throw ambiguous(first, text.replace(',', '.'), text.replace(",", ""));
        } else if (dialect.decimalComma()) {
            note("commas are taken as decimal points");
        } else if (integers
                && (odd
                        || rows.header().matches("\"?\\p{L}\"?")
                        || (dialect.columns() == 1 && rows.data.size() > withCommas.size()))) {
            throw ambiguous(first, text.replace(',', '.'), text.replace(",", "+") + "i");
        } else if (integers && dialect.columns() == 2 && rows.header().indexOf(',') < 0) {
            note(Quoting.quote(text) + " is taken as two columns, not as a number with a decimal comma");
        }
    }

    private static InvalidInputException ambiguous(Row row, String one, String other) {
        return row.error(Quoting.quote(row.text()) + " is ambiguous: it can be read as " + Quoting.quote(one)
                + " or as " + Quoting.quote(other) + "; write the one you mean");
    }

    private ExpressionTree point(Row row, RowDialect dialect) {
        if (!dialect.fits(row.text())) {
            throw row.error(Quoting.quote(row.text()) + " is not like the other rows; give " + dialect.describe()
                    + (GROUPED.matcher(row.text()).find() ? " and without thousands separators" : "")
                    + ", or begin the line with # if it is not a point");
        }
        if (dialect.columns() == 1 && row.indented() != rows.data.get(0).indented()) {
            throw row.error("the number is not in the same column as the first; fill in both columns of every row");
        }
        List<String> cells = dialect.cells(row.text());
        for (String cell : cells) {
            if (ACCOUNTING.matcher(cell).matches()) {
                String number = cell.substring(1, cell.length() - 1);
                throw ambiguous(new Row(row.line(), cell, false), number, "-" + number);
            }
        }
        try {
            if (cells.size() == 1) {
                return ExpressionParser.parse(cells.get(0), parameters, budget);
            }
            ExpressionTree re = part(cells.get(0));
            ExpressionTree im = part(cells.get(1));
            return TreeArithmetic.add(re, TreeArithmetic.multiply(im, ExpressionTree.I));
        } catch (InvalidInputException e) {
            throw e.in("line " + row.line());
        }
    }

    private ExpressionTree part(String cell) {
        ExpressionTree node = ExpressionParser.parse(cell, parameters, budget);
        if (node.constant && ZeroTest.isReal(node) != ZeroTest.Answer.YES) {
            throw new InvalidInputException("two columns are x and y, and " + Quoting.quote(cell)
                    + " is not plainly real; give complex numbers one a line");
        }
        return node;
    }
}
