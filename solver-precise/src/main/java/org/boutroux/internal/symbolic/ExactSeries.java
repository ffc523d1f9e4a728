package org.boutroux.internal.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Power series in w = 1/z, as lists of exact coefficients from w⁰ on. A polynomial in z, highest power first, is such a
 * list. Symja's own {@code Series} is not used: it gets some products wrong.
 */
final class ExactSeries {
    private ExactSeries() {}

    /** The coefficient of wⁿ, which is 0 beyond the list. */
    static IExpr at(List<IExpr> series, int n) {
        return n < series.size() ? series.get(n) : SymjaNumbers.ZERO;
    }

    /** The first {@code length} terms of Π (1 − root·w), or all if there are fewer. */
    static List<IExpr> withRoots(List<IExpr> roots, int length) {
        List<IExpr> p = new ArrayList<>(List.of(SymjaNumbers.ONE));
        for (IExpr root : roots) {
            if (p.size() < length) {
                p.add(SymjaNumbers.ZERO);
            }
            IExpr opposite = SymjaNumbers.multiply(SymjaNumbers.MINUS_ONE, root);
            for (int n = p.size() - 1; n > 0; n--) {
                p.set(n, SymjaNumbers.add(p.get(n), SymjaNumbers.multiply(opposite, p.get(n - 1))));
            }
        }
        return p;
    }

    static List<IExpr> multiply(List<IExpr> a, List<IExpr> b, int length) {
        List<IExpr> product = new ArrayList<>(Collections.nCopies(length, SymjaNumbers.ZERO));
        for (int j = 0; j < Math.min(a.size(), length); j++) {
            for (int k = 0; k < Math.min(b.size(), length - j); k++) {
                product.set(j + k, SymjaNumbers.add(product.get(j + k), SymjaNumbers.multiply(a.get(j), b.get(k))));
            }
        }
        return product;
    }

    /**
     * c = √(Δ/E) for monic Δ and E, by comparing coefficients: with q·E = Δ and c² = q,
     * q_n = Δ_n − Σ E_k q_(n−k) over 0 < k ≤ n, and 2c_n = q_n − Σ c_k c_(n−k) over 0 < k < n.
     */
    static List<IExpr> rootOfQuotient(List<IExpr> delta, List<IExpr> e, int length) {
        List<IExpr> q = new ArrayList<>(List.of(SymjaNumbers.ONE));
        List<IExpr> c = new ArrayList<>(List.of(SymjaNumbers.ONE));
        for (int n = 1; n < length; n++) {
            IExpr rest = at(delta, n);
            for (int k = 1; k <= n && k < e.size(); k++) {
                rest = SymjaNumbers.subtract(rest, SymjaNumbers.multiply(e.get(k), q.get(n - k)));
            }
            q.add(rest);
            if (n % 2 == 0) {
                rest = SymjaNumbers.subtract(rest, SymjaNumbers.multiply(c.get(n / 2), c.get(n / 2)));
            }
            rest = SymjaNumbers.multiply(SymjaNumbers.HALF, rest);
            for (int k = 1; 2 * k < n; k++) {
                rest = SymjaNumbers.subtract(rest, SymjaNumbers.multiply(c.get(k), c.get(n - k)));
            }
            c.add(rest);
        }
        return c;
    }

    /** The polynomial p(z + centre), by repeated synthetic division. */
    static List<IExpr> shift(List<IExpr> p, IExpr centre) {
        List<IExpr> shifted = new ArrayList<>(p);
        for (int last = p.size() - 1; last > 0 && !SymjaNumbers.isZero(centre); last--) {
            for (int n = 1; n <= last; n++) {
                shifted.set(n, SymjaNumbers.add(shifted.get(n), SymjaNumbers.multiply(centre, shifted.get(n - 1))));
            }
        }
        return shifted;
    }

    /** The non-zero polynomial p less its factors z. */
    static List<IExpr> withoutZeroRoots(List<IExpr> p) {
        int size = p.size();
        while (size > 1 && SymjaNumbers.isZero(p.get(size - 1))) {
            size--;
        }
        return p.subList(0, size);
    }
}
