package org.boutroux.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.Measure;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.RealInterval;
import org.boutroux.result.Result;

/** An equilibrium problem as it was understood, and what is proved of its measure. */
public final class MeasureWording {
    /** The convention, in one line. */
    public static final String CONVENTION =
            "μ minimises ∬ log(1/|x − y|) dμ dμ + ∫ V dμ among the measures of mass m on the set.";

    /** What the constant is. */
    public static final String CONSTANT =
            "The constant is the value on the support of the effective potential V(x) − 2∫ log|x − y| dμ(y).";

    /** What {@code eval} adds for a measure. */
    public static final String VALUES =
            "The equilibrium measure μ: g(z) = ∫ log(z − x) dμ(x), from above on the real axis; its density; and μ((−∞, x])";

    /** More intervals than this are not listed in a sentence. */
    private static final int LISTED = 8;

    private MeasureWording() {}

    /** V, the set and the mass, in one line. */
    public static String problem(EquilibriumProblem problem) {
        return "the equilibrium measure of V = " + problem.potential() + " on " + set(problem) + ", with mass m = "
                + problem.mass();
    }

    static String set(EquilibriumProblem problem) {
        List<RealInterval> set = problem.set();
        return set.size() > LISTED
                ? set.size() + " intervals from " + set.get(0) + " to " + set.get(set.size() - 1)
                : set.toString().equals("[" + EquilibriumProblem.REAL_LINE + "]")
                        ? "the real line"
                        : set.stream().map(RealInterval::toString).collect(Collectors.joining(" and "));
    }

    /** A measure in a few words. */
    public static String headline(Measure measure, int digits) {
        return measure.proved()
                ? "The equilibrium measure, proved to " + Verdict.count(digits, "digit")
                : "A candidate, not proved to be the equilibrium measure";
    }

    /** What is proved of the measure, and what is not. A file's own reason is no claim, and is left out. */
    public static List<String> verdict(Measure measure) {
        if (measure.proved()) {
            return List.of(
                    "This is the equilibrium measure, and it has "
                            + Verdict.count(measure.provedValues().support().size(), "cut") + ".",
                    "The variational conditions are proved: the cuts lie in the set, the density is nowhere negative, and the effective"
                            + " potential is constant on the cuts and no lower on the rest of the set. Only the minimiser meets them.");
        }
        return List.of(
                "Not proved: that this is the equilibrium measure.",
                measure.values().isPresent()
                        ? "The numbers of the measure are proved only of a signed measure on these cuts, of mass m, whose effective potential is constant there."
                        : "Nothing is claimed of the measure.");
    }

    /** For solutions of equilibrium problems whose file does not say that they are the measure. */
    public static String unclaimed(long count) {
        return "Of " + Verdict.count(count, "solution")
                + " it is not claimed, nor proved, that the measure is the equilibrium measure.";
    }

    /** Why a measure is not proved, and what to try. */
    public static String obstacle(String reason) {
        return "The variational conditions are not proved, because " + reason
                + ". That happens at a critical potential, and very near one. Only in the second case can more digits decide it.";
    }

    /** The density as a formula in the printed polynomials. Without the proof its sign is not known. */
    public static String density(Problem problem, boolean proved) {
        String root =
                problem.points().isEmpty() ? "√|Δ(x)|" : problem.deltaDegree() == 0 ? "√(1/|E(x)|)" : "√|Δ(x)/E(x)|";
        return "|S(x)|·" + root + (problem.poles().isEmpty() ? "/π" : "/(π|D(x)|)") + (proved ? "" : ", up to sign");
    }

    /** One line for a user of {@code certify} who may have wanted an equilibrium measure. */
    public static Optional<String> pointer(Result result) {
        Problem problem = result.problem();
        boolean real = problem.equilibrium().isEmpty()
                && !problem.strebel()
                && !problem.singularities().halfPowers()
                && Stream.concat(problem.points().stream(), problem.times().stream())
                        .allMatch(Expression::isReal);
        if (!real) {
            return Optional.empty();
        }
        if (problem.singularities().hasCapacity()
                && problem.stagnation() == 0
                && problem.points().size() > 2) {
            return Optional.of(
                    "For the equilibrium measure and capacity of real intervals, use: boutroux equilibrium --on LIST");
        }
        boolean complex = result.solutions().stream()
                .flatMap(solution -> solution.values().stream())
                .flatMap(values -> values.deltaRoots().stream())
                .anyMatch(root -> root.im().abs().compareTo(root.rad()) > 0);
        return complex && !problem.singularities().hasCapacity()
                ? Optional.of(
                        "For the equilibrium measure of a real potential V = 2Φ, use: boutroux equilibrium --potential V")
                : Optional.empty();
    }
}
