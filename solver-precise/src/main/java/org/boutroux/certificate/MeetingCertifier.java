package org.boutroux.certificate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Zero;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.claims.TransitionVerifier;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.symmetry.MeetingProof;
import org.boutroux.internal.refine.drops.VanishingSearch;
import org.boutroux.internal.refine.linear.ApfloatSettings;
import org.boutroux.internal.refine.linear.Linearisation;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;

/** Proves that a root of S meets another root or a point of E. Its methods are as safe for threads as those of {@link Certifier}. */
public final class MeetingCertifier {
    /** With fewer digits in the parameter, the gradients from difference quotients are too rough for Krawczyk's test. */
    private static final int FEWEST_DIGITS = 60;

    private static final int SPARE = 10;

    private MeetingCertifier() {}

    /**
     * Encloses a meeting in a family with one parameter.
     *
     * @param near an estimate of the parameter's value
     * @param scale the length to which its digits are relative
     * @param form the zeros at about that value, in the frame, with two roots that meet as one zero
     * @param index of the zero that meets
     * @throws UnprovedException with the reason
     */
    public static Meeting locate(
            ProblemFamily family, BigDecimal near, BigDecimal scale, Frame frame, Form form, int index, int digits) {
        Limits.checkDigits(digits);
        if (family.parameters().size() != 1
                || scale.signum() <= 0
                || form.zeros().get(index).stagnation() == 0) {
            throw new IllegalArgumentException("a meeting needs one parameter, a positive scale and a root of S");
        }
        try {
            return ApfloatSettings.during(() -> enclose(family.chart(), near, scale, frame, form, index, digits));
        } catch (IndeterminateException | InvalidInputException e) {
            throw new UnprovedException(String.valueOf(e.getMessage()));
        }
    }

    private static Meeting enclose(
            ProblemFamily chart, BigDecimal near, BigDecimal scale, Frame frame, Form form, int index, int digits) {
        // Two roots that meet are known to only half the parameter's digits, and so are the levels of drops.
        boolean drops = !form.droppedPoints().isEmpty() || form.zeros().stream().anyMatch(zero -> zero.delta() == 2);
        int fine = Math.max(FEWEST_DIGITS, drops ? 2 * digits + SPARE : digits) + SPARE;
        VanishingSearch.Found found = new VanishingSearch(
                        x -> chart.at(Map.of(chart.parameters().get(0), Expression.of(x)))
                                .singularities(),
                        frame,
                        form)
                .meeting(index, near, scale, fine);
        int places = fine + scale.scale() - scale.precision() + 1;
        Interval parameter = new Interval(
                found.parameter().setScale(places + 1, RoundingMode.HALF_EVEN),
                BigDecimal.ONE.scaleByPowerOfTen(-places));
        Shape shape = TransitionVerifier.shape(chart, branch(form, found.zeros(), index, digits));
        MeetingProof.Proved proved =
                new MeetingProof(chart, parameter, shape, index).prove(found.zeros(), digits, Linearisation::hint);
        TransitionBranch branch = branch(form, proved.discs(), index, digits);
        TransitionBranch.EnclosedZero zero = branch.zeros().get(index);
        MeetingKind kind = Arrays.stream(MeetingKind.values())
                .filter(each -> each.fits(zero))
                .findFirst()
                .orElseThrow();
        return new Meeting(parameter, kind, zero.at(), proved.status(), branch);
    }

    private static TransitionBranch branch(Form form, List<Disc> discs, int index, int digits) {
        List<TransitionBranch.EnclosedZero> zeros = new ArrayList<>();
        for (Zero zero : form.zeros()) {
            zeros.add(new TransitionBranch.EnclosedZero(discs.get(zeros.size()), zero.stagnation(), zero.delta()));
        }
        return new TransitionBranch(zeros, form.droppedPoints(), index, digits);
    }

    /**
     * Proves a meeting again, from its printed interval and discs alone.
     *
     * @return the claims that are false or could not be proved, each led by its field's name; empty if all hold
     * @throws InvalidInputException if its digits are outside the limits
     */
    public static List<String> verify(ProblemFamily family, Meeting meeting) {
        if (family.parameters().size() != 1) {
            throw new IllegalArgumentException("a meeting belongs to a family with one parameter");
        }
        TransitionBranch branch = meeting.branch();
        Limits.checkDigits(branch.digits());
        try {
            return ApfloatSettings.during(() -> {
                MeetingProof.verify(family.chart(), meeting.parameter(), meeting.status(), branch, Linearisation::hint);
                TransitionBranch.EnclosedZero zero = branch.zeros().get(branch.index());
                if (!meeting.kind().fits(zero)) {
                    return List.of("kind: it does not fit the zero that proof.index names");
                }
                return meeting.at().contains(zero.at())
                        ? List.of()
                        : List.of("at: it does not hold the zero that proof.index names");
            });
        } catch (IndeterminateException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
