package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Symja's exact check of the polar part, which shares no arithmetic with the balls.
 *
 * @param disagreement what did not agree with its ball; empty when all did
 * @param defects |T_ℓ − t_ℓ| of the Q whose roots are the printed midpoints, ℓ = R … 0, rounded up
 * @param residueFormula T_0 as a formula in the coefficients of S, Δ and E
 * @param closedForm Q, where its coefficients were recognised as Gaussian rationals and it was then proved to solve
 *     the problem as posed: its polar defect is literally 0, and a symmetry or genus 0 makes its periods imaginary
 */
public record SymbolicCheck(
        Optional<String> disagreement, List<BigDecimal> defects, String residueFormula, Optional<String> closedForm) {
    public SymbolicCheck {
        defects = List.copyOf(defects);
    }
}
