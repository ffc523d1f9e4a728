package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.problem.Problem;

/** What the symbolic check found. */
public final class SymbolicWording {
    private SymbolicWording() {}

    /** Whether it agrees. The defects are those at one pole: infinity, or the pole that the chart puts there. */
    public static String verdict(Problem problem, SymbolicCheck check) {
        BigDecimal defect = check.defects().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        String part = "the polar part"
                + (problem.poles().isEmpty()
                        ? ""
                        : problem.singularities().poleAtInfinity() ? " at infinity" : " at the first pole");
        return check.disagreement()
                .map(what -> "It disagrees: " + what)
                .orElse("It agrees" + (problem.poles().isEmpty() ? "" : ", at every pole")
                        + ". With the roots at their midpoints"
                        + (problem.singularities().poleAtInfinity() ? ", " : " in the chart, ")
                        + (defect.signum() == 0
                                ? part + " is exact."
                                : "no term of " + part + " is off by more than " + Digits.bound(defect) + "."));
    }

    /** The residue theorem as a sentence, if the result states it. */
    public static Optional<String> residueTheorem(SymbolicCheck check) {
        return check.residueTheorem()
                .map(theorem -> theorem.closingEdge().isEmpty()
                        ? "Residue theorem: the residues, and so any periods round the tree over 2πi, sum to "
                                + theorem.residueSum() + "."
                        : "Residue theorem: the periods round the tree, over 2πi, give the residues' sum "
                                + theorem.residueSum() + " within a disc of radius "
                                + Digits.bound(theorem.periodSum().rad()) + ".");
    }

    /** One line for each minimal polynomial. A root is named by its place in the list of the roots of Δ, from 1. */
    public static List<String> minimalPolynomials(SymbolicCheck check) {
        List<String> polynomials = check.minimalPolynomials();
        if (polynomials.size() == 2 && polynomials.get(0).equals(polynomials.get(1))) {
            return List.of("Minimal polynomial of both roots of Δ: " + polynomials.get(0));
        }
        return IntStream.range(0, polynomials.size())
                .mapToObj(k -> "Minimal polynomial of root " + (k + 1) + " of Δ: " + polynomials.get(k))
                .toList();
    }
}
