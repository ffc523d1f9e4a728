package org.boutroux.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Frame;
import org.boutroux.problem.ProblemFamily;
import org.hipparchus.complex.Complex;

/**
 * The root columns. They always hold the L roots of S and the M roots of Δ of the problem as posed. At a genus drop,
 * two roots of Δ that have met both show the stagnation point they made, and one that has met a point of E shows that
 * point. So no column is ever blank or shifted, and S²Δ/E from the columns is the reduced Q.
 */
public final class RootColumns {
    private RootColumns() {}

    /**
     * What a column shows.
     *
     * @param disc the root
     * @param source where a result holds that disc, such as "delta_roots[2]"
     */
    public record Root(Disc disc, String source) {}

    /** s1 … sL, d1 … dM. */
    public static List<String> names(ProblemFamily family) {
        int order = family.times().size() - 1;
        int deltaDegree = 2 * order + family.points().size() - 2 - 2 * family.stagnation();
        List<String> names = new ArrayList<>();
        IntStream.rangeClosed(1, family.stagnation()).forEach(k -> names.add("s" + k));
        IntStream.rangeClosed(1, deltaDegree).forEach(k -> names.add("d" + k));
        return names;
    }

    /** Whether R = 0, so that there is a capacity. */
    public static boolean hasCapacity(ProblemFamily family) {
        return family.times().size() == 1;
    }

    /** The certificate's roots, each in the column of the branch's root that it refines. */
    public static List<Root> of(Certificate certificate, Branch branch) {
        Frame frame = branch.at().frame();
        int stagnation = branch.at().problem().stagnation();
        List<Complex> followed = branch.roots();
        List<Root> spare = listed(certificate.sRoots(), "s_roots");
        List<Root> columns = take(followed.subList(0, stagnation), spare, frame);

        List<Root> delta = listed(certificate.deltaRoots(), "delta_roots");
        delta.addAll(spare);
        delta.addAll(spare);
        for (int k = 0; k < certificate.drops().size(); k++) {
            if (certificate.drops().get(k).kind() == DropKind.DELTA_POINT) {
                delta.add(new Root(certificate.drops().get(k).at(), "drops[" + k + "].at"));
            }
        }
        if (delta.size() != followed.size() - stagnation) {
            throw new IllegalStateException("the certificate has " + delta.size() + " roots of Δ as posed");
        }
        columns.addAll(take(followed.subList(stagnation, followed.size()), delta, frame));
        return columns;
    }

    private static List<Root> listed(List<Disc> discs, String key) {
        List<Root> roots = new ArrayList<>();
        for (Disc disc : discs) {
            roots.add(new Root(disc, key + "[" + roots.size() + "]"));
        }
        // Roots that doubles cannot tell apart are then placed in the same order in every row.
        roots.sort(Comparator.comparing(
                root -> root.disc().re().add(root.disc().im().movePointLeft(1))));
        return roots;
    }

    /** Takes from {@code pool} the root nearest to each place. */
    private static List<Root> take(List<Complex> places, List<Root> pool, Frame frame) {
        List<Complex> offered = pool.stream()
                .map(root -> frame.toFrame(root.disc().re(), root.disc().im()))
                .toList();
        List<Root> taken = new ArrayList<>();
        PointPairing.nearest(places, offered).forEach(k -> taken.add(pool.get(k)));
        taken.forEach(pool::remove);
        return taken;
    }
}
