package org.boutroux.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.ShownDigits;
import org.boutroux.certificate.Status;
import org.boutroux.result.Solution;

/** What the printed numbers stand for, and how many digits they give. */
public final class NumberWording {
    /** How to read a number in a LaTeX document. */
    public static final String READING = "Digits before “…” are cut off, not rounded: the number starts with them,"
            + " and the radius is that of its enclosure. Without “…”, the number lies within the radius of what is"
            + " printed.";

    /** The head of an exported script. */
    public static final List<String> SCRIPT_HEADER = List.of(
            "Quadratic differentials Q = S^2 Delta / E, copied from a saved result of Boutroux.",
            "Exporting proves nothing again: `boutroux verify` does that.",
            "Read each solution's status and statement first: they say what is proved.",
            "NAME_rad bounds the error of NAME as this language reads it. Without a NAME_rad, nothing is proved.",
            "Coefficients, times and polar start at the highest power. Q(solution, z) uses the midpoints.");

    /** What {@code eval} does. */
    public static final String LEVELS =
            "Encloses the level |u| at given points. For R = 0, t0 = 1 or -1 and no finite pole it is Green's function of {u = 0}.";

    private NumberWording() {}

    /** Whose digits are shown for these solutions, of which at least one is proved. No full stop is added. */
    public static String provedDigits(List<Solution> solutions) {
        List<Status> statuses = solutions.stream()
                .filter(Solution::proved)
                .map(Solution::status)
                .distinct()
                .toList();
        String whose = statuses.size() == 1 ? whose(statuses.get(0)) : "the Q that each status speaks of";
        return "Digits before " + Digits.MORE + " are proved, not rounded"
                + (solutions.stream().filter(Solution::proved).allMatch(ExistenceWording::isProved)
                        ? ""
                        : ", but only of " + whose);
    }

    /** The heading of one solution's levels. */
    public static String levels(Status status, int number) {
        return "Level |u| of solution " + number + ", " + status.label()
                + (status == Status.CERTIFIED ? "" : ": these enclose the levels of " + whose(status))
                + (status == Status.RESIDUALS_CERTIFIED ? ", along every straight path from a branch point" : "");
    }

    private static String whose(Status status) {
        return status == Status.CERTIFIED_REDUCED
                ? "the reduced problem's solution"
                : "the Q whose roots are the midpoints";
    }

    /** The digits that the radii give, quantity by quantity, for problems with or without more than points and times. */
    public static String shown(ShownDigits shown, boolean poles) {
        List<String> parts = new ArrayList<>();
        if (shown.roots() != ShownDigits.EXACT) {
            parts.add("the roots to " + digits(shown.roots()) + " of the problem's length");
        }
        if (shown.capacity() != ShownDigits.EXACT) {
            parts.add((poles ? "any capacity and mapping radii to " : "the capacity to ") + digits(shown.capacity()));
        }
        parts.add("the Robin constant "
                + (shown.robin() == ShownDigits.EXACT
                        ? "exactly"
                        : "to " + digits(shown.robin()) + " of the periods' scale"));
        parts.add((poles ? "t0 and any other residues " : "t0 ")
                + (shown.t0() == ShownDigits.EXACT ? "exactly" : "to " + digits(shown.t0())));
        return "The radii give " + String.join(", ", parts) + ".";
    }

    /** For radii that give fewer digits than the result names. */
    public static String loose(int digits) {
        return "It is loose: it names " + Verdict.count(digits, "digit") + ", and some of its radii give fewer.";
    }

    private static String digits(int count) {
        return Verdict.count(Math.max(0, count), "digit");
    }

    /** For which paths the constants of a {@code residuals-certified} solution were proved. */
    public static String rays(boolean everyRay) {
        return "Under residuals-certified the Robin constant and the capacity depend on the path to infinity. They are proved to lie in their intervals along "
                + (everyRay
                        ? "every ray from a branch point."
                        : "one ray from a branch point, which the file does not record; certify again for intervals that hold along all.");
    }
}
