package org.boutroux.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;

/** What a first walk over some grid points leaves for the second: where branches begin, and what searches found. */
final class BranchLeads {
    /** A search gives the same solutions each time, so keeping them only saves work. */
    private static final int KEPT_SEARCHES = 64;

    private final long seed;
    private final Map<Integer, List<Approximation>> beginnings = new HashMap<>();
    private final Map<Integer, List<Approximation>> searches = new HashMap<>();

    BranchLeads(long seed) {
        this.seed = seed;
    }

    /** Notes a solution that was followed back to a grid point. */
    void add(int point, Approximation solution) {
        beginnings.computeIfAbsent(point, key -> new ArrayList<>()).add(solution);
    }

    /** The solutions noted at a grid point. */
    List<Approximation> at(int point) {
        return beginnings.getOrDefault(point, List.of());
    }

    /** Every solution that a search finds of the problem at a grid point. */
    List<Approximation> search(int point, Problem problem) {
        List<Approximation> found = searches.get(point);
        if (found == null) {
            found = Flow.solveAll(problem, seed, Progress.NONE).solutions();
            if (searches.size() < KEPT_SEARCHES) {
                searches.put(point, found);
            }
        }
        return found;
    }
}
