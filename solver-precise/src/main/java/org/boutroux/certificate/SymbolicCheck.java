package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Symja's exact check of the polar parts, which shares no arithmetic with the balls, and what else it finds exactly.
 *
 * @param disagreement what did not agree with its ball; empty when all did
 * @param defects |T_ℓ − t_ℓ| of the Q whose roots are the printed midpoints, ℓ = R … 0, rounded up. If the certificate has
 *     a chart, these are the chart's.
 * @param residueFormula T_0 as a formula in the coefficients of S, Δ and E, likewise
 * @param closedForm Q in z, where its coefficients were recognised as Gaussian rationals and it was then proved to solve
 *     the problem as posed: its polar defects are literally 0, and a symmetry or genus 0 makes its periods imaginary
 * @param residueTheorem the periods set against the residues; there is none if infinity is a branch point
 * @param minimalPolynomials for each root of Δ, its minimal polynomial over the rationals; empty if they were not found
 */
public record SymbolicCheck(
        Optional<String> disagreement,
        List<BigDecimal> defects,
        String residueFormula,
        Optional<String> closedForm,
        Optional<ResidueTheorem> residueTheorem,
        List<String> minimalPolynomials) {
    public SymbolicCheck {
        defects = List.copyOf(defects);
        minimalPolynomials = List.copyOf(minimalPolynomials);
    }

    /** With no residue theorem and no minimal polynomials. */
    public SymbolicCheck(
            Optional<String> disagreement,
            List<BigDecimal> defects,
            String residueFormula,
            Optional<String> closedForm) {
        this(disagreement, defects, residueFormula, closedForm, Optional.empty(), List.of());
    }

    /** The same, with these minimal polynomials. */
    public SymbolicCheck with(List<String> polynomials) {
        return new SymbolicCheck(disagreement, defects, residueFormula, closedForm, residueTheorem, polynomials);
    }
}
