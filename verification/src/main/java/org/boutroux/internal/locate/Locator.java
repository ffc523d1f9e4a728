package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.certificate.UnprovedException;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.NoSolutionException;
import org.boutroux.flow.Progress;
import org.boutroux.internal.locate.BranchScan.Spot;
import org.boutroux.internal.sweep.FamilyMembers;
import org.boutroux.internal.sweep.FreshSolutions;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Encounter;
import org.boutroux.table.Grid;
import org.boutroux.table.Range;
import org.boutroux.table.Survey;

/** Scans every branch over a range, and has each change of sign proved. */
public final class Locator {
    private static final String CLUSTER = "three or more roots and points meet here, which is more than one condition"
            + " on one parameter: no change of sign proves it. If the value is exact, certify the problem there";

    private static final String SQUARE =
            "Q becomes a square here, so the reduced problem has more equations than unknowns"
                    + " and no change of sign proves it. If the value is exact, certify the problem there";

    private final ProblemFamily family;
    private final Grid grid;
    private final String name;
    private final int shown;
    private final List<BranchScan> scans = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** By branch number: the scans under way, and since which sample each has been on a drop. */
    private final Map<Integer, BranchScan> live = new TreeMap<>();

    private final Map<Integer, List<BigDecimal>> lasting = new TreeMap<>();
    private String unsolved = "";

    private Locator(ProblemFamily family, Grid grid) {
        this.family = family;
        this.grid = grid;
        this.name = grid.range().name();
        this.shown = ParameterValues.resolution(grid.range());
    }

    /** The transitions in the range. */
    public static Survey run(ProblemFamily family, Range range, int digits, int samples, long seed, Progress progress) {
        check(family.parameters(), range, digits);
        Locator locator = new Locator(family, new Grid(range, samples));
        locator.scan(seed, progress);
        List<Crossing> crossings = new ArrayList<>();
        for (int k = 0; k < locator.scans.size(); k++) {
            crossings.addAll(locator.prove(k + 1, digits, progress));
        }
        // Mirror images differ by rounding only, and then go by branch.
        MathContext coarse = new MathContext(locator.shown + 9);
        crossings.sort(Comparator.comparing(crossing -> crossing.estimate().round(coarse)));
        return new Survey(crossings, locator.scans.size(), locator.notes, locator.encounters(digits, progress));
    }

    static void check(List<String> parameters, Range range, int digits) {
        Limits.checkDigits(digits);
        if (!parameters.equals(List.of(range.name()))
                || ParameterValues.span(range).signum() == 0) {
            throw new InvalidInputException("locate needs one parameter, and a range of it with two different ends");
        }
    }

    private void scan(long seed, Progress progress) {
        boolean searching = true;
        for (int k = 0; k < grid.count(); k++) {
            progress.report("sample " + (k + 1) + " of " + grid.count());
            BigDecimal x = sample(k);
            for (int number : List.copyOf(live.keySet())) {
                searching |= !advance(number, x);
            }
            if (searching) {
                searching = !search(k, seed);
            }
            live.forEach((number, scan) -> watch(number, scan.at()));
        }
        if (scans.isEmpty()) {
            throw new NoSolutionException("no sample of " + name + " has a solution: " + unsolved);
        }
        List.copyOf(lasting.keySet()).forEach(this::endLasting);
    }

    private BigDecimal sample(int k) {
        return grid.value(k).value(shown + 30).re();
    }

    private boolean advance(int number, BigDecimal x) {
        BranchScan scan = scans.get(number - 1);
        if (scan.advance(x)) {
            return true;
        }
        live.remove(number);
        endLasting(number);
        noteLoss(number, "beyond");
        return false;
    }

    /** Takes up the solutions at the k-th sample that no scan has, and scans them back to the sample before. */
    private boolean search(int k, long seed) {
        List<Approximation> found;
        Problem problem;
        try {
            // The exact value first: its decimal may be a valid problem where it is not.
            FamilyMembers.at(family, Map.of(name, grid.value(k)));
            problem = FamilyMembers.at(family, Map.of(name, Expression.of(sample(k))));
            found = FreshSolutions.solutions(
                    problem, live.values().stream().map(scan -> scan.at().at()).toList(), seed);
        } catch (InvalidInputException | NoSolutionException e) {
            String reason = GridWalk.reason(e);
            if (!reason.equals(unsolved)) {
                notes.add("No search could be made at " + value(sample(k)) + ": " + reason + ".");
            }
            unsolved = reason;
            return false;
        }
        for (Approximation solution : found) {
            BranchProbe probe = BranchProbe.of(sample(k), solution);
            BranchScan scan = new BranchScan(family, probe);
            scans.add(scan);
            live.put(scans.size(), scan);
            if (k > 0 && !scan.advance(sample(k - 1))) {
                noteLoss(scans.size(), "back past");
            }
            scan.returnTo(probe);
        }
        return true;
    }

    private void noteLoss(int number, String direction) {
        BranchScan scan = scans.get(number - 1);
        BigDecimal x = scan.at().x();
        scan.touches().removeIf(spot -> spot.near(x));
        scan.lost(scale(x, ParameterValues.span(grid.range())).scaleByPowerOfTen(-7));
        String closest = scan.at()
                .at()
                .smallestGap()
                .map(gap -> ", where " + gap.first() + " and " + gap.second() + " are " + Digits.brief(gap.distance())
                        + " apart" + (family.singularities().poleAtInfinity() ? "" : " in the chart"))
                .orElse("");
        notes.add("Branch " + number + " could not be followed " + direction + " " + value(x) + closest + ".");
    }

    private void watch(int number, BranchProbe probe) {
        if (probe.dropped()) {
            lasting.merge(number, List.of(probe.x()), (since, now) -> List.of(since.get(0), now.get(0)));
        } else {
            endLasting(number);
        }
    }

    private void endLasting(int number) {
        List<BigDecimal> stretch = lasting.remove(number);
        if (stretch != null && stretch.size() > 1) {
            notes.add("On branch " + number + " a level is 0, as far as doubles can tell, at every sample from "
                    + value(stretch.get(0)) + " to " + value(stretch.get(1))
                    + ". Either the drop lasts, or that stretch is too short for doubles.");
        }
    }

    private List<Crossing> prove(int number, int digits, Progress progress) {
        BranchScan scan = scans.get(number - 1);
        List<Crossing> crossings = new ArrayList<>();
        for (SignBracket bracket : scan.brackets()) {
            progress.report("proving the transition near " + value(bracket.root()));
            Crossing crossing = prove(number, bracket, digits);
            if (crossing.proof()
                    .map(proof -> inRange(grid.range(), proof.parameter()))
                    .orElse(true)) {
                crossings.add(crossing);
            }
        }
        scan.clusters().forEach(spot -> crossings.add(estimate(number, spot, DropKind.CLUSTER, CLUSTER)));

        scan.squares().forEach((spot, kind) -> crossings.add(estimate(number, spot, kind, SQUARE)));
        scan.touches()
                .removeIf(spot -> scan.squares().keySet().stream().anyMatch(square -> square.near(spot.x()))
                        || scan.meetings().stream()
                                .anyMatch(meeting -> meeting.spot().near(spot.x())));
        for (Spot spot : scan.touches()) {
            notes.add("On branch " + number + " a level comes to 0, or very near, at "
                    + value(rounded(spot.x(), spot.width().scaleByPowerOfTen(1)))
                    + " but was not seen to change sign. A touch cannot be proved this way.");
        }
        return crossings;
    }

    private static Crossing estimate(int number, Spot spot, DropKind kind, String reason) {
        return new Crossing(
                Status.APPROXIMATE,
                kind,
                number,
                rounded(spot.x(), spot.width().scaleByPowerOfTen(2)),
                Optional.empty(),
                Optional.of(reason));
    }

    /** Each meeting once, but for those that are part of a cluster. */
    private List<Encounter> encounters(int digits, Progress progress) {
        List<SeenMeeting> seen = new ArrayList<>();
        List<Encounter> encounters = new ArrayList<>();
        for (int number = 1; number <= scans.size(); number++) {
            BranchScan scan = scans.get(number - 1);
            for (SeenMeeting meeting : scan.meetings()) {
                if (seen.stream().noneMatch(meeting::sameAs)
                        && scan.clusters().stream()
                                .noneMatch(
                                        cluster -> cluster.near(meeting.spot().x()))) {
                    progress.report(
                            "proving the meeting near " + value(meeting.spot().x()));
                    encounters.add(meeting.proved(family, number, ParameterValues.span(grid.range()), digits));
                }
                seen.add(meeting);
            }
        }
        encounters.removeIf(encounter -> encounter.proof().isPresent()
                && !inRange(grid.range(), encounter.proof().get().parameter()));
        encounters.sort(Comparator.comparing(Encounter::estimate));
        return encounters;
    }

    /** What a value's digits are relative to: its size, but at most the range's span and at least a thousandth of it. */
    static BigDecimal scale(BigDecimal x, BigDecimal span) {
        return x.abs().max(span.abs().movePointLeft(3)).min(span.abs()).round(new MathContext(1, RoundingMode.DOWN));
    }

    private Crossing prove(int number, SignBracket bracket, int digits) {
        ReducedForm.Site site = bracket.site();
        BigDecimal estimate = rounded(bracket.root(), bracket.width());
        try {
            Transition proof = Certifier.locate(
                    family,
                    bracket.low().x(),
                    bracket.high().x(),
                    bracket.low().at(),
                    site.kind(),
                    site.index(),
                    digits);
            return new Crossing(proof.status(), site.kind(), number, estimate, Optional.of(proof), Optional.empty());
        } catch (UnprovedException e) {
            return new Crossing(
                    Status.FAILED,
                    site.kind(),
                    number,
                    estimate,
                    Optional.empty(),
                    Optional.ofNullable(e.getMessage()));
        }
    }

    /** A bracket may reach past an end of the range. What is proved to lie outside is left out. */
    static boolean inRange(Range range, Interval ball) {
        int digits = ball.mid().precision() + 30;
        BigDecimal from = range.from().value(digits).re();
        BigDecimal to = range.to().value(digits).re();
        return ball.contains(ball.mid().max(from.min(to)).min(from.max(to)));
    }

    static BigDecimal rounded(BigDecimal x, BigDecimal error) {
        return x.setScale(-Digits.exponent(error) - 1, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }

    private String value(BigDecimal x) {
        return value(grid.range(), x);
    }

    /** To about a millionth of the range. */
    static String value(Range range, BigDecimal x) {
        return range.name() + " ≈ "
                + Digits.exact(rounded(x, ParameterValues.span(range).scaleByPowerOfTen(-7)));
    }
}
