package org.boutroux.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Distinct points E, times t_R … t_0, any finite poles, and a number L of stagnation points, for which to find
 * Q = S²Δ/E, over (z − p)^2k for each pole p of order k. Immutable, exact and valid. Two problems are equal when they
 * are written the same.
 *
 * <pre>{@code
 * Problem.of("[-1, 1, 2i]", "[1]", 0).genus()  // 1
 * Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0)
 * Problem.strebel("[0, 1, inf, 0.3+0.7i]", "[1, 2, 1, 1]", "[]")
 * }</pre>
 */
public final class Problem {
    private final Singularities singularities;
    private final int stagnation;
    private final @Nullable Problem chart;
    private final @Nullable EquilibriumProblem equilibrium;

    private Problem(Singularities singularities, int stagnation, @Nullable EquilibriumProblem equilibrium) {
        singularities.check(stagnation, true);
        this.singularities = singularities;
        this.stagnation = stagnation;
        this.equilibrium = equilibrium;
        try {
            this.chart = singularities.poleAtInfinity() ? null : new Problem(singularities.chart(), stagnation, null);
        } catch (InvalidInputException e) {
            throw e.in("in the coordinate that puts the first pole at infinity");
        }
    }

    /**
     * Reads the points and the times t_R … t_0 as {@link Expression#parseList} does.
     *
     * @throws InvalidInputException if a list is unreadable or the problem is not valid
     */
    public static Problem of(String points, String times, int stagnation) {
        return of(ProblemFamily.parsePoints(points, List.of()), ProblemFamily.parseTimes(times, List.of()), stagnation);
    }

    /**
     * The problem with these points and times t_R … t_0.
     *
     * @throws InvalidInputException if points repeat, t_0 is not real, t_R is 0, L is infeasible or a limit is passed
     */
    public static Problem of(List<Expression> points, List<Expression> times, int stagnation) {
        return of(Singularities.of(points, times), stagnation);
    }

    /**
     * The problem with these points and polar parts.
     *
     * @throws InvalidInputException as above, or if a residue is not real, or a pole is repeated or in E
     */
    public static Problem of(Singularities singularities, int stagnation) {
        return new Problem(singularities, stagnation, null);
    }

    static Problem stating(EquilibriumProblem equilibrium, Singularities singularities, int stagnation) {
        return new Problem(singularities, stagnation, equilibrium);
    }

    /** Reads the points, and a potential as {@link Singularities#ofPotential} does. */
    public static Problem ofPotential(String points, String potential, String t0, int stagnation) {
        return of(
                Singularities.ofPotential(ProblemFamily.parsePoints(points, List.of()), potential, t0, List.of()),
                stagnation);
    }

    /** The Jenkins–Strebel problem, from lists as {@link Singularities#strebel(String, String, String, List)} reads them. */
    public static Problem strebel(String poles, String perimeters, String points) {
        return of(Singularities.strebel(poles, perimeters, points, List.of()), 0);
    }

    /** All that is given but L. */
    public Singularities singularities() {
        return singularities;
    }

    /** E, in the order given. */
    public List<Expression> points() {
        return singularities.points();
    }

    /** t_R … t_0. */
    public List<Expression> times() {
        return singularities.times();
    }

    /** The finite poles of √Q, in the order given. */
    public List<Pole> poles() {
        return singularities.poles();
    }

    /** Whether this was stated as a Jenkins–Strebel problem, so that its solution has mapping radii. */
    public boolean strebel() {
        return !singularities.strebelPoles().isEmpty();
    }

    /** The equilibrium problem that this one was derived from, by {@link EquilibriumProblem#withHardEdges}. */
    public Optional<EquilibriumProblem> equilibrium() {
        return Optional.ofNullable(equilibrium);
    }

    /** This problem if it has a pole at infinity, or else the same in the coordinate of {@link Singularities#chart()}. */
    public Problem chart() {
        return chart == null ? this : chart;
    }

    /** L, the degree of S. */
    public int stagnation() {
        return stagnation;
    }

    /** R, the degree of the potential at infinity, rounded up. */
    public int order() {
        return times().size() - 1;
    }

    /** M, the degree of Δ. With no finite pole and whole powers, M = 2R + N − 2 − 2L. */
    public int deltaDegree() {
        return singularities.numeratorDegree() - 2 * stagnation;
    }

    /** The genus before any drop. With no finite pole and whole powers, g = R + N − L − 2. */
    public int genus() {
        return (deltaDegree() + points().size() + 1) / 2 - 1;
    }

    /** Whether L = 0 and every pole of √Q dz is simple. Strebel's theorem then gives exactly one solution. */
    public boolean underStrebelsTheorem() {
        return order() == 0 && stagnation == 0 && singularities.poleDegree() == poles().size();
    }

    /**
     * Whether a theorem allows at most one solution: Strebel's, or linearity in S for M = 0. A finite pole spoils the
     * second, as its sign is free.
     */
    public boolean uniqueByTheorem() {
        return underStrebelsTheorem() || (deltaDegree() == 0 && poles().isEmpty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that
                && stagnation == that.stagnation
                && singularities.equals(that.singularities)
                && Objects.equals(equilibrium, that.equilibrium);
    }

    @Override
    public int hashCode() {
        return Objects.hash(singularities, stagnation, equilibrium);
    }

    @Override
    public String toString() {
        return singularities + ", L = " + stagnation;
    }
}
