package org.boutroux.internal.refine.drops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.LocalForm;

/**
 * Undoes drops that were only apparent. The {@link LocalForm} places the roots of a simple drop whose level is known. Other
 * roots are put at random at the distance that it gives, and the flow finds their places.
 *
 * @param zeros the reduced solution, in the frame
 * @param bits the accuracy of the zeros
 */
record DropSplitting(ProofSetting setting, Shape shape, List<Ball> zeros, DropDefects defects, int bits) {

    /** A start for the flow. Unless it is {@code aimed}, all the new roots are put at random. */
    Iterate start(long seed, boolean aimed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Ball> points = setting.framedPlaces(work());
        BallDifferential eta =
                BallDifferential.of(setting.framedTimes(64).get(0), shape, zeros, points, setting.given());
        // The defects of a regular shape are its levels.
        Optional<HarmonicPotential> potential =
                aimed && shape.isRegular(setting.points().size())
                        ? Optional.of(new HarmonicPotential(setting, shape, zeros, bits))
                        : Optional.empty();
        List<Multiplicity> multiplicities = new ArrayList<>();
        List<Ball> places = new ArrayList<>();
        for (int k = 0; k < zeros.size(); k++) {
            Ball centre = zeros.get(k);
            Mag defect = defects.zeros().get(k);
            Multiplicity m = shape.zeros().get(k);
            int count = m.stagnation() + m.delta();
            if (defect == null) {
                multiplicities.add(m);
                places.add(centre);
                continue;
            }
            LocalForm form = LocalForm.at(eta, centre, Set.of(k), bits);
            double phase = random.nextDouble();
            List<Ball> offsets = new ArrayList<>();
            for (int j = 0; j < count; j++) {
                multiplicities.add(j < m.stagnation() ? new Multiplicity(1, 0) : new Multiplicity(0, 1));
                offsets.add(offset(form.radius(defect), phase + (j + 0.2 * random.nextDouble()) / count));
            }
            Optional<Ball> opening = potential.flatMap(u -> opening(u, form, centre, defect));
            for (Ball offset : opening.map(root -> inOrderOf(offsets, root)).orElse(offsets)) {
                places.add(centre.plus(offset, work()));
            }
        }
        List<Integer> dropped = new ArrayList<>();
        for (int point : shape.dropped()) {
            Mag defect = defects.points().get(point);
            if (defect == null) {
                dropped.add(point);
            } else {
                LocalForm form = LocalForm.at(eta, points.get(point), Set.of(), bits);
                Optional<Ball> opening = potential.flatMap(u -> opening(u, form, points.get(point), defect));
                Ball atRandom = offset(form.radius(defect), random.nextDouble());
                multiplicities.add(new Multiplicity(0, 1));
                places.add(points.get(point).plus(opening.orElse(atRandom), work()));
            }
        }
        return Iterate.of(new Shape(multiplicities, dropped), places, bits + 32);
    }

    /** ±root, each on the side of its random offset, so that a seed numbers the roots as the flow from there would. */
    private static List<Ball> inOrderOf(List<Ball> atRandom, Ball root) {
        Ball apart = atRandom.get(0).minus(atRandom.get(1), 64);
        Ball first = apart.times(root.conjugate(), 64).midpoint().signOfRe() < 0 ? root.negate() : root;
        return List.of(first, first.negate());
    }

    private int work() {
        return 2 * bits + 64;
    }

    private Optional<Ball> opening(HarmonicPotential potential, LocalForm form, Ball centre, Mag level) {
        return form.opening(
                level,
                offset -> potential
                        .level(centre.plus(offset, work()))
                        .midpoint()
                        .above()
                        .shift(-setting.amplitude()));
    }

    private static Ball offset(Mag radius, double turns) {
        return Ball.near(new RoughComplex(StrictMath.cos(2 * Math.PI * turns), StrictMath.sin(2 * Math.PI * turns)))
                .times(radius.toBall(), 64);
    }
}
