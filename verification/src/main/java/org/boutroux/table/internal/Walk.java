package org.boutroux.table.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;
import org.boutroux.table.internal.Station.Arrival;
import org.jspecify.annotations.Nullable;

/**
 * Follows the branches over a grid, in doubles. Each grid point is reached by one fixed path: along the first
 * parameter, and from there along the second. So what it finds at a point does not depend on which others are asked
 * for, and shards and resumed runs agree bit for bit with an unbroken run.
 */
final class Walk {
    /** Along each parameter, every branch is sought at the start and after each of this many equal stretches. */
    private static final int SEARCHES = 16;

    private final Sweep sweep;
    private final Progress progress;
    private final int lineLength;

    /** At the head of the current line, and on it. */
    private @Nullable State head;

    private @Nullable State state;

    /**
     * @param last the branches at the last point that had any
     * @param numbered the highest branch number given so far
     */
    private record State(Station station, Map<String, Expression> values, List<Branch> last, int numbered) {}

    Walk(Sweep sweep, Progress progress) {
        this.sweep = sweep;
        this.progress = progress;
        this.lineLength = sweep.grids().size() == 1 ? 1 : sweep.grids().get(1).count();
    }

    /** The station at a grid point, which must not come before the last one asked for. */
    Station at(int point) {
        int start = point - point % lineLength;
        while (head == null || head.station().point() < start) {
            head = step(head, head == null ? 0 : head.station().point() + lineLength, point);
            state = head;
        }
        while (state == null || state.station().point() < point) {
            state = step(state, state == null ? 0 : state.station().point() + 1, point);
        }
        return state.station();
    }

    private State step(@Nullable State before, int point, int goal) {
        if (point < goal && point / lineLength % 64 + point % lineLength % 64 == 0) {
            progress.report("following in doubles to grid point " + (goal + 1) + ", now at " + (point + 1));
        }
        Map<String, Expression> values = values(point);
        List<Branch> last = before == null ? List.of() : before.last();
        int numbered = before == null ? 0 : before.numbered();
        Optional<Problem> problem = Optional.empty();
        try {
            problem = Optional.of(sweep.family().at(values));
            List<Arrival> arrivals = arrive(before, point, values, problem.get());
            List<Branch> branches = arrivals.stream().map(Arrival::branch).toList();
            int highest = Math.max(numbered, branches.get(branches.size() - 1).number());
            return new State(new Station(point, problem, arrivals, ""), values, branches, highest);
        } catch (RuntimeException e) {
            return new State(new Station(point, problem, List.of(), reason(e)), values, last, numbered);
        }
    }

    /** What a row says of an exception. One row's fault must not stop the rest, even if it is the program's. */
    static String reason(RuntimeException e) {
        boolean expected = e instanceof InvalidInputException || e instanceof NoSolutionException;
        return expected ? String.valueOf(e.getMessage()) : "internal error, please report it: " + e;
    }

    private List<Arrival> arrive(@Nullable State before, int point, Map<String, Expression> values, Problem problem) {
        List<Arrival> arrivals = new ArrayList<>();
        List<Branch> lost = new ArrayList<>();
        if (before != null) {
            for (Branch branch : before.last()) {
                Optional<Approximation> moved = before.station().arrivals().isEmpty()
                        ? Optional.empty()
                        : Follower.follow(branch.at(), sweep.family(), before.values(), values, problem);
                moved.ifPresentOrElse(
                        at -> arrivals.add(new Arrival(branch.followedTo(at), "")), () -> lost.add(branch));
            }
        }
        if (problem.uniqueByTheorem() && !lost.isEmpty()) {
            Branch branch = lost.get(0).matchedTo(Flow.solve(problem, sweep.seed(), Progress.NONE));
            return List.of(new Arrival(branch, afresh(problem)));
        }
        if (arrivals.isEmpty() || !lost.isEmpty() || (sweep.all() && !problem.uniqueByTheorem() && searchesAt(point))) {
            int number = before == null ? 0 : before.numbered();
            // A later line whose head had no solution starts its numbers again, but is not the table's start.
            boolean first = number == 0 && (lineLength == 1 || point < lineLength);
            String note = first ? "" : afresh(problem);
            for (Approximation found : search(problem, arrivals)) {
                arrivals.add(new Arrival(Branch.start(++number, found), note));
            }
        }
        if (!lost.isEmpty()) {
            Arrival first = arrivals.get(0);
            String numbers = lost.stream().map(branch -> "" + branch.number()).collect(Collectors.joining(", "));
            String note = (lost.size() == 1 ? "branch " : "branches ") + numbers + " could not be followed to here";
            arrivals.set(0, new Arrival(first.branch(), first.note().isEmpty() ? note : note + "; " + first.note()));
        }
        return arrivals;
    }

    /** What a row announces if it does not continue another. */
    private static String afresh(Problem problem) {
        if (!problem.uniqueByTheorem()) {
            return "new branch, not continued from an earlier row";
        }
        boolean several = problem.stagnation() > 1 || problem.deltaDegree() > 1;
        return several ? "solved afresh, so root columns may have swapped" : "";
    }

    private List<Approximation> search(Problem problem, List<Arrival> followed) {
        if (!sweep.all()) {
            return List.of(Flow.solve(problem, sweep.seed(), Progress.NONE));
        }
        try {
            return Fresh.solutions(
                    problem,
                    followed.stream().map(arrival -> arrival.branch().at()).toList(),
                    sweep.seed());
        } catch (NoSolutionException e) {
            if (followed.isEmpty()) {
                throw e;
            }
            return List.of();
        }
    }

    private boolean searchesAt(int point) {
        boolean onLine = point % lineLength > 0;
        long k = onLine ? point % lineLength : point / lineLength;
        long steps = sweep.grids().get(onLine ? 1 : 0).count() - 1L;
        return k == 0 || SEARCHES * k / steps > SEARCHES * (k - 1) / steps;
    }

    private Map<String, Expression> values(int point) {
        Map<String, Expression> values = new HashMap<>();
        int[] indices = {point / lineLength, point % lineLength};
        for (int axis = 0; axis < sweep.grids().size(); axis++) {
            Grid grid = sweep.grids().get(axis);
            values.put(grid.range().name(), grid.value(indices[axis]));
        }
        return values;
    }
}
