package org.boutroux.internal.refine.newton;

import java.util.List;
import org.apfloat.Apcomplex;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.MatrixNorms;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;
import org.boutroux.internal.refine.linear.Apfloats;
import org.boutroux.internal.refine.linear.Linearisation;

/**
 * Newton's correction at an iterate, or Gauss–Newton's if the shape is overdetermined, with estimates of its quality.
 *
 * @param eta the differential at the iterate
 * @param edges those of the periods
 * @param equations F and its gradient, as {@link BoutrouxEquations} orders them
 * @param linear solves with its Jacobian
 * @param delta the correction of each zero
 * @param moves the same, as balls
 * @param gaps see {@link Iterate#gaps}
 * @param residual the largest |F|
 * @param defect the largest |F + Jδ| that rounding does not explain
 * @param remainder where there are clusters, the error that a short correction leaves; otherwise 0
 * @param noise how much of the correction may be rounding
 */
record NewtonStep(
        BallDifferential eta,
        List<Edge> edges,
        List<Equation> equations,
        Linearisation linear,
        List<Apcomplex> delta,
        List<Ball> moves,
        List<Mag> gaps,
        Mag residual,
        Mag defect,
        Mag remainder,
        Mag noise) {

    /** The zeros and their corrections have {@code clusterBits} more bits, so that those in a cluster keep as many of its width. */
    static NewtonStep at(ProofSetting setting, Iterate iterate, int bits, int clusterBits) {
        int fine = bits + clusterBits;
        List<Ball> zeros = iterate.balls(fine);
        BallDifferential eta = BallDifferential.of(setting, iterate.shape(), zeros, fine + 32);
        List<Edge> edges = CycleBasis.of(eta);
        // The zeros in a cluster are held weakly, and need all the digits of their derivatives.
        QuadratureAccuracy accuracy = QuadratureAccuracy.of(bits);
        List<Equation> equations = BoutrouxEquations.evaluate(
                setting, iterate.shape(), zeros, edges, true, clusterBits == 0 ? accuracy.ofValueAlone() : accuracy);
        Linearisation linear =
                Linearisation.of(equations.stream().map(Equation::realRow).toArray(Ball[][]::new), bits);
        List<Ball> values = equations.stream().map(Equation::value).toList();
        List<Apcomplex> delta = linear.step(values, fine);
        List<Ball> moves = delta.stream().map(d -> Apfloats.ball(d, bits)).toList();
        Mag residual = Mag.ZERO;
        Mag defect = Mag.ZERO;
        Mag rounding = Mag.twoTo(-bits);
        for (Equation equation : equations) {
            residual = residual.max(equation.value().re().above());
            rounding = rounding.max(equation.value().radius());
            if (equations.size() > 2 * zeros.size()) {
                defect = defect.max(equation.moved(moves, bits).re().below());
            }
        }
        Mag gain = MatrixNorms.of(linear.inverse()).max(Mag.ONE);
        List<Mag> gaps = Iterate.gaps(eta);
        Mag remainder = clusterBits == 0 ? Mag.ZERO : gain.times(secondOrder(equations, moves, gaps));
        return new NewtonStep(
                eta, edges, equations, linear, delta, moves, gaps, residual, defect, remainder, gain.times(rounding));
    }

    Mag condition() {
        return linear.condition();
    }

    // A derivative changes by about itself when a zero moves by its gap.
    private static Mag secondOrder(List<Equation> equations, List<Ball> moves, List<Mag> gaps) {
        List<Mag> sizes = moves.stream().map(Ball::above).toList();
        Mag largest = Mag.ZERO;
        for (Equation equation : equations) {
            Mag change = Mag.ZERO;
            for (int k = 0; k < moves.size(); k++) {
                change = change.plus(equation.gradient().get(k).above().times(sizes.get(k)));
            }
            largest = largest.max(change);
        }
        return largest.times(stride(moves, gaps)).shift(8);
    }

    List<Ball> values() {
        return equations.stream().map(Equation::value).toList();
    }

    Mag size() {
        return moves.stream().map(Ball::above).reduce(Mag.ZERO, Mag::max);
    }

    /**
     * The error that a short correction leaves, if it is like that which the one before left: of that size, or 0 if there was
     * none. The condition number is usually far too cautious a guide.
     */
    Mag likelyRemainder(Mag before) {
        Mag observed = before.isZero() ? Mag.ZERO : size().over(before).power(2);
        return size().times(stride().max(observed)).shift(6);
    }

    /** The largest move as a share of its zero's gap. */
    Mag stride() {
        return stride(moves, gaps);
    }

    private static Mag stride(List<Ball> moves, List<Mag> gaps) {
        Mag stride = Mag.ZERO;
        for (int k = 0; k < moves.size(); k++) {
            stride = stride.max(moves.get(k).above().over(gaps.get(k)));
        }
        return stride;
    }

    /** log₂ of 1 over the smallest gap. */
    int gapBits() {
        return Math.max(0, 1 - gaps.stream().reduce(Mag.ONE, Mag::min).bits());
    }
}
