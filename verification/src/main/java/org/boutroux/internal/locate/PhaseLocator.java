package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SupportChange;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.SupportSketch;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.table.Grid;
import org.boutroux.table.PhaseSurvey;
import org.boutroux.table.PhaseTransition;
import org.boutroux.table.Range;

/**
 * Finds where the support of an equilibrium measure changes its form. The support is found afresh at each sample, in doubles, and a stretch
 * whose ends differ is halved. Then the value is refined, and the measures on both sides of it are proved.
 */
public final class PhaseLocator {
    /** Halving stops at a stretch of 10 to minus this power of the value's scale. Newton's method goes on from there. */
    private static final int FINEST = 6;
    /** With fewer digits the enclosure could be wider than the stretch. */
    private static final int FEWEST_DIGITS = 12;

    private static final int SPARE = 6;

    private final EquilibriumFamily family;
    private final Range range;
    private final BigDecimal span;
    private final int digits;
    private final Progress progress;
    private final List<PhaseTransition> found = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    /** The intervals whose ends have been proved. */
    private final List<Interval> enclosures = new ArrayList<>();

    private record Sample(BigDecimal x, SupportSketch support) {}

    private PhaseLocator(EquilibriumFamily family, Range range, int digits, Progress progress) {
        this.family = family;
        this.range = range;
        this.span = ParameterValues.span(range);
        this.digits = Math.max(FEWEST_DIGITS, digits);
        this.progress = progress;
    }

    /** The transitions in the range. */
    public static PhaseSurvey run(EquilibriumFamily family, Range range, int digits, int samples, Progress progress) {
        Locator.check(family.parameters(), range, digits);
        PhaseLocator locator = new PhaseLocator(family, range, digits, progress);
        locator.scan(new Grid(range, samples));
        locator.found.sort(Comparator.comparing(PhaseTransition::estimate));
        return new PhaseSurvey(locator.found, locator.notes);
    }

    private void scan(Grid grid) {
        Optional<Sample> last = Optional.empty();
        String unsolved = "";
        for (int k = 0; k < grid.count(); k++) {
            progress.report("sample " + (k + 1) + " of " + grid.count());
            BigDecimal x =
                    grid.value(k).value(ParameterValues.resolution(range) + 30).re();
            Sample here;
            try {
                // The exact value: its decimal may be a valid problem where it is not.
                here = new Sample(x, SupportSketch.of(family.at(Map.of(range.name(), grid.value(k)))));
            } catch (InvalidInputException | NoSolutionException e) {
                if (!GridWalk.reason(e).equals(unsolved)) {
                    unsolved = GridWalk.reason(e);
                    notes.add("No measure was found at " + Locator.value(range, x) + ": " + unsolved + ".");
                }
                continue;
            }
            last.ifPresent(before -> narrow(before, here));
            last = Optional.of(here);
            unsolved = "";
        }
        if (last.isEmpty()) {
            throw new NoSolutionException("no sample of " + range.name() + " has a measure: " + unsolved);
        }
    }

    private void narrow(Sample one, Sample other) {
        if (one.support.phase().equals(other.support.phase())) {
            return;
        }
        BigDecimal middle = one.x.add(other.x).divide(BigDecimal.valueOf(2));
        BigDecimal width = one.x.subtract(other.x).abs();
        Optional<SupportSketch> between =
                width.compareTo(Locator.scale(middle, span).movePointLeft(FINEST)) <= 0
                        ? Optional.empty()
                        : SupportSketch.of(family, Map.of(range.name(), Expression.of(middle)));
        if (between.isPresent()) {
            narrow(one, new Sample(middle, between.get()));
            narrow(new Sample(middle, between.get()), other);
            return;
        }
        List<SeenPhaseChange> seen = SeenPhaseChange.between(one.support, other.support);
        if (seen.isEmpty()) {
            notes.add("The support changes its form near " + Locator.value(range, middle)
                    + ", by no split, birth or edge.");
        }
        seen.forEach(change -> prove(change, seen, new BranchScan.Spot(middle, width)));
    }

    private void prove(SeenPhaseChange change, List<SeenPhaseChange> together, BranchScan.Spot spot) {
        progress.report("proving the transition near " + Locator.value(range, spot.x()));
        BigDecimal estimate = Locator.rounded(spot.x(), spot.width().scaleByPowerOfTen(1));
        try {
            BigDecimal scale = Locator.scale(spot.x(), span);
            BigDecimal value = change.value(family, together, spot.x(), scale, digits + SPARE);
            if (!spot.near(value)) {
                throw new IndeterminateException("Newton's method found no such value near this one");
            }
            int places = digits + 1 - Digits.exponent(scale);
            Interval parameter = new Interval(
                    value.setScale(places + 1, RoundingMode.HALF_EVEN), BigDecimal.ONE.scaleByPowerOfTen(-places));
            if (enclosures.stream().anyMatch(known -> known.contains(value)) || !Locator.inRange(range, parameter)) {
                return;
            }
            List<SupportChange> changes = SupportEnds.of(family, parameter).changes();
            if (changes.isEmpty()) {
                throw new IndeterminateException(
                        "the supports at the two ends of the enclosure are not proved to differ");
            }
            enclosures.add(parameter);
            changes.forEach(proof -> found.add(new PhaseTransition(
                    Status.CERTIFIED, proof.kind(), estimate, Optional.of(proof), Optional.empty())));
        } catch (IndeterminateException | InvalidInputException e) {
            String reason = "in doubles the support changes here. That is not proved, because " + e.getMessage();
            found.add(new PhaseTransition(
                    Status.APPROXIMATE, change.kind(), estimate, Optional.empty(), Optional.of(reason)));
        }
    }
}
