package org.boutroux.internal.proof.symmetry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.ExactReason;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.ProofSetting;

/**
 * Finds for each drop a reason why its level is 0. The reasons hold for any exact solution that lies in the printed discs, and
 * is kept by each of the {@link #used} symmetries.
 *
 * <p>Such a symmetry g permutes the branch points, so it keeps |u|. Near a fixed point p, then, u∘g = ±u for a local branch of u.
 * If g sends du to −du there, u(p) = −u(p). With no branch point u has one value, but only up to a constant, and u∘g = ±u + κ. It
 * is measured from the first drop. Then κ = 0 if the sign is +, as g has a finite order, or if g takes a point of level 0 to one.
 */
final class ForcedLevels {
    private static final int NONE = -1;

    /** Bits added to tell a dropped point from a point of E that is very near it. */
    private static final int FINER = 4096;

    private final PrintedSolution printed;
    private final List<Drop> drops;
    private final Map<Integer, String> reasons = new TreeMap<>();
    private final Set<SymmetryCandidate> used = new LinkedHashSet<>();

    ForcedLevels(PrintedSolution printed, List<Drop> drops) {
        this.printed = printed;
        this.drops = drops;
        if (printed.isSquare()) {
            reasons.put(0, "Q is a square, so the level is measured from this drop");
        }
    }

    boolean complete() {
        return reasons.size() == drops.size();
    }

    /** One for each drop, once they are {@link #complete}. */
    List<ExactReason> reasons() {
        return reasons.values().stream()
                .map(words -> new ExactReason(ExactReason.Kind.SYMMETRY, words))
                .toList();
    }

    /** The confirmed symmetries on which the reasons rest. */
    Set<SymmetryCandidate> used() {
        return used;
    }

    /** Applies these until they give no more. */
    void apply(List<SymmetryCandidate> candidates) {
        for (int known = NONE; known < reasons.size(); ) {
            known = reasons.size();
            for (int j = 0; j < candidates.size() && !complete(); j++) {
                apply(candidates.get(j));
            }
        }
    }

    private void apply(SymmetryCandidate g) {
        List<Integer> images =
                IntStream.range(0, drops.size()).mapToObj(k -> image(g, k)).toList();
        if (printed.isSquare()
                && sign(g, 0) <= 0
                && reasons.keySet().stream().noneMatch(k -> reasons.containsKey(images.get(k)))) {
            return;
        }
        for (int k = 0; k < drops.size(); k++) {
            int image = images.get(k);
            if (image == NONE || reasons.containsKey(image)) {
                continue;
            }
            if (reasons.containsKey(k)) {
                conclude(g, image, " takes an exact drop to this one");
            } else if (image == k && !g.map.reflects() && branchesAtCentre(g)) {
                conclude(g, k, " holds a branch point here, where the level is 0");
            } else if (image == k && sign(g, k) < 0) {
                conclude(g, k, " forces the level to vanish");
            }
        }
    }

    private void conclude(SymmetryCandidate g, int drop, String predicate) {
        if (g.confirmed()) {
            used.add(g);
            reasons.put(drop, g.map.words() + predicate);
        }
    }

    private boolean isPoint(int drop) {
        return drops.get(drop).kind() == DropKind.DELTA_POINT;
    }

    private int index(int drop) {
        return printed.form().dropIndices().get(drop);
    }

    /** The drop to which g takes this one, or {@link #NONE}. For a point of E that is decided exactly. */
    private int image(SymmetryCandidate g, int drop) {
        int image = isPoint(drop)
                ? printed.problem()
                        .image(g.map, g.inBalls, index(drop), printed.shape().dropped())
                        .orElse(NONE)
                : g.images.get(index(drop));
        return IntStream.range(0, drops.size())
                .filter(k -> isPoint(k) == isPoint(drop) && index(k) == image)
                .findFirst()
                .orElse(NONE);
    }

    /** A zero that a rotation fixes is its centre. */
    private boolean branchesAtCentre(SymmetryCandidate rotation) {
        return IntStream.range(0, rotation.images.size())
                        .anyMatch(k -> rotation.fixes(k) && printed.shape().order(k) % 2 == 1)
                || printed.problem().hasPointAt(rotation.map.centre());
    }

    /** The sign by which g multiplies du near a drop that it fixes, or everywhere if Q is a square; 0 if that is not proved. */
    private int sign(SymmetryCandidate g, int drop) {
        if (!g.map.reflects()) {
            return signOfRotation(g);
        }
        int sign = signOfReflection(g, drop, printed.bits());
        return sign != 0 || !isPoint(drop) ? sign : signOfReflection(g, drop, printed.bits() + FINER);
    }

    // Where η ≈ a(ζ − c)^k dζ, at the centre or at infinity, the sign is ω^(k+1). Only k mod n matters, and the roots
    // of an
    // invariant factor that are not at the centre come n at a time.
    private int signOfRotation(SymmetryCandidate g) {
        int power = printed.isSquare() ? printed.setting().order() : 1;
        for (int k = 0; k < g.images.size() && !printed.isSquare(); k++) {
            if (g.fixes(k)) {
                power += printed.shape().order(k) / 2;
            } else if (printed.eta().place(k).distanceBelow(g.inBalls.centre()).isZero()) {
                return 0;
            }
        }
        int n = g.map.order();
        return power % n == 0 ? 1 : 2 * power % n == 0 ? -1 : 0;
    }

    // Along the mirror dζ² is a positive multiple of ω, and du goes to −du just where Q·ω < 0. The places of even order
    // lie on
    // the mirror or in pairs across it, so their factors of Q make a multiple ≥ 0 of ω^(Σ order/2), however near they
    // are.
    private int signOfReflection(SymmetryCandidate g, int drop, int bits) {
        List<Ball> discs = printed.eta().places().subList(0, g.images.size());
        BallDifferential eta = bits == printed.bits()
                ? printed.eta()
                : BallDifferential.of(printed.setting(), printed.shape(), discs, bits);
        ProofSetting setting = printed.setting();
        Ball at = isPoint(drop)
                ? setting.toFrame(setting.read(setting.points().get(index(drop)), bits), bits)
                : discs.get(index(drop));
        Ball product = eta.lead().times(eta.lead(), 64);
        int power = 1;
        for (int k = 0; k < eta.places().size(); k++) {
            int order = eta.orders().get(k);
            Ball offset = at.minus(eta.place(k), 64);
            if (order % 2 == 0) {
                power += order / 2;
            } else if (offset.excludesZero()) {
                product = product.times(offset.power(order, 64), 64);
            } else {
                return 0;
            }
        }
        return product.times(g.inBalls.omega().power(power, 64), 64).signOfRe();
    }
}
