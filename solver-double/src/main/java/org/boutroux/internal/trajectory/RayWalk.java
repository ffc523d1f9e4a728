package org.boutroux.internal.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/**
 * Follows one ray of a critical point along its level line, by a predictor step and Newton's method on u.
 *
 * <p>An error in u that is harmless in the open makes the line miss a zero or a cluster, where u is flat. So on the way
 * in to a critical point, u is measured afresh from that point and the walk is put back on the level.
 */
final class RayWalk {
    private static final int MOST_STEPS = 50_000;

    /** The most the line may turn in a step, in radians, if it is to look smooth. */
    private static final double TURN = 0.03;

    /** u is measured afresh when its relief has fallen by this logarithm. */
    private static final double RELIEF_DROP = 6;

    private final Divisor q;
    private final CriticalLevels levels;
    private final int from;
    private final List<AnchoredPoint> path = new ArrayList<>();
    private RegularPoint place;

    /** i or −i: the walk runs along orientation/y. */
    private final Complex orientation;

    private double mass;

    RayWalk(Divisor q, CriticalLevels levels, int from, int ray) {
        this.q = q;
        this.levels = levels;
        this.from = from;
        Germ germ = levels.germ(from);
        Complex offset = ComplexUtils.polar2Complex(germ.core(), germ.direction(ray));
        PathIntegral start = germ.integral(offset);
        for (int k = 0; k < 5; k++) {
            offset = offset.add(correction(start, 0));
            start = germ.integral(offset);
        }
        place = start.end();
        orientation = offset.multiply(place.phase()).getImaginary() > 0 ? Complex.I : Complex.MINUS_I;
        mass = Math.abs(start.value().getImaginary());
        path.add(new AnchoredPoint(from, Complex.ZERO));
        path.add(place.spot());
    }

    /** The trajectory, or nothing if it neither closes nor escapes, as happens when Q is not Boutroux. */
    Optional<Trajectory> run() {
        int anchor = from;
        double relief = place.logRelief();
        for (int k = 0; k < MOST_STEPS && place.clearance() > Divisor.RESOLUTION / 1e6; k++) {
            advance();
            int near = place.spot().anchor();
            boolean inward =
                    heading().multiply(place.spot().offset().conjugate()).getReal() < 0;
            boolean close = inward && place.clearance() < levels.germ(near).core();
            relief = Math.max(relief, place.logRelief());
            if (close || near != anchor || place.logRelief() < relief - RELIEF_DROP) {
                relief = place.logRelief();
                if (returnToLevel(near) && close) {
                    return Optional.of(arrive(near));
                }
            }
            anchor = near;
            path.add(place.spot());
            if (!inward && place.clearance() > q.horizon()) {
                return Optional.of(new Trajectory(from, Trajectory.INFINITY, Double.POSITIVE_INFINITY, path));
            }
        }
        return Optional.empty();
    }

    private Complex heading() {
        return orientation.multiply(place.phase().conjugate());
    }

    private void advance() {
        double curvature = -place.slope().multiply(heading()).getImaginary();
        double length = Math.min(place.stride(), TURN / Math.abs(curvature));
        Complex step = heading().multiply(ComplexUtils.polar2Complex(length, curvature * length / 2));
        Complex rise = place.integral(step).multiply(place.phase());
        for (int k = 0; k < 6 && Math.abs(rise.getReal()) > 1e-13 * length; k++) {
            step = step.subtract(
                    place.ratio(step).multiply(place.phase()).reciprocal().multiply(rise.getReal()));
            rise = place.integral(step).multiply(place.phase());
        }
        mass += Math.abs(rise.getImaginary()) * place.modulus();
        place = place.moved(step);
    }

    /** Moves back onto the level, as measured from a critical point. True if the walk's line runs through that point. */
    private boolean returnToLevel(int site) {
        boolean through = false;
        for (int k = 0; k < 4 && place.spot().anchor() == site; k++) {
            PathIntegral integral = levels.germ(site).integral(place.spot().offset());
            double own = integral.end().sheetOf(place) * levels.signed(from);
            through = levels.same(from, site) && Math.signum(own) == Math.signum(levels.signed(site));
            Complex step = correction(integral, through ? 0 : own - levels.signed(site));
            if (step.isNaN() || step.norm() > place.stride()) {
                return false;
            }
            place = place.moved(step);
            if (step.norm() < 1e-7 * place.stride()) {
                break;
            }
        }
        return through;
    }

    /** Newton's step across the level lines toward Re ∫ y dz = target. */
    private static Complex correction(PathIntegral integral, double target) {
        RegularPoint end = integral.end();
        double aim = target == 0 ? 0 : target / end.modulus();
        return end.phase()
                .conjugate()
                .multiply(aim - integral.length().multiply(end.phase()).getReal());
    }

    private Trajectory arrive(int site) {
        mass += Math.abs(
                levels.germ(site).integral(place.spot().offset()).value().getImaginary());
        path.add(place.spot());
        path.add(new AnchoredPoint(site, Complex.ZERO));
        return new Trajectory(from, site, q.inProblemUnits(mass) / Math.PI, path);
    }
}
