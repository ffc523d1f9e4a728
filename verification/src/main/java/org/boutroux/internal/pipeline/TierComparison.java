package org.boutroux.internal.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.MeasureOutcome;
import org.boutroux.certificate.Outcome;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.WidenedProblem;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;

/** Makes a {@link Solution} of what the tiers found, and compares the two. */
public final class TierComparison {
    private static final MathContext REPORTED = new MathContext(3);

    /** Doubles hold no more digits than this, so closer agreement is luck or symmetry. */
    private static final int DOUBLE_DIGITS = 17;

    private TierComparison() {}

    /** The double tier's answer as it stands. What was found, and every diagnostic, is in the problem's chart. */
    public static Solution approximate(Problem problem, Approximation found) {
        Certificate values = DoubleEstimates.values(found);
        Tiers.FlowRun run = DoubleEstimates.run(found);
        Optional<CrossCheck.Rival> rival = unmerged(found, values);
        Optional<BigDecimal> condition = Double.isFinite(run.condition())
                ? Optional.of(new BigDecimal(run.condition(), REPORTED))
                : Optional.empty();
        return new Solution(
                Status.APPROXIMATE,
                Optional.empty(),
                Optional.of(
                        problem.singularities().poleAtInfinity()
                                ? values
                                : ChartEstimates.image(problem, values, found.frame())),
                Optional.empty(),
                Optional.of(doublesOnly(run)),
                Optional.of(new CrossCheck(gap(found.problem(), values, rival), condition, Optional.empty(), rival)));
    }

    /** Runs the precise tier on it. A proof that does not close gives a failed solution, not an exception. */
    public static Solution certify(Problem problem, Approximation found, int digits, Progress progress) {
        return of(found, Certifier.certify(problem, found, digits, progress));
    }

    /** The same from a solution of the problem with its clusters widened. */
    static Solution certify(Problem problem, WidenedProblem wide, Approximation found, int digits, Progress progress) {
        Outcome outcome = wide.certify(found, digits, progress);
        return outcome instanceof Outcome.Proved proved
                ? compared(
                        problem.chart(),
                        found,
                        proved,
                        Optional.of(new CrossCheck.Widening(wide.closest(), wide.widenedTo())))
                : of(found, outcome);
    }

    /** The same with a measure. If the proof had to change the cuts, the two tiers have no roots to compare. */
    static Solution of(Approximation found, MeasureOutcome measured) {
        Solution solution = measured.outcome() instanceof Outcome.Proved proved
                        && !measured.problem().equals(found.problem())
                ? new Solution(
                        proved.certificate().status(),
                        Optional.empty(),
                        Optional.of(proved.certificate()),
                        Optional.of(proved.symbolic()),
                        Optional.empty(),
                        Optional.empty())
                : of(found, measured.outcome());
        return solution.withMeasure(measured.measure());
    }

    private static Solution of(Approximation found, Outcome outcome) {
        if (outcome instanceof Outcome.Proved proved) {
            return compared(found.problem(), found, proved, Optional.empty());
        }
        return new Solution(
                Status.FAILED,
                Optional.of(((Outcome.Failed) outcome).reason()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(doublesOnly(DoubleEstimates.run(found))),
                Optional.empty());
    }

    private static Tiers doublesOnly(Tiers.FlowRun run) {
        return new Tiers(run, Optional.empty(), List.of(), List.of(), Optional.empty());
    }

    private static Solution compared(
            Problem chart, Approximation found, Outcome.Proved proved, Optional<CrossCheck.Widening> widening) {
        Certificate values = proved.certificate().inChart();
        Tiers.FlowRun run = DoubleEstimates.run(found);
        // Where doubles took a near drop for a drop, the place of that drop is their estimate of the roots there.
        List<Disc> estimates = new ArrayList<>(run.sRoots());
        estimates.addAll(run.deltaRoots());
        for (Approximation.Drop drop : found.drops()) {
            estimates.add(DoubleEstimates.disc(drop.at()));
        }
        RootLayout layout = new RootLayout(chart, values.sRoots(), values.deltaRoots());
        List<Double> s = layout.agreement(values.sRoots(), estimates, DOUBLE_DIGITS);
        List<Double> delta = layout.agreement(values.deltaRoots(), estimates, DOUBLE_DIGITS);
        List<Double> all = new ArrayList<>(s);
        all.addAll(delta);
        Optional<CrossCheck.Rival> rival = proved.apparentDrop()
                .map(DoubleEstimates::apparent)
                .or(() -> widening.isEmpty() ? unmerged(found, values) : Optional.empty());
        CrossCheck check = new CrossCheck(
                gap(chart, values, rival),
                Optional.of(proved.refinement().condition()),
                Optional.of(new CrossCheck.DoubleTier(
                        run.genus(), run.genus() == values.genus(), all.stream().min(Double::compare), widening)),
                rival);
        return new Solution(
                values.status(),
                Optional.empty(),
                Optional.of(proved.certificate()),
                Optional.of(proved.symbolic()),
                Optional.of(new Tiers(run, Optional.of(proved.refinement()), s, delta, Optional.empty())),
                Optional.of(check));
    }

    private static Optional<CrossCheck.Rival> unmerged(Approximation found, Certificate values) {
        return values.drops().isEmpty() ? Optional.empty() : Optional.of(DoubleEstimates.unmerged(found));
    }

    private static Optional<CrossCheck.Gap> gap(Problem chart, Certificate values, Optional<CrossCheck.Rival> rival) {
        RootLayout fullGenus = rival.isPresent() && !rival.get().reduced()
                ? new RootLayout(chart, rival.get().sRoots(), rival.get().deltaRoots())
                : new RootLayout(chart, values.sRoots(), values.deltaRoots());
        return fullGenus.smallestGap();
    }

    /** The same solution, with the minimal polynomials of its end points if they are found. A table's rows go without. */
    static Solution withMinimalPolynomials(Problem problem, Solution solution) {
        return new Solution(
                solution.status(),
                solution.reason(),
                solution.values(),
                solution.symbolic()
                        .map(check -> check.with(Certifier.minimalPolynomials(problem, solution.certificate()))),
                solution.tiers(),
                solution.crossCheck(),
                solution.measure());
    }

    /** The same solution, with the time that each tier took. */
    public static Solution timed(Solution solution, Tiers.Seconds seconds) {
        return new Solution(
                solution.status(),
                solution.reason(),
                solution.values(),
                solution.symbolic(),
                solution.tiers()
                        .map(t -> new Tiers(
                                t.flow(), t.precise(), t.sAgreement(), t.deltaAgreement(), Optional.of(seconds))),
                solution.crossCheck(),
                solution.measure());
    }
}
