package org.boutroux.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;
import org.hipparchus.complex.Complex;

/** Problems and comparisons that the flow's tests share. */
final class Fixtures {
    private Fixtures() {}

    static Approximation solve(String points, String times, int stagnation) {
        return Flow.solve(Problem.of(points, times, stagnation), 0, Progress.NONE);
    }

    static double capacity(Approximation solution) {
        return solution.capacity().orElseThrow().doubleValue();
    }

    static String polygon(int corners, String more) {
        return IntStream.range(0, corners)
                .mapToObj(k -> "exp(2*pi*i*" + k + "/" + corners + ")")
                .collect(Collectors.joining(",", "[", more + "]"));
    }

    static List<String> gaussian(Random random, int count) {
        List<String> numbers = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            numbers.add(String.format(Locale.ROOT, "%.5f%+.5fi", random.nextGaussian(), random.nextGaussian()));
        }
        return numbers;
    }

    static Complex complex(DecimalComplex z) {
        return new Complex(z.re().doubleValue(), z.im().doubleValue());
    }

    static List<Complex> complex(List<DecimalComplex> numbers) {
        return numbers.stream().map(Fixtures::complex).toList();
    }

    /** The roots at full genus, in the user's coordinates. */
    static List<Complex> unmerged(Approximation solution) {
        return solution.unmerged().zeros().stream()
                .map(zero -> complex(solution.frame().toUser(zero.at())))
                .toList();
    }

    /** The largest distance between entries of the same index. */
    static double apart(List<Complex> a, List<Complex> b) {
        double largest = a.size() == b.size() ? 0 : Double.POSITIVE_INFINITY;
        for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
            largest = Math.max(largest, a.get(k).subtract(b.get(k)).norm());
        }
        return largest;
    }

    /** The largest distance from an entry of either list to the other list. */
    static double apartAsSets(List<Complex> a, List<Complex> b) {
        return a.size() == b.size() ? Math.max(reach(a, b), reach(b, a)) : Double.POSITIVE_INFINITY;
    }

    private static double reach(List<Complex> from, List<Complex> to) {
        return from.stream()
                .mapToDouble(z ->
                        to.stream().mapToDouble(w -> w.subtract(z).norm()).min().orElseThrow())
                .max()
                .orElse(0);
    }
}
