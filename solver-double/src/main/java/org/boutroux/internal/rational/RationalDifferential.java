package org.boutroux.internal.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;

/** Any rational Q, from its text to its zeros and poles. */
public final class RationalDifferential {
    private static final int FIRST_DIGITS = 40;
    private static final int MOST_DIGITS = 1280;

    private RationalDifferential() {}

    /**
     * The divisor whose level lines of u are the curves on which e^(−i·phase)·√Q dz is real: that of
     * −e^(−2i·phase)·Q. Its sites ascend by real part, and then by imaginary part.
     *
     * @throws InvalidInputException if the text is no rational function of z, is 0, or passes a limit
     */
    public static Divisor divisor(String text, Expression phase) {
        FactoredFunction q = FactoredFunction.parse(text);
        if (q.constant().isZero()) {
            throw new InvalidInputException("it is 0 everywhere, and so has no trajectories");
        }
        RoundedComplex constant = q.constant().rounded(new MathContext(FIRST_DIGITS));
        String root = Expression.of(constant.re(), constant.im()).text();
        DecimalComplex lead = Expression.parse("i*exp(-i*(" + phase.text() + "))*sqrt(" + root + ")")
                .value(25);
        List<Divisor.Site> sites = sites(q);
        Divisor divisor = new Divisor(lead, sites, false);
        if (divisor.size() < sites.size()) {
            throw tooClose();
        }
        return divisor;
    }

    private static List<Divisor.Site> sites(FactoredFunction q) {
        Map<AberthRoots, Integer> factors = new LinkedHashMap<>();
        q.powers().forEach((factor, order) -> factors.put(new AberthRoots(factor), order));
        List<AberthRoots> unresolved = List.copyOf(factors.keySet());
        for (int digits = FIRST_DIGITS; !unresolved.isEmpty(); digits *= 2) {
            if (digits > MOST_DIGITS) {
                throw tooClose();
            }
            for (AberthRoots factor : unresolved) {
                factor.refine(digits);
            }
            List<RoundedComplex> all = factors.keySet().stream()
                    .flatMap(factor -> factor.roots().stream())
                    .toList();
            unresolved = factors.keySet().stream()
                    .filter(factor -> !factor.isResolvedAmong(all))
                    .toList();
        }
        List<Divisor.Site> sites = new ArrayList<>();
        factors.forEach((factor, order) -> factor.roots()
                .forEach(z -> sites.add(new Divisor.Site(new DecimalComplex(z.re(), z.im()), order, false))));
        // Real parts are first rounded, or their errors would decide the order of a conjugate pair.
        BigDecimal extent = sites.stream()
                .map(site -> site.at()
                        .re()
                        .subtract(sites.get(0).at().re())
                        .abs()
                        .max(site.at().im().subtract(sites.get(0).at().im()).abs()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        int places = 18 - extent.precision() + extent.scale();
        sites.sort(Comparator.comparing((Divisor.Site site) -> site.at().re().setScale(places, RoundingMode.HALF_EVEN))
                .thenComparing(site -> site.at().im()));
        return sites;
    }

    private static InvalidInputException tooClose() {
        return new InvalidInputException("some of its zeros and poles are too close together to tell apart");
    }
}
