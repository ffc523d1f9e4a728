package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ResidueTheorem;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * Checks a certificate's polar part and coefficients by another route than the proof's: Symja expands the polynomials
 * whose roots are the printed midpoints, exactly, and compares coefficients in (√Q)²·E = S²Δ. Safe from any thread.
 */
public final class PolarCheck {
    private PolarCheck() {}

    /** Starts to load Symja in the background, and returns at once. */
    public static void warmUp() {
        Symja.loadInBackground();
    }

    /**
     * Checks that each polar disc, at infinity and at the finite poles, holds both the given coefficient and that of the
     * printed midpoints, and that each disc of a coefficient of S or Δ fits the roots' discs. If the certificate has a
     * chart, the midpoints are the chart's.
     *
     * @param droppedPoints indices of the points of the chart's E that the reduced form leaves out
     */
    public static SymbolicCheck check(Problem problem, List<Integer> droppedPoints, Certificate certificate) {
        return check(problem, droppedPoints, certificate, Optional.empty());
    }

    /** The same, with the residue theorem if its left side is given. */
    public static SymbolicCheck check(
            Problem problem,
            List<Integer> droppedPoints,
            Certificate certificate,
            Optional<ResidueSum.Periods> periods) {
        Symja.load();
        Problem chart = problem.chart();
        Certificate claims = certificate.inChart();
        List<Expression> points = new ArrayList<>();
        for (int k = 0; k < chart.points().size(); k++) {
            if (!droppedPoints.contains(k)) {
                points.add(chart.points().get(k));
            }
        }
        // At infinity a pole of order k counts as 2k points of E.
        List<Expression> below = new ArrayList<>(points);
        chart.poles().forEach(pole -> below.addAll(Collections.nCopies(2 * pole.order(), pole.at())));
        boolean halfPowers = chart.singularities().halfPowers();
        String formula = ResidueFormula.of(chart.singularities());
        Optional<String> misshapen = misshapen(chart.order(), halfPowers, below, claims);
        if (misshapen.isEmpty() && !(fitsPoles(chart, claims) && fitsPoles(problem, certificate))) {
            misshapen = Optional.of("each finite pole should have as many discs as its order");
        }
        if (misshapen.isPresent()) {
            return new SymbolicCheck(misshapen, List.of(), formula, Optional.empty());
        }
        List<String> faults = new ArrayList<>();
        PolarPart polar = new PolarPart(chart.times(), below, claims);
        List<BigDecimal> defects = checkPolar(polar, claims, halfPowers, faults);
        List<RoundedInput> residues = new ArrayList<>(List.of(polar.found(chart.order())));
        residues.addAll(new FinitePolarParts(chart, points, claims).check(faults));
        checkCoefficients(chart.times().get(0), claims, faults);
        for (int j = 0; certificate.chart().isPresent() && j < problem.poles().size(); j++) {
            FinitePolarParts.requireGiven(
                    problem.poles().get(j),
                    FinitePolarParts.printed(certificate).get(j),
                    claims,
                    faults);
        }
        Optional<ResidueTheorem> theorem = periods.filter(given -> faults.isEmpty())
                .map(given -> ResidueSum.check(chart, claims, given, residues, faults));
        if (!faults.isEmpty()) {
            String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
            return new SymbolicCheck(Optional.of(faults.get(0) + more), defects, formula, Optional.empty());
        }
        Optional<String> closedForm =
                ClosedForm.find(problem, droppedPoints, certificate).map(ClosedForm::text);
        return new SymbolicCheck(Optional.empty(), defects, formula, closedForm, theorem, List.of());
    }

    private static boolean fitsPoles(Problem problem, Certificate certificate) {
        List<List<Disc>> printed = FinitePolarParts.printed(certificate);
        boolean fits = printed.size() == problem.poles().size();
        for (int j = 0; fits && j < printed.size(); j++) {
            fits = printed.get(j).size() == problem.poles().get(j).order();
        }
        return fits;
    }

    private static void checkCoefficients(Expression lead, Certificate certificate, List<String> faults) {
        int places = Math.min(
                mostDigits(certificate), Math.max(certificate.digits(), longest(certificate.sCoefficients())) + 10);
        RoundedInput leading = RoundedInput.of(lead, places - DecimalBounds.magnitude(lead.modulusBound()));
        CoefficientCheck.check("S", leading, certificate.sRoots(), certificate.sCoefficients(), faults);
        CoefficientCheck.check(
                "Δ", RoundedInput.ONE, certificate.deltaRoots(), certificate.deltaCoefficients(), faults);
    }

    /** An input, rounded far below the radius of the disc that should hold it. */
    static RoundedInput against(Disc disc, Expression input, Certificate certificate) {
        int places = disc.rad().signum() > 0 ? -DecimalBounds.magnitude(disc.rad()) : certificate.digits();
        return RoundedInput.of(input, Math.min(places, 2 * mostDigits(certificate)) + 10);
    }

    /** The most significant digits in any midpoint. */
    private static int longest(List<Disc> discs) {
        int digits = 0;
        for (Disc disc : discs) {
            digits = Math.max(digits, Math.max(disc.re().precision(), disc.im().precision()));
        }
        return digits;
    }

    private static Optional<String> misshapen(
            int order, boolean halfPowers, List<Expression> points, Certificate certificate) {
        int stagnation = certificate.sRoots().size();
        int delta = certificate.deltaRoots().size();
        int degree = 2 * stagnation + delta - points.size();
        int wanted = 2 * order - (halfPowers ? 3 : 2);
        if (degree != wanted) {
            return Optional.of("the roots give Q the degree " + degree + ", not "
                    + (halfPowers ? "2R - 3 = " : "2R - 2 = ") + wanted);
        }
        if (certificate.polar().size() != order + 1) {
            return Optional.of("the polar part should have " + (order + 1) + " terms");
        }
        if (certificate.sCoefficients().size() != stagnation + 1
                || certificate.deltaCoefficients().size() != delta + 1) {
            return Optional.of("S and Δ should each have one more coefficient than roots");
        }
        List<DecimalComplex> roots = new ArrayList<>(DecimalBounds.midpoints(certificate.sRoots()));
        roots.addAll(DecimalBounds.midpoints(certificate.deltaRoots()));
        if (DecimalBounds.places(roots) + DecimalBounds.magnitude(PolarPart.reach(roots, points))
                > mostDigits(certificate)) {
            return Optional.of(
                    "the roots have over " + mostDigits(certificate) + " digits, too many to expand exactly");
        }
        return Optional.empty();
    }

    /** Far above any guard digits: this only keeps a foreign file from asking for unbounded work. */
    static int mostDigits(Certificate certificate) {
        return 2 * Math.max(0, certificate.digits()) + 3000;
    }

    /** Returns upper bounds of |T_ℓ − t_ℓ|. */
    private static List<BigDecimal> checkPolar(
            PolarPart polar, Certificate certificate, boolean halfPowers, List<String> faults) {
        List<BigDecimal> defects = new ArrayList<>();
        int order = certificate.polar().size() - 1;
        for (int n = 0; n <= order; n++) {
            Disc disc = certificate.polar().get(n);
            RoundedInput found = halfPowers && n == order ? polar.wanted(n) : polar.found(n);
            RoundedInput wanted = polar.wanted(n);
            requireIn(disc, found, "T_" + (order - n) + " of the printed roots", faults);
            requireIn(disc, wanted, "the time t_" + (order - n), faults);
            DecimalComplex defect = DecimalBounds.difference(found.value(), wanted.value());
            BigDecimal allowance = found.error().add(wanted.error(), DecimalBounds.UP);
            // T_R is t_R by construction, however that was rounded.
            defects.add(
                    n == 0
                            ? BigDecimal.ZERO
                            : DecimalBounds.shown(DecimalBounds.modulus(defect).add(allowance, DecimalBounds.UP)));
        }
        return defects;
    }

    /** Notes a fault if the number is certainly outside the disc. */
    static void requireIn(Disc disc, RoundedInput number, String what, List<String> faults) {
        DecimalComplex offset = DecimalBounds.difference(number.value(), DecimalBounds.midpoint(disc));
        if (disc.rad().signum() < 0 || DecimalBounds.exceeds(offset, disc.rad().add(number.error()))) {
            faults.add(what + " is " + DecimalBounds.shown(DecimalBounds.modulus(offset))
                    + " from the centre of its disc, whose radius is " + DecimalBounds.shown(disc.rad()));
        }
    }
}
