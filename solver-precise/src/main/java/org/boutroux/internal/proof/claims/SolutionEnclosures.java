package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.ElementaryFunctions;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.PoleExpansion;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.problem.Singularities;
import org.boutroux.problem.StrebelPole;

/**
 * Everything that a certificate states of a solution, as balls in the user's units.
 *
 * @param zeros the distinct zeros, in the shape's order
 * @param points all of E, and then the finite poles
 * @param times t_R … t_0
 * @param polar the given c_k … c_1 at each finite pole
 * @param edges between the zeros and the points that are still poles, numbered in that order
 * @param discs for a Jenkins–Strebel problem, one for each of its poles in the order given
 */
public record SolutionEnclosures(
        Singularities given,
        Shape shape,
        List<Ball> zeros,
        List<Ball> points,
        List<Ball> times,
        List<List<Ball>> polar,
        List<Edge> edges,
        List<Ball> periods,
        Ball robin,
        Optional<Ball> capacity,
        List<Dropped> drops,
        List<HarmonicPotential.PoleDisc> discs) {
    /**
     * A genus drop and its level.
     *
     * @param index into E for a point that dropped out, or else into the zeros
     */
    public record Dropped(DropKind kind, int index, Ball level) {}

    /** From the zeros and periods in the frame. */
    public static SolutionEnclosures of(
            ProofSetting setting, Shape shape, List<Ball> zeros, List<Edge> edges, List<Ball> periods, int bits) {
        HarmonicPotential potential = new HarmonicPotential(setting, shape, zeros, bits);
        Ball robin = potential.robin();
        List<HarmonicPotential.PoleDisc> discs = new ArrayList<>();
        int finite = 0;
        for (StrebelPole pole : setting.given().strebelPoles()) {
            discs.add(pole.at().isPresent() ? potential.disc(finite++) : potential.discAtInfinity(robin));
        }
        return new SolutionEnclosures(
                setting.given(),
                shape,
                zeros.stream().map(zero -> setting.toUser(zero, bits + 32)).toList(),
                setting.places().stream().map(e -> setting.read(e, bits + 32)).toList(),
                setting.userTimes(bits + 32),
                setting.userPolar(bits + 32),
                edges,
                periods.stream().map(p -> p.shift(setting.amplitude())).toList(),
                robin,
                setting.given().hasCapacity() ? Optional.of(potential.capacity(robin)) : Optional.empty(),
                drops(potential, shape),
                discs);
    }

    public static List<Dropped> drops(HarmonicPotential potential, Shape shape) {
        List<Dropped> drops = new ArrayList<>();
        for (int k = 0; k < shape.zeros().size(); k++) {
            if (shape.zeros().get(k).isDrop()) {
                DropKind kind = shape.order(k) == 2 ? DropKind.DELTA_DELTA : DropKind.CLUSTER;
                drops.add(new Dropped(kind, k, potential.levelOfZero(k)));
            }
        }
        for (int point : shape.dropped()) {
            drops.add(new Dropped(DropKind.DELTA_POINT, point, potential.levelOfPoint(point)));
        }
        return drops;
    }

    /** With u's constant terms widened by this much: the Robin constant, and the capacity and mapping radii to match. */
    public SolutionEnclosures widened(Mag defect, int bits) {
        Optional<Ball> wider =
                capacity.map(value -> widened(value, defect.over(times.get(0).below()), bits));
        List<HarmonicPotential.PoleDisc> widerDiscs = discs.stream()
                .map(disc -> new HarmonicPotential.PoleDisc(
                        widened(disc.radius(), defect.over(disc.residue().below()), bits), disc.residue()))
                .toList();
        return new SolutionEnclosures(
                given,
                shape,
                zeros,
                points,
                times,
                polar,
                edges,
                periods,
                robin.widen(defect),
                wider,
                drops,
                widerDiscs);
    }

    private static Ball widened(Ball exponential, Mag inExponent, int bits) {
        return exponential
                .times(ElementaryFunctions.exp(Ball.ZERO.widen(inExponent), bits + 32), bits + 32)
                .re();
    }

    /** √Q dz in the user's coordinate, with these balls for its zeros. */
    BallDifferential differential(List<Ball> ofZeros) {
        return BallDifferential.of(times.get(0), shape, ofZeros, points, given);
    }

    /** What is stated of each pole, for the differential with these zeros. */
    List<PoleBalls> poles(BallDifferential eta, int bits) {
        List<PoleBalls> finite = new ArrayList<>();
        for (int j = 0; j < polar.size(); j++) {
            List<Ball> found = PoleExpansion.of(eta, eta.poles().get(j), bits)
                    .polar(polar.get(j).get(0), bits);
            finite.add(new PoleBalls(given.poles().get(j).at().text(), found, Optional.empty()));
        }
        List<PoleBalls> strebel = new ArrayList<>();
        for (StrebelPole pole : given.strebelPoles()) {
            List<Ball> residue = pole.at().isPresent() ? finite.remove(0).polar() : times;
            strebel.add(new PoleBalls(
                    pole.place(), residue, Optional.of(discs.get(strebel.size()).radius())));
        }
        return strebel.isEmpty() ? finite : strebel;
    }

    public Ball at(Dropped drop) {
        return (drop.kind() == DropKind.DELTA_POINT ? points : zeros).get(drop.index());
    }

    /** The roots of S, taken from a list that has one entry for each zero. */
    <T> List<T> sRoots(List<T> byZero) {
        return repeated(byZero, order -> order / 2);
    }

    /** Likewise the roots of Δ. */
    <T> List<T> deltaRoots(List<T> byZero) {
        return repeated(byZero, order -> order % 2);
    }

    private <T> List<T> repeated(List<T> byZero, IntUnaryOperator copiesForOrder) {
        List<T> roots = new ArrayList<>();
        for (int k = 0; k < byZero.size(); k++) {
            roots.addAll(Collections.nCopies(copiesForOrder.applyAsInt(shape.order(k)), byZero.get(k)));
        }
        return roots;
    }

    /** The zeros, all of E and the poles. */
    List<Ball> places() {
        List<Ball> places = new ArrayList<>(zeros);
        places.addAll(points);
        return places;
    }
}
