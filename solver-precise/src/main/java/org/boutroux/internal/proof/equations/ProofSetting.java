package org.boutroux.internal.proof.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/**
 * An exact problem seen in a frame: z = centre + 2^exponent ζ, and √Q dz = 2^amplitude η. Any frame gives an equivalent
 * problem, so the choice is no hypothesis of a proof.
 *
 * @param points E
 * @param times t_R … t_0
 * @param parameters real balls for the names in the expressions
 */
public record ProofSetting(
        List<Expression> points, List<Expression> times, Map<String, Ball> parameters, Frame frame, int amplitude) {

    public static ProofSetting of(Problem problem, Frame frame) {
        return of(problem.points(), problem.times(), Map.of(), frame);
    }

    /** With the amplitude that brings η's leading coefficient near 1. */
    public static ProofSetting of(
            List<Expression> points, List<Expression> times, Map<String, Ball> parameters, Frame frame) {
        int lead = BallReader.read(times.get(0), parameters, 64).above().bits();
        return new ProofSetting(points, times, parameters, frame, lead + (times.size() - 1) * frame.exponent());
    }

    public ProofSetting with(Map<String, Ball> values) {
        return new ProofSetting(points, times, values, frame, amplitude);
    }

    /** R. */
    public int order() {
        return times.size() - 1;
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
        return times.stream().map(t -> BallReader.read(t, parameters, bits)).toList();
    }

    /** E in the frame. */
    public List<Ball> framedPoints(int bits) {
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
        if (!BallReader.isReal(times.get(order), parameters)) {
            throw new IndeterminateException("t0 could not be proved real as it is written; write it without i");
        }
        int work = bits + order * (offsetBits() + 1) + 8;
        List<Ball> tau = new ArrayList<>();
        for (int l = order; l >= 0; l--) {
            int scale = l * frame.exponent() - amplitude;
            tau.add(BallReader.within(times.get(order - l), parameters, Mag.twoTo((long) -work - scale))
                    .shift(scale));
        }
        Ball centre = centre(work).shift(-frame.exponent());
        List<Ball> shifted = new ArrayList<>(BallPolynomials.shifted(tau.subList(0, order), centre, work));
        shifted.add(tau.get(order));
        return shifted;
    }
}
