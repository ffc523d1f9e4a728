package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.TransitionBranch;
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

    /**
     * What is proved over an interval, in the user's units.
     *
     * @param zeros hold the branch
     * @param at holds the point whose level changes sign
     * @param length the scale of these
     */
    record Proof(List<Ball> zeros, Ball at, Status status, Mag length) {}

    /** The transition in the interval parameter ± radius, on the branch within {@code box} of the centres. */
    public Transition locate(Ball parameter, Mag radius, List<Ball> centres, Mag box, int bits, int digits) {
        Interval printed = Decimals.interval(parameter.midpoint().widen(radius), Decimals.places(radius));
        Proof proof = prove(printed, centres, box, bits, digits);
        // The discs leave room for the enclosures of a second proof, in another frame.
        Mag room = box.shift(setting.frame().exponent() - 8L);
        List<TransitionBranch.EnclosedZero> zeros = new ArrayList<>();
        for (int k = 0; k < proof.zeros().size(); k++) {
            Ball zero = proof.zeros().get(k);
            Shape.Multiplicity m = shape.zeros().get(k);
            int places = CertificatePrinter.places(zero, room.shift(box.bits()));
            zeros.add(new TransitionBranch.EnclosedZero(
                    Decimals.disc(zero.widen(room), places), m.stagnation(), m.delta()));
        }
        Ball at = proof.at().widen(proof.at().radius().shift(8));
        return new Transition(
                printed,
                kind,
                Decimals.disc(at, CertificatePrinter.places(at, DigitScales.tolerance(proof.length(), digits + 2))),
                proof.status(),
                Optional.of(new TransitionBranch(zeros, shape.dropped(), index, digits)));
    }

    /** A ball that holds all of the interval, and the balls of its ends. */
    public static Ball whole(Interval parameter) {
        Ball centre = exactly(parameter.mid(), parameter);
        return centre.midpoint()
                .widen(end(parameter, -1)
                        .distanceAbove(centre)
                        .max(end(parameter, 1).distanceAbove(centre)));
    }

    /** The lower end for the side −1, and the upper for 1. */
    public static Ball end(Interval parameter, int side) {
        return exactly(parameter.mid().add(parameter.rad().multiply(BigDecimal.valueOf(side))), parameter);
    }

    private static Ball exactly(BigDecimal x, Interval parameter) {
        return Decimals.ball(
                x, Decimals.bits(parameter.mid().add(parameter.rad()).precision()) + 128);
    }

    /** The proof over exactly this interval. */
    Proof prove(Interval parameter, List<Ball> centres, Mag box, int bits, int digits) {
        ProofSetting over = setting.with(Map.of(name, whole(parameter)));
        Krawczyk.Proof branch = Krawczyk.prove(over, shape, centres, box, bits, hints);
        // This throws unless the path and its sheet hold over the whole branch.
        Ball level = at(over, branch.zeros(), bits);
        if (level.excludesZero()
                || sign(end(parameter, -1), centres, box, bits) * sign(end(parameter, 1), centres, box, bits) != -1) {
            throw new IndeterminateException("the level could not be proved to change sign");
        }
        List<Ball> places = new ArrayList<>();
        branch.zeros().forEach(zero -> places.add(over.toUser(zero, bits)));
        over.places().forEach(point -> places.add(over.read(point, bits)));
        DigitScales scales = DigitScales.of(
                ProblemExtent.of(over.given(), over.parameters()),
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
        return new Proof(List.copyOf(places.subList(0, centres.size())), at, status, scales.length());
    }

    // The same centres and box, so that the solution at an end is the branch's own.
    private int sign(Ball end, List<Ball> centres, Mag box, int bits) {
        ProofSetting there = setting.with(Map.of(name, end));
        return at(there, Krawczyk.prove(there, shape, centres, box, bits, hints).zeros(), bits)
                .signOfRe();
    }
}
