package org.boutroux.internal.sweep;

import java.util.List;
import java.util.Optional;
import org.boutroux.problem.Problem;
import org.boutroux.result.Solution;

/**
 * One solution at one grid point, or the failure to get one.
 *
 * @param parameters the grid point
 * @param problem the problem there, unless it is invalid
 * @param solution what is proved
 * @param branch the number of its branch, or 0 if no solution was found
 * @param roots the L roots of S and the M of Δ in the order of the columns; none if nothing is proved
 * @param note where the row does not simply continue the one before, how; otherwise empty
 */
public record TableRow(
        List<ParameterValues.Printed> parameters,
        Optional<Problem> problem,
        Solution solution,
        int branch,
        List<RootColumns.Root> roots,
        String note) {

    /** The same row with one more sentence in its note. */
    public TableRow noting(String more) {
        return new TableRow(parameters, problem, solution, branch, roots, note.isEmpty() ? more : note + "; " + more);
    }
}
