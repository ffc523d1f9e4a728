package org.boutroux.flow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.boutroux.period.internal.Cycles;
import org.boutroux.period.internal.Differential;
import org.boutroux.period.internal.Plane;
import org.hipparchus.complex.Complex;

/** Seeded first guesses at the roots. */
final class Starts {
    private Starts() {}

    /**
     * The start of this number. Q has N − 2 + 2R zeros: E accounts for about one beside each link of its shortest
     * spanning tree, at whatever scale that is, and the times for the rest. Every third start ignores the tree.
     */
    static Differential of(FramedProblem problem, long seed, int number) {
        SplittableRandom random = random(seed, number);
        Differential poles = problem.differential(List.of());
        int[] all = new int[poles.size()];
        for (int k = 0; k < all.length; k++) {
            all[k] = k;
        }
        List<Complex> sites = new ArrayList<>();
        for (Cycles.Edge link : Cycles.spanningTree(poles, all)) {
            Complex from = poles.place(link.from());
            Complex to = poles.place(number % 3 == 2 ? another(link.from(), all.length, random) : link.to());
            sites.add(from.add(to.subtract(from).multiply(inDisc(0.35, random).add(0.5))));
        }
        int count = problem.stagnation() + problem.deltaDegree();
        while (sites.size() < count + problem.stagnation()) {
            sites.add(inDisc(problem.length(), random));
        }
        List<Complex> roots = new ArrayList<>();
        while (roots.size() < count) {
            roots.add(sites.remove(random.nextInt(sites.size())));
        }
        return problem.differential(roots);
    }

    static SplittableRandom random(long seed, int number) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
    }

    private static int another(int than, int count, SplittableRandom random) {
        return (than + 1 + random.nextInt(count - 1)) % count;
    }

    private static Complex inDisc(double radius, SplittableRandom random) {
        return Plane.polar(radius * Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble());
    }
}
