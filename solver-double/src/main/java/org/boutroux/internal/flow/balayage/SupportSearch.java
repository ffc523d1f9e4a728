package org.boutroux.internal.flow.balayage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.descent.FixedFormNewton;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.RealInterval;

/** Finds the cuts of an equilibrium measure and which of their edges are hard, in doubles. Nothing is proved. */
public final class SupportSearch {
    /** The height of the first guess, in V/2m, and how often it is doubled (empirical). */
    private static final double HEIGHT = 4;

    private static final int GUESSES = 9;

    private SupportSearch() {}

    /**
     * The measure's differential. Its problem has the hard edges for E, and {@link Problem#equilibrium()}.
     *
     * @throws NoSolutionException if doubles do not suffice, or √Q dz has no pole at infinity
     */
    public static Approximation solve(EquilibriumProblem problem) {
        if (!problem.polarParts().poleAtInfinity()) {
            throw new NoSolutionException(
                    "V - 2m log|x| is bounded at infinity, where sqrt(Q) then has no pole, and that case"
                            + " is not handled; change the mass or the coefficient of a logarithm, however slightly");
        }
        Frame rough = FramedProblem.of(problem.problem()).frame();
        FramedField field = new FramedField(problem, new Frame(rough.centreRe(), BigDecimal.ZERO, rough.exponent()));
        for (int round = 0; round < GUESSES; round++) {
            Cuts guess =
                    SublevelSet.of(field, Math.scalb(HEIGHT, round), Math.max(1e-15, Math.scalb(1e-6, -10 * round)));
            Optional<Approximation> found = IteratedBalayage.from(guess)
                    .filter(last -> !last.fallsShortBeyond(guess))
                    .flatMap(last -> last.form().flatMap(form -> feasible(problem, last.cuts(), form)));
            if (found.isPresent()) {
                return found.get();
            }
            field = guess.field();
        }
        throw new NoSolutionException(
                "the support was not found in doubles; a cut may be too short beside the others, or an edge"
                        + " too near a pole");
    }

    private static Optional<Approximation> feasible(EquilibriumProblem problem, Cuts cuts, Form form) {
        try {
            return Optional.of(approximation(problem, cuts, form));
        } catch (InvalidInputException everyCutIsLostInRounding) {
            return Optional.empty();
        }
    }

    private static Approximation approximation(EquilibriumProblem problem, Cuts cuts, Form form) {
        List<Expression> hard = new ArrayList<>();
        for (Cuts.End end : cuts.ends()) {
            if (end.wall() >= 0) {
                RealInterval interval = problem.set().get(end.wall() / 2);
                hard.add((end.wall() % 2 == 0 ? interval.from() : interval.to()).orElseThrow());
            }
        }
        Approximation found = polished(problem, hard, cuts.field().frame(), form.zeros());
        if (found.drops().isEmpty()) {
            return found;
        }
        // A cut or a gap that is lost in rounding is left out. If it is there after all, the proof will say so.
        List<Zero> zeros = new ArrayList<>();
        for (Zero zero : found.form().zeros()) {
            zeros.addAll(Collections.nCopies(zero.order() / 2, new Zero(zero.at(), 1, 0)));
            zeros.addAll(Collections.nCopies(zero.order() % 2, new Zero(zero.at(), 0, 1)));
        }
        found.form()
                .droppedPoints()
                .forEach(point -> hard.remove(found.problem().points().get(point)));
        zeros.sort(Comparator.comparingInt(Zero::delta));
        return polished(problem, hard, found.frame(), zeros);
    }

    private static Approximation polished(
            EquilibriumProblem problem, List<Expression> hard, Frame frame, List<Zero> zeros) {
        int stagnation = zeros.stream().mapToInt(Zero::stagnation).sum();
        return FixedFormNewton.polish(problem.withHardEdges(hard, stagnation), frame, new Form(zeros, List.of()));
    }
}
