package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Status;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Problem;

/**
 * A certificate's form, read from its printed roots and drops and checked against the problem and the status.
 *
 * @param zeros the distinct zeros: roots with the same printed midpoint are one
 * @param dropIndices for each of the certificate's drops, its index into E or into the zeros
 */
public record CertificateForm(
        ProblemExtent extent, ProofSetting setting, Shape shape, List<Disc> zeros, List<Integer> dropIndices) {

    /** No root is tried beyond 2 to this power times the problem's length. */
    private static final int FARTHEST = 256;

    /** Reads the form, or throws an {@link IndeterminateException} that names the field that does not fit. */
    public static CertificateForm of(Problem problem, Certificate certificate) {
        List<Disc> zeros = new ArrayList<>();
        List<Multiplicity> multiplicities = new ArrayList<>();
        certificate.sRoots().forEach(root -> count(root, new Multiplicity(1, 0), zeros, multiplicities));
        certificate.deltaRoots().forEach(root -> count(root, new Multiplicity(0, 1), zeros, multiplicities));
        require(multiplicities.stream().allMatch(m -> m.delta() <= 1), "delta_roots: a root is repeated");
        ProblemExtent extent = ProblemExtent.of(problem.singularities(), Map.of());
        ProofSetting setting = ProofSetting.of(problem, extent.frame());
        for (Disc zero : zeros) {
            Ball place = setting.toFrame(midpoint(zero, 64 + setting.offsetBits()), 64);
            require(
                    place.above().bits() < FARTHEST,
                    "s_roots, delta_roots: a root is out of all proportion to the problem");
        }
        List<Integer> dropped = new ArrayList<>();
        List<Integer> indices = new ArrayList<>();
        int pairs = 0;
        for (Drop drop : certificate.drops()) {
            String field = "drops[" + indices.size() + "]: ";
            if (drop.kind() == DropKind.DELTA_POINT) {
                int point = pointAt(setting, drop.at());
                require(!dropped.contains(point), field + "this point has dropped out already");
                dropped.add(point);
                indices.add(point);
            } else {
                int zero = indexOf(drop.at(), zeros);
                require(zero >= 0, field + "it is not at one of the roots");
                Multiplicity m = multiplicities.get(zero);
                require(
                        m.stagnation() > 0 && (m.order() == 2) == (drop.kind() == DropKind.DELTA_DELTA),
                        field + "its kind does not fit the root there, or it is listed twice");
                multiplicities.set(zero, new Multiplicity(0, m.order()));
                pairs += m.stagnation();
                indices.add(zero);
            }
        }
        Shape shape = new Shape(multiplicities, dropped);
        requireFit(problem, certificate, shape, pairs);
        return new CertificateForm(extent, setting, shape, zeros, indices);
    }

    // Q is of the form posed if, of the roots of S that lie at level 0, enough can be given back to Δ in pairs.
    private static void requireFit(Problem problem, Certificate certificate, Shape shape, int pairs) {
        int n = problem.points().size();
        int s = certificate.sRoots().size();
        require(
                2 * s + certificate.deltaRoots().size() + shape.dropped().size()
                        == problem.singularities().numeratorDegree(),
                "s_roots, delta_roots: their numbers do not fit the problem");
        int gained = s - problem.stagnation();
        require(
                shape.isRegular(n) ? gained == pairs : 0 <= gained && gained <= pairs,
                "s_roots: their number does not fit the problem's stagnation and the drops");
        require(certificate.genus() == shape.genus(n), "genus: the roots give genus " + shape.genus(n));
        require(shape.genus(n) >= 0 || shape.hasDrops(), "drops: Q has no branch point, yet no drop is listed");
        Status status = certificate.status();
        require(
                status == Status.RESIDUALS_CERTIFIED
                        || (shape.isRegular(n)
                                && status == (shape.hasDrops() ? Status.CERTIFIED_REDUCED : Status.CERTIFIED)),
                "status: " + status.label() + " is not what can be proved of these roots and drops");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IndeterminateException(otherwise);
        }
    }

    private static void count(Disc root, Multiplicity one, List<Disc> zeros, List<Multiplicity> multiplicities) {
        int k = indexOf(root, zeros);
        if (k < 0) {
            zeros.add(root);
            multiplicities.add(one);
        } else {
            Multiplicity m = multiplicities.get(k);
            multiplicities.set(k, new Multiplicity(m.stagnation() + one.stagnation(), m.delta() + one.delta()));
        }
    }

    /** The first of the discs with this one's midpoint, or −1. */
    public static int indexOf(Disc disc, List<Disc> discs) {
        for (int k = 0; k < discs.size(); k++) {
            if (discs.get(k).re().compareTo(disc.re()) == 0 && discs.get(k).im().compareTo(disc.im()) == 0) {
                return k;
            }
        }
        return -1;
    }

    private static int pointAt(ProofSetting setting, Disc disc) {
        require(!setting.points().isEmpty(), "drops: a point of E is said to drop out, but E is empty");
        int bits = 64
                + Math.max(
                        0,
                        Decimals.bits(Math.max(disc.re().scale(), disc.im().scale()))
                                + setting.frame().exponent());
        return nearest(setting.toFrame(midpoint(disc, bits + setting.offsetBits()), bits), setting.framedPoints(bits));
    }

    /** The zeros' printed midpoints, in the frame. */
    List<Ball> midpoints(int bits) {
        return zeros.stream()
                .map(zero -> setting.toFrame(midpoint(zero, bits + setting.offsetBits()), bits))
                .toList();
    }

    static Ball midpoint(Disc disc, int bits) {
        return Decimals.ball(disc.re(), disc.im(), bits);
    }

    /** Which ball a printed place is meant for. Whether it holds that ball is checked with the other claims. */
    static int nearest(Ball place, List<Ball> candidates) {
        int nearest = 0;
        Mag least = place.distanceAbove(candidates.get(0));
        for (int k = 1; k < candidates.size(); k++) {
            Mag distance = place.distanceAbove(candidates.get(k));
            nearest = distance.lessThan(least) ? k : nearest;
            least = least.min(distance);
        }
        return nearest;
    }

    /** The bits to which the roots' midpoints are printed, in the frame. */
    public int printedBits() {
        int places = zeros.stream()
                .mapToInt(disc -> Math.max(disc.re().scale(), disc.im().scale()))
                .max()
                .orElse(0);
        return Decimals.bits(places) + setting.frame().exponent();
    }
}
