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

    /** The most the line may turn in a step, in radians, if it is to look smooth. */
    private static final double TURN = 0.03;

    /** u is measured afresh when its relief has fallen by this logarithm. */
    private static final double RELIEF_DROP = 6;

    /** Length counts only within this |ζ|, so that one excursion toward infinity does not use it up. */
    private static final double NEARBY = 4;

    /** A double pole whose residue has a smaller argument is ringed by closed trajectories. */
    private static final double REAL_RESIDUE = 1e-12;

    private final Divisor q;
    private final CriticalLevels levels;
    private final TracingRange range;
    private final int from;
    private final int ray;
    private final List<AnchoredPoint> path = new ArrayList<>();
    private final List<Double> masses = new ArrayList<>();
    private RegularPoint place;

    /** i or −i: the walk runs along orientation/y. */
    private final Complex orientation;

    private double mass;
    private double length;

    RayWalk(Divisor q, CriticalLevels levels, TracingRange range, int from, int ray) {
        this.q = q;
        this.levels = levels;
        this.range = range;
        this.from = from;
        this.ray = ray;
        Germ germ = levels.germ(from);
        AnchoredPoint spot = germ.spot(ComplexUtils.polar2Complex(germ.core(), germ.direction(ray)));
        PathIntegral start = germ.integral(spot);
        for (int k = 0; k < 5; k++) {
            spot = new AnchoredPoint(spot.anchor(), spot.offset().add(correction(start, 0)));
            start = germ.integral(spot);
        }
        place = start.end();
        orientation = start.length().multiply(place.phase()).getImaginary() > 0 ? Complex.I : Complex.MINUS_I;
        passVertex(from);
        mass = Math.abs(start.value().getImaginary());
        pass(place.spot());
    }

    /**
     * The trajectory, cut if it does not end within the range. Every trajectory of a Boutroux differential ends, so
     * there nothing is returned for one that seems not to.
     */
    Optional<Trajectory> run() {
        int reference = from;
        double relief = place.logRelief();
        for (int k = 0; k < TracingRange.MOST_STEPS && length <= range.length(); k++) {
            if (!(place.clearance() > Divisor.RESOLUTION / 1e6 && place.clearance() < 1e150)) {
                return Optional.empty();
            }
            advance();
            int near = levels.reference(place.spot());
            boolean close = !q.isHighPole(near)
                    && approaches(near)
                    && levels.germ(near).local(place.spot()).norm()
                            < levels.germ(near).core();
            relief = Math.max(relief, place.logRelief());
            if (close || near != reference || place.logRelief() < relief - RELIEF_DROP) {
                relief = place.logRelief();
                if (!q.isHighPole(near) && returnToLevel(near) && close) {
                    return Optional.of(arrive(near));
                }
            }
            reference = near;
            pass(place.spot());
            for (int pole : new int[] {place.spot().anchor(), Divisor.INFINITY}) {
                if (q.isHighPole(pole) && fallsInto(pole)) {
                    mass = Double.POSITIVE_INFINITY;
                    passVertex(pole);
                    return Optional.of(ending(pole, Trajectory.NO_RAY));
                }
            }
        }
        return q.isBoutroux() ? Optional.empty() : Optional.of(ending(Trajectory.CUT, Trajectory.NO_RAY));
    }

    private Complex heading() {
        return orientation.multiply(place.phase().conjugate());
    }

    /** Whether the walk is heading toward its anchor, or toward infinity. */
    private boolean approaches(int site) {
        double outward = heading().multiply(place.spot().offset().conjugate()).getReal();
        return site == Divisor.INFINITY ? outward >= 0 : outward < 0;
    }

    /**
     * Whether the walk is so deep in the neighbourhood of a pole that it must end there. At a double pole with
     * y ≈ c/(ζ − b) it is a spiral along which log(ζ − b) moves as orientation/c, whatever its heading is just now.
     */
    private boolean fallsInto(int pole) {
        boolean infinite = pole == Divisor.INFINITY;
        if (infinite && place.clearance() <= Math.max(q.horizon(), range.reach())) {
            return false;
        }
        LeadingTerm leading = LeadingTerm.at(q, pole);
        if (!infinite && place.clearance() > leading.radius() / 20) {
            return false;
        }
        if (q.order(pole) < -2) {
            return approaches(pole);
        }
        Complex inverse = ComplexUtils.polar2Complex(1, -leading.argument());
        double sheet = Math.signum(
                inverse.multiply(place.phase()).multiply(place.spot().offset()).getReal());
        double outward = sheet * orientation.multiply(inverse).getReal();
        return !q.isBoutroux() && (infinite ? outward : -outward) > REAL_RESIDUE;
    }

    private void advance() {
        double curvature = -place.slope().multiply(heading()).getImaginary();
        double stride = Math.min(place.stride(), TURN / Math.abs(curvature));
        Complex step = heading().multiply(ComplexUtils.polar2Complex(stride, curvature * stride / 2));
        Complex rise = place.integral(step).multiply(place.phase());
        for (int k = 0; k < 6 && Math.abs(rise.getReal()) > 1e-13 * stride; k++) {
            step = step.subtract(
                    place.ratio(step).multiply(place.phase()).reciprocal().multiply(rise.getReal()));
            rise = place.integral(step).multiply(place.phase());
        }
        mass += Math.abs(rise.getImaginary()) * place.modulus();
        length += q.at(place.spot()).norm() < NEARBY ? step.norm() : 0;
        place = place.moved(step);
    }

    /**
     * Moves back onto the level, as measured from a critical point. True if the walk's line runs through that point.
     * Unless Q is Boutroux no levels are known beforehand, and the line does so if it misses by no more than its own
     * error.
     */
    private boolean returnToLevel(int site) {
        boolean through = false;
        for (int k = 0; k < 4 && levels.reference(place.spot()) == site; k++) {
            PathIntegral integral = levels.integral(site, place.spot());
            double own = integral.end().sheetOf(place) * levels.signed(from);
            through = q.isBoutroux()
                    ? levels.same(from, site) && Math.signum(own) == Math.signum(levels.signed(site))
                    : Math.abs(integral.value().getReal()) <= CriticalLevels.TOLERANCE * mass;
            Complex step = correction(integral, through ? 0 : own - levels.signed(site));
            if (!(through || q.isBoutroux()) || step.isNaN() || step.norm() > place.stride()) {
                return false;
            }
            place = place.moved(step);
            if (step.norm() < 1e-7 * place.stride()) {
                break;
            }
        }
        return through && levels.reference(place.spot()) == site;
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
        pass(place.spot());
        mass += Math.abs(levels.integral(site, place.spot()).value().getImaginary());
        passVertex(site);
        return ending(site, levels.germ(site).ray(place.spot()));
    }

    private void passVertex(int site) {
        if (site != Divisor.INFINITY) {
            pass(new AnchoredPoint(site, Complex.ZERO));
        }
    }

    private void pass(AnchoredPoint spot) {
        path.add(spot);
        masses.add(q.inProblemUnits(mass) / Math.PI);
    }

    private Trajectory ending(int to, int toRay) {
        return new Trajectory(from, ray, to, toRay, q.inProblemUnits(mass) / Math.PI, path, masses);
    }
}
