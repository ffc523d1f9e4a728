package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Approximation;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.sweep.Branch;
import org.hipparchus.complex.Complex;

/**
 * A branch at one parameter value, and the quantities that vanish where its genus drops: the level of each stagnation
 * point, and the difference between each root of Δ and each other branch point. So too the difference between each root of S
 * and each other one or point of E, which vanishes where they meet.
 *
 * @param x the parameter
 * @param at the solution
 * @param places the L roots of S, the M of Δ, and then E, in the frame
 * @param levels for each root of S, u times the phase of √Q's leading coefficient there. Both change sign with the
 *     sheet and neither depends on the path, so the product is continuous and flips only through a zero of u.
 */
record BranchProbe(BigDecimal x, Approximation at, List<Complex> places, List<Complex> levels) {
    /** Empirical: a level, in the frame's units, that doubles cannot be trusted to tell from 0. */
    private static final double FLOOR = 1e-11;

    /** Empirical: two roots of S that are one may seem this far apart. */
    private static final double PAIR_FLOOR = 1e-6;

    /** Empirical: where a branch is lost, a root of S meets a root of Δ if they are this near, relative to the points and poles. */
    private static final double NEAR = 1e-3;

    /** A quantity that passes through 0 changes by at least its own size. Half of that is asked for as a margin. */
    private static final double CALM = 0.5;

    /**
     * A quantity that may have vanished.
     *
     * @param first an index into {@code places}
     * @param second another, or for the level of a root of S the same
     */
    record Suspect(int first, int second) {}

    static BranchProbe of(BigDecimal x, Approximation at) {
        List<Complex> places = new ArrayList<>(Branch.places(at));
        places.addAll(FlowSolution.of(at).framed().points());
        List<Complex> levels = new ArrayList<>();
        for (Complex root : places.subList(0, at.problem().stagnation())) {
            DoubleLevels.Level level = DoubleLevels.at(at, root);
            levels.add(
                    level.value() < FLOOR / 100
                            ? Complex.ZERO
                            : level.sheet()
                                    .multiply(level.signed() / level.sheet().norm()));
        }
        return new BranchProbe(x, at, places, levels);
    }

    /** The quantities that change so much between here and there that they may vanish in between. */
    List<Suspect> suspects(BranchProbe next) {
        List<Suspect> suspects = new ArrayList<>();
        double amplitude =
                amplitude(next).divide(amplitude(this), MathContext.DECIMAL64).doubleValue();
        for (int j = 0; j < levels.size(); j++) {
            Complex here = levels.get(j);
            Complex there = next.levels.get(j);
            if (Math.max(here.norm(), there.norm()) >= FLOOR && stirred(here, there.multiply(amplitude))) {
                suspects.add(new Suspect(j, j));
            }
        }
        double unit = Math.scalb(1.0, next.at.frame().exponent() - at.frame().exponent());
        for (int j = 0; j < roots(); j++) {
            for (int k = j + 1; k < places.size(); k++) {
                Complex here = places.get(j).subtract(places.get(k));
                Complex there = next.places.get(j).subtract(next.places.get(k)).multiply(unit);
                if (Math.max(here.norm(), there.norm()) >= floor(j, k) && stirred(here, there)) {
                    suspects.add(new Suspect(j, k));
                }
            }
        }
        return suspects;
    }

    /** The least difference that counts. A root of S cannot be followed through a root of Δ, and {@link #forks} finds that. */
    private double floor(int j, int k) {
        if (j >= levels.size()) {
            return 0;
        }
        return k < levels.size() ? PAIR_FLOOR : k < roots() ? Double.POSITIVE_INFINITY : FLOOR;
    }

    /** Whether this is the difference between a root of S and something else. */
    boolean isMeeting(Suspect suspect) {
        return suspect.first() < levels.size() && suspect.second() != suspect.first();
    }

    /** The roots of S and of Δ that have all but met. */
    List<Suspect> forks() {
        List<Suspect> forks = new ArrayList<>();
        for (int j = 0; j < levels.size(); j++) {
            Complex root = places.get(j);
            double room = FlowSolution.of(at).framed().fixed().stream()
                    .mapToDouble(given -> given.subtract(root).norm())
                    .reduce(1, Math::min);
            for (int k = levels.size(); k < roots(); k++) {
                if (places.get(k).subtract(root).norm() < NEAR * room) {
                    forks.add(new Suspect(j, k));
                }
            }
        }
        return forks;
    }

    /** Whether the genus is down here, as far as doubles can tell. */
    boolean dropped() {
        return !at.drops().isEmpty() || levels.stream().anyMatch(level -> level.norm() < FLOOR);
    }

    /** L + M. */
    int roots() {
        return levels.size() + at.problem().deltaDegree();
    }

    private static boolean stirred(Complex here, Complex there) {
        return here.subtract(there).norm() > CALM * Math.min(here.norm(), there.norm());
    }

    private static BigDecimal amplitude(BranchProbe probe) {
        return FlowSolution.of(probe.at).framed().amplitude();
    }
}
