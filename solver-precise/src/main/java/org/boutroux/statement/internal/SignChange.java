package org.boutroux.statement.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.ball.internal.Ball;
import org.boutroux.ball.internal.Decimals;
import org.boutroux.ball.internal.IndeterminateException;
import org.boutroux.ball.internal.Mag;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.flow.DropKind;
import org.boutroux.proof.internal.Differential;
import org.boutroux.proof.internal.Krawczyk;
import org.boutroux.proof.internal.Level;
import org.boutroux.proof.internal.Potential;
import org.boutroux.proof.internal.Setting;
import org.boutroux.proof.internal.Shape;

/**
 * Proves that a point's level is 0 for some value of a parameter in an interval.
 *
 * <p>Krawczyk's test with the parameter as a ball gives, for each of its values, exactly one solution in one box, as the
 * fixed point of a contraction that depends continuously on it. The signed level along one path and sheet is defined
 * over that whole branch, so it is continuous too. If it has opposite signs at the ends, it vanishes in between.
 */
public final class SignChange {
    private final Setting setting;
    private final String name;
    private final Shape shape;
    private final DropKind kind;
    private final int index;
    private final Level.Path path;

    /**
     * Fixes the point whose level is followed.
     *
     * @param near rough zeros for the setting's own value of the parameter, which fix the path
     * @param index into E for {@link DropKind#DELTA_POINT}, or else into the zeros
     */
    public SignChange(Setting setting, String name, Shape shape, List<Ball> near, DropKind kind, int index) {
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
        this.path = Level.Path.of(Differential.of(setting, shape, near, 128), target(setting, near, 128));
    }

    private Ball target(Setting there, List<Ball> zeros, int bits) {
        return (kind == DropKind.DELTA_POINT ? there.framedPoints(bits) : zeros).get(index);
    }

    /** The signed level, in the frame's units. */
    public Ball at(Setting there, List<Ball> zeros, int bits) {
        return Level.signed(
                Differential.of(there, shape, zeros, bits + 32), path, target(there, zeros, bits + 32), bits);
    }

    /** The proof for the interval parameter ± radius, on the branch within {@code box} of the centres. */
    public Transition prove(Ball parameter, Mag radius, List<Ball> centres, Mag box, int bits, int digits) {
        int exact = 1 << 24;
        Ball low = parameter.midpoint().minus(radius.toBall(), exact);
        Ball high = parameter.midpoint().plus(radius.toBall(), exact);
        Ball interval = parameter.midpoint().widen(radius.plus(low.radius()).plus(high.radius()));
        Setting over = setting.with(Map.of(name, interval));
        Krawczyk.Proof branch = Krawczyk.prove(over, shape, centres, box, bits);
        // This throws unless the path and its sheet hold over the whole branch.
        Ball level = at(over, branch.zeros(), bits);
        if (level.excludesZero() || sign(low, centres, box, bits) * sign(high, centres, box, bits) != -1) {
            throw new IndeterminateException("the level could not be proved to change sign");
        }
        List<Ball> places = new ArrayList<>();
        branch.zeros().forEach(zero -> places.add(over.toUser(zero, bits)));
        over.points().forEach(point -> places.add(over.read(point, bits)));
        Scales scales = Scales.of(
                Extent.of(over.points(), over.times(), over.parameters()),
                places,
                branch.periods().stream().map(p -> p.shift(over.amplitude())).toList());
        Status status = Status.CERTIFIED;
        for (Enclosures.Dropped drop : Enclosures.drops(new Potential(over, shape, branch.zeros(), bits), shape)) {
            if (drop.kind() != kind || drop.index() != index) {
                status = Status.CERTIFIED_REDUCED;
                if (drop.level().excludesZero()
                        || !drop.level().above().atMost(Scales.tolerance(scales.period(), digits))) {
                    throw new IndeterminateException("another genus drop on this branch is only apparent");
                }
            }
        }
        Ball at = over.toUser(target(over, branch.zeros(), bits), bits);
        return new Transition(
                Decimals.interval(interval, Decimals.places(radius)),
                kind,
                Decimals.disc(at, Printer.places(at, Scales.tolerance(scales.length(), digits + 2))),
                status);
    }

    // The same centres and box, so that the solution at an end is the branch's own.
    private int sign(Ball end, List<Ball> centres, Mag box, int bits) {
        Setting there = setting.with(Map.of(name, end));
        return at(there, Krawczyk.prove(there, shape, centres, box, bits).zeros(), bits)
                .signOfRe();
    }
}
