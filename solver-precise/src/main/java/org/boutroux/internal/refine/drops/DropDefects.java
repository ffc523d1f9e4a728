package org.boutroux.internal.refine.drops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.SolutionEnclosures;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.refine.newton.Iterate;

/**
 * What is to be split, each with the defect λ in u that its new roots must make good, in the frame.
 *
 * @param zeros by the index of the zero
 * @param points by the index in E
 */
record DropDefects(Map<Integer, Mag> zeros, Map<Integer, Mag> points) {
    /** A level is plain if it is this many bits above the iterate's error. */
    static final int PLAIN = 16;

    /** Of the drops whose levels are proved not to be 0. */
    static DropDefects proved(ProofSetting setting, Shape shape, List<SolutionEnclosures.Dropped> drops) {
        // With no branch point t0 is 0, so one small arc cannot open alone: its charge needs others to balance it.
        Mag shared = shape.genus(setting.points().size()) >= 0
                ? Mag.ZERO
                : drops.stream().map(drop -> level(setting, drop)).reduce(Mag.ZERO, Mag::max);
        return of(setting, drops, shared::max);
    }

    /** Of the drops whose levels are plain, at an unproved iterate with this many good bits. */
    static DropDefects plain(ProofSetting setting, Iterate iterate, int bits) {
        HarmonicPotential potential = new HarmonicPotential(setting, iterate.shape(), iterate.balls(bits), bits);
        return of(
                setting,
                SolutionEnclosures.drops(potential, iterate.shape()),
                level -> level.bits() > PLAIN - bits ? level : Mag.ZERO);
    }

    /** A drop whose level gives the defect 0 is left out. */
    private static DropDefects of(
            ProofSetting setting, List<SolutionEnclosures.Dropped> drops, UnaryOperator<Mag> defectOfLevel) {
        Map<Integer, Mag> zeros = new HashMap<>();
        Map<Integer, Mag> points = new HashMap<>();
        for (SolutionEnclosures.Dropped drop : drops) {
            Mag defect = defectOfLevel.apply(level(setting, drop));
            if (!defect.isZero()) {
                (drop.kind() == DropKind.DELTA_POINT ? points : zeros).put(drop.index(), defect);
            }
        }
        return new DropDefects(zeros, points);
    }

    private static Mag level(ProofSetting setting, SolutionEnclosures.Dropped drop) {
        return drop.level().below().shift(-setting.amplitude());
    }

    /** A point beside a multiple root cannot come back alone: least squares would drop it again, to keep the root whole. */
    DropDefects withMultipleRoots(Shape shape) {
        Map<Integer, Mag> all = new HashMap<>(zeros);
        Mag highest = points.values().stream().reduce(Mag.ZERO, Mag::max);
        for (int k = 0; k < shape.zeros().size(); k++) {
            if (shape.order(k) > 2 && !highest.isZero()) {
                all.putIfAbsent(k, highest);
            }
        }
        return new DropDefects(all, points);
    }

    boolean isEmpty() {
        return zeros.isEmpty() && points.isEmpty();
    }

    /** For defects that are levels: whether every drop of the shape has one. */
    boolean coverAll(Shape shape) {
        return points.size() == shape.dropped().size()
                && zeros.size()
                        == shape.zeros().stream()
                                .filter(Shape.Multiplicity::isDrop)
                                .count();
    }

    /** 0 if there is none. */
    Mag highest() {
        return Stream.concat(zeros.values().stream(), points.values().stream()).reduce(Mag.ZERO, Mag::max);
    }
}
