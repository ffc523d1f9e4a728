package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        if (atCentre.size() != 2 * x.size()) {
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
        if (step.size() != x.size()
                || inverse.length != jacobian.length
                || Arrays.stream(inverse).anyMatch(row -> row.length != jacobian.length)) {
            throw new IllegalArgumentException("the hint does not have the size of the system");
        }
        requireInside(shape, step, Mag.ZERO, box);

        List<Ball> values = new ArrayList<>();
        Mag residual = Mag.ZERO;
        for (int j = 0; j < atCentre.size(); j++) {
            values.add(new Equation(atCentre.get(j).value(), overDiscs.get(j).gradient()).moved(step, bits));
            residual = residual.max(values.get(j).re().above());
        }
        Mag condition = MatrixNorms.of(inverse).times(MatrixNorms.of(jacobian)).max(Mag.ONE);
        Mag contraction = MatrixNorms.contraction(inverse, jacobian, condition.bits() * 2 + 40);
        if (!contraction.lessThan(Mag.ONE)) {
            throw new IndeterminateException("Krawczyk's operator is not a contraction on the roots' discs");
        }
        // The cube of half-side r lies in discs of radius 1.5 r.
        Mag radius = MatrixNorms.of(inverse)
                .times(residual)
                .over(Mag.ONE.minusDown(contraction))
                .times(1.5);
        Mag offCentre = requireInside(shape, step, radius, box);

        List<Ball> zeros = new ArrayList<>();
        for (int k = 0; k < x.size(); k++) {
            zeros.add(x.get(k).plus(step.get(k), bits + 64).widen(radius));
        }
        List<Ball> periods = new ArrayList<>();
        for (int j = 0; j < edges.size(); j++) {
            Mag slope = overDiscs.get(j).gradient().stream().map(Ball::above).reduce(Mag.ZERO, Mag::plus);
            periods.add(values.get(j).widen(slope.times(radius)));
        }
        Mag before = atCentre.stream().map(f -> f.value().re().above()).reduce(Mag.ZERO, Mag::max);
        return new Proof(zeros, edges, periods, offCentre, before);
    }

    private static Mag requireInside(Shape shape, List<Ball> step, Mag radius, Mag box) {
        int worst = -1;
        Mag reach = Mag.ZERO;
        for (int k = 0; k < step.size(); k++) {
            Mag own = step.get(k).above().plus(radius);
            worst = reach.lessThan(own) ? k : worst;
            reach = reach.max(own);
        }
        if (!reach.lessThan(box)) {
            throw new IndeterminateException("Newton's step takes " + shape.name(Math.max(0, worst))
                    + " outside its disc, by a factor of " + Decimals.above(reach.over(box)));
        }
        return reach;
    }
}
