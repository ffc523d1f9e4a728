package org.boutroux.internal.flow.balayage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.flow.Form;
import org.boutroux.flow.Zero;
import org.boutroux.internal.flow.period.Plane;
import org.boutroux.problem.Limits;
import org.hipparchus.complex.Complex;

/**
 * Shrinks intervals to the support. If they hold it, then so does the part of them on which their {@link SignedEquilibrium}
 * is positive (Kuijlaars and Dragnev's iterated balayage). So no well is lost, however little it holds.
 *
 * <p>An end at a distance δ outside a soft edge has the density's zero at δ/2, up to O(δ²). So each step halves δ, and the
 * edge is twice as far from the end as that zero.
 */
final class IteratedBalayage {
    private static final int MOST_STEPS = 2000;

    /** Over the distance from an end to whatever else is near: below these its step is stretched, and it has arrived. */
    private static final double NEAR = 1e-2;

    private static final double ARRIVED = 1e-8;

    /** Just under the 2 that would reach the edge, so that the end stays outside it. */
    private static final double STRETCH = 1.9;

    /** Doubles do not resolve a shorter step. */
    private static final double RESOLUTION = 2e-15;

    /** A density counts as negative only beyond this many times its rounding error. */
    private static final double DOUBT = 4;

    private final Cuts cuts;
    private final SignedEquilibrium signed;
    private final List<Complex> zeros;

    private IteratedBalayage(Cuts cuts, List<Complex> near) {
        this.cuts = cuts;
        this.signed = new SignedEquilibrium(cuts.field(), cuts.places());
        this.zeros = signed.numerator().zeros(near);
    }

    /** The last step from these intervals; empty if rounding has spoilt the iteration. */
    static Optional<IteratedBalayage> from(Cuts start) {
        IteratedBalayage state = new IteratedBalayage(start, List.of());
        for (int step = 0; step < MOST_STEPS; step++) {
            List<Cuts.End> positive = state.positivePart();
            if (positive.isEmpty() || positive.size() > 2 * Limits.POINTS) {
                break;
            }
            if (state.hasArrived(positive)) {
                return Optional.of(state);
            }
            Cuts next = new Cuts(state.cuts.field(), state.stretched(positive)).framed();
            state = new IteratedBalayage(next, next.field().equals(state.cuts.field()) ? state.zeros : List.of());
        }
        return Optional.empty();
    }

    private List<Cuts.End> positivePart() {
        List<Cuts.End> ends = new ArrayList<>();
        for (int k = 0; k < cuts.ends().size(); k += 2) {
            Cuts.End from = cuts.ends().get(k);
            Cuts.End to = cuts.ends().get(k + 1);
            List<Cuts.End> stops = new ArrayList<>(List.of(from));
            zeros.stream()
                    .mapToDouble(Complex::getReal)
                    .filter(x -> x > from.at() && x < to.at())
                    .sorted()
                    .forEach(x -> stops.add(Cuts.End.soft(x)));
            stops.add(to);
            boolean inside = false;
            for (int j = 1; j < stops.size(); j++) {
                PoleSum.Sample f = signed.numerator()
                        .at(new Complex((stops.get(j - 1).at() + stops.get(j).at()) / 2));
                boolean clear = Math.abs(f.value().getReal()) > DOUBT * f.noise();
                if ((clear ? f.value().getReal() < 0 : inside || j == 1) != inside) {
                    inside = !inside;
                    ends.add(stops.get(j - 1));
                }
            }
            if (inside) {
                ends.add(to);
            }
        }
        return ends;
    }

    private boolean hasArrived(List<Cuts.End> next) {
        return next.size() == cuts.ends().size()
                && IntStream.range(0, next.size()).allMatch(k -> {
                    Cuts.End end = cuts.ends().get(k);
                    return end.soft() == next.get(k).soft()
                            && Math.abs(next.get(k).at() - end.at()) <= Math.max(RESOLUTION, ARRIVED * room(k));
                });
    }

    private List<Cuts.End> stretched(List<Cuts.End> next) {
        if (next.size() != cuts.ends().size()) {
            return next;
        }
        return IntStream.range(0, next.size())
                .mapToObj(k -> {
                    double step = next.get(k).at() - cuts.ends().get(k).at();
                    return step != 0 && Math.abs(step) < NEAR * room(k)
                            ? Cuts.End.soft(cuts.ends().get(k).at() + STRETCH * step)
                            : next.get(k);
                })
                .toList();
    }

    /** The distance from an end to the nearest other end, pole or zero, its own zero apart. */
    private double room(int k) {
        Complex end = new Complex(cuts.ends().get(k).at());
        double room = zeros.stream()
                .mapToDouble(z -> Plane.distance(z, end))
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(1);
        for (int j = 0; j < cuts.ends().size(); j++) {
            room = j == k ? room : Math.min(room, Math.abs(cuts.ends().get(j).at() - end.getReal()));
        }
        for (FramedField.FieldPole pole : cuts.field().poles()) {
            room = Math.min(room, Plane.distance(pole.at(), end));
        }
        return room;
    }

    /** Whether the first guess is seen to have cut off some of the support: at an end of its own, or in a well beyond it. */
    boolean fallsShortBeyond(Cuts guess) {
        if (cuts.ends().stream().anyMatch(end -> end.wall() < 0 && !end.soft())) {
            return true;
        }
        FramedField field = cuts.field();
        for (int wall = 0; wall < field.wallCount(); wall += 2) {
            double from = field.wall(wall);
            double to = field.wall(wall + 1);
            if (DoubleStream.concat(
                            DoubleStream.of(from, to),
                            zeros.stream().mapToDouble(Complex::getReal).filter(x -> x > from && x < to))
                    .filter(x -> Double.isFinite(x)
                            && !cuts.holds(x)
                            && !guess.holds(guess.field().adopt(field, x)))
                    .anyMatch(x -> Double.isFinite(field.at(x)) && signed.level(x) < 0)) {
                return true;
            }
        }
        return false;
    }

    Cuts cuts() {
        return cuts;
    }

    /** The zeros of Q: each soft end takes the zero nearest to it, and the others are the roots of S. */
    Optional<Form> form() {
        List<Complex> left = new ArrayList<>(zeros);
        List<Zero> soft = new ArrayList<>();
        for (Cuts.End end : cuts.ends()) {
            if (end.soft()) {
                Optional<Complex> own =
                        left.stream().min(Comparator.comparingDouble(z -> Plane.distance(z, new Complex(end.at()))));
                if (own.isEmpty()) {
                    return Optional.empty();
                }
                left.remove(own.get());
                soft.add(new Zero(new Complex(2 * own.get().getReal() - end.at()), 0, 1));
            }
        }
        return Optional.of(new Form(
                Stream.concat(left.stream().map(z -> new Zero(z, 1, 0)), soft.stream())
                        .toList(),
                List.of()));
    }
}
