package org.boutroux.internal.proof.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.BallPolynomials;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;

/** Φ = V/2 in balls: a polynomial about the support's centre, with V's constant in it, and a term for each pole. */
final class ExternalField {
    /** A share of the first cut at which no one would put a singularity that cancels. */
    private static final Ball SHARE = Ball.of(25_033).shift(-16);

    private final RealCurve curve;
    private final Ball centre;
    private final Ball constant;

    /** In z − centre, highest power first. */
    private final List<Ball> polynomial;

    ExternalField(EquilibriumProblem problem, RealCurve curve) {
        this.curve = curve;
        this.centre = curve.centre();
        List<Expression> times = problem.polarParts().times();
        int order = times.size() - 1;
        int work = curve.bits()
                + order
                        * (2
                                + Math.max(
                                        0,
                                        centre.above()
                                                .over(curve.reachFrom(centre))
                                                .bits()));
        List<Ball> coefficients = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            coefficients.add(BallReader.read(times.get(k), work).re().over(order - k, work));
        }
        coefficients.add(Ball.ZERO);
        List<Ball> shifted = new ArrayList<>(BallPolynomials.shifted(coefficients, centre, work));
        // The polar parts give Re V up to a constant, which one value of V as it is written fixes.
        Ball x = curve.edge(1)
                .minus(curve.edge(0), work)
                .times(SHARE, work)
                .plus(curve.edge(0), work)
                .midpoint();
        Ball rest = BallReader.read(problem.potential(), Map.of(problem.variable(), x), work)
                .re()
                .shift(-1)
                .minus(horner(shifted, x.minus(centre, work), work), work);
        for (FieldTerm pole : curve.poles()) {
            rest = rest.minus(pole.re(x, work), work);
        }
        this.constant = rest;
        shifted.set(order, shifted.get(order).plus(constant, work));
        this.polynomial = List.copyOf(shifted);
    }

    private static Ball horner(List<Ball> coefficients, Ball z, int bits) {
        Ball sum = Ball.ZERO;
        for (Ball c : coefficients) {
            sum = sum.times(z, bits).plus(c, bits);
        }
        return sum;
    }

    /** The constant term of Φ's polynomial part, about 0. */
    Ball constant() {
        return constant;
    }

    /** R. */
    int degree() {
        return polynomial.size() - 1;
    }

    /** The coefficient of (z − centre)^power in the polynomial part. */
    Ball coefficient(int power) {
        return polynomial.get(degree() - power);
    }

    /** The polynomial part at z. */
    Ball polynomial(Ball z) {
        return horner(polynomial, z.minus(centre, curve.bits()), curve.bits());
    }
}
