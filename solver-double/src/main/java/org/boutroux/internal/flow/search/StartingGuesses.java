package org.boutroux.internal.flow.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.flow.descent.FramedProblem;
import org.boutroux.internal.flow.period.DoubleDifferential;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.internal.flow.period.SpanningTree;
import org.hipparchus.complex.Complex;

/**
 * Seeded first guesses at the N − 2 + 2R zeros of Q. E accounts for about one beside each link of its shortest
 * spanning tree, at whatever scale that is. Away from E, √Q ≈ Φ′ + t_0/z, so the times account for two near each root
 * of that. A finite pole of order k accounts for 2k, of which two go beside its link.
 * Every third start ignores both hints, for a search to reach the solutions that they hide.
 */
final class StartingGuesses {
    private final FramedProblem problem;
    private final SplittableRandom random;
    private final List<Complex> critical;

    /** The radius of E and the critical points together. */
    private final double radius;

    /** Places for one zero, and for two. */
    private final List<Complex> singles = new ArrayList<>();

    private final List<Complex> doubles = new ArrayList<>();

    private StartingGuesses(FramedProblem problem, long seed, int number) {
        this.problem = problem;
        random = random(seed, number);
        critical = criticalPoints();
        double largest = problem.scaleFree() ? 1 : problem.polar().isEmpty() ? problem.spread() : problem.length();
        for (Complex point : critical) {
            largest = Math.max(largest, Plane.norm(point));
        }
        radius = largest;
    }

    /** The start of this number. */
    static DoubleDifferential of(FramedProblem problem, long seed, int number) {
        StartingGuesses start = new StartingGuesses(problem, seed, number);
        boolean blind = number % 3 == 2;
        start.placeBesidePoints(blind);
        if (!blind && problem.order() > 0 && !problem.scaleFree()) {
            start.placeAtCriticalPoints();
        }
        return problem.differential(start.deal());
    }

    /** A start next to a known solution: one root of S parts into two of Δ, and two neighbouring roots of Δ join. */
    static DoubleDifferential beside(FlowSolution known, long seed, int number) {
        FramedProblem problem = known.framed();
        SplittableRandom random = random(seed, number);
        DoubleDifferential q = problem.differential(known.roots());
        List<Complex> roots = new ArrayList<>(known.roots());
        int parted = random.nextInt(problem.stagnation());
        Complex offset = Plane.polar(0.5 * Math.min(1, q.gap(parted)), 2 * Math.PI * random.nextDouble());
        Complex centre = roots.get(parted);
        List<Complex> delta = new ArrayList<>(roots.subList(problem.stagnation(), roots.size()));
        Complex first = delta.remove(random.nextInt(delta.size()));
        delta.add(centre.add(offset));
        delta.add(centre.subtract(offset));
        // The partner is drawn with a bias towards the nearest.
        int partner = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < delta.size(); k++) {
            double distance = Plane.distance(first, delta.get(k)) * random.nextDouble(1, 4);
            if (distance < least) {
                least = distance;
                partner = k;
            }
        }
        roots.set(parted, first.add(delta.remove(partner)).multiply(0.5).add(offset.multiply(0.01)));
        roots.subList(problem.stagnation(), roots.size()).clear();
        roots.addAll(delta);
        return problem.differential(roots);
    }

    private static SplittableRandom random(long seed, int number) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
    }

    private void placeBesidePoints(boolean blind) {
        DoubleDifferential poles = problem.differential(List.of());
        int count = poles.size();
        for (SpanningTree.Edge link : SpanningTree.spanningTree(poles)) {
            Complex from = poles.place(link.from());
            Complex to = poles.place(blind ? (link.from() + 1 + random.nextInt(count - 1)) % count : link.to());
            for (int zeros = poles.isPole(link.to()) ? 2 : 1; zeros > 0; zeros--) {
                singles.add(from.add(to.subtract(from).multiply(inDisc(0.35).add(0.5))));
            }
        }
        for (int k = 0; k < count; k++) {
            for (int zeros = -poles.order(k) - 2; zeros > 0; zeros--) {
                double reach = Math.min(problem.length(), poles.gap(k)) * random.nextDouble(0.3, 0.9);
                singles.add(poles.place(k).add(Plane.polar(reach, 2 * Math.PI * random.nextDouble())));
            }
        }
    }

    /** The root of ζ·Φ′ + τ_0 nearest to the centre belongs to the pole τ_0/ζ, and is left out. */
    private void placeAtCriticalPoints() {
        List<Complex> roots = new ArrayList<>(critical);
        int innermost = 0;
        for (int k = 1; k < roots.size(); k++) {
            innermost = Plane.norm(roots.get(k)) < Plane.norm(roots.get(innermost)) ? k : innermost;
        }
        Complex left = roots.remove(innermost);
        if (!problem.fixed().isEmpty()) {
            singles.add(left.add(inDisc(spacing())));
        }
        doubles.addAll(roots);
    }

    /** The roots of ζ·Φ′ + τ_0 to a few digits, by Aberth's iteration. */
    private List<Complex> criticalPoints() {
        int order = problem.order();
        List<Complex> roots = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            roots.add(Plane.polar(problem.length(), 0.4 + 2 * Math.PI * k / order));
        }
        double largest = 1;
        for (int sweep = 0; sweep < 20 + 2 * order && largest > 1e-4; sweep++) {
            largest = 0;
            for (int k = 0; k < order; k++) {
                Complex root = roots.get(k);
                Complex value = Complex.ZERO;
                Complex slope = Complex.ZERO;
                for (int l = order; l >= 0; l--) {
                    slope = slope.multiply(root).add(value);
                    value = value.multiply(root).add(problem.time(l));
                }
                for (int j = 0; j < order; j++) {
                    slope = j == k ? slope : slope.subtract(value.divide(root.subtract(roots.get(j))));
                }
                Complex step = value.divide(slope);
                if (Double.isFinite(Plane.norm(step))) {
                    roots.set(k, root.subtract(step));
                    largest = Math.max(largest, Plane.norm(step) / Plane.norm(root));
                }
            }
        }
        return roots;
    }

    /** Deals the places out to S, which takes two zeros for each root, and then to Δ. */
    private List<Complex> deal() {
        int count = problem.stagnation() + problem.deltaDegree();
        while (singles.size() + 2 * doubles.size() < count + problem.stagnation()) {
            singles.add(inDisc(radius));
        }
        List<Complex> roots = new ArrayList<>();
        while (roots.size() < problem.stagnation()) {
            if (random.nextInt(doubles.size() + singles.size() / 2) < doubles.size()) {
                roots.add(draw(doubles).add(inDisc(0.1 * spacing())));
            } else {
                roots.add(draw(singles));
                draw(singles);
            }
        }
        for (Complex place : doubles) {
            Complex centre = place.add(inDisc(0.1 * spacing()));
            Complex offset = inDisc(spacing());
            roots.add(centre.add(offset));
            roots.add(centre.subtract(offset));
        }
        while (roots.size() < count) {
            roots.add(draw(singles));
        }
        // With half-integer powers the times account for one zero too many.
        return roots.subList(0, count);
    }

    private double spacing() {
        return radius / problem.order();
    }

    private Complex draw(List<Complex> places) {
        return places.remove(random.nextInt(places.size()));
    }

    private Complex inDisc(double radius) {
        return Plane.polar(radius * Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble());
    }
}
