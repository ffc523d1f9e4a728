package org.boutroux.internal.refine.drops;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Transition;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.claims.SignChange;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.refine.newton.Conditioning;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.refine.newton.Newton;
import org.boutroux.internal.refine.newton.PrecisionBudget;
import org.boutroux.problem.ProblemFamily;

/** Finds, by the secant method, where a signed level vanishes, and hands the place to {@link SignChange} to prove. */
public final class CrossingSearch {
    private static final int MOST_STEPS = 100;
    private static final int MOST_RAISES = 3;

    /** Digits beyond D in the parameter, so that the levels of other drops stay below D digits over its interval. */
    private static final int SPARE = 10;

    /** With fewer, the branch over the interval would not fit in a box on which Krawczyk's test holds. */
    private static final int FEWEST_DIGITS = 30;

    private final ProofSetting setting;
    private final String name;
    private final SignChange level;
    private final int digits;
    private Iterate iterate;

    /** The index is into E for {@link DropKind#DELTA_POINT}, or else into the form's zeros. */
    public CrossingSearch(
            ProblemFamily family, BigDecimal near, Frame frame, Form form, DropKind kind, int index, int digits) {
        this.name = family.parameters().get(0);
        this.setting = ProofSetting.of(family.singularities(), Map.of(name, exact(near)), frame);
        this.iterate = Iterate.of(form);
        this.level =
                new SignChange(setting, name, iterate.shape(), iterate.balls(128), kind, index, Linearisation::hint);
        this.digits = Math.max(FEWEST_DIGITS, digits);
    }

    private static Ball exact(BigDecimal x) {
        return Decimals.ball(x, Decimals.bits(x.precision()) + 64).midpoint();
    }

    /** The result, or an {@link IndeterminateException} with what stopped the last attempt. */
    public Transition locate(BigDecimal from, BigDecimal to) {
        Ball previous = exact(from);
        Ball current = exact(to);
        // Far from 0, the bracket says more of the parameter's scale than its size does.
        Mag size = previous.above().max(current.above());
        Mag scale = size.min(previous.distanceAbove(current).shift(40));
        int lead = 32 + size.over(scale).bits();
        Mag radius = scale.shift(-Decimals.bits(digits + SPARE));
        PrecisionBudget budget = PrecisionBudget.of(digits + SPARE, setting.order());
        Ball before = levelAt(previous, 96, budget);
        int bits = 96;
        for (int count = 0; count < MOST_STEPS; count++) {
            Mag apart = current.distanceAbove(previous);
            Ball value = levelAt(current, bits, budget);
            Ball slope = value.minus(before, bits)
                    .over(current.minus(previous, bits), bits)
                    .midpoint();
            if (!slope.excludesZero()) {
                break;
            }
            // The level must be resolved on the scale of the radius times its slope.
            int needed = 40
                    + Math.max(
                            Decimals.bits(digits + SPARE),
                            -radius.times(slope.above()).bits());
            Ball change = value.midpoint().over(slope, bits);
            Ball next = current.minus(change, needed + lead).midpoint();
            if (bits >= needed && change.above().shift(8).lessThan(radius)) {
                return prove(
                        next, radius, new PrecisionBudget(needed + 20 * setting.order(), 0), exact(from), exact(to));
            }
            // Successive values must stay far enough apart, for their accuracy, to give a slope.
            Mag least = scale.shift(24L - bits);
            previous = current;
            before = value;
            current = change.above().lessThan(least)
                    ? next.plus(least.toBall(), needed + lead).midpoint()
                    : next;
            bits = Math.min(
                    needed + 32,
                    Math.max(
                            bits,
                            48
                                    - 3
                                            * change.above()
                                                    .max(least)
                                                    .min(apart)
                                                    .over(scale)
                                                    .bits()));
        }
        throw new IndeterminateException("the level does not cross 0 at a simple root here");
    }

    private Ball levelAt(Ball parameter, int bits, PrecisionBudget budget) {
        ProofSetting there = setting.with(Map.of(name, parameter));
        // Twice the bits, as a budget leaves the last Newton step to the proof.
        refine(there, new PrecisionBudget(2 * bits, budget.caution()));
        return level.at(there, iterate.balls(bits + 32), bits + 16);
    }

    private Conditioning refine(ProofSetting there, PrecisionBudget budget) {
        if (new Newton(there, (step, values) -> {}).run(iterate, 40, budget, 64, (at, conditioning, good) -> false)
                instanceof Newton.Converged converged) {
            iterate = converged.iterate();
            return converged.conditioning();
        }
        throw new IndeterminateException("the reduced problem is itself degenerate here");
    }

    private Transition prove(Ball parameter, Mag radius, PrecisionBudget first, Ball from, Ball to) {
        if (!parameter.distanceBelow(from).atMost(from.distanceAbove(to).shift(1))) {
            throw new IndeterminateException("the level does not cross 0 within the bracket");
        }
        PrecisionBudget budget = first;
        for (int raise = 0; ; raise++) {
            try {
                PrecisionBudget twice = new PrecisionBudget(2 * budget.wanted(), budget.caution());
                Conditioning conditioning = refine(setting.with(Map.of(name, parameter)), twice);
                int bits = budget.working(conditioning);
                // Far wider than the branch moves over the interval, and far narrower than the gaps.
                Mag box = Mag.twoTo((40L - first.wanted() + 20L * setting.order()) / 2);
                List<Ball> centres = iterate.balls(bits);
                return level.locate(parameter, radius, centres, box, bits, digits);
            } catch (IndeterminateException e) {
                if (raise == MOST_RAISES) {
                    throw e;
                }
                budget = budget.raised();
            }
        }
    }
}
