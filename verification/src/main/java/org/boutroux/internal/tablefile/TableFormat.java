package org.boutroux.internal.tablefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;

/** A kind of table file: a header of a fixed number of lines, one {@link StampedLine} a row, and a footer. */
public interface TableFormat {
    /** The format that the file's extension names. */
    static TableFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            return new CsvFormat();
        }
        if (name.endsWith(".jsonl") || name.endsWith(".ndjson")) {
            return new JsonLinesFormat();
        }
        if (name.endsWith(".tex")) {
            return new LatexFormat();
        }
        throw new InvalidInputException(file + " names no table format: end the name in .csv, .jsonl or .tex");
    }

    /** The format's name in messages. */
    String name();

    /** This format, and then each other layout in which a file of it may have been begun. */
    default List<TableFormat> layouts() {
        return List.of(this);
    }

    int headerLines();

    String header(TablePlan plan);

    /** Throws an {@link InvalidInputException} if a proof of this problem would be too large for a row. */
    default void checkPlanned(Problem problem, int digits) {}

    /** The row or, if this format cannot hold it, a failed one that says why. */
    default TableRow admitted(TablePlan plan, TableRow row) {
        return row;
    }

    /** The row's line up to its stamp, with no line break in it. */
    String body(TablePlan plan, TableRow row);

    /** What follows the stamp. */
    default String lineEnd() {
        return "\n";
    }

    /** What closes a file that opens with {@code header}. */
    default String footer(String header) {
        return "";
    }
}
