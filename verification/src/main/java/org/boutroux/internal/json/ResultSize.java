package org.boutroux.internal.json;

import java.io.StringReader;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;

/** Keeps what {@code certify} and {@code table} write within what {@code verify} reads. */
public final class ResultSize {
    /** A disc's characters beyond its 2D digits: guard digits, keys, indentation, and its share of the diagnostics. */
    private static final int DISC_OVERHEAD = 160;

    /** A disc is four JSON values; the fifth is its share of the diagnostics. */
    private static final int DISC_VALUES = 5;

    /** The flow's history, Newton's steps and the rest, for one solution. */
    private static final int OTHER_VALUES = 200;

    private static final int VALUE_CHARACTERS = 20;

    private ResultSize() {}

    /**
     * Refuses, before the work of proving them, solutions that may not fit in one result. The size is an estimate.
     *
     * @throws InvalidInputException saying how many digits would fit
     */
    public static void checkPlanned(Problem problem, int digits, int solutions) {
        checkPlanned(problem, digits, solutions, "or leave out --json and --out to see the report alone");
    }

    /** The same for one row of a table. */
    public static void checkPlannedRow(Problem problem, int digits) {
        checkPlanned(problem, digits, 1, "or write a .csv table");
    }

    private static void checkPlanned(Problem problem, int digits, int solutions, String otherwise) {
        // Roots, coefficients, 2g periods with their ends, the polar part, two constants and the periods' sum.
        long roots = (long) problem.stagnation() + problem.deltaDegree();
        long discs = roots + (roots + 2) + 6L * problem.genus() + (problem.order() + 1) + 3;
        // Each pole adds its polar part and a mapping radius, and a chart says everything again.
        discs = (discs + problem.singularities().poleDegree() + problem.poles().size())
                * (problem.singularities().poleAtInfinity() ? 1 : 2);
        long room = (long) Limits.RESULT_BYTES / solutions - OTHER_VALUES * VALUE_CHARACTERS;
        long fitting = (room / discs - DISC_OVERHEAD) / 2;
        if (fitting < 1 || solutions * (DISC_VALUES * discs + OTHER_VALUES) > JsonInput.VALUES) {
            throw new InvalidInputException("the search found " + solutions + " solutions, which may exceed what"
                    + " verify reads in one result; save one at a time with --seed in place of --all, " + otherwise);
        }
        if (digits > fitting) {
            throw new InvalidInputException(Verdict.count(solutions, "solution") + " at " + digits
                    + " digits may exceed the " + (Limits.RESULT_BYTES >> 20) + " MB that verify reads in one result;"
                    + " ask for at most " + Verdict.count(fitting, "digit") + ", " + otherwise);
        }
    }

    /** Reads the text as {@code verify} would, which also covers what the estimate cannot foresee. */
    public static void checkWritten(String text) {
        try (JsonInput input = new JsonInput(new StringReader(text))) {
            new ResultParser(false).skim(input.next().orElseThrow());
        } catch (InvalidInputException | FalseClaim e) {
            throw new InvalidInputException("the result is not saved, as verify could not read it: " + e.getMessage());
        }
    }
}
