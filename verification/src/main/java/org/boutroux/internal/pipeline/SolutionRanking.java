package org.boutroux.internal.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Interval;
import org.boutroux.problem.Problem;
import org.boutroux.result.Solution;

/** The order of a list of solutions, and their distinctness. */
public final class SolutionRanking {
    /** Estimates that agree to this many digits are taken for a tie. */
    private static final int TIE_DIGITS = 11;

    private SolutionRanking() {}

    /** The solutions less each proved one that is not proved distinct from the proved ones kept before it. */
    public static List<Solution> distinct(Problem problem, List<Solution> solutions) {
        List<Solution> kept = new ArrayList<>();
        // Of two that may be one, the stronger status is kept.
        for (Solution solution : solutions.stream()
                .sorted(Comparator.comparing(Solution::status))
                .toList()) {
            if (kept.stream().allMatch(other -> apart(problem, other, solution))) {
                kept.add(solution);
            }
        }
        return kept;
    }

    /** False if both are proved, but may stand for one solution, as they must if a theorem allows no more. */
    static boolean apart(Problem problem, Solution a, Solution b) {
        return !a.proved()
                || !b.proved()
                || (!problem.uniqueByTheorem() && Certifier.distinct(problem, a.certificate(), b.certificate()));
    }

    /**
     * Ascending by capacity, or by Robin constant where there is none, with failures last. Mirror images tie; a tie is
     * broken by where the roots lie, so that the order depends on neither the seed nor the digits.
     */
    public static List<Solution> ordered(Problem problem, List<Solution> solutions) {
        List<Solution> found = new ArrayList<>();
        List<Solution> failed = new ArrayList<>();
        for (Solution solution : solutions) {
            (solution.values().isPresent() ? found : failed).add(solution);
        }
        found.sort(Comparator.comparing(solution -> key(solution).mid()));
        for (int start = 0, end; start < found.size(); start = end) {
            // A tie is a run of intervals with a common point, so no order within it is provably wrong.
            BigDecimal ceiling = upper(found.get(start));
            for (end = start + 1; end < found.size() && lower(found.get(end)).compareTo(ceiling) <= 0; end++) {
                ceiling = ceiling.min(upper(found.get(end)));
            }
            found.subList(start, end).sort(Comparator.comparingDouble(solution -> signature(problem, solution)));
        }
        found.addAll(failed);
        return found;
    }

    /** Whether {@code first} is proved to belong after {@code second}. */
    static boolean misordered(Solution first, Solution second) {
        return first.proved() && second.proved() && lower(first).compareTo(upper(second)) > 0;
    }

    private static double signature(Problem problem, Solution solution) {
        Certificate values = solution.values().orElseThrow().inChart();
        return new RootLayout(problem.chart(), values.sRoots(), values.deltaRoots()).signature();
    }

    private static Interval key(Solution solution) {
        Certificate values = solution.values().orElseThrow();
        Interval key = values.capacity().orElse(values.robin());
        return solution.proved() ? key : new Interval(key.mid(), key.mid().abs().scaleByPowerOfTen(-TIE_DIGITS));
    }

    private static BigDecimal lower(Solution solution) {
        return key(solution).mid().subtract(key(solution).rad());
    }

    private static BigDecimal upper(Solution solution) {
        return key(solution).mid().add(key(solution).rad());
    }
}
