package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.Krawczyk;
import org.boutroux.internal.proof.equations.NewtonHints;

/**
 * The one solution of the {@link UnfoldedEquations} whose unknowns are within {@code box} of the centres.
 *
 * @param centres an exact x for each zero, in the frame
 * @param offCentre how far the unknowns are from the centres at most, which is far less than {@code box}
 */
record UnfoldedSolution(UnfoldedEquations equations, List<Ball> centres, Mag box, Mag offCentre) {
    private static final int MOST_STEPS = 24;

    /**
     * Moves the centres by Newton's method, of which nothing is assumed, and then applies Krawczyk's test.
     *
     * @param boxBits the box is 2 to minus this power
     * @param margin the bits by which the solution should be nearer than that, to allow for the condition number
     * @throws IndeterminateException if that fails, as it does where a zero is only nearly multiple
     */
    static UnfoldedSolution near(
            UnfoldedEquations equations, List<Ball> start, int boxBits, int margin, NewtonHints hints) {
        int bits = boxBits + 2 * margin + 32;
        Mag box = Mag.twoTo(-boxBits);
        List<Ball> centres =
                start.stream().map(x -> x.round(bits + 32).midpoint()).toList();
        for (int step = 0, good = Integer.MIN_VALUE; step < MOST_STEPS; step++) {
            List<Edge> edges = equations.edges(centres, box, bits);
            List<Equation> values = equations.at(centres, edges, bits);
            int reached = -values.stream()
                    .map(f -> f.value().re().above())
                    .reduce(Mag.ZERO, Mag::max)
                    .bits();
            if (reached >= boxBits + margin) {
                int rough = Math.min(bits, 2 * margin + 32);
                Krawczyk.Step proved = Krawczyk.test(
                        values, equations.over(centres, box, edges, rough), box, rough, bits, hints, k -> "a root");
                return new UnfoldedSolution(equations, centres, box, proved.offCentre());
            }
            if (reached <= good) {
                break;
            }
            good = reached;
            int rough = Math.min(bits, Math.max(32, Math.min(good, bits - good)) + margin + 16);
            Ball[][] jacobian = equations.over(centres, Mag.ZERO, edges, rough).stream()
                    .map(Equation::realRow)
                    .toArray(Ball[][]::new);
            centres = moved(
                    equations,
                    centres,
                    hints.of(
                                    jacobian,
                                    rough,
                                    values.stream().map(Equation::value).toList(),
                                    bits)
                            .step(),
                    bits + 32);
        }
        throw new IndeterminateException("Newton's method found no solution of this form");
    }

    // The mean of f's roots is x − a_1/k.
    private static List<Ball> moved(UnfoldedEquations equations, List<Ball> centres, List<Ball> step, int bits) {
        List<Ball> moved = new ArrayList<>();
        for (int zero = 0, first = 0; zero < centres.size(); first += equations.degree(zero++)) {
            int k = equations.degree(zero);
            moved.add(centres.get(zero)
                    .plus(k == 1 ? step.get(first) : step.get(first).negate().over(k, bits), bits)
                    .midpoint());
        }
        return moved;
    }

    /** A ball that holds the zero's roots. */
    Ball roots(int zero) {
        return centres.get(zero).widen(offCentre.isZero() ? offCentre : equations.reach(zero, offCentre));
    }

    /**
     * True if a symmetry of the equations takes this solution into the box. The image is a solution, so it is this one, and each
     * zero's factor goes to that of its image.
     */
    boolean isKeptBy(Isometry.Framed g, List<Integer> images) {
        return IntStream.range(0, centres.size())
                .allMatch(zero -> inBox(images.get(zero), g.image(centres.get(zero)), offCentre));
    }

    /** True if the other, which was proved in a box of its own, is this same solution. */
    boolean isAlso(UnfoldedSolution other) {
        return IntStream.range(0, centres.size())
                .allMatch(zero -> inBox(zero, other.centres.get(zero), other.offCentre));
    }

    // An isometry keeps each |a_j| ≤ t. About a point τ away, Σ|a_j| ≤ (1 + kt)(1 + τ)^k − 1 ≤ 2k(t + τ), since k(t +
    // τ) < 1.
    private boolean inBox(int zero, Ball about, Mag t) {
        return about.distanceAbove(centres.get(zero))
                .plus(t)
                .times(2.0 * equations.degree(zero))
                .lessThan(box);
    }
}
