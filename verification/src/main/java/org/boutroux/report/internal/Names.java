package org.boutroux.report.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.picture.internal.Midpoints;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.boutroux.trajectory.internal.Factors;

/** Calls a branch point "d2" or "e5": the second root of Δ, or the fifth point of E. */
public final class Names {
    private final Map<String, DecimalComplex> places = new LinkedHashMap<>();

    private Names(Factors factors) {
        add("d", factors.deltaRoots());
        add("e", factors.points());
    }

    /** The names in one solution. */
    public static Names of(Problem problem, Certificate values) {
        return new Names(Midpoints.factors(problem, values));
    }

    /** The name of the branch point nearest to the disc's midpoint. */
    public String of(Disc at) {
        return places.entrySet().stream()
                .min(Comparator.comparing(place -> distance(place.getValue(), at)))
                .map(Map.Entry::getKey)
                .orElseThrow();
    }

    private void add(String letter, List<DecimalComplex> points) {
        for (int k = 0; k < points.size(); k++) {
            places.put(letter + (k + 1), points.get(k));
        }
    }

    static BigDecimal distance(DecimalComplex z, Disc at) {
        return z.re().subtract(at.re()).abs().add(z.im().subtract(at.im()).abs());
    }
}
