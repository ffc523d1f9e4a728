package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;

/** What is proved of genus transitions, for {@code locate} and for {@code verify}. */
public final class TransitionWording {
    /** Stands under every list of transitions. */
    public static final String CAVEAT =
            "Crossings between sample points can be missed, and so can branches: the list is not proved complete.";

    /** The parts of a file of transitions that {@code verify} passes over. */
    public static final String UNCHECKED =
            "Not claims, and so not checked: estimates, branch numbers, \"notes\", and that the transitions listed differ or lie in the range searched.";

    private static final String PROVED = """
            Proved: over each enclosure the reduced problem has a continuous branch, on which the signed level
            has opposite signs at the two ends. Not proved: that it is 0 only once, or what the solutions of the
            problem as posed do on either side. Branch numbers come from doubles.
            """;

    private static final int PLACE_DIGITS = 12;

    private TransitionWording() {}

    /** Each crossing of the family's parameter, then what that proves. */
    public static String of(List<Crossing> crossings, ProblemFamily family) {
        StringBuilder text = new StringBuilder();
        crossings.forEach(crossing -> text.append('\n').append(of(crossing, family)));
        text.append('\n');
        return text + (crossings.stream().anyMatch(crossing -> crossing.proof().isPresent()) ? PROVED : "");
    }

    /** The heading for a file of which {@code proved} transitions were proved again, and none failed to be. */
    public static String verified(long proved) {
        return proved == 0
                ? "Nothing to verify: the file claims no transition."
                : "VERIFIED: " + Verdict.count(proved, "transition") + " proved again.";
    }

    /** The coordinate of a family's discs, such as "w = 1/(z − x)". Empty if that is z. */
    public static Optional<String> chart(ProblemFamily family) {
        return family.singularities().poleAtInfinity()
                ? Optional.empty()
                : Optional.of(ProblemWording.chartName(family.singularities()));
    }

    private static String place(Transition proof, ProblemFamily family) {
        String place = Digits.of(proof.at(), PLACE_DIGITS).text();
        return chart(family)
                .map(chart -> chart + " = " + place + " (" + inZ(proof, family) + ")")
                .orElse(place);
    }

    private static String inZ(Transition proof, ProblemFamily family) {
        Disc w = proof.at();
        if (w.contains(new Disc(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO))) {
            return "which cannot be told from z = ∞";
        }
        Problem member = family.at(Map.of(
                family.parameters().get(0), Expression.of(proof.parameter().mid())));
        DecimalComplex z = member.poles()
                .get(0)
                .at()
                .plus(Expression.of(w.re(), w.im()).power(-1))
                .value(PLACE_DIGITS);
        int places = PLACE_DIGITS / 2
                - Digits.exponent(z.re().abs().max(z.im().abs()).max(BigDecimal.ONE.movePointLeft(PLACE_DIGITS)));
        return "z ≈ "
                + Digits.exact(z.re().setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros())
                + (z.im().setScale(places, RoundingMode.HALF_EVEN).signum() < 0 ? " − " : " + ")
                + Digits.exact(
                        z.im().abs().setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros()) + "i";
    }

    private static String of(Crossing crossing, ProblemFamily family) {
        String name = family.parameters().get(0);
        String head = "    " + crossing.status().label() + ", branch " + crossing.branch() + ": ";
        if (crossing.proof().isEmpty()) {
            return name + " ≈ " + Digits.exact(crossing.estimate()) + " (an estimate)\n" + head
                    + crossing.reason().orElse("") + "\n";
        }
        Transition proof = crossing.proof().get();
        String place = place(proof, family);
        String event = switch (crossing.kind()) {
            case DELTA_POINT -> "the point " + place + " of E has level 0, so that a root of Δ can cancel it";
            case DELTA_DELTA, CLUSTER -> "a double zero of Q, at " + place + ", has level 0";
        };
        String others = crossing.status() == Status.CERTIFIED
                ? "    There the reduced solution is a degenerate solution of the problem as posed.\n"
                : "    The branch has other drops too. Their levels are proved to be small, and are not proved to be 0.\n";
        return name + " = " + Digits.of(proof.parameter(), Digits.ALL) + "\n" + head + "for some " + name
                + " in this enclosure, " + event + ".\n" + others;
    }
}
