package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.PoleValues;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * c_k … c_1 at each finite pole p, of the Q whose roots are a certificate's midpoints. In w = z − p,
 * √Q = A·w^−k·Σ a_n wⁿ. Here A² is t_R²·S²Δ/E at p, for monic S and with the other poles in E, and Symja multiplies it out
 * exactly. The a_n are the {@link RootSeries} of the numbers 1/(x − p), over the roots, points and other poles x.
 */
final class FinitePolarParts {
    /** Digits beyond those of the discs, and more for each term, as B_n is a generous bound. */
    private static final int GUARD = 12;

    private static final int GUARD_PER_TERM = 3;
    private static final int MOST_NEWTON_STEPS = 64;

    private final Problem problem;
    private final List<Expression> points;
    private final Certificate certificate;
    private final Map<Integer, List<RoundedInput>> fixedByPlaces = new HashMap<>();

    /** {@code points} are those of E that have not dropped out. */
    FinitePolarParts(Problem problem, List<Expression> points, Certificate certificate) {
        this.problem = problem;
        this.points = points;
        this.certificate = certificate;
    }

    /** The discs of each finite pole. A Jenkins–Strebel certificate lists infinity among them. */
    static List<List<Disc>> printed(Certificate certificate) {
        List<List<Disc>> discs = new ArrayList<>();
        for (PoleValues pole : certificate.poles()) {
            if (!pole.at().equals("inf")) {
                discs.add(pole.polar());
            }
        }
        return discs;
    }

    /** Notes each disc that misses its given coefficient. */
    static void requireGiven(Pole pole, List<Disc> discs, Certificate certificate, List<String> faults) {
        for (int n = 0; n < discs.size(); n++) {
            RoundedInput given = PolarCheck.against(discs.get(n), pole.polar().get(n), certificate);
            PolarCheck.requireIn(discs.get(n), given, "the given " + name(pole, n), faults);
        }
    }

    private static String name(Pole pole, int n) {
        return "c_" + (pole.order() - n) + " at the pole " + pole.at().text();
    }

    /** Notes each disc that misses the given coefficient or the midpoints', and returns the midpoints' residues. */
    List<RoundedInput> check(List<String> faults) {
        List<RoundedInput> residues = new ArrayList<>();
        List<List<Disc>> printed = printed(certificate);
        for (int j = 0; j < printed.size(); j++) {
            Pole pole = problem.poles().get(j);
            List<Disc> discs = printed.get(j);
            requireGiven(pole, discs, certificate, faults);
            List<RoundedInput> found = found(j, digits(discs));
            if (found.isEmpty()) {
                faults.add("the printed roots give nothing like the " + name(pole, 0));
                return List.of();
            }
            for (int n = 0; n < discs.size(); n++) {
                PolarCheck.requireIn(discs.get(n), found.get(n), name(pole, n) + ", of the printed roots,", faults);
            }
            residues.add(found.get(found.size() - 1));
        }
        return residues;
    }

    private int digits(List<Disc> discs) {
        Disc first = discs.get(0);
        int shown = first.rad().signum() <= 0
                ? 0
                : DecimalBounds.magnitude(DecimalBounds.modulus(DecimalBounds.midpoint(first)))
                        - DecimalBounds.magnitude(first.rad());
        return Math.min(PolarCheck.mostDigits(certificate), Math.max(Math.max(1, certificate.digits()), shown))
                + GUARD
                + GUARD_PER_TERM * discs.size();
    }

    /** The coefficients at the j-th pole; none if a root is on it, or no A is found. */
    private List<RoundedInput> found(int j, int digits) {
        Optional<Offsets> apart = offsets(j, digits);
        if (apart.isEmpty()) {
            return List.of();
        }
        Offsets x = apart.get();
        Pole pole = problem.poles().get(j);
        RoundedInput time = relative(problem.times().get(0), digits);
        RoundedInput s = product(x.s, digits).times(time, digits);
        RoundedInput square = s.times(s, digits)
                .times(product(x.d, digits), digits)
                .times(product(x.e, digits).inverse(digits), digits);
        Optional<RoundedInput> lead = root(square, relative(pole.polar().get(0), digits), digits);
        if (lead.isEmpty() || pole.order() == 1) {
            return lead.stream().toList();
        }
        List<List<DecimalComplex>> ratios = new ArrayList<>();
        BigDecimal reach = BigDecimal.ZERO;
        BigDecimal moved = BigDecimal.ZERO;
        for (List<RoundedInput> offsets : List.of(x.s, x.d, x.e)) {
            ratios.add(new ArrayList<>());
            for (RoundedInput offset : offsets) {
                RoundedInput ratio = offset.inverse(digits).negate();
                ratios.get(ratios.size() - 1).add(ratio.value());
                reach = reach.max(ratio.above());
                moved = moved.add(ratio.error(), DecimalBounds.UP);
            }
        }
        List<BigDecimal> majorant = RootSeries.majorant(x.all().size(), reach, pole.order());
        RoundedInput a = lead.get();
        List<RoundedInput> found = new ArrayList<>();
        for (DecimalComplex term :
                RootSeries.of(a.value(), ratios.get(0), ratios.get(1), ratios.get(2), pole.order())) {
            found.add(new RoundedInput(term, RootSeries.error(found.size(), a.above(), a.error(), moved, majorant)));
        }
        return found;
    }

    private static RoundedInput relative(Expression input, int digits) {
        return RoundedInput.of(input, digits - DecimalBounds.magnitude(input.modulusBound()));
    }

    /** p − x, over the roots of S, of Δ and of E, where a pole of order k counts as 2k points. */
    private record Offsets(List<RoundedInput> s, List<RoundedInput> d, List<RoundedInput> e) {
        List<RoundedInput> all() {
            return Stream.of(s, d, e).flatMap(List::stream).toList();
        }
    }

    /** The offsets, each to this many digits of itself. The input is rounded more finely until they have them. */
    private Optional<Offsets> offsets(int j, int digits) {
        for (int places = digits + GUARD; places < 4 * PolarCheck.mostDigits(certificate); places += places / 2) {
            List<RoundedInput> fixed = fixed(places);
            RoundedInput p = fixed.get(points.size() + j);
            List<RoundedInput> e = new ArrayList<>();
            for (int k = 0; k < fixed.size(); k++) {
                int other = k - points.size();
                int copies = other < 0
                        ? 1
                        : other == j ? 0 : 2 * problem.poles().get(other).order();
                e.addAll(Collections.nCopies(copies, p.minus(fixed.get(k))));
            }
            Offsets offsets = new Offsets(from(p, certificate.sRoots()), from(p, certificate.deltaRoots()), e);
            if (offsets.all().stream()
                    .allMatch(x -> x.below().compareTo(x.error().scaleByPowerOfTen(digits)) > 0)) {
                return Optional.of(offsets);
            }
        }
        return Optional.empty();
    }

    private static List<RoundedInput> from(RoundedInput p, List<Disc> roots) {
        return roots.stream()
                .map(root -> p.minus(RoundedInput.exactly(DecimalBounds.midpoint(root))))
                .toList();
    }

    /** The points and then the poles. */
    private List<RoundedInput> fixed(int places) {
        return fixedByPlaces.computeIfAbsent(
                places,
                unused -> Stream.concat(
                                points.stream(), problem.poles().stream().map(Pole::at))
                        .map(x -> RoundedInput.of(x, places))
                        .toList());
    }

    /** The relative errors, which the guard keeps far below 1, sum to δ. Then the product's is at most e^δ − 1 ≤ 2δ. */
    private static RoundedInput product(List<RoundedInput> factors, int digits) {
        IExpr product = SymjaNumbers.ONE;
        int places = 0;
        BigDecimal relative = BigDecimal.ZERO;
        for (RoundedInput factor : factors) {
            int own = DecimalBounds.places(List.of(factor.value()));
            product = SymjaNumbers.multiply(product, SymjaNumbers.scaled(factor.value(), own));
            places += own;
            relative = relative.add(factor.error().divide(factor.below(), DecimalBounds.UP), DecimalBounds.UP);
        }
        DecimalComplex value = SymjaNumbers.unscaled(product, places);
        BigDecimal error = DecimalBounds.modulus(value).multiply(relative.add(relative), DecimalBounds.UP);
        return new RoundedInput(value, error).rounded(digits);
    }

    /**
     * The root that Newton's method finds from the given coefficient, which is the one within a right angle of it. If the
     * square is a²(1 + η), then a root is within |a·η| of a, since |√(1 + η) + 1| ≥ 1.
     */
    private static Optional<RoundedInput> root(RoundedInput square, RoundedInput given, int digits) {
        RoundedInput half = RoundedInput.exactly(new DecimalComplex(new BigDecimal("0.5"), BigDecimal.ZERO));
        RoundedInput a = RoundedInput.exactly(given.value());
        for (int step = 0; step < MOST_NEWTON_STEPS && a.below().signum() > 0; step++) {
            RoundedInput excess = a.minus(square.times(a.inverse(digits), digits));
            if (!DecimalBounds.exceeds(excess.value(), excess.error().scaleByPowerOfTen(1))) {
                return Optional.of(new RoundedInput(a.value(), excess.above()));
            }
            a = RoundedInput.exactly(
                    a.minus(excess.times(half, digits)).rounded(digits).value());
        }
        return Optional.empty();
    }
}
