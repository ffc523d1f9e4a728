package org.boutroux.internal.cli;

import static org.boutroux.internal.json.JsonText.object;

import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.Transition;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Range;
import org.boutroux.table.Survey;
import org.boutroux.table.Tables;

/** {@code boutroux locate}. */
final class LocateCommand extends Command {
    private static final String CAVEAT =
            "Crossings between sample points can be missed, and so can branches: the list is not proved complete.";
    private static final int PLACE_DIGITS = 12;

    private final ProblemOptions problem = new ProblemOptions(this);
    private final Option vary = repeated("--vary", "x=FROM:TO", "The parameter and its range.");
    private final Option digits = digitsOption();
    private final Option samples = option(
            "--samples",
            "N",
            "Evenly spaced values to start from; more are taken where needed. Default: " + Tables.SAMPLES + ".");
    private final Option seed = seedOption();
    private final Option json = flag("--json", "Print JSON.");

    LocateCommand() {
        super(
                "locate",
                "Finds and proves the parameter values at which the genus drops.",
                "boutroux locate --points \"[-1, 1]\" --times \"[i*x/2, 1]\" -L 1 --vary x=1:2",
                "x = 1.32548683869836316194...");
    }

    @Override
    int run(Session session) {
        Range range = Range.parse(vary.required());
        if (vary.values().size() > 1) {
            throw new InvalidInputException("locate varies one parameter; give --vary once");
        }
        ProblemFamily family = problem.family(session, List.of(range.name()));
        int count = samples.integer(2, Limits.ROWS, Tables.SAMPLES);
        Survey survey = Tables.locate(family, range, digits(digits), count, seed(seed), session.progress());
        if (json.given()) {
            session.printData(JsonText.pretty(object(
                    "transitions",
                            survey.crossings().stream().map(LocateCommand::json).toList(),
                    "branches", survey.branches(),
                    "samples", count,
                    "notes", survey.notes(),
                    "caveat", CAVEAT)));
        } else {
            session.print(text(survey, range, count));
        }
        return survey.anyFailed() ? 1 : 0;
    }

    private static Map<String, Object> json(Crossing crossing) {
        Map<String, Object> json = object(
                "parameter",
                crossing.proof()
                        .map(proof -> JsonText.interval(proof.parameter()))
                        .orElse(object("mid", crossing.estimate())),
                "kind",
                crossing.kind().label(),
                "status",
                crossing.status().label(),
                "branch",
                crossing.branch());
        crossing.proof().ifPresent(proof -> json.put("at", JsonText.disc(proof.at())));
        crossing.reason().ifPresent(reason -> json.put("reason", reason));
        return json;
    }

    private String text(Survey survey, Range range, int count) {
        int found = survey.crossings().size();
        StringBuilder text =
                new StringBuilder((found == 0 ? "No" : found) + (found == 1 ? " transition" : " transitions")
                        + " found for " + range.name() + " from " + range.from() + " to " + range.to() + ", on "
                        + survey.branches() + (survey.branches() == 1 ? " branch" : " branches") + ", from " + count
                        + " samples.\n");
        for (Crossing crossing : survey.crossings()) {
            text.append('\n').append(text(crossing, range.name()));
        }
        text.append('\n');
        if (survey.crossings().stream().anyMatch(crossing -> crossing.proof().isPresent())) {
            text.append("Proved: over each enclosure the reduced problem has one continuous branch, on which the signed"
                    + " level\nhas opposite signs at the two ends. Branch numbers come from doubles.\n");
        }
        survey.notes().forEach(note -> text.append(note).append('\n'));
        return text.append(CAVEAT).append('\n').toString();
    }

    private String text(Crossing crossing, String name) {
        String head = "    " + crossing.status().label() + ", branch " + crossing.branch() + ": ";
        if (crossing.proof().isEmpty()) {
            return name + " ≈ " + Digits.exact(crossing.estimate()) + " (an estimate)\n" + head
                    + crossing.reason().orElse("") + "\n";
        }
        Transition proof = crossing.proof().get();
        String place = Digits.of(proof.at(), PLACE_DIGITS).text();
        String event = switch (crossing.kind()) {
            case DELTA_POINT -> "a root of Δ passes through the point " + place + " of E";
            case DELTA_DELTA, CLUSTER -> "a double zero of Q, at " + place + ", reaches level 0";
        };
        String others = crossing.status() == Status.CERTIFIED
                ? ""
                : "    Other drops hold there too. Their levels are proved to be small, not to be 0.\n";
        int significant = Math.max(digits(digits), proof.parameter().mid().precision());
        return name + " = " + Digits.of(proof.parameter(), significant) + "\n" + head + event + "\n" + others;
    }
}
