package org.boutroux.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.SymbolicCheck;

/** What the symbolic check found, beyond its verdict. */
public final class SymbolicWording {
    private SymbolicWording() {}

    /** The residue theorem as a sentence, if the result states it. */
    public static Optional<String> residueTheorem(SymbolicCheck check) {
        return check.residueTheorem()
                .map(theorem -> theorem.closingEdge().isEmpty()
                        ? "Residue theorem: there is no branch point, so no period, and the residues sum to "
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
