package org.boutroux.table;

import java.util.Arrays;
import java.util.List;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;

/**
 * All that a table's rows depend on.
 *
 * @param family the problem
 * @param grids one for each of its one or two parameters, in its order; the last varies fastest
 * @param digits the digits to certify
 * @param all whether to follow every branch that is found, rather than one
 * @param seed the seed of the flow's starts
 */
public record Sweep(ProblemFamily family, List<Grid> grids, int digits, boolean all, long seed) {
    public Sweep {
        grids = List.copyOf(grids);
        check(family.parameters(), grids, digits);
    }

    static void check(List<String> parameters, List<Grid> grids, int digits) {
        if (grids.isEmpty() || grids.size() > 2) {
            throw new InvalidInputException("a table varies one or two parameters, not " + grids.size());
        }
        if (!names(grids).equals(parameters)) {
            throw new InvalidInputException("give one grid for each of " + parameters + ", in that order");
        }
        Limits.checkDigits(digits);
        Limits.checkRows(size(grids));
    }

    /** One branch of the family with these points, times and L, over grids written as {@code x=FROM:TO:COUNT}. */
    public static Sweep of(String points, String times, int stagnation, int digits, String... grids) {
        List<Grid> parsed = Arrays.stream(grids).map(Grid::parse).toList();
        return new Sweep(ProblemFamily.of(points, times, stagnation, names(parsed)), parsed, digits, false, 1);
    }

    /** The same sweep over every branch. */
    public Sweep everyBranch() {
        return new Sweep(family, grids, digits, true, seed);
    }

    /** The number of grid points. */
    public int points() {
        return (int) size(grids);
    }

    private static long size(List<Grid> grids) {
        return grids.stream().mapToLong(Grid::count).reduce(1, Math::multiplyExact);
    }

    static List<String> names(List<Grid> grids) {
        return grids.stream().map(grid -> grid.range().name()).toList();
    }
}
