package org.boutroux.symbolic.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Power series in w = 1/z, as lists of exact coefficients from w⁰ on. A polynomial in z, highest power first, is such a
 * list. Symja's own {@code Series} is not used: it gets some products wrong.
 */
final class Series {
    private Series() {}

    /** The coefficient of wⁿ, which is 0 beyond the list. */
    static IExpr at(List<IExpr> series, int n) {
        return n < series.size() ? series.get(n) : Exact.ZERO;
    }

    /** The first {@code length} terms of Π (1 − root·w), or all if there are fewer. */
    static List<IExpr> withRoots(List<IExpr> roots, int length) {
        List<IExpr> p = new ArrayList<>(List.of(Exact.ONE));
        for (IExpr root : roots) {
            if (p.size() < length) {
                p.add(Exact.ZERO);
            }
            IExpr opposite = Exact.multiply(Exact.MINUS_ONE, root);
            for (int n = p.size() - 1; n > 0; n--) {
                p.set(n, Exact.add(p.get(n), Exact.multiply(opposite, p.get(n - 1))));
            }
        }
        return p;
    }

    static List<IExpr> multiply(List<IExpr> a, List<IExpr> b, int length) {
        List<IExpr> product = new ArrayList<>(Collections.nCopies(length, Exact.ZERO));
        for (int j = 0; j < Math.min(a.size(), length); j++) {
            for (int k = 0; k < Math.min(b.size(), length - j); k++) {
                product.set(j + k, Exact.add(product.get(j + k), Exact.multiply(a.get(j), b.get(k))));
            }
        }
        return product;
    }

    /**
     * c = √(Δ/E) for monic Δ and E, by comparing coefficients: with q·E = Δ and c² = q,
     * q_n = Δ_n − Σ E_k q_(n−k) over 0 < k ≤ n, and 2c_n = q_n − Σ c_k c_(n−k) over 0 < k < n.
     */
    static List<IExpr> rootOfQuotient(List<IExpr> delta, List<IExpr> e, int length) {
        List<IExpr> q = new ArrayList<>(List.of(Exact.ONE));
        List<IExpr> c = new ArrayList<>(List.of(Exact.ONE));
        for (int n = 1; n < length; n++) {
            IExpr rest = at(delta, n);
            for (int k = 1; k <= n && k < e.size(); k++) {
                rest = Exact.subtract(rest, Exact.multiply(e.get(k), q.get(n - k)));
            }
            q.add(rest);
            if (n % 2 == 0) {
                rest = Exact.subtract(rest, Exact.multiply(c.get(n / 2), c.get(n / 2)));
            }
            rest = Exact.multiply(Exact.HALF, rest);
            for (int k = 1; 2 * k < n; k++) {
                rest = Exact.subtract(rest, Exact.multiply(c.get(k), c.get(n - k)));
            }
            c.add(rest);
        }
        return c;
    }

    /** The polynomial p(z + centre), by repeated synthetic division. */
    static List<IExpr> shift(List<IExpr> p, IExpr centre) {
        List<IExpr> shifted = new ArrayList<>(p);
        for (int last = p.size() - 1; last > 0 && !Exact.isZero(centre); last--) {
            for (int n = 1; n <= last; n++) {
                shifted.set(n, Exact.add(shifted.get(n), Exact.multiply(centre, shifted.get(n - 1))));
            }
        }
        return shifted;
    }

    /** The non-zero polynomial p less its factors z. */
    static List<IExpr> withoutZeroRoots(List<IExpr> p) {
        int size = p.size();
        while (size > 1 && Exact.isZero(p.get(size - 1))) {
            size--;
        }
        return p.subList(0, size);
    }
}
