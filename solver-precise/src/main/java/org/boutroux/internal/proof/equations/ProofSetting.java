package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.SquareRoot;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.quadrature.BinomialProduct;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;

/**
 * An exact problem seen in a frame: z = centre + 2^exponent ζ, and √Q dz = 2^amplitude η. Any frame gives an equivalent
 * problem, so the choice is no hypothesis of a proof.
 *
 * @param given the points and polar parts, with a pole at infinity
 * @param parameters real balls for the names in the expressions
 */
public record ProofSetting(Singularities given, Map<String, Ball> parameters, Frame frame, int amplitude) {
    public ProofSetting {
        if (!given.poleAtInfinity()) {
            throw new IllegalArgumentException("a problem with no pole at infinity is proved in its chart");
        }
    }

    public static ProofSetting of(Problem problem, Frame frame) {
        return of(problem.singularities(), Map.of(), frame);
    }

    /** With the amplitude that brings η's leading coefficient near 1. */
    public static ProofSetting of(Singularities given, Map<String, Ball> parameters, Frame frame) {
        int lead = BallReader.read(given.times().get(0), parameters, 64).above().bits();
        int growth = (given.times().size() - 1) * frame.exponent() - (given.halfPowers() ? frame.exponent() / 2 : 0);
        return new ProofSetting(given, parameters, frame, lead + growth);
    }

    public ProofSetting with(Map<String, Ball> values) {
        return new ProofSetting(given, values, frame, amplitude);
    }

    /** E. */
    public List<Expression> points() {
        return given.points();
    }

    /** E, and then the finite poles. */
    public List<Expression> places() {
        return places(given);
    }

    public static List<Expression> places(Singularities given) {
        return Stream.concat(given.points().stream(), given.poles().stream().map(Pole::at))
                .toList();
    }

    /** t_R … t_0. */
    public List<Expression> times() {
        return given.times();
    }

    /** R. */
    public int order() {
        return times().size() - 1;
    }

    /** How many coefficients at infinity are given beyond the leading one. At a branch point, t_0 is not. */
    public int termsAtInfinity() {
        return order() - (given.halfPowers() ? 1 : 0);
    }

    /** The centre, to 2^−bits of the frame's unit. */
    private Ball centre(int bits) {
        return Decimals.ball(frame.centreRe(), frame.centreIm(), bits + offsetBits());
    }

    /** The bits that are lost between the frames, log₂ of centre over unit. */
    public int offsetBits() {
        Mag centre = Decimals.ball(frame.centreRe(), frame.centreIm(), 32).above();
        return Math.max(0, centre.bits() - frame.exponent());
    }

    public Ball toFrame(Ball z, int bits) {
        return z.minus(centre(bits), bits + offsetBits()).shift(-frame.exponent());
    }

    public Ball toUser(Ball zeta, int bits) {
        return zeta.shift(frame.exponent()).plus(centre(bits), bits + offsetBits());
    }

    /** A number in the user's coordinate, to about 2^−bits of the frame's unit. */
    public Ball read(Expression point, int bits) {
        return BallReader.within(point, parameters, Mag.twoTo((long) frame.exponent() - bits));
    }

    /** t_R … t_0, each to about this many bits. */
    public List<Ball> userTimes(int bits) {
        return times().stream().map(t -> BallReader.read(t, parameters, bits)).toList();
    }

    /** E in the frame. */
    public List<Ball> framedPoints(int bits) {
        return framed(points(), bits);
    }

    /** E and then the poles, in the frame. */
    public List<Ball> framedPlaces(int bits) {
        return framed(places(), bits);
    }

    private List<Ball> framed(List<Expression> points, int bits) {
        Ball centre = centre(bits);
        int work = bits + offsetBits();
        return points.stream()
                .map(point -> read(point, bits).minus(centre, work).shift(-frame.exponent()))
                .toList();
    }

    /**
     * η's times τ_R … τ_0. Shifting the centre re-expands Φ′ and keeps the residue: τ_ℓ = 2^(ℓ·exponent − amplitude)
     * Σ_j t_j C(j − 1, ℓ − 1) centre^(j−ℓ). The residue must be real, or the loop at infinity has a real period.
     */
    public List<Ball> framedTimes(int bits) {
        int order = order();
        if (!BallReader.isReal(times().get(order), parameters)) {
            throw new IndeterminateException("t0 could not be proved real as it is written; write it without i");
        }
        int work = bits + order * (offsetBits() + 1) + 8;
        List<Ball> tau = new ArrayList<>();
        for (int l = order; l >= 0; l--) {
            int scale = l * frame.exponent() - amplitude - (given.halfPowers() ? frame.exponent() >> 1 : 0);
            tau.add(BallReader.within(times().get(order - l), parameters, Mag.twoTo((long) -work - scale))
                    .shift(scale));
        }
        Ball centre = centre(work).shift(-frame.exponent());
        List<Ball> shifted = new ArrayList<>(BallPolynomials.shifted(tau.subList(0, order), centre, work));
        if (given.halfPowers()) {
            shifted = overRoot(shifted, centre, work);
        }
        shifted.add(tau.get(order));
        return shifted;
    }

    // With c the centre over the unit, 1/√z = 2^(−exponent/2) (1 + c/ζ)^(−1/2)/√ζ. The whole part of that power of two
    // is
    // in the coefficients already.
    private List<Ball> overRoot(List<Ball> polynomial, Ball c, int bits) {
        BinomialProduct root = new BinomialProduct(polynomial.size() - 1, bits);
        root.multiply(c.negate(), -1);
        List<Ball> series = root.coefficients();
        Ball factor = frame.exponent() % 2 == 0 ? Ball.ONE : SquareRoot.principal(Ball.ONE.shift(-1), bits);
        List<Ball> product = new ArrayList<>();
        for (int n = 0; n < polynomial.size(); n++) {
            Ball sum = Ball.ZERO;
            for (int k = 0; k <= n; k++) {
                sum = sum.plus(series.get(k).times(polynomial.get(n - k), bits), bits);
            }
            product.add(sum.times(factor, bits));
        }
        return product;
    }

    /** c_k … c_1 at each finite pole, each to about this many bits. */
    public List<List<Ball>> userPolar(int bits) {
        return given.poles().stream()
                .map(pole -> pole.polar().stream()
                        .map(c -> BallReader.read(c, parameters, bits))
                        .toList())
                .toList();
    }

    /**
     * The same for η, whose c_n is 2^((1 − n)·exponent − amplitude) times the user's. Each residue must be real, or the
     * loop round its pole has a real period.
     */
    public List<List<Ball>> framedPolar(int bits) {
        for (Pole pole : given.poles()) {
            if (!BallReader.isReal(pole.residue(), parameters)) {
                throw new IndeterminateException(
                        "a residue could not be proved real as it is written; write it without i");
            }
        }
        return userPolar(bits).stream()
                .map(c -> IntStream.range(0, c.size())
                        .mapToObj(j -> c.get(j).shift((1 - c.size() + j) * frame.exponent() - amplitude))
                        .toList())
                .toList();
    }
}
