package org.boutroux.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.sweep.GridStation.Arrival;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.table.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Follows the branches over a grid, in doubles. Each grid point is reached by one fixed path: along the first
 * parameter, and from there along the second. So what it finds at a point does not depend on which others are asked
 * for, and shards and resumed runs agree bit for bit with an unbroken run.
 *
 * <p>Rows are written in order, so a branch that a search finds late must be known before the rows that it reaches back
 * to. When every branch is sought, each leg of the path is therefore walked twice: first to scout, then to give rows.
 */
public final class GridWalk {
    /** Along each parameter, every branch is sought at the start and after each of this many equal stretches. */
    private static final int SEARCHES = 16;

    private final Sweep sweep;
    private final Progress progress;
    private final int lineLength;

    /** Along the first parameter, and from there along the second. */
    private @Nullable Leg spine;

    private @Nullable Leg line;

    /**
     * @param last the branches at the last point that had any
     * @param numbered the highest branch number given so far
     */
    private record State(GridStation station, Map<String, Expression> values, List<Branch> last, int numbered) {}

    /** The grid points from one state onward, at a fixed stride. */
    private final class Leg {
        private final int start;
        private final int stride;
        private final BranchLeads leads = new BranchLeads(sweep.seed());
        private State state;

        Leg(State first, int stride, int count) {
            this.start = first.station().point();
            this.stride = stride;
            boolean unique =
                    first.station().problem().map(Problem::uniqueByTheorem).orElse(false);
            if (sweep.all() && !unique) {
                scout(first, start + (count - 1) * stride);
            }
            state = joined(first, leads);
        }

        State at(int point) {
            while (state.station().point() < point) {
                int next = state.station().point() + stride;
                if (next < point && next / lineLength % 64 + next % lineLength % 64 == 0) {
                    progress.report("following in doubles to grid point " + (point + 1) + ", now at " + (next + 1));
                }
                state = joined(step(state, next, leads), leads);
            }
            return state;
        }

        private void scout(State first, int end) {
            for (State here = first; here.station().point() < end; ) {
                int known = here.numbered();
                int point = here.station().point() + stride;
                progress.report("looking ahead for branches, at grid point " + (point + 1) + " of " + sweep.points());
                here = step(here, point, leads);
                List<Arrival> arrivals = here.station().arrivals();
                for (int k = 0; k < arrivals.size(); k++) {
                    if (arrivals.get(k).branch().number() > known) {
                        traceBack(arrivals.get(k).branch().at(), solutions(arrivals.subList(0, k)), point);
                    }
                }
            }
        }

        /**
         * Follows a new branch back until it is lost or has become one of the {@code older} ones. The earliest point
         * may be a fork, which cannot be followed out of, so the next gets a lead too.
         */
        private void traceBack(Approximation found, List<Approximation> older, int from) {
            Approximation earliest = found;
            Approximation next = found;
            List<Approximation> others = older;
            int point = from;
            for (; point > start; point -= stride) {
                List<Approximation> moved = back(List.of(earliest), point);
                if (moved.isEmpty()) {
                    break;
                }
                others = back(others, point);
                if (FreshSolutions.among(moved.get(0).problem(), others, moved).isEmpty()) {
                    break;
                }
                next = earliest;
                earliest = moved.get(0);
                progress.report("following a branch back, at grid point " + (point + 1) + " of " + sweep.points());
            }
            if (point < from) {
                leads.add(point, earliest);
                leads.add(point + stride, next);
            }
        }

        /** Those of the solutions at a point that can be followed to the point before, as they are there. */
        private List<Approximation> back(List<Approximation> solutions, int point) {
            Map<String, Expression> from = values(point);
            Map<String, Expression> to = values(point - stride);
            try {
                Problem goal = FamilyMembers.at(sweep.family(), to);
                return solutions.stream()
                        .flatMap(at -> BranchFollower.follow(at, sweep.family(), from, to, goal).stream())
                        .toList();
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException barred) {
                // As on the way out, a fault at one point must not stop the table.
                return List.of();
            }
        }
    }

    public GridWalk(Sweep sweep, Progress progress) {
        this.sweep = sweep;
        this.progress = progress;
        this.lineLength = sweep.grids().size() == 1 ? 1 : sweep.grids().get(1).count();
    }

    /** The station at a grid point, which must not come before the last one asked for. */
    public GridStation at(int point) {
        if (spine == null) {
            State first = step(null, 0, new BranchLeads(sweep.seed()));
            Limits.checkRows((long) sweep.points()
                    * Math.max(1, first.station().arrivals().size()));
            spine = new Leg(first, lineLength, sweep.grids().get(0).count());
        }
        int start = point - point % lineLength;
        if (line == null || line.start != start) {
            line = new Leg(spine.at(start), 1, lineLength);
        }
        return line.at(point).station();
    }

    private State step(@Nullable State before, int point, BranchLeads leads) {
        Map<String, Expression> values = values(point);
        List<Branch> last = before == null ? List.of() : before.last();
        int numbered = before == null ? 0 : before.numbered();
        Optional<Problem> problem = Optional.empty();
        try {
            problem = Optional.of(FamilyMembers.at(sweep.family(), values));
            return state(point, problem, values, arrive(before, point, values, problem.get(), leads), numbered);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new State(new GridStation(point, problem, List.of(), reason(e)), values, last, numbered);
        }
    }

    private static State state(
            int point,
            Optional<Problem> problem,
            Map<String, Expression> values,
            List<Arrival> arrivals,
            int numbered) {
        List<Branch> branches = arrivals.stream().map(Arrival::branch).toList();
        int highest = Math.max(numbered, branches.get(branches.size() - 1).number());
        return new State(new GridStation(point, problem, arrivals, ""), values, branches, highest);
    }

    /** The state with the branches that were followed back to its point, but for those that it has. */
    private static State joined(State state, BranchLeads leads) {
        GridStation station = state.station();
        List<Approximation> offered = leads.at(station.point());
        if (offered.isEmpty()) {
            return state;
        }
        Problem problem = station.problem().orElseThrow();
        List<Arrival> arrivals = new ArrayList<>(station.arrivals());
        int number = state.numbered();
        for (Approximation found : FreshSolutions.among(problem, solutions(arrivals), offered)) {
            arrivals.add(new Arrival(Branch.start(++number, found), station.point() == 0 ? "" : afresh(problem)));
        }
        return state(station.point(), station.problem(), state.values(), arrivals, number);
    }

    private static List<Approximation> solutions(List<Arrival> arrivals) {
        return arrivals.stream().map(arrival -> arrival.branch().at()).toList();
    }

    /** What a row says of an exception. One row's fault must not stop the rest, even if it is the program's. */
    public static String reason(RuntimeException e) {
        boolean expected = e instanceof InvalidInputException || e instanceof NoSolutionException;
        return expected ? String.valueOf(e.getMessage()) : "internal error, please report it: " + e;
    }

    private List<Arrival> arrive(
            @Nullable State before, int point, Map<String, Expression> values, Problem problem, BranchLeads leads) {
        List<Arrival> arrivals = new ArrayList<>();
        List<Branch> lost = new ArrayList<>();
        if (before != null) {
            for (Branch branch : before.last()) {
                Optional<Approximation> moved = before.station().arrivals().isEmpty()
                        ? Optional.empty()
                        : BranchFollower.follow(branch.at(), sweep.family(), before.values(), values, problem);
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
            for (Approximation found : search(point, problem, arrivals, leads)) {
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

    private List<Approximation> search(int point, Problem problem, List<Arrival> followed, BranchLeads leads) {
        if (!sweep.all()) {
            return List.of(Flow.solve(problem, sweep.seed(), Progress.NONE));
        }
        try {
            return FreshSolutions.among(problem, solutions(followed), leads.search(point, problem));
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
        return ParameterValues.exact(sweep.grids(), point);
    }
}
