package org.boutroux.internal.proof.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.exact.ExpandedNumber;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.problem.Singularities;

/** Suggests rotations and reflections about the problem's centre. One that it misses costs a claim, and never makes a false one. */
final class SymmetrySearch {
    private final PrintedSolution printed;
    private final ExpandedNumber centre;
    private final List<Ball> offsets;

    /** The places of the reduced problem that are as far from the centre as any, and not at it. */
    private final List<Integer> outermost;

    SymmetrySearch(PrintedSolution printed, ExpandedNumber centre) {
        ProofSetting setting = printed.setting();
        this.printed = printed;
        this.centre = centre;
        Ball framed = setting.toFrame(setting.read(centre.expression(), printed.bits()), printed.bits());
        List<Ball> all = setting.framedPlaces(printed.bits()).stream()
                .map(e -> e.minus(framed, printed.bits()))
                .toList();
        List<Integer> remaining = printed.problem().remaining();
        Mag farthest = remaining.stream().map(i -> all.get(i).below()).reduce(Mag.ZERO, Mag::max);
        this.offsets = all;
        this.outermost = remaining.stream()
                .filter(i ->
                        all.get(i).excludesZero() && farthest.atMost(all.get(i).above()))
                .toList();
    }

    /** Twice the highest power in a polar part. With every place at the centre, no rotation has a higher order. */
    private int polarOrder() {
        Singularities given = printed.setting().given();
        int atInfinity = 2 * printed.setting().order() - (given.halfPowers() ? 1 : 0);
        return atInfinity > 0 ? atInfinity : 2 * given.poleDegree();
    }

    /** The confirmed rotation of the highest order, of which every other is a power. */
    Optional<SymmetryCandidate> rotation() {
        for (int n = outermost.isEmpty() ? polarOrder() : outermost.size(); n >= 2; n--) {
            Optional<SymmetryCandidate> found =
                    SymmetryCandidate.of(Isometry.rotation(centre, n), printed).filter(SymmetryCandidate::confirmed);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /**
     * Reflections, not yet confirmed. Each takes one outermost place to another. If there is none, the mirrors tried are those
     * through a dropped point, and those that suit a leading time on an axis or a diagonal.
     */
    List<SymmetryCandidate> reflections() {
        List<Isometry> maps = new ArrayList<>();
        if (outermost.isEmpty()) {
            int count = Math.max(2, 2 * polarOrder());
            for (int k = 0; k < count; k++) {
                maps.add(Isometry.reflection(centre, ExpandedNumber.rootOfUnity(k, count), ExpandedNumber.ONE));
            }
            printed.shape().dropped().stream()
                    .filter(i -> offsets.get(i).excludesZero())
                    .forEach(i -> maps.add(swapping(i, i)));
        }
        outermost.forEach(i -> maps.add(swapping(outermost.get(0), i)));
        return maps.stream()
                .flatMap(map -> SymmetryCandidate.of(map, printed).stream())
                .toList();
    }

    private Isometry swapping(int from, int to) {
        ExactProblem problem = printed.problem();
        return Isometry.reflection(
                centre,
                problem.place(to).minus(centre),
                problem.place(from).minus(centre).conjugate());
    }
}
