package org.boutroux.internal.proof.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.flow.DropKind;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.HarmonicPotential;
import org.boutroux.internal.proof.equations.Krawczyk;
import org.boutroux.internal.proof.equations.LevelIntegral;
import org.boutroux.internal.proof.equations.NewtonHints;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;

/**
 * Proves that a point's level is 0 for some value of a parameter in an interval.
 *
 * <p>Krawczyk's test with the parameter as a ball gives, for each of its values, exactly one solution in one box, as the
 * fixed point of a contraction that depends continuously on it. The signed level along one path and sheet is defined
 * over that whole branch, so it is continuous too. If it has opposite signs at the ends, it vanishes in between.
 */
public final class SignChange {
    private final ProofSetting setting;
    private final String name;
    private final Shape shape;
    private final DropKind kind;
    private final int index;
    private final NewtonHints hints;
    private final LevelIntegral.Path path;

    /**
     * Fixes the point whose level is followed.
     *
     * @param near rough zeros for the setting's own value of the parameter, which fix the path
     * @param index into E for {@link DropKind#DELTA_POINT}, or else into the zeros
     */
    public SignChange(
            ProofSetting setting,
            String name,
            Shape shape,
            List<Ball> near,
            DropKind kind,
            int index,
            NewtonHints hints) {
        if (kind == DropKind.DELTA_POINT ? !shape.dropped().contains(index) : shape.order(index) != 2) {
            throw new IllegalArgumentException("neither a dropped point nor a stagnation point: " + index);
        }
        if (!shape.isRegular(setting.points().size())) {
            throw new IndeterminateException("a multiple root makes the equations overdetermined");
        }
        this.setting = setting;
        this.name = name;
        this.shape = shape;
        this.kind = kind;
        this.index = index;
        this.hints = hints;
        this.path = LevelIntegral.Path.of(BallDifferential.of(setting, shape, near, 128), target(setting, near, 128));
    }

    private Ball target(ProofSetting there, List<Ball> zeros, int bits) {
        return (kind == DropKind.DELTA_POINT ? there.framedPoints(bits) : zeros).get(index);
    }

    /** The signed level, in the frame's units. */
    public Ball at(ProofSetting there, List<Ball> zeros, int bits) {
        return LevelIntegral.signed(
                BallDifferential.of(there, shape, zeros, bits + 32), path, target(there, zeros, bits + 32), bits);
    }

    /** The proof for the interval parameter ± radius, on the branch within {@code box} of the centres. */
    public Transition prove(Ball parameter, Mag radius, List<Ball> centres, Mag box, int bits, int digits) {
        int exact = 1 << 24;
        Ball low = parameter.midpoint().minus(radius.toBall(), exact);
        Ball high = parameter.midpoint().plus(radius.toBall(), exact);
        Ball interval = parameter.midpoint().widen(radius.plus(low.radius()).plus(high.radius()));
        ProofSetting over = setting.with(Map.of(name, interval));
        Krawczyk.Proof branch = Krawczyk.prove(over, shape, centres, box, bits, hints);
        // This throws unless the path and its sheet hold over the whole branch.
        Ball level = at(over, branch.zeros(), bits);
        if (level.excludesZero() || sign(low, centres, box, bits) * sign(high, centres, box, bits) != -1) {
            throw new IndeterminateException("the level could not be proved to change sign");
        }
        List<Ball> places = new ArrayList<>();
        branch.zeros().forEach(zero -> places.add(over.toUser(zero, bits)));
        over.points().forEach(point -> places.add(over.read(point, bits)));
        DigitScales scales = DigitScales.of(
                ProblemExtent.of(over.points(), over.times(), over.parameters()),
                places,
                branch.periods().stream().map(p -> p.shift(over.amplitude())).toList());
        Status status = Status.CERTIFIED;
        for (SolutionEnclosures.Dropped drop :
                SolutionEnclosures.drops(new HarmonicPotential(over, shape, branch.zeros(), bits), shape)) {
            if (drop.kind() != kind || drop.index() != index) {
                status = Status.CERTIFIED_REDUCED;
                if (drop.level().excludesZero()
                        || !drop.level().above().atMost(DigitScales.tolerance(scales.period(), digits))) {
                    throw new IndeterminateException("another genus drop on this branch is only apparent");
                }
            }
        }
        Ball at = over.toUser(target(over, branch.zeros(), bits), bits);
        return new Transition(
                Decimals.interval(interval, Decimals.places(radius)),
                kind,
                Decimals.disc(at, CertificatePrinter.places(at, DigitScales.tolerance(scales.length(), digits + 2))),
                status);
    }

    // The same centres and box, so that the solution at an end is the branch's own.
    private int sign(Ball end, List<Ball> centres, Mag box, int bits) {
        ProofSetting there = setting.with(Map.of(name, end));
        return at(there, Krawczyk.prove(there, shape, centres, box, bits, hints).zeros(), bits)
                .signOfRe();
    }
}
