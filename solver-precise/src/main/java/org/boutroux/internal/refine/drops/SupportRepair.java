package org.boutroux.internal.refine.drops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.proof.measure.MeasureFlaw;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;

/**
 * Mends a candidate for an equilibrium measure that the proof refutes by less than doubles can see: it opens a small cut or
 * gap, or changes the kind of an edge. Each change keeps √Q far from that place, to first order in its size.
 */
public final class SupportRepair {
    private final EquilibriumProblem equilibrium;
    private final Problem problem;
    private final int bits;
    private final List<Ball> roots = new ArrayList<>();
    private final List<Ball> soft = new ArrayList<>();
    private final List<Expression> hard;

    /** The mended problem, and a start for it in the frame. */
    public record Candidate(Problem problem, Iterate start) {}

    private SupportRepair(Problem problem, Certificate certificate, int bits) {
        this.equilibrium = problem.equilibrium().orElseThrow();
        this.problem = problem;
        this.bits = bits;
        this.hard = new ArrayList<>(problem.points());
        certificate.sRoots().forEach(root -> roots.add(Decimals.ball(root, bits).midpoint()));
        certificate
                .deltaRoots()
                .forEach(root -> soft.add(Decimals.ball(root, bits).midpoint()));
    }

    /** Empty if some refuted condition is not of a kind that can be mended. */
    public static Optional<Candidate> of(
            Problem problem, Certificate certificate, List<MeasureFlaw> flaws, Frame frame) {
        int bits = 64
                + flaws.stream()
                        .mapToInt(flaw -> flaw.at().mantissa().bitLength())
                        .reduce(Decimals.bits(certificate.digits()), Math::max);
        SupportRepair repair = new SupportRepair(problem, certificate, bits);
        for (MeasureFlaw flaw : flaws) {
            Ball at = flaw.at().midpoint();
            boolean mended = !flaw.refuted()
                    || switch (flaw.condition()) {
                        case IN_THE_SET -> repair.harden(at);
                        case DENSITY -> repair.cutOut(at);
                        case INEQUALITY -> repair.openCut(at, flaw.excess().above(), Mag.twoTo(frame.exponent()));
                        case POLE_ON_THE_SHEET -> false;
                    };
            if (!mended) {
                return Optional.empty();
            }
        }
        return Optional.of(repair.candidate(frame));
    }

    /**
     * The same Q with a soft edge for each hard one that a root of S cannot be told from. Its closed form may be rational where
     * the wall is not. Empty if there is no such edge.
     */
    public static Optional<Candidate> softened(Problem problem, Certificate certificate, Frame frame) {
        int bits = 128 + Decimals.bits(certificate.digits());
        SupportRepair repair = new SupportRepair(problem, certificate, bits);
        for (Expression wall : problem.points()) {
            Ball at = BallReader.read(wall, bits);
            if (!repair.roots.isEmpty()
                    && certificate.sRoots().stream()
                            .anyMatch(root ->
                                    Decimals.ball(root, bits).distanceBelow(at).isZero())) {
                repair.soft.add(take(repair.roots, at));
                repair.hard.remove(wall);
            }
        }
        return repair.hard.size() == problem.points().size() ? Optional.empty() : Optional.of(repair.candidate(frame));
    }

    private Candidate candidate(Frame frame) {
        Problem next = equilibrium.withHardEdges(
                equilibrium.possibleHardEdges().stream().filter(hard::contains).toList(), roots.size());
        ProofSetting setting = ProofSetting.of(next, frame);
        List<Multiplicity> shape = new ArrayList<>(Collections.nCopies(roots.size(), new Multiplicity(1, 0)));
        shape.addAll(Collections.nCopies(soft.size(), new Multiplicity(0, 1)));
        List<Ball> zeros = Stream.concat(roots.stream(), soft.stream())
                .map(zero -> setting.toFrame(zero, bits))
                .toList();
        return new Candidate(next, Iterate.of(new Shape(shape, List.of()), zeros, bits));
    }

    /** A soft edge e beyond a wall w: √(x − e) ≈ (x − (e + w)/2)/√(x − w). */
    private boolean harden(Ball edge) {
        Optional<Expression> wall =
                nearest(equilibrium.possibleHardEdges(), this::read, edge).filter(w -> !hard.contains(w));
        if (wall.isEmpty() || soft.isEmpty()) {
            return false;
        }
        roots.add(take(soft, edge).plus(read(wall.get()), bits).shift(-1));
        return hard.add(wall.get());
    }

    /**
     * The density is negative on x ± d. If that reaches a hard edge, the edge turns soft, as above. Between two roots of S a gap
     * opens: t² − d² ≈ t·√(t² − 2d²).
     */
    private boolean cutOut(Ball x) {
        if (roots.isEmpty()) {
            return false;
        }
        Ball root = take(roots, x);
        Ball d = root.minus(x, bits);
        Ball other = x.minus(d, bits);
        Mag near = d.above().shift(-4);
        Optional<Expression> wall = nearest(hard, this::read, other)
                .filter(w -> read(w).distanceAbove(other).lessThan(near));
        if (wall.isPresent()) {
            soft.add(root.shift(1).minus(other, bits));
            return hard.remove(wall.get());
        }
        if (roots.isEmpty() || !take(roots, other).distanceAbove(other).lessThan(near)) {
            return false;
        }
        Ball half = d.above().times(Math.sqrt(2)).toBall();
        soft.addAll(List.of(x.minus(half, bits), x.plus(half, bits)));
        return roots.add(x);
    }

    /**
     * The level at x is −depth. A mass ν on a short length δ there raises it by about ν·log(scale/δ). At a root of S, where
     * √Q ≈ A·t, the cut is ±δ with ν = Aδ²/2. At a wall, where √Q ≈ A, it is δ long with ν = Aδ/2.
     */
    private boolean openCut(Ball x, Mag depth, Mag scale) {
        Optional<Expression> wall = nearest(equilibrium.possibleHardEdges(), this::read, x)
                .filter(w ->
                        roots.stream().allMatch(root -> read(w).distanceAbove(x).lessThan(root.distanceAbove(x))));
        if (wall.isEmpty()) {
            take(roots, x);
        }
        Mag size = modulusOfRoot(x);
        Mag length = scale;
        for (int round = 0; round < 6; round++) {
            Mag ratio = depth.shift(1)
                    .over(size.times(
                            Math.max(1, Math.log(2) * scale.over(length).log2())));
            length = wall.isPresent() ? ratio : ratio.sqrt();
        }
        Ball step = length.toBall();
        if (wall.isEmpty()) {
            return soft.addAll(List.of(x.minus(step, bits), x.plus(step, bits)));
        }
        boolean leftEnd =
                equilibrium.set().stream().anyMatch(interval -> interval.from().equals(wall));
        soft.add(leftEnd ? x.plus(step, bits) : x.minus(step, bits));
        return hard.add(wall.get());
    }

    /** About |√Q(x)|, from the factors that are left. */
    private Mag modulusOfRoot(Ball x) {
        Mag size = read(problem.times().get(0)).above();
        for (Ball root : roots) {
            size = size.times(root.distanceAbove(x));
        }
        for (Ball edge : soft) {
            size = size.times(edge.distanceAbove(x).sqrt());
        }
        for (Expression edge : hard) {
            size = size.over(read(edge).distanceAbove(x).sqrt());
        }
        for (Pole pole : problem.poles()) {
            size = size.over(read(pole.at()).distanceAbove(x).power(pole.order()));
        }
        return size;
    }

    private Ball read(Expression number) {
        return BallReader.read(number, bits).midpoint();
    }

    /** Removes the place nearest to x. */
    private static Ball take(List<Ball> places, Ball x) {
        Ball nearest = nearest(places, place -> place, x).orElseThrow();
        places.remove(nearest);
        return nearest;
    }

    private static <T> Optional<T> nearest(List<T> things, Function<T, Ball> place, Ball x) {
        return things.stream()
                .min(Comparator.comparing(thing -> place.apply(thing).distanceAbove(x)));
    }
}
