package org.boutroux.internal.wording;

import java.util.List;
import java.util.stream.Collectors;
import org.boutroux.certificate.SupportChange;
import org.boutroux.table.PhaseTransition;

/** What is proved of the phase transitions of equilibrium measures, for {@code locate} and for {@code verify}. */
public final class PhaseWording {
    /** Stands under every list of them. */
    public static final String CAVEAT =
            "A phase that begins and ends between two samples is missed: the list is not proved complete.";

    /** The parts of a file of them that {@code verify} passes over. */
    public static final String UNCHECKED =
            "Not claims, and so not checked: estimates, \"notes\", \"digits\" (read each radius), and that the transitions listed differ or lie in the range searched.";

    private static final String PROVED = """
            Proved: the equilibrium measure at each end of each enclosure, by the variational conditions, and that the two
            supports differ as stated. Not proved: that the support changes only once in between, or what it is elsewhere.
            """;

    private static final int PLACE_DIGITS = 12;

    private PhaseWording() {}

    /** Each transition of the parameter {@code name}, then what that proves. */
    public static String of(List<PhaseTransition> transitions, String name) {
        return transitions.stream()
                        .map(transition -> "\n" + of(transition, name))
                        .collect(Collectors.joining()) + "\n"
                + (transitions.stream()
                                .anyMatch(transition -> transition.proof().isPresent())
                        ? PROVED
                        : "");
    }

    private static String of(PhaseTransition transition, String name) {
        String head =
                "    " + transition.status().label() + ", " + transition.kind().label() + ": ";
        if (transition.proof().isEmpty()) {
            return TransitionWording.estimate(
                    name, transition.estimate(), head + transition.reason().orElse(""));
        }
        SupportChange change = transition.proof().get();
        String place = Digits.of(change.at(), PLACE_DIGITS).toString();
        String with = "at the " + (change.above() ? "upper" : "lower") + " end of this enclosure ";
        String event = switch (change.kind()) {
            case SPLIT -> "the support has a gap near " + place + ". At the other end a cut covers that place.";
            case BIRTH -> "the support has a cut near " + place + ". At the other end it has none there.";
            case EDGE ->
                "the support has a hard edge at " + place + ". At the other end it stops short of that end of the set.";
        };
        return name + " = " + Digits.of(change.parameter(), Digits.ALL) + "\n" + head + with + event + "\n    It has "
                + Verdict.count(change.cutsBelow(), "cut") + " at the lower end, and " + change.cutsAbove()
                + " at the upper. Those ends are exactly\n    "
                + Digits.exact(
                        change.parameter().mid().subtract(change.parameter().rad())) + " and\n    "
                + Digits.exact(change.parameter().mid().add(change.parameter().rad())) + ".\n";
    }
}
