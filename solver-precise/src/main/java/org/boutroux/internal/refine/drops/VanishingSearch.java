package org.boutroux.internal.refine.drops;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutroux.certificate.Disc;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.LevelIntegral;
import org.boutroux.internal.proof.equations.PairedEquations;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.proof.symmetry.MeetingProof;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.problem.Singularities;

/**
 * Finds the value of a parameter at which a quantity vanishes on a branch of the {@link PairedEquations}, by Newton's method in the
 * roots and the parameter together. Nothing is proved.
 */
public final class VanishingSearch {
    private static final int MOST_STEPS = 40;

    private final Function<BigDecimal, Singularities> members;
    private final Frame frame;
    private final Shape shape;
    private final PairedEquations equations;
    private List<Ball> unknowns;

    /** A number that depends on the solution. It may be complex, if it passes through 0 along a line. */
    @FunctionalInterface
    private interface Quantity {
        Ball of(ProofSetting setting, List<Ball> unknowns, int bits);
    }

    /**
     * The value that was found.
     *
     * @param parameter good to the digits asked for
     * @param zeros the zeros there, in the user's coordinate, as discs of radius 0
     */
    public record Found(BigDecimal parameter, List<Disc> zeros) {}

    /** The members must have a pole at infinity. The form, in the frame, has the roots that meet as one zero. */
    public VanishingSearch(Function<BigDecimal, Singularities> members, Frame frame, Form form) {
        this.members = members;
        this.frame = frame;
        this.shape = Shape.of(form);
        this.equations = new PairedEquations(shape);
        this.unknowns = equations.unknowns(Iterate.of(form).balls(128));
    }

    /** Where the two roots of this zero meet, or its one root meets a point of E. The digits are those of {@code scale}. */
    public Found meeting(int zero, BigDecimal near, BigDecimal scale, int digits) {
        return find(
                near,
                scale,
                digits,
                (setting, at, bits) -> shape.order(zero) > 2
                        ? equations.parting(at, zero)
                        : at.get(zero)
                                .minus(
                                        setting.framedPoints(bits)
                                                .get(MeetingProof.nearestPoint(setting, shape, at.get(zero))),
                                        bits));
    }

    /** Where the level of a stagnation point, or of a dropped point of E, is 0. */
    public Found level(DropKind kind, int index, BigDecimal near, BigDecimal scale, int digits) {
        Quantity target =
                (setting, at, bits) -> (kind == DropKind.DELTA_POINT ? setting.framedPoints(bits) : at).get(index);
        ProofSetting first = ProofSetting.of(members.apply(near), Map.of(), frame);
        LevelIntegral.Path path =
                LevelIntegral.Path.of(equations.differential(first, unknowns, 128), target.of(first, unknowns, 128));
        return find(
                near,
                scale,
                digits,
                (setting, at, bits) -> LevelIntegral.signed(
                        equations.differential(setting, at, bits), path, target.of(setting, at, bits), bits));
    }

    private Found find(BigDecimal near, BigDecimal scale, int digits, Quantity quantity) {
        ProofSetting first = ProofSetting.of(members.apply(near), Map.of(), frame);
        int needed = Decimals.bits(digits) + 32;
        BigDecimal x = near;
        for (int count = 0, good = 24; count < MOST_STEPS; count++) {
            int bits = Math.min(2 * good, needed) + 96 + 20 * first.order();
            BigDecimal stride = scale.movePointLeft(Decimals.places(Mag.twoTo(-bits / 2)));
            ProofSetting here = new ProofSetting(members.apply(x), Map.of(), frame, first.amplitude());
            ProofSetting there = new ProofSetting(members.apply(x.add(stride)), Map.of(), frame, first.amplitude());
            List<Edge> edges = CycleBasis.of(equations.differential(here, unknowns, bits));
            List<Equation> values = equations.differences(here, unknowns, edges, bits / 2, bits);
            Ball[][] jacobian = values.stream().map(Equation::realRow).toArray(Ball[][]::new);
            List<Ball> before = corrected(jacobian, values, bits);
            List<Ball> after = corrected(jacobian, equations.at(there, unknowns, edges, bits), bits);
            Ball value = quantity.of(here, before, bits).midpoint();
            Ball strides = value.over(
                            value.minus(quantity.of(there, after, bits), bits).midpoint(), bits)
                    .re()
                    .midpoint();
            BigDecimal change = Decimals.nearest(
                            strides.mantissa().re(), strides.exponent(), Decimals.places(Mag.twoTo(-bits / 2)))
                    .multiply(stride);
            x = x.add(change);
            Mag size = Decimals.ball(change, 64)
                    .above()
                    .over(Decimals.ball(scale, 64).below());
            List<Ball> next = new ArrayList<>();
            for (int k = 0; k < unknowns.size(); k++) {
                next.add(after.get(k)
                        .minus(before.get(k), bits)
                        .times(strides, bits)
                        .plus(before.get(k), bits)
                        .midpoint());
                size = size.max(next.get(k).distanceAbove(unknowns.get(k)));
            }
            unknowns = next;
            if (size.bits() > 8) {
                break;
            }
            if (2 * good >= needed && size.lessThan(Mag.twoTo(-needed / 2 - 24L))) {
                return new Found(x, zeros(here, bits));
            }
            good = Math.max(24, -2 * size.max(Mag.twoTo(-bits / 2)).bits());
        }
        throw new IndeterminateException("Newton's method found no such value near this one");
    }

    private List<Ball> corrected(Ball[][] jacobian, List<Equation> values, int bits) {
        List<Ball> step = Linearisation.hint(
                        jacobian, bits / 2, values.stream().map(Equation::value).toList(), bits)
                .step();
        return IntStream.range(0, step.size())
                .mapToObj(k -> unknowns.get(k).plus(step.get(k), bits + 32).midpoint())
                .toList();
    }

    private List<Disc> zeros(ProofSetting setting, int bits) {
        int places = Decimals.places(Mag.twoTo((long) frame.exponent() - bits));
        return unknowns.subList(0, shape.zeros().size()).stream()
                .map(zero -> Decimals.disc(setting.toUser(zero, bits), places))
                .map(disc -> new Disc(disc.re(), disc.im(), BigDecimal.ZERO))
                .toList();
    }
}
