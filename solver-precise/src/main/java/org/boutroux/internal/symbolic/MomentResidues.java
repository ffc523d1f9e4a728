package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/**
 * Checks a measure's moments by another route than the proof's. The moment of order k is the coefficient of z^(−k−1) in
 * V′/2 − √Q at infinity, and Symja expands √Q there exactly, from the printed midpoints. It can only veto.
 */
public final class MomentResidues {
    /** For a larger R the allowance for the roots' radii exceeds the moments, and the check would say nothing. */
    private static final int LARGEST_ORDER = 32;

    private static final int HIGHEST_MOMENT = 8;
    private static final int GUARD = 30;

    private MomentResidues() {}

    /** The first moment that disagrees, if any does. The certificate must hold, for a problem with a pole at infinity. */
    public static Optional<String> disagreement(Problem problem, Certificate certificate, List<Interval> moments) {
        if (problem.order() > LARGEST_ORDER) {
            return Optional.empty();
        }
        Symja.load();
        int digits = certificate.digits() + GUARD;
        int count = Math.min(moments.size(), HIGHEST_MOMENT + 1);
        List<RoundedInput> root = rootAtInfinity(problem, certificate, problem.order() + count, digits);
        for (int k = 0; k < count; k++) {
            RoundedInput residue = root.get(problem.order() + k).negate();
            for (Pole pole : problem.poles()) {
                residue = residue.minus(coefficient(pole, k, digits).negate());
            }
            Interval moment = moments.get(k);
            if (!residue.disc().meets(new Disc(moment.mid(), BigDecimal.ZERO, moment.rad()))) {
                return Optional.of("the moment of order " + k + " is not the residue that Symja finds");
            }
        }
        return Optional.empty();
    }

    /** The first terms of √Q, from z^(R−1) down. */
    private static List<RoundedInput> rootAtInfinity(Problem problem, Certificate certificate, int length, int digits) {
        List<Expression> below = new ArrayList<>(problem.points());
        problem.poles().forEach(pole -> below.addAll(Collections.nCopies(2 * pole.order(), pole.at())));
        List<Disc> roots = Stream.concat(certificate.sRoots().stream(), certificate.deltaRoots().stream())
                .toList();
        BigDecimal reach = PolarPart.reach(DecimalBounds.midpoints(roots), below);
        List<RoundedInput> places = below.stream()
                .map(place -> RoundedInput.of(place, digits - DecimalBounds.magnitude(reach)))
                .toList();
        BigDecimal moved = Stream.concat(
                        roots.stream().map(Disc::rad), places.stream().map(RoundedInput::error))
                .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DecimalBounds.UP));
        RoundedInput lead = rounded(problem.times().get(0), digits);
        List<DecimalComplex> terms = RootSeries.of(
                lead.value(),
                DecimalBounds.midpoints(certificate.sRoots()),
                DecimalBounds.midpoints(certificate.deltaRoots()),
                places.stream().map(RoundedInput::value).toList(),
                length);
        List<BigDecimal> majorant =
                RootSeries.majorant(roots.size() + below.size(), reach.add(moved, DecimalBounds.UP), length);
        return IntStream.range(0, length)
                .mapToObj(n -> new RoundedInput(
                        terms.get(n), RootSeries.error(n, lead.above(), lead.error(), moved, majorant)))
                .toList();
    }

    /** The coefficient of z^(−k−1) in a polar part: Σ c_(n+1) C(k, n) p^(k−n). */
    private static RoundedInput coefficient(Pole pole, int k, int digits) {
        RoundedInput place = rounded(pole.at(), digits);
        RoundedInput sum = RoundedInput.ONE.minus(RoundedInput.ONE);
        long binomial = 1;
        for (int n = 0; n <= k; n++) {
            sum = sum.times(place, digits);
            if (n < pole.order()) {
                Expression term =
                        pole.polar().get(pole.order() - 1 - n).times(Expression.of(BigDecimal.valueOf(-binomial)));
                sum = sum.minus(rounded(term, digits));
            }
            binomial = binomial * (k - n) / (n + 1);
        }
        return sum;
    }

    private static RoundedInput rounded(Expression number, int digits) {
        return RoundedInput.of(number, digits - DecimalBounds.magnitude(number.modulusBound()));
    }
}
