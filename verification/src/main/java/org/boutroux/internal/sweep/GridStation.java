package org.boutroux.internal.sweep;

import java.util.List;
import java.util.Optional;
import org.boutroux.problem.Problem;

/**
 * What the double tier has at one grid point.
 *
 * @param point the grid point's index
 * @param problem the problem there, unless it is invalid
 * @param arrivals the solutions, by ascending branch number
 * @param failure why there are none; empty if there are some
 */
public record GridStation(int point, Optional<Problem> problem, List<Arrival> arrivals, String failure) {
    /**
     * A branch at a grid point.
     *
     * @param branch the branch
     * @param note what its row must announce, if anything
     */
    public record Arrival(Branch branch, String note) {}
}
