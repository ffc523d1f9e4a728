package org.boutroux.internal.refine.drops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.SolutionEnclosures;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.refine.newton.Iterate;

/**
 * The levels, in the frame, of the drops of an unproved iterate that are plainly above its error.
 *
 * @param zeros by the index of the zero
 * @param points by the index in E
 * @param ofAll whether that is every drop
 */
record OpenLevels(Map<Integer, Mag> zeros, Map<Integer, Mag> points, boolean ofAll) {
    /** A level is plain if it is this many bits above the iterate's error. */
    static final int PLAIN = 16;

    /** For an iterate with this many good bits. */
    static OpenLevels of(ProofSetting setting, Iterate iterate, int bits) {
        List<SolutionEnclosures.Dropped> drops = SolutionEnclosures.drops(
                new HarmonicPotential(setting, iterate.shape(), iterate.balls(bits), bits), iterate.shape());
        Map<Integer, Mag> zeros = new HashMap<>();
        Map<Integer, Mag> points = new HashMap<>();
        for (SolutionEnclosures.Dropped drop : drops) {
            Mag level = drop.level().below().shift(-setting.amplitude());
            if (!level.isZero() && level.bits() > PLAIN - bits) {
                (drop.kind() == DropKind.DELTA_POINT ? points : zeros).put(drop.index(), level);
            }
        }
        return new OpenLevels(zeros, points, zeros.size() + points.size() == drops.size());
    }

    /** 0 if there is none. */
    Mag highest() {
        return Stream.concat(zeros.values().stream(), points.values().stream()).reduce(Mag.ZERO, Mag::max);
    }
}
