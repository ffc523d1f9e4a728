package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/** What the tests of certificates share: proofs, and exact values to look for in discs. */
final class Cases {
    static final String FIVE_POINTS = "[-1+1i,-1-1i,0.4+0.2i,2-1i,1+1i]";

    private Cases() {}

    static Outcome.Proved prove(Problem problem, int digits) {
        Outcome outcome = Certifier.certify(problem, Flow.solve(problem, 1, Progress.NONE), digits, Progress.NONE);
        assertThat(outcome).as("%s", problem).isInstanceOf(Outcome.Proved.class);
        return (Outcome.Proved) outcome;
    }

    static Certificate certify(String points, String times, int stagnation, int digits) {
        return prove(Problem.of(points, times, stagnation), digits).certificate();
    }

    static Certificate chebotarev(String points, int digits) {
        return certify(points, "[1]", 0, digits);
    }

    /** The n-th roots of unity, separated by commas. */
    static String polygon(int n) {
        return IntStream.range(0, n)
                .mapToObj(k -> "exp(2*pi*i*" + k + "/" + n + ")")
                .collect(Collectors.joining(","));
    }

    /** A closed form as a point, evaluated far beyond the disc's digits. */
    static Disc exact(String expression, Disc like) {
        DecimalComplex value = Expression.parse(expression)
                .value(Math.max(like.re().precision(), like.rad().scale()) + 40);
        return new Disc(value.re(), value.im(), BigDecimal.ZERO);
    }

    static Disc disc(Interval interval) {
        return new Disc(interval.mid(), BigDecimal.ZERO, interval.rad());
    }

    static void assertHolds(Disc disc, String expression) {
        assertThat(disc.contains(exact(expression, disc)))
                .as("%s in %s", expression, disc)
                .isTrue();
    }

    static void assertHolds(Interval interval, String expression, int digits) {
        assertHolds(disc(interval), expression);
        assertThat(interval.rad()).isLessThan(BigDecimal.valueOf(1, digits));
    }

    /** The discs hold these values, one each, in any order. */
    static void assertHoldAll(List<Disc> discs, String... expressions) {
        List<Disc> left = new ArrayList<>(discs);
        for (String expression : expressions) {
            Disc found = left.stream()
                    .filter(disc -> disc.contains(exact(expression, disc)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(expression + " is in none of " + discs));
            left.remove(found);
        }
        assertThat(left).isEmpty();
    }
}
