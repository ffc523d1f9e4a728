package org.boutroux.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.DropKind;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Progress;
import org.boutroux.flow.Zero;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.ChartImage;
import org.boutroux.internal.proof.claims.DigitCount;
import org.boutroux.internal.proof.claims.Distinctness;
import org.boutroux.internal.proof.claims.TransitionVerifier;
import org.boutroux.internal.refine.drops.CrossingSearch;
import org.boutroux.internal.refine.drops.DropResolver;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.internal.refine.newton.Iterate;
import org.boutroux.internal.symbolic.PolarCheck;
import org.boutroux.internal.symbolic.ResidueSum;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Limits;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;

/**
 * The precise tier. Every method is safe to call from several threads. If the calling thread is interrupted, a proof
 * throws {@link java.util.concurrent.CancellationException} at once, and the thread's flag stays set.
 */
public final class Certifier {
    private static final int CHART_ROUNDS = 4;

    private Certifier() {}

    /** Starts to load Symja in the background, so that a later call need not wait for it. */
    public static void warmUp() {
        PolarCheck.warmUp();
    }

    /**
     * Refines a solution in doubles and proves it to this many digits, or says why it could not. The certificate is of the
     * approximation's own problem, which is a {@link Problem#chart()}.
     */
    public static Outcome certify(Approximation approximation, int digits, Progress progress) {
        return certify(approximation.problem(), approximation, digits, progress);
    }

    /** The same for a problem that may have no pole at infinity, from a solution of its chart. */
    public static Outcome certify(Problem problem, Approximation approximation, int digits, Progress progress) {
        if (!problem.chart().equals(approximation.problem())) {
            throw new IllegalArgumentException("the approximation is not of this problem");
        }
        Limits.checkDigits(digits);
        return ApfloatSettings.during(
                () -> outcome(problem, approximation.frame(), Iterate.of(approximation.form()), digits, progress));
    }

    /** From a start in a frame of the problem's chart. */
    static Outcome outcome(Problem problem, Frame frame, Iterate start, int digits, Progress progress) {
        // A root near w = 0 is far out in z, and needs more digits of w.
        int chartDigits = digits;
        for (int round = 1; ; round++) {
            DropResolver.Resolution resolution;
            try {
                resolution = new DropResolver(problem.chart(), frame, start, chartDigits, progress).resolve();
            } catch (IndeterminateException e) {
                return new Outcome.Failed("the proof did not close, even at raised precision, because " + e.getMessage()
                        + "; try another seed, or more digits");
            }
            if (problem.singularities().poleAtInfinity()) {
                return concluded(problem, resolution, resolution.certificate(), progress);
            }
            try {
                Certificate image = new ChartImage(problem, resolution.certificate()).print(digits);
                int missing =
                        digits - Math.min(digits, DigitCount.of(problem, image).least());
                if (missing == 0 || round == CHART_ROUNDS || chartDigits + missing + 2 > Limits.DIGITS) {
                    return concluded(problem, resolution, image, progress);
                }
                chartDigits += missing + 2;
            } catch (IndeterminateException e) {
                return new Outcome.Failed(
                        "the solution could not be taken back from the chart, because " + e.getMessage());
            }
        }
    }

    /** The symbolic check and the proof of existence, for the certificate in z of a resolution. */
    static Outcome concluded(
            Problem problem, DropResolver.Resolution resolution, Certificate certificate, Progress progress) {
        progress.report("symbolic check");
        Optional<ResidueSum.Periods> periods;
        try {
            periods = Recheck.periodSum(resolution.tree(), Optional.empty(), certificate);
        } catch (IndeterminateException noSum) {
            // That refutes nothing, and the result then does not state the residue theorem.
            periods = Optional.empty();
        }
        SymbolicCheck symbolic = PolarCheck.check(problem, resolution.dropped(), certificate, periods);
        if (symbolic.disagreement().isPresent()) {
            return new Outcome.Failed("the symbolic check disagrees with the balls: "
                    + symbolic.disagreement().get() + "; this is a fault in Boutroux, so please report the problem");
        }
        return new Outcome.Proved(
                new Existence(problem, certificate).claimed(),
                symbolic,
                resolution.refinement(),
                resolution.apparentDrop());
    }

    /**
     * Refines a candidate for an equilibrium measure, proves it as {@link #certify} does, and then tests the variational
     * conditions. A candidate that they refute is mended if that can be done, and otherwise fails.
     *
     * @param approximation a solution of a problem that has {@link Problem#equilibrium()}
     */
    public static MeasureOutcome certifyMeasure(Approximation approximation, int digits, Progress progress) {
        Limits.checkDigits(digits);
        if (approximation.problem().equilibrium().isEmpty()) {
            throw new IllegalArgumentException("the approximation is not of an equilibrium problem");
        }
        return ApfloatSettings.during(() -> new MeasureCertifier(approximation, digits, progress).outcome());
    }

    /**
     * Proves every claim of a measure again, given that its certificate holds.
     *
     * @return the claims that are false or could not be proved, each led by its field's name; empty if all hold
     */
    public static List<String> verify(Problem problem, Certificate certificate, Measure measure) {
        if (measure.values().isEmpty()) {
            return List.of();
        }
        try {
            return ApfloatSettings.during(
                    () -> MeasureCertifier.proof(problem, certificate).failures(measure));
        } catch (IndeterminateException e) {
            return List.of("measure: it is not proved, because " + e.getMessage());
        }
    }

    /**
     * The equilibrium measure at each point, given that the certificate holds. The variational conditions are proved first.
     *
     * @throws UnprovedException if they are not
     */
    public static List<MeasureValue> measureAt(Problem problem, Certificate certificate, List<Expression> at) {
        return proved(
                () -> MeasureCertifier.proof(problem, certificate).atPoints().at(at));
    }

    /**
     * Proves every claim of a certificate again, from the problem and the printed discs alone.
     *
     * @return the claims that are false or could not be proved, each led by its field's name; empty if all hold
     * @throws org.boutroux.problem.InvalidInputException if its digits are outside the limits
     */
    public static List<String> verify(Problem problem, Certificate certificate) {
        return audit(problem, certificate).failures();
    }

    /**
     * Proves a transition of a family with one parameter again, from its printed interval and discs alone.
     *
     * @return the claims that are false or could not be proved, each led by its field's name; empty if all hold
     * @throws org.boutroux.problem.InvalidInputException if its digits are outside the limits
     */
    public static List<String> verify(ProblemFamily family, Transition transition) {
        if (family.parameters().size() != 1) {
            throw new IllegalArgumentException("a transition belongs to a family with one parameter");
        }
        transition.branch().ifPresent(branch -> Limits.checkDigits(branch.digits()));
        try {
            return ApfloatSettings.during(() -> {
                TransitionVerifier.verify(family.chart(), transition, Linearisation::hint);
                return List.of();
            });
        } catch (IndeterminateException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    /** As {@link #verify(Problem, Certificate)}, with what else the proof found. */
    public static Audit audit(Problem problem, Certificate certificate) {
        return audit(problem, certificate, Optional.empty());
    }

    /** The same, and it proves again the residue theorem and the minimal polynomials, where the stated check has them. */
    public static Audit audit(Problem problem, Certificate certificate, Optional<SymbolicCheck> stated) {
        try {
            return ApfloatSettings.during(() -> new Recheck(problem, certificate).audit(stated));
        } catch (IndeterminateException e) {
            return new Audit(List.of(String.valueOf(e.getMessage())), false);
        }
    }

    /**
     * Symja's check of a certificate, alone: it integrates nothing, and so leaves out the residue theorem.
     *
     * @throws UnprovedException if the certificate's roots and drops do not fit the problem
     */
    public static SymbolicCheck symbolic(Problem problem, Certificate certificate) {
        return proved(() -> new Recheck(problem, certificate).symbolic());
    }

    /**
     * For each root of Δ, its minimal polynomial over the rationals, given that the certificate holds. There are none unless
     * an exact solution of genus 0 is proved, with no finite pole, short Gaussian-rational input and a small R.
     *
     * @throws UnprovedException if the certificate's roots and drops do not fit the problem
     */
    public static List<String> minimalPolynomials(Problem problem, Certificate certificate) {
        return proved(() -> MinimalPolynomials.of(problem, certificate));
    }

    /**
     * The level |u| at each point, for the differential that the certificate's discs belong to.
     *
     * @throws UnprovedException unless {@link #verify} finds that the certificate holds, and every level is enclosed
     */
    public static List<Interval> levels(Problem problem, Certificate certificate, List<Expression> at) {
        return values(problem, certificate, at).stream()
                .map(value -> value.level()
                        .orElseThrow(() -> new UnprovedException(value.reason().orElseThrow())))
                .toList();
    }

    /**
     * As {@link #levels}, but a point whose level cannot be enclosed gets a reason, and the others keep their values.
     *
     * @throws UnprovedException unless {@link #verify} finds that the certificate holds
     */
    public static List<PointValue> values(Problem problem, Certificate certificate, List<Expression> at) {
        return proved(() -> new Recheck(problem, certificate).values(at));
    }

    /**
     * The digits that a certificate's radii give. This only counts: {@link #verify} proves that the radii are true.
     *
     * @throws UnprovedException if the problem's own length cannot be found
     */
    public static ShownDigits shownDigits(Problem problem, Certificate certificate) {
        return proved(() -> DigitCount.of(problem, certificate));
    }

    /**
     * True if the differentials that two certificates of one problem enclose are proved to differ; false means "not
     * proved". Only if both are {@link Status#CERTIFIED} does that prove two solutions of the problem as posed.
     */
    public static boolean distinct(Certificate a, Certificate b) {
        return Distinctness.proved(a, b);
    }

    /**
     * Whether two certificates may be listed side by side. Unless both are {@link Status#CERTIFIED}, their zeros must
     * differ by more than the digits claimed, since a slight change of one near solution is another.
     *
     * @throws UnprovedException if the problem's own length cannot be found
     */
    public static boolean distinct(Problem problem, Certificate a, Certificate b) {
        return proved(() -> Distinctness.beyondTheDigits(problem, a, b));
    }

    /**
     * Encloses a genus transition of a family with one parameter.
     *
     * @param from one end of a narrow bracket of the transition
     * @param to its other end
     * @param near a solution at some value in the bracket, on the reduced form
     * @param kind {@link DropKind#DELTA_DELTA} for a stagnation point, {@link DropKind#DELTA_POINT} for a point of E
     * @param index of that point among the zeros of {@code near}'s form, or in E
     * @throws UnprovedException with the reason
     */
    public static Transition locate(
            ProblemFamily family,
            BigDecimal from,
            BigDecimal to,
            Approximation near,
            DropKind kind,
            int index,
            int digits) {
        Limits.checkDigits(digits);
        if (family.parameters().size() != 1 || from.compareTo(to) == 0 || kind == DropKind.CLUSTER) {
            throw new IllegalArgumentException("locate needs one parameter, a bracket with two ends and a simple drop");
        }
        if (near.form().zeros().stream().mapToInt(Zero::stagnation).sum() != family.stagnation()) {
            throw new IllegalArgumentException("the solution given does not have the family's stagnation points");
        }
        return proved(() -> {
            CrossingSearch crossing =
                    new CrossingSearch(family.chart(), from, near.frame(), near.form(), kind, index, digits);
            return crossing.locate(from, to);
        });
    }

    private static <T> T proved(Supplier<T> proof) {
        try {
            return ApfloatSettings.during(proof);
        } catch (IndeterminateException e) {
            throw new UnprovedException(String.valueOf(e.getMessage()));
        }
    }
}
