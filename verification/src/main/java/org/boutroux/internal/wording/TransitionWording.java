package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Meeting;
import org.boutroux.certificate.MeetingKind;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Encounter;
import org.boutroux.table.Survey;

/** What is proved of genus transitions, for {@code locate} and for {@code verify}. */
public final class TransitionWording {
    /** Stands under every list of transitions. */
    public static final String CAVEAT =
            "Crossings between sample points can be missed, and so can branches: the list is not proved complete.";

    /** The parts of a file of transitions that {@code verify} passes over. */
    public static final String UNCHECKED =
            "Not claims, and so not checked: estimates, branch numbers, \"notes\", \"digits\" (read each radius), and that the transitions listed differ or lie in the range searched.";

    private static final String PROVED = """
            Proved: within each enclosure the reduced problem has a continuous branch, on which the signed level
            takes both signs. Not proved: that it is 0 only once, or what the solutions of the
            problem as posed do on either side. Branch numbers come from doubles.
            """;

    private static final String MET = """
            Proved of each meeting: a mirror symmetry makes it the zero of a real quantity, which takes both signs
            within the enclosure. Not proved: that it happens only once there, or what happens on either side.
            """;

    private static final int PLACE_DIGITS = 12;

    private TransitionWording() {}

    /** Each transition of the family, then what that proves. */
    public static String of(Survey survey, ProblemFamily family) {
        return String.join(
                        "",
                        inOrder(
                                survey,
                                crossing -> "\n" + of(crossing, family),
                                encounter -> "\n" + of(encounter, family)))
                + "\n"
                + (survey.crossings().stream()
                                .anyMatch(crossing -> crossing.proof().isPresent())
                        ? PROVED
                        : "")
                + (survey.encounters().stream()
                                .anyMatch(encounter -> encounter.proof().isPresent())
                        ? MET
                        : "");
    }

    /** The two lists of a survey as one, by their estimates. Each keeps its own order. */
    public static <T> List<T> inOrder(
            Survey survey, Function<Crossing, T> ofCrossing, Function<Encounter, T> ofEncounter) {
        List<T> all = new ArrayList<>();
        List<Encounter> encounters = survey.encounters();
        int next = 0;
        for (Crossing crossing : survey.crossings()) {
            while (next < encounters.size() && encounters.get(next).estimate().compareTo(crossing.estimate()) < 0) {
                all.add(ofEncounter.apply(encounters.get(next++)));
            }
            all.add(ofCrossing.apply(crossing));
        }
        encounters.subList(next, encounters.size()).forEach(encounter -> all.add(ofEncounter.apply(encounter)));
        return all;
    }

    /** The reason of a meeting that only doubles saw. */
    public static String unproved(MeetingKind kind, String because) {
        return "in doubles " + event(kind) + " here, or all but does. It is not proved, because " + because;
    }

    private static String event(MeetingKind kind) {
        return "a root of S meets "
                + switch (kind) {
                    case S_DELTA -> "a root of Δ";
                    case S_POINT -> "a point of E";
                    case S_S -> "another root of S";
                };
    }

    private static String of(Encounter encounter, ProblemFamily family) {
        String name = family.parameters().get(0);
        String head = head(encounter.status(), encounter.branch());
        if (encounter.proof().isEmpty()) {
            return estimate(
                    name, encounter.estimate(), head + encounter.reason().orElse(""));
        }
        Meeting proof = encounter.proof().get();
        String solution = proof.status() == Status.CERTIFIED
                ? "    That is in a solution of the problem as posed.\n"
                : "    That is in a solution of a reduced problem. The levels of its drops are proved to be small, and are not proved to be 0.\n";
        return name + " = " + Digits.of(proof.parameter(), Digits.ALL) + "\n" + head + "for some " + name
                + " in this enclosure, " + event(proof.kind()) + " at " + place(proof.at(), proof.parameter(), family)
                + ".\n" + solution;
    }

    private static String head(Status status, int branch) {
        return "    " + status.label() + ", branch " + branch + ": ";
    }

    static String estimate(String name, BigDecimal value, String line) {
        return name + " ≈ " + Digits.exact(value) + " (an estimate)\n" + line + "\n";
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

    private static String place(Disc at, Interval parameter, ProblemFamily family) {
        String place = Digits.of(at, PLACE_DIGITS).toString();
        return chart(family)
                .map(chart -> chart + " = " + place + " (" + inZ(at, parameter, family) + ")")
                .orElse(place);
    }

    private static String inZ(Disc w, Interval parameter, ProblemFamily family) {
        if (w.contains(new Disc(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO))) {
            return "which cannot be told from z = ∞";
        }
        Problem member = family.at(Map.of(family.parameters().get(0), Expression.of(parameter.mid())));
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
        String head = head(crossing.status(), crossing.branch());
        if (crossing.proof().isEmpty()) {
            return estimate(name, crossing.estimate(), head + crossing.reason().orElse(""));
        }
        Transition proof = crossing.proof().get();
        String place = place(proof.at(), proof.parameter(), family);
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
