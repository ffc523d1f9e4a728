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
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;

/**
 * Everything that a certificate states of a solution, as balls in the user's units.
 *
 * @param zeros the distinct zeros, in the shape's order
 * @param points all of E
 * @param times t_R … t_0
 * @param edges between the zeros and the points that are still poles, numbered in that order
 */
public record SolutionEnclosures(
        Shape shape,
        List<Ball> zeros,
        List<Ball> points,
        List<Ball> times,
        List<Edge> edges,
        List<Ball> periods,
        Ball robin,
        Optional<Ball> capacity,
        List<Dropped> drops) {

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
        return new SolutionEnclosures(
                shape,
                zeros.stream().map(zero -> setting.toUser(zero, bits + 32)).toList(),
                setting.points().stream().map(e -> setting.read(e, bits + 32)).toList(),
                setting.userTimes(bits + 32),
                edges,
                periods.stream().map(p -> p.shift(setting.amplitude())).toList(),
                robin,
                setting.order() == 0 ? Optional.of(potential.capacity(robin)) : Optional.empty(),
                drops(potential, shape));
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

    /** With the Robin constant widened by this much, and the capacity exp(−ℓ/t_0) to match. */
    public SolutionEnclosures widened(Mag defect, int bits) {
        Optional<Ball> wider = capacity.map(value -> value.times(
                        ElementaryFunctions.exp(
                                Ball.ZERO.widen(defect.over(times.get(0).below())), bits + 32),
                        bits + 32)
                .re());
        return new SolutionEnclosures(shape, zeros, points, times, edges, periods, robin.widen(defect), wider, drops);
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

    /** The zeros and all of E. */
    List<Ball> places() {
        List<Ball> places = new ArrayList<>(zeros);
        places.addAll(points);
        return places;
    }
}
