package org.boutroux.internal.tablefile;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.boutroux.flow.Progress;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.problem.Problem;
import org.boutroux.table.Grid;

/** What a table of one kind of problem holds: how its rows are made, and what each format shows of them. */
public interface TablePlan {
    List<Grid> grids();

    int digits();

    default List<String> parameters() {
        return grids().stream().map(grid -> grid.range().name()).toList();
    }

    default int points() {
        return ParameterValues.points(grids());
    }

    /** All that the rows depend on, as it was understood, so that spelling does not count. */
    List<Object> identity();

    /**
     * For each grid point, asked for in ascending order, the work that gives its rows. That work may run on any thread.
     *
     * @param admit throws if a problem's row could not be stored
     */
    IntFunction<List<Supplier<TableRow>>> rows(Consumer<Problem> admit, Progress progress);

    /** Whether rows continue one another, and so have a branch and a note. */
    boolean follows();

    /** Whether a grid point may have several rows. */
    boolean everyBranch();

    /** The name of the whole number that comes first: the genus, or the number of cuts. */
    String countName();

    /** That number, for a proved row. */
    int count(TableRow row);

    /** The names of the numbers after it, in CSV. */
    List<String> csvNames();

    /** A cell for each of them, for a proved row. */
    List<String> csvCells(TableRow row);

    /** The same in LaTeX. */
    List<String> texNames();

    /** The cells of the first so many of them, for a proved row. */
    List<String> texCells(TableRow row);

    /** Where in the row's solution each root column is. */
    Map<String, String> sources(TableRow row);
}
