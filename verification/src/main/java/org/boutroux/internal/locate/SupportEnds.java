package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.MeasureOutcome;
import org.boutroux.certificate.Outcome;
import org.boutroux.certificate.SupportChange;
import org.boutroux.certificate.SupportChangeKind;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.flow.balayage.SupportSearch;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.measure.ProvedSupport;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/**
 * The proved equilibrium measures at the two ends of an interval of the parameter. A first proof and {@code verify} both find them afresh.
 */
public record SupportEnds(Interval parameter, ProvedSupport below, ProvedSupport above) {
    /** Digits beyond those that tell the two ends apart (empirical). */
    private static final int SPARE = 15;

    /**
     * Proves both measures.
     *
     * @throws IndeterminateException with the reason
     */
    static SupportEnds of(EquilibriumFamily family, Interval parameter) {
        BigDecimal size = parameter.mid().abs().max(BigDecimal.ONE);
        int digits =
                Math.min(Limits.DIGITS, Math.max(0, Digits.exponent(size) - Digits.exponent(parameter.rad())) + SPARE);
        return new SupportEnds(
                parameter,
                support(family, parameter.mid().subtract(parameter.rad()), digits, "lower"),
                support(family, parameter.mid().add(parameter.rad()), digits, "upper"));
    }

    private static ProvedSupport support(EquilibriumFamily family, BigDecimal value, int digits, String end) {
        try {
            EquilibriumProblem member = family.at(Map.of(family.parameters().get(0), Expression.of(value)));
            MeasureOutcome found = Certifier.certifyMeasure(SupportSearch.solve(member), digits, Progress.NONE);
            if (found.outcome() instanceof Outcome.Proved proved) {
                return ProvedSupport.of(
                        found.problem(), proved.certificate(), found.measure().orElseThrow());
            }
            throw new IndeterminateException(((Outcome.Failed) found.outcome()).reason());
        } catch (IndeterminateException | InvalidInputException | NoSolutionException e) {
            throw new IndeterminateException(
                    "the measure at the " + end + " end of the enclosure is not proved: " + e.getMessage());
        }
    }

    /** The claims of a change that are false or could not be proved, each led by its field's name; empty if all hold. */
    public static List<String> verify(EquilibriumFamily family, SupportChange change) {
        if (family.parameters().size() != 1) {
            throw new IllegalArgumentException("a transition belongs to a family with one parameter");
        }
        if (change.parameter().rad().signum() <= 0) {
            return List.of("parameter: its radius must be positive");
        }
        try {
            return of(family, change.parameter()).faults(change);
        } catch (IndeterminateException e) {
            return List.of("parameter: " + e.getMessage());
        }
    }

    private List<String> faults(SupportChange change) {
        if (change.cutsBelow() != below.cuts().size()
                || change.cutsAbove() != above.cuts().size()) {
            return List.of("cuts: at the two ends of the parameter's interval there are "
                    + below.cuts().size() + " and " + above.cuts().size());
        }
        ProvedSupport with = change.above() ? above : below;
        ProvedSupport without = change.above() ? below : above;
        boolean holds = switch (change.kind()) {
            case SPLIT -> with.hasGapIn(change.at(), without);
            case BIRTH -> with.hasCutIn(change.at(), without);
            case EDGE -> with.hasHardEdgeIn(change.at(), without);
        };
        return holds
                ? List.of()
                : List.of(
                        "kind, side, at: the supports at the two ends of the parameter's interval are not proved to differ so");
    }

    /** Every change that is proved: each gap, cut and wall of either end is tried. */
    List<SupportChange> changes() {
        List<SupportChange> tried = new ArrayList<>();
        for (boolean upper : new boolean[] {false, true}) {
            ProvedSupport with = upper ? above : below;
            List<Measure.Cut> cuts = with.cuts();
            for (int k = 0; k < cuts.size(); k++) {
                tried.add(change(
                        SupportChangeKind.BIRTH,
                        upper,
                        cuts.get(k).from(),
                        cuts.get(k).to()));
                if (k > 0) {
                    tried.add(change(
                            SupportChangeKind.SPLIT,
                            upper,
                            cuts.get(k - 1).to(),
                            cuts.get(k).from()));
                }
            }
            with.hard()
                    .forEach(k -> tried.add(change(
                            SupportChangeKind.EDGE,
                            upper,
                            below.walls().get(k),
                            above.walls().get(k))));
        }
        return tried.stream()
                .filter(change -> faults(change).isEmpty())
                .sorted(Comparator.comparing(change -> change.at().mid()))
                .toList();
    }

    /** Its place holds both enclosures, with room for those of a second proof. */
    private SupportChange change(SupportChangeKind kind, boolean upper, Interval first, Interval second) {
        BigDecimal radius = first.mid()
                .subtract(second.mid())
                .abs()
                .add(first.rad().add(second.rad()).movePointRight(3))
                .round(new MathContext(1, RoundingMode.UP));
        BigDecimal middle = first.mid().add(second.mid()).divide(BigDecimal.valueOf(2));
        Interval at = new Interval(
                radius.signum() == 0 ? middle : middle.setScale(radius.scale() + 1, RoundingMode.HALF_EVEN), radius);
        return new SupportChange(
                parameter, kind, at, upper, below.cuts().size(), above.cuts().size());
    }
}
