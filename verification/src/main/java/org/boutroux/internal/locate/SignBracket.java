package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.internal.flow.descent.DoubleLevels;
import org.boutroux.internal.flow.descent.DoubleLevels.Level;
import org.boutroux.internal.flow.descent.FixedFormNewton;
import org.boutroux.internal.flow.descent.FlowSolution;
import org.boutroux.internal.locate.ReducedForm.Site;
import org.boutroux.internal.sweep.FamilyMembers;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.ProblemFamily;
import org.hipparchus.complex.Complex;

/**
 * Two close parameter values between which, in doubles, the signed level of one site of a reduced form changes sign.
 *
 * @param site the site
 * @param low the smaller value
 * @param high the larger
 */
record SignBracket(Site site, End low, End high) {
    /** Empirical: the sign of a level larger than this, in the frame's units, is not rounding error. */
    private static final double NOISE = 1e-13;

    /** Levels this small leave the proof a start good to ten digits, and signs that are still sure. */
    private static final double TIGHT = 1e-10;

    /** A transition that stirs an interval lies within a few of its widths. */
    private static final int WIDENINGS = 3;

    /** More are tried only while the levels are lost in rounding. */
    private static final int MAX_WIDENINGS = 16;

    /** The reduced solution at x, and the level of the site. */
    record End(BigDecimal x, Approximation at, Level level) {}

    /** Looks for the change of sign at or just outside the interval between the two values. */
    static Optional<SignBracket> find(
            ProblemFamily family, Frame frame, Form form, Site site, BigDecimal a, BigDecimal b) {
        Search search = new Search(family, frame, form, site);
        BigDecimal middle = a.add(b).divide(BigDecimal.valueOf(2));
        BigDecimal reach = a.subtract(middle).abs();
        for (int widenings = 0; widenings <= MAX_WIDENINGS; widenings++) {
            Optional<SignBracket> tried = search.around(middle, reach);
            if (tried.isEmpty() || tried.get().changesSign()) {
                return tried.map(search::narrowed);
            }
            if (widenings >= WIDENINGS && tried.get().smallerLevel() > NOISE) {
                break;
            }
            reach = reach.multiply(BigDecimal.valueOf(4));
        }
        return Optional.empty();
    }

    /** Where the secant crosses 0. */
    BigDecimal root() {
        double fraction = low.level.value() / (low.level.value() + high.level.value());
        return low.x.add(width().multiply(new BigDecimal(fraction), new MathContext(8)));
    }

    BigDecimal width() {
        return high.x.subtract(low.x);
    }

    /** Whether both bracket one transition: they overlap, and their sites are at one spot. */
    boolean sameAs(SignBracket other) {
        DecimalComplex theirs = other.low.at.frame().toUser(place(other.low.at, other.site));
        Complex apart = low.at.frame().toFrame(theirs.re(), theirs.im()).subtract(place(low.at, site));
        return low.x.compareTo(other.high.x) <= 0 && other.low.x.compareTo(high.x) <= 0 && apart.norm() < 1e-5;
    }

    private boolean changesSign() {
        // The two sheets must be plainly the same or plainly opposite, or the alignment means nothing.
        Complex turn = high.level.sheet().divide(low.level.sheet());
        return smallerLevel() > NOISE
                && Math.abs(turn.getImaginary()) < 0.1 * Math.abs(turn.getReal())
                && (low.level.signed() < 0)
                        != (high.level.alignedWith(low.level).signed() < 0);
    }

    private double smallerLevel() {
        return Math.min(low.level.value(), high.level.value());
    }

    private static Complex place(Approximation at, Site site) {
        return site.kind() == DropKind.DELTA_POINT
                ? FlowSolution.of(at).framed().point(site.index())
                : at.form().zeros().get(site.index()).at();
    }

    private record Search(ProblemFamily family, Frame frame, Form form, Site site) {
        Optional<SignBracket> around(BigDecimal x, BigDecimal reach) {
            return end(x.subtract(reach))
                    .flatMap(low -> end(x.add(reach)).map(high -> new SignBracket(site, low, high)));
        }

        SignBracket narrowed(SignBracket start) {
            SignBracket bracket = start;
            while (Math.max(bracket.low.level.value(), bracket.high.level.value()) > TIGHT) {
                BigDecimal reach = bracket.width().divide(BigDecimal.valueOf(32), new MathContext(2));
                Optional<SignBracket> inner = around(bracket.root(), reach).filter(SignBracket::changesSign);
                if (inner.isEmpty() || reach.scaleByPowerOfTen(12).compareTo(start.width()) < 0) {
                    break;
                }
                bracket = inner.get();
            }
            return bracket;
        }

        private Optional<End> end(BigDecimal x) {
            return FamilyMembers.ifValid(family, Map.of(family.parameters().get(0), Expression.of(x)))
                    .flatMap(problem -> FixedFormNewton.solve(problem, frame, form))
                    .map(at -> new End(x, at, DoubleLevels.at(at, place(at, site))));
        }
    }
}
