package org.boutroux.table;

import java.util.Arrays;
import java.util.List;
import org.boutroux.problem.EquilibriumFamily;

/**
 * All that the rows of a table of equilibrium measures depend on.
 *
 * @param family the potential, set and mass
 * @param grids one for each of its one or two parameters, in its order; the last varies fastest
 * @param digits the digits to certify
 */
public record EquilibriumSweep(EquilibriumFamily family, List<Grid> grids, int digits) {
    public EquilibriumSweep {
        grids = List.copyOf(grids);
        Sweep.check(family.parameters(), grids, digits);
    }

    /** The measures of this potential, set and mass, over grids written as {@code t=FROM:TO:COUNT}. */
    public static EquilibriumSweep of(String potential, String on, String mass, int digits, String... grids) {
        List<Grid> parsed = Arrays.stream(grids).map(Grid::parse).toList();
        return new EquilibriumSweep(EquilibriumFamily.of(potential, on, mass, Sweep.names(parsed)), parsed, digits);
    }
}
