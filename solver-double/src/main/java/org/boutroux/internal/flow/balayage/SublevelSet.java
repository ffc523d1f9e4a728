package org.boutroux.internal.flow.balayage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.internal.flow.balayage.FramedField.FieldPole;
import org.hipparchus.complex.Complex;

/** The part of the set on which Φ is at most a given height above its least value: a first guess that holds the support. */
final class SublevelSet {
    private static final int MOST_FRAMES = 40;

    /** Stands for infinity. If the guess reaches this far, the frame grows. */
    private static final double FAR = 0x1p20;

    private SublevelSet() {}

    /**
     * The guess, in a frame that fits it.
     *
     * @param margin how near a pole it may come, in units of that frame
     */
    static Cuts of(FramedField start, double height, double margin) {
        FramedField field = start;
        for (int round = 0; round < MOST_FRAMES; round++) {
            List<Cuts.End> ends = ends(field, height, margin);
            if (ends.isEmpty()) {
                break;
            }
            double from = ends.get(0).at();
            double to = ends.get(ends.size() - 1).at();
            if (FramedField.fits(from, to)) {
                return new Cuts(field, ends);
            }
            double least = 0x1p-20 * Math.max(0x1p-20, Math.abs(from));
            field = to - from > least ? field.about(from, to) : field.about(from - least, to + least);
        }
        throw new NoSolutionException(
                "doubles cannot resolve the wells of this potential; rescale x, or the potential and the mass");
    }

    private static List<Cuts.End> ends(FramedField field, double height, double margin) {
        List<Complex> critical = field.derivative().zeros(List.of());
        List<List<Cuts.End>> pieces = new ArrayList<>();
        for (int wall = 0; wall < field.wallCount(); wall += 2) {
            pieces.addAll(monotonePieces(field, wall, critical, margin));
        }
        double top = height
                + pieces.stream()
                        .flatMap(List::stream)
                        .mapToDouble(end -> field.at(end.at()))
                        .filter(value -> !Double.isNaN(value))
                        .min()
                        .orElse(0);
        List<Cuts.End> ends = new ArrayList<>();
        for (List<Cuts.End> stops : pieces) {
            boolean inside = false;
            for (int k = 0; k < stops.size(); k++) {
                double x = stops.get(k).at();
                if ((field.at(x) <= top) != inside) {
                    inside = !inside;
                    ends.add(
                            k == 0
                                    ? stops.get(0)
                                    : Cuts.End.guessed(
                                            inside
                                                    ? crossing(
                                                            field,
                                                            x,
                                                            stops.get(k - 1).at(),
                                                            top)
                                                    : crossing(
                                                            field,
                                                            stops.get(k - 1).at(),
                                                            x,
                                                            top)));
                }
            }
            if (inside) {
                ends.add(stops.get(stops.size() - 1));
            }
        }
        return ends;
    }

    /** An interval of the set, less a margin round each pole, as lists of points between which Φ is monotone. */
    private static List<List<Cuts.End>> monotonePieces(
            FramedField field, int wall, List<Complex> critical, double margin) {
        double[] poles = field.poles().stream()
                .filter(FieldPole::real)
                .mapToDouble(pole -> pole.at().getReal())
                .filter(p -> p >= field.wall(wall) && p <= field.wall(wall + 1))
                .sorted()
                .toArray();
        List<List<Cuts.End>> pieces = new ArrayList<>();
        for (int k = 0; k <= poles.length; k++) {
            Cuts.End from = k == 0 ? wallOrFar(field, wall) : Cuts.End.guessed(poles[k - 1] + margin);
            Cuts.End to = k == poles.length ? wallOrFar(field, wall + 1) : Cuts.End.guessed(poles[k] - margin);
            if (from.at() < to.at()) {
                List<Cuts.End> stops = new ArrayList<>(List.of(from));
                critical.stream()
                        .mapToDouble(Complex::getReal)
                        .filter(x -> x > from.at() && x < to.at())
                        .sorted()
                        .forEach(x -> stops.add(Cuts.End.guessed(x)));
                stops.add(to);
                pieces.add(stops);
            }
        }
        return pieces;
    }

    private static Cuts.End wallOrFar(FramedField field, int wall) {
        double x = field.wall(wall);
        return Double.isFinite(x)
                ? new Cuts.End(x, wall, false)
                : Cuts.End.guessed(Math.copySign(FAR * Math.max(1, finiteReach(field)), x));
    }

    private static double finiteReach(FramedField field) {
        return IntStream.range(0, field.wallCount())
                .mapToDouble(k -> Math.abs(field.wall(k)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Where Φ reaches the top, between a point below it and one above. */
    private static double crossing(FramedField field, double below, double above, double top) {
        double inner = below;
        double outer = above;
        for (double x = (inner + outer) / 2;
                x != inner && x != outer && Math.abs(outer - inner) > 1e-3 * Math.abs(inner - below);
                x = (inner + outer) / 2) {
            if (field.at(x) <= top) {
                inner = x;
            } else {
                outer = x;
            }
        }
        return outer;
    }
}
