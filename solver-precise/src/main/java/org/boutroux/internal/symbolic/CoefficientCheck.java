package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.matheclipse.core.interfaces.IExpr;

/** The coefficients of a polynomial whose roots lie in given discs. */
final class CoefficientCheck {
    private CoefficientCheck() {}

    /** Notes each printed coefficient that no choice of roots in their discs could give. */
    static void check(String name, RoundedInput lead, List<Disc> roots, List<Disc> printed, List<String> faults) {
        List<RoundedInput> expanded = expand(lead, roots);
        for (int n = 0; n < printed.size(); n++) {
            String what = "the coefficient of z^" + (roots.size() - n) + " in " + name + ", from the printed roots,";
            PolarCheck.requireIn(printed.get(n), expanded.get(n), what, faults);
        }
    }

    /**
     * The exact coefficients of lead·Π(z − midpoint), highest power first, each with a bound on how far it can move as
     * the roots range over their discs: the coefficient of (|lead| + ε)·Π(z + |midpoint| + radius) less that of
     * |lead|·Π(z + |midpoint|).
     */
    static List<RoundedInput> expand(RoundedInput lead, List<Disc> roots) {
        List<BigDecimal> sizes = new ArrayList<>(List.of(DecimalBounds.modulus(lead.value())));
        List<BigDecimal> moves = new ArrayList<>(List.of(lead.error()));
        for (Disc root : roots) {
            BigDecimal modulus = DecimalBounds.modulus(DecimalBounds.midpoint(root));
            BigDecimal radius = root.rad().abs().round(DecimalBounds.UP);
            BigDecimal outer = modulus.add(radius, DecimalBounds.UP);
            sizes.add(BigDecimal.ZERO);
            moves.add(BigDecimal.ZERO);
            for (int n = sizes.size() - 1; n > 0; n--) {
                BigDecimal move =
                        moves.get(n - 1).multiply(outer).add(sizes.get(n - 1).multiply(radius), DecimalBounds.UP);
                moves.set(n, moves.get(n).add(move, DecimalBounds.UP));
                sizes.set(n, sizes.get(n).add(sizes.get(n - 1).multiply(modulus), DecimalBounds.UP));
            }
        }
        List<DecimalComplex> midpoints = DecimalBounds.midpoints(roots);
        int places = DecimalBounds.places(midpoints);
        int leadPlaces = DecimalBounds.places(List.of(lead.value()));
        IExpr factor = SymjaNumbers.scaled(lead.value(), leadPlaces);
        SymjaPolynomial product = SymjaPolynomial.reciprocal(DecimalBounds.scaled(midpoints, places), roots.size() + 1)
                .times(factor, 0);
        List<RoundedInput> expanded = new ArrayList<>();
        for (int n = 0; n <= roots.size(); n++) {
            IExpr coefficient = product.coefficient(n);
            expanded.add(new RoundedInput(SymjaNumbers.unscaled(coefficient, leadPlaces + n * places), moves.get(n)));
        }
        return expanded;
    }
}
