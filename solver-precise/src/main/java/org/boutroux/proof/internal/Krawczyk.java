package org.boutroux.proof.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.Gaussian;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;
import org.boutroux.linear.internal.Apfloats;
import org.boutroux.linear.internal.Linearisation;
import org.boutroux.quadrature.internal.Work;

/**
 * Krawczyk's test, about the next Newton iterate.
 *
 * <p>Let X be a product of discs about x, J(X) an enclosure of the Jacobian over X, C any matrix and x̃ = x + δ any
 * point of X. By the mean value theorem F(x̃) ∈ F(x) + J(X)δ. If κ ≥ ‖I − C J(X)‖ is below 1 and r = ‖C‖‖F(x̃)‖/(1 − κ),
 * then y ↦ y − C F(y) is a contraction of the cube x̃ ± r into itself, provided that the cube lies in X. So F has a zero
 * in the cube. Every matrix of J(X) is invertible and X is convex, so F has no other zero in X. C and δ come from
 * {@link Linearisation}, and nothing is assumed of them.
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
    public static Proof prove(Setting setting, Shape shape, List<Ball> centres, Mag box, int bits) {
        if (!shape.isRegular(setting.points().size())) {
            throw new IndeterminateException("a multiple root makes the equations overdetermined");
        }
        List<Ball> discs = centres.stream().map(x -> x.midpoint().widen(box)).toList();
        int jacobianBits = Math.max(48, Math.min(bits, 8 - box.bits()));
        Differential overBox = Differential.of(setting, shape, discs, bits);
        List<Edge> edges = Cycles.of(overBox);
        List<Ball> x = centres.stream().map(Ball::midpoint).toList();
        List<Equation> atCentre = Equations.evaluate(setting, shape, x, edges, false, bits);
        List<Equation> overDiscs = Equations.evaluate(setting, shape, discs, edges, true, jacobianBits);
        if (atCentre.size() != 2 * x.size()) {
            throw new IllegalArgumentException("the system is not square");
        }
        Ball[][] jacobian = overDiscs.stream().map(Equation::realRow).toArray(Ball[][]::new);
        Linearisation linear = Linearisation.of(jacobian, jacobianBits);
        List<Ball> step = linear.step(atCentre.stream().map(Equation::value).toList(), bits).stream()
                .map(delta -> Apfloats.ball(delta, bits).midpoint())
                .toList();
        requireInside(shape, step, Mag.ZERO, box);

        List<Ball> values = new ArrayList<>();
        Mag residual = Mag.ZERO;
        for (int j = 0; j < atCentre.size(); j++) {
            values.add(new Equation(atCentre.get(j).value(), overDiscs.get(j).gradient()).moved(step, bits));
            residual = residual.max(values.get(j).re().above());
        }
        Ball[][] inverse = linear.inverse();
        Mag contraction = contraction(inverse, jacobian, linear.condition().bits() * 2 + 40);
        if (!contraction.lessThan(Mag.ONE)) {
            throw new IndeterminateException("Krawczyk's operator is not a contraction on the roots' discs");
        }
        // The cube of half-side r lies in discs of radius 1.5 r.
        Mag radius = Linearisation.norm(inverse)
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

    /** An upper bound of ‖I − C J‖ in the maximum norm, by an exact product of the matrices cut to fixed point. */
    private static Mag contraction(Ball[][] inverse, Ball[][] jacobian, int bits) {
        int n = jacobian.length;
        int inverseBits = Math.max(0, bits - Linearisation.norm(inverse).bits());
        int jacobianBits = Math.max(0, bits - Linearisation.norm(jacobian).bits());
        BigInteger[][] j = new BigInteger[n][n];
        Mag[] rowError = new Mag[n];
        for (int k = 0; k < n; k++) {
            rowError[k] = Mag.of(n).shift(-jacobianBits);
            for (int column = 0; column < n; column++) {
                j[k][column] = jacobian[k][column].fixed(jacobianBits).re();
                rowError[k] = rowError[k].plus(jacobian[k][column].radius());
            }
        }
        Mag jacobianNorm = Linearisation.norm(jacobian);
        List<Mag> rows = Work.map(n, 4L * n * n * n, i -> {
            BigInteger[] product = new BigInteger[n];
            Arrays.fill(product, BigInteger.ZERO);
            product[i] = BigInteger.ONE.shiftLeft(inverseBits + jacobianBits).negate();
            // Cutting C moves each entry by under a unit, and so a row of C J by under n units times ‖J‖.
            Mag sum = Mag.of(n).shift(-inverseBits).times(jacobianNorm);
            for (int k = 0; k < n; k++) {
                BigInteger c = inverse[i][k].fixed(inverseBits).re();
                sum = sum.plus(Mag.above(Gaussian.of(c)).shift(-inverseBits).times(rowError[k]));
                for (int column = 0; column < n; column++) {
                    product[column] = product[column].add(c.multiply(j[k][column]));
                }
            }
            for (BigInteger entry : product) {
                sum = sum.plus(Mag.above(Gaussian.of(entry)).shift((long) -inverseBits - jacobianBits));
            }
            return sum;
        });
        return rows.stream().reduce(Mag.ZERO, Mag::max);
    }
}
