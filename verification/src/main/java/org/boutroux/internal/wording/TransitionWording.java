package org.boutroux.internal.wording;

import java.util.List;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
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

    /** Each crossing of the parameter {@code name}, then what that proves. */
    public static String of(List<Crossing> crossings, String name) {
        StringBuilder text = new StringBuilder();
        crossings.forEach(crossing -> text.append('\n').append(of(crossing, name)));
        text.append('\n');
        return text + (crossings.stream().anyMatch(crossing -> crossing.proof().isPresent()) ? PROVED : "");
    }

    /** The heading for a file of which {@code proved} transitions were proved again, and none failed to be. */
    public static String verified(long proved) {
        return proved == 0
                ? "Nothing to verify: the file claims no transition."
                : "VERIFIED: " + Verdict.count(proved, "transition") + " proved again.";
    }

    private static String of(Crossing crossing, String name) {
        String head = "    " + crossing.status().label() + ", branch " + crossing.branch() + ": ";
        if (crossing.proof().isEmpty()) {
            return name + " ≈ " + Digits.exact(crossing.estimate()) + " (an estimate)\n" + head
                    + crossing.reason().orElse("") + "\n";
        }
        Transition proof = crossing.proof().get();
        String place = Digits.of(proof.at(), PLACE_DIGITS).text();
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
