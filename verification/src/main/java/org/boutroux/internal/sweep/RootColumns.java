package org.boutroux.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.problem.ProblemFamily;
import org.hipparchus.complex.Complex;

/**
 * The root columns. They always hold the L roots of S and the M roots of Δ of the problem as posed. At a genus drop,
 * two roots of Δ that have met both show the stagnation point they made, and one that has met a point of E shows that
 * point. So no column is ever blank or shifted, and S²Δ/E from the columns is the reduced Q.
 */
public final class RootColumns {
    /** Roots that doubles cannot tell apart are then placed in the same order in every row. */
    private static final Comparator<Charted> ACROSS =
            Comparator.comparing(root -> root.place().re().add(root.place().im().movePointLeft(1)));

    private RootColumns() {}

    /**
     * What a column shows.
     *
     * @param disc the root in z; empty if it cannot be told from infinity
     * @param source where a result holds that disc, such as "delta_roots[2]", or else the disc in the chart
     */
    public record Root(Optional<Disc> disc, String source) {}

    /** A root, with its disc in the coordinate in which the branch is followed. */
    private record Charted(Disc place, Root root) {}

    /** s1 … sL, d1 … dM. */
    public static List<String> names(ProblemFamily family) {
        int deltaDegree = family.singularities().numeratorDegree() - 2 * family.stagnation();
        List<String> names = new ArrayList<>();
        IntStream.rangeClosed(1, family.stagnation()).forEach(k -> names.add("s" + k));
        IntStream.rangeClosed(1, deltaDegree).forEach(k -> names.add("d" + k));
        return names;
    }

    /** The certificate's roots, each in the column of the branch's root that it refines. */
    public static List<Root> of(Certificate certificate, Branch branch) {
        Frame frame = branch.at().frame();
        int stagnation = branch.at().problem().stagnation();
        List<Complex> followed = branch.roots();
        List<Charted> spare = listed(certificate, Certificate::sRoots, "s_roots[%d]");
        spare.sort(ACROSS);
        List<Root> columns = take(followed.subList(0, stagnation), spare, frame);

        List<Charted> delta = listed(certificate, Certificate::deltaRoots, "delta_roots[%d]");
        delta.sort(ACROSS);
        delta.addAll(spare);
        delta.addAll(spare);
        List<Charted> drops =
                listed(certificate, of -> of.drops().stream().map(Drop::at).toList(), "drops[%d].at");
        for (int k = 0; k < drops.size(); k++) {
            if (certificate.inChart().drops().get(k).kind() == DropKind.DELTA_POINT) {
                delta.add(drops.get(k));
            }
        }
        if (delta.size() != followed.size() - stagnation) {
            throw new IllegalStateException("the certificate has " + delta.size() + " roots of Δ as posed");
        }
        columns.addAll(take(followed.subList(stagnation, followed.size()), delta, frame));
        return columns;
    }

    /** A certificate in z lists its chart's discs in their order, but for those that it cannot tell from infinity. */
    private static List<Charted> listed(Certificate certificate, Function<Certificate, List<Disc>> list, String key) {
        List<Disc> images = list.apply(certificate);
        List<Charted> roots = new ArrayList<>();
        int finite = 0;
        for (Disc place : list.apply(certificate.inChart())) {
            Root root;
            if (certificate.chart().isEmpty() || ChartImage.isFinite(place)) {
                root = new Root(Optional.of(images.get(finite)), String.format(Locale.ROOT, key, finite));
                finite++;
            } else {
                root = new Root(Optional.empty(), "chart." + String.format(Locale.ROOT, key, roots.size()));
            }
            roots.add(new Charted(place, root));
        }
        return roots;
    }

    /** Takes from {@code pool} the root nearest to each place. */
    private static List<Root> take(List<Complex> places, List<Charted> pool, Frame frame) {
        List<Complex> offered = pool.stream()
                .map(root -> frame.toFrame(root.place().re(), root.place().im()))
                .toList();
        List<Charted> taken =
                PointPairing.nearest(places, offered).stream().map(pool::get).toList();
        taken.forEach(pool::remove);
        return new ArrayList<>(taken.stream().map(Charted::root).toList());
    }
}
