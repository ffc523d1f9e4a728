package org.boutroux.internal.refine.drops;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.refine.newton.Iterate;

/**
 * Undoes drops that were only apparent. Near a zero of order m, η ≈ c (ζ − α)^(m/2) dζ, so a defect λ in u is made
 * good by roots at a distance of about (λ/c)^(2/(m+2)). They are put there at random, and the flow finds their places.
 *
 * @param zeros the reduced solution, in the frame
 * @param zeroDefects λ for each zero to split, by its index
 * @param pointDefects λ for each point of E to restore, by its index
 * @param bits the accuracy of the zeros
 */
record DropSplitting(
        ProofSetting setting,
        Shape shape,
        List<Ball> zeros,
        Map<Integer, Mag> zeroDefects,
        Map<Integer, Mag> pointDefects,
        int bits) {

    /** A start for the flow. */
    Iterate start(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int work = 2 * bits + 64;
        List<Ball> points = setting.framedPlaces(work);
        BallDifferential eta =
                BallDifferential.of(setting.framedTimes(64).get(0), shape, zeros, points, setting.given());
        List<Multiplicity> multiplicities = new ArrayList<>();
        List<Ball> places = new ArrayList<>();
        for (int k = 0; k < zeros.size(); k++) {
            Mag defect = zeroDefects.get(k);
            Multiplicity m = shape.zeros().get(k);
            int count = m.stagnation() + m.delta();
            if (defect == null) {
                multiplicities.add(m);
                places.add(zeros.get(k));
                continue;
            }
            Ball radius = radius(eta, zeros.get(k), k, defect).toBall();
            double phase = random.nextDouble();
            for (int j = 0; j < count; j++) {
                multiplicities.add(j < m.stagnation() ? new Multiplicity(1, 0) : new Multiplicity(0, 1));
                Ball turn = turn(phase + (j + 0.2 * random.nextDouble()) / count);
                places.add(zeros.get(k).plus(turn.times(radius, 64), work));
            }
        }
        List<Integer> dropped = new ArrayList<>();
        for (int point : shape.dropped()) {
            Mag defect = pointDefects.get(point);
            if (defect == null) {
                dropped.add(point);
            } else {
                Ball radius = radius(eta, points.get(point), -1, defect).toBall();
                multiplicities.add(new Multiplicity(0, 1));
                places.add(points.get(point).plus(turn(random.nextDouble()).times(radius, 64), work));
            }
        }
        return Iterate.of(new Shape(multiplicities, dropped), places, bits + 32);
    }

    private static Ball turn(double turns) {
        return Ball.near(new RoughComplex(StrictMath.cos(2 * Math.PI * turns), StrictMath.sin(2 * Math.PI * turns)));
    }

    /** The distance for the zero {@code own}, or for a regular point if that is −1; well inside the nearest place. */
    private Mag radius(BallDifferential eta, Ball centre, int own, Mag defect) {
        double coefficient = eta.lead().above().log2();
        double nearest = 0;
        for (int k = 0; k < eta.places().size(); k++) {
            if (k != own) {
                double distance =
                        centre.distanceAbove(eta.place(k)).max(Mag.twoTo(-bits)).log2();
                coefficient += eta.orders().get(k) * distance / 2;
                nearest = Math.min(nearest, distance);
            }
        }
        int order = own < 0 ? 0 : eta.orders().get(own);
        double ratio = defect.log2() - coefficient;
        // The period that must change by λ goes as ε log ε.
        double logarithm = Mag.of(1 + Math.abs(ratio) / 6).log2();
        return Mag.twoTo(Math.round(Math.min(nearest - 2, (ratio - logarithm) * 2 / (order + 2))));
    }
}
