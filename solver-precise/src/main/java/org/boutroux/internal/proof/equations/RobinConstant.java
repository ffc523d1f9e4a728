package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.quadrature.BallQuadrature;
import org.boutroux.internal.proof.quadrature.Integrand;
import org.boutroux.internal.proof.quadrature.LinearFactor;
import org.boutroux.internal.proof.quadrature.QuadratureAccuracy;

/**
 * The Robin constant, by one integral along the ray ζ = c + A/σ from a branch point a = c + A to infinity.
 *
 * <p>There η = −lead · A^R σ^(−R−1) G dσ, with G = Π (1 − σ(place − c)/A)^(order/2) and G(0) = 1. In the integral from
 * ε = A/(ζ − c) to 1, the powers of 1/ε sum to Φ(ζ) − Φ(c), and the logarithm is T_0 log|(ζ − c)/A|. So
 *
 * <pre>u = Re(Φ(ζ) − Φ(c)) + T_0 log|ζ/A| + Re(lead · A^R · f.p. ∫₀¹ σ^(−R−1) G dσ) + o(1).</pre>
 */
final class RobinConstant {
    private RobinConstant() {}

    /**
     * The constant ℓ in u = Re(Φ(ζ) − Φ(origin)) + T_0 log|2^exponent ζ| + ℓ + o(1). With the user's origin and unit,
     * that is the user's Robin constant.
     */
    static Ball of(BallDifferential eta, Ball origin, int exponent, int bits) {
        RayToInfinity ray = eta.poles().isEmpty() ? RayToInfinity.outward(eta) : Detours.ray(eta, eta.branchPoints());
        return along(ray, eta, origin, exponent, bits);
    }

    /** The same with u taken from the ray's start, which is any place but a pole. */
    static Ball along(RayToInfinity ray, BallDifferential eta, Ball origin, int exponent, int bits) {
        int work = bits + SegmentFactors.GUARD;
        Ball arm = eta.place(ray.from()).minus(ray.centre(), work);
        Ball overArm = arm.inverse(work);
        List<Ball> ratios = new ArrayList<>();
        for (int k = 0; k < eta.places().size(); k++) {
            ratios.add(
                    k == ray.from()
                            ? Ball.ONE
                            : eta.place(k).minus(ray.centre(), work).times(overArm, work));
        }
        int order = eta.order();
        Ball finitePart = (RaySeries.suits(order, bits)
                        ? RaySeries.finitePart(eta, ratios, ray.from(), bits)
                        : byRuleAtPole(eta, ratios, ray.from(), bits))
                .times(arm.power(order, work), work)
                .times(eta.lead(), work);
        List<Ball> polar = eta.polar(work);
        List<Ball> derivative = polar.subList(0, order);
        Ball potential = BallPolynomials.antiderivative(derivative, origin, work)
                .minus(BallPolynomials.antiderivative(derivative, ray.centre(), work), work);
        Ball logarithm =
                ElementaryFunctions.logModulus(arm.shift(exponent), work).times(polar.get(order), work);
        return finitePart.plus(potential, work).minus(logarithm, work).re();
    }

    /** f.p. ∫₀¹ σ^(−R−1) Π (1 − ratio·σ)^(order/2) dσ, where the ratio is 1 at the place {@code from}. */
    static Ball byRuleAtPole(BallDifferential eta, List<Ball> ratios, int from, int bits) {
        List<LinearFactor> numerator = new ArrayList<>();
        List<LinearFactor> radicand = new ArrayList<>();
        for (int k = 0; k < ratios.size(); k++) {
            LinearFactor factor = new LinearFactor(Ball.ONE, ratios.get(k).negate());
            numerator.addAll(Collections.nCopies(eta.power(k), factor));
            radicand.addAll(Collections.nCopies(k == from ? 0 : eta.radicandPower(k), factor));
        }
        return BallQuadrature.integral(
                new Integrand(2 * eta.order() + 2, eta.radicandPower(from), numerator, radicand),
                QuadratureAccuracy.of(bits));
    }
}
