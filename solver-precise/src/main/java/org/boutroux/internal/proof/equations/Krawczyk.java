package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Krawczyk's test, about the next Newton iterate.
 *
 * <p>Let X be a product of discs about x, J(X) an enclosure of the Jacobian over X, C any matrix and x̃ = x + δ any
 * point of X. By the mean value theorem F(x̃) ∈ F(x) + J(X)δ. If κ ≥ ‖I − C J(X)‖ is below 1 and r = ‖C‖‖F(x̃)‖/(1 − κ),
 * then y ↦ y − C F(y) is a contraction of the cube x̃ ± r into itself, provided that the cube lies in X. So F has a zero
 * in the cube. Every matrix of J(X) is invertible and X is convex, so F has no other zero in X. C and δ come from
 * {@link NewtonHints}, and nothing is assumed of them. See docs/bounds.md, "Krawczyk's test".
 */
public final class Krawczyk {
    private Krawczyk() {}

    /**
     * What the test proves: the discs of radius {@code box} about the centres hold exactly one solution.
     *
     * @param zeros balls that hold it
     * @param periods its periods on the edges
     * @param offCentre an upper bound of its distance from the centres
     * @param residual an upper bound of |F| at the centres
     */
    public record Proof(List<Ball> zeros, List<Edge> edges, List<Ball> periods, Mag offCentre, Mag residual) {}

    /**
     * Proves that the discs of radius {@code box} about the exact {@code centres} hold exactly one solution, for each
     * value of the setting's parameters.
     *
     * @param bits the precision of F(x); that of J(X) is what the box leaves to gain
     * @throws IndeterminateException if that could not be proved
     */
    public static Proof prove(
            ProofSetting setting, Shape shape, List<Ball> centres, Mag box, int bits, NewtonHints hints) {
        if (!shape.isRegular(setting.points().size())) {
            throw new IndeterminateException("a multiple root makes the equations overdetermined");
        }
        List<Ball> discs = centres.stream().map(x -> x.midpoint().widen(box)).toList();
        int jacobianBits = Math.max(48, Math.min(bits, 8 - box.bits()));
        BallDifferential overBox = BallDifferential.of(setting, shape, discs, bits);
        List<Edge> edges = CycleBasis.of(overBox);
        List<Ball> x = centres.stream().map(Ball::midpoint).toList();
        List<Equation> atCentre = BoutrouxEquations.evaluate(setting, shape, x, edges, false, bits);
        List<Equation> overDiscs = BoutrouxEquations.evaluate(setting, shape, discs, edges, true, jacobianBits);
        Step step = test(atCentre, overDiscs, box, jacobianBits, bits, hints, shape::name);
        List<Ball> zeros = new ArrayList<>();
        for (int k = 0; k < x.size(); k++) {
            zeros.add(x.get(k).plus(step.delta().get(k), bits + 64).widen(step.radius()));
        }
        List<Ball> periods = new ArrayList<>();
        for (int j = 0; j < edges.size(); j++) {
            Mag slope = overDiscs.get(j).gradient().stream().map(Ball::above).reduce(Mag.ZERO, Mag::plus);
            periods.add(step.values().get(j).widen(slope.times(step.radius())));
        }
        Mag before = atCentre.stream().map(f -> f.value().re().above()).reduce(Mag.ZERO, Mag::max);
        return new Proof(zeros, edges, periods, step.offCentre(), before);
    }

    /**
     * The system has exactly one zero in X, which lies within {@code radius} of x + δ in each unknown.
     *
     * @param values F(x + δ)
     * @param offCentre an upper bound of the zero's distance from x
     */
    public record Step(List<Ball> delta, List<Ball> values, Mag radius, Mag offCentre) {}

    /**
     * The test itself, for any square system in complex unknowns.
     *
     * @param atCentre F(x)
     * @param overDiscs the gradients over X, the discs of radius {@code box} about x
     * @param names of the unknowns, for the message
     * @throws IndeterminateException if it fails
     */
    public static Step test(
            List<Equation> atCentre,
            List<Equation> overDiscs,
            Mag box,
            int jacobianBits,
            int bits,
            NewtonHints hints,
            IntFunction<String> names) {
        if (atCentre.size() != overDiscs.size()
                || overDiscs.stream().anyMatch(f -> 2 * f.gradient().size() != atCentre.size())) {
            throw new IllegalArgumentException("the system is not square");
        }
        Ball[][] jacobian = overDiscs.stream().map(Equation::realRow).toArray(Ball[][]::new);
        NewtonHints.Hint hint = hints.of(
                Arrays.stream(jacobian).map(Ball[]::clone).toArray(Ball[][]::new),
                jacobianBits,
                atCentre.stream().map(Equation::value).toList(),
                bits);
        List<Ball> step = hint.step().stream().map(Ball::midpoint).toList();
        Ball[][] inverse = Arrays.stream(hint.inverse())
                .map(row -> Arrays.stream(row).map(c -> c.re().midpoint()).toArray(Ball[]::new))
                .toArray(Ball[][]::new);
        if (2 * step.size() != jacobian.length
                || inverse.length != jacobian.length
                || Arrays.stream(inverse).anyMatch(row -> row.length != jacobian.length)) {
            throw new IllegalArgumentException("the hint does not have the size of the system");
        }
        requireInside(names, step, Mag.ZERO, box);

        List<Ball> values = new ArrayList<>();
        Mag residual = Mag.ZERO;
        for (int j = 0; j < atCentre.size(); j++) {
            values.add(new Equation(atCentre.get(j).value(), overDiscs.get(j).gradient()).moved(step, bits));
            residual = residual.max(values.get(j).re().above());
        }
        Mag condition = MatrixNorms.of(inverse).times(MatrixNorms.of(jacobian)).max(Mag.ONE);
        Mag contraction = MatrixNorms.contraction(inverse, jacobian, condition.bits() + 32);
        if (!contraction.lessThan(Mag.ONE)) {
            throw new IndeterminateException("Krawczyk's operator is not a contraction on the roots' discs");
        }
        // The cube of half-side r lies in discs of radius 1.5 r.
        Mag radius = MatrixNorms.of(inverse)
                .times(residual)
                .over(Mag.ONE.minusDown(contraction))
                .times(1.5);
        Mag offCentre = requireInside(names, step, radius, box);

        return new Step(step, values, radius, offCentre);
    }

    private static Mag requireInside(IntFunction<String> names, List<Ball> step, Mag radius, Mag box) {
        int worst = -1;
        Mag reach = Mag.ZERO;
        for (int k = 0; k < step.size(); k++) {
            Mag own = step.get(k).above().plus(radius);
            worst = reach.lessThan(own) ? k : worst;
            reach = reach.max(own);
        }
        if (!reach.lessThan(box)) {
            throw new IndeterminateException("Newton's step takes " + names.apply(Math.max(0, worst))
                    + " outside its disc, by a factor of " + Decimals.above(reach.over(box)));
        }
        return reach;
    }
}
