package org.boutroux.symbolic.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.matheclipse.core.interfaces.IExpr;

/** The coefficients of a polynomial whose roots lie in given discs. */
final class Coefficients {
    private Coefficients() {}

    /** Notes each printed coefficient that no choice of roots in their discs could give. */
    static void check(String name, Rounded lead, List<Disc> roots, List<Disc> printed, List<String> faults) {
        List<Rounded> expanded = expand(lead, roots);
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
    static List<Rounded> expand(Rounded lead, List<Disc> roots) {
        List<BigDecimal> sizes = new ArrayList<>(List.of(Bounds.modulus(lead.value())));
        List<BigDecimal> moves = new ArrayList<>(List.of(lead.error()));
        for (Disc root : roots) {
            BigDecimal modulus = Bounds.modulus(Bounds.midpoint(root));
            BigDecimal radius = root.rad().abs().round(Bounds.UP);
            BigDecimal outer = modulus.add(radius, Bounds.UP);
            sizes.add(BigDecimal.ZERO);
            moves.add(BigDecimal.ZERO);
            for (int n = sizes.size() - 1; n > 0; n--) {
                BigDecimal move =
                        moves.get(n - 1).multiply(outer).add(sizes.get(n - 1).multiply(radius), Bounds.UP);
                moves.set(n, moves.get(n).add(move, Bounds.UP));
                sizes.set(n, sizes.get(n).add(sizes.get(n - 1).multiply(modulus), Bounds.UP));
            }
        }
        List<DecimalComplex> midpoints = Bounds.midpoints(roots);
        int places = Bounds.places(midpoints);
        int leadPlaces = Bounds.places(List.of(lead.value()));
        IExpr factor = Exact.scaled(lead.value(), leadPlaces);
        List<IExpr> monic = Series.withRoots(Bounds.scaled(midpoints, places), roots.size() + 1);
        List<Rounded> expanded = new ArrayList<>();
        for (int n = 0; n < monic.size(); n++) {
            IExpr coefficient = Exact.multiply(factor, monic.get(n));
            expanded.add(new Rounded(Exact.unscaled(coefficient, leadPlaces + n * places), moves.get(n)));
        }
        return expanded;
    }
}
