package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/** The parts of a certificate that the symbolic check reads, made from known roots and open to tampering. */
final class Claims {
    final Problem problem;
    final int digits;
    final List<Disc> s = new ArrayList<>();
    final List<Disc> delta = new ArrayList<>();
    final List<Disc> sCoefficients;
    final List<Disc> deltaCoefficients;
    final List<Disc> polar = new ArrayList<>();
    final List<List<Disc>> poles = new ArrayList<>();

    /** Roots get {@code digits} + 5 places and other values + 2, each with a radius of one unit in the last. */
    Claims(Problem problem, List<Expression> sRoots, List<Expression> deltaRoots, int digits) {
        this.problem = problem;
        this.digits = digits;
        sRoots.forEach(root -> s.add(disc(value(root), digits + 5)));
        deltaRoots.forEach(root -> delta.add(disc(value(root), digits + 5)));
        problem.times().forEach(time -> polar.add(disc(value(time), digits + 2)));
        for (Pole pole : problem.poles()) {
            poles.add(new ArrayList<>(
                    pole.polar().stream().map(c -> disc(value(c), digits + 2)).toList()));
        }
        sCoefficients = expand(problem.times().get(0), sRoots);
        deltaCoefficients = expand(Expression.parse("1"), deltaRoots);
    }

    static Claims of(String points, String times, int stagnation, String sRoots, String deltaRoots, int digits) {
        return new Claims(
                Problem.of(points, times, stagnation),
                Expression.parseList(sRoots),
                Expression.parseList(deltaRoots),
                digits);
    }

    private DecimalComplex value(Expression x) {
        return x.value(digits + 40);
    }

    private static Disc disc(DecimalComplex z, int places) {
        return new Disc(
                z.re().setScale(places, RoundingMode.HALF_EVEN),
                z.im().setScale(places, RoundingMode.HALF_EVEN),
                BigDecimal.valueOf(1, places));
    }

    private List<Disc> expand(Expression lead, List<Expression> roots) {
        List<DecimalComplex> p = new ArrayList<>(List.of(value(lead)));
        for (Expression root : roots) {
            DecimalComplex r = value(root);
            p.add(new DecimalComplex(BigDecimal.ZERO, BigDecimal.ZERO));
            for (int n = p.size() - 1; n > 0; n--) {
                DecimalComplex a = p.get(n - 1);
                BigDecimal re = a.re().multiply(r.re()).subtract(a.im().multiply(r.im()));
                BigDecimal im = a.re().multiply(r.im()).add(a.im().multiply(r.re()));
                Disc next = disc(
                        new DecimalComplex(
                                p.get(n).re().subtract(re), p.get(n).im().subtract(im)),
                        digits + 40);
                p.set(n, new DecimalComplex(next.re(), next.im()));
            }
        }
        return new ArrayList<>(p.stream().map(c -> disc(c, digits + 2)).toList());
    }

    /** Moves a disc by 10^−digits. */
    void nudge(List<Disc> discs, int index) {
        Disc disc = discs.get(index);
        discs.set(index, new Disc(disc.re(), disc.im().add(BigDecimal.valueOf(1, digits)), disc.rad()));
    }

    Certificate certificate() {
        return new Certificate(
                Status.CERTIFIED,
                digits,
                problem.genus(),
                s,
                delta,
                sCoefficients,
                deltaCoefficients,
                List.of(),
                polar,
                new Interval(BigDecimal.ZERO, BigDecimal.ZERO),
                Optional.empty(),
                List.of(),
                IntStream.range(0, poles.size())
                        .mapToObj(
                                j -> new PoleValues(problem.poles().get(j).at().text(), poles.get(j), Optional.empty()))
                        .toList(),
                Optional.empty());
    }
}
