package org.boutroux.internal.cli;

import java.util.List;
import org.boutroux.internal.json.TransitionsJson;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Range;
import org.boutroux.table.Survey;
import org.boutroux.table.Tables;

/** {@code boutroux locate}. */
final class LocateCommand extends Command {
    private final ProblemOptions problem = new ProblemOptions(this);
    private final Option vary = repeated("--vary", "x=FROM:TO", "The parameter and its range.");
    private final Option digits = digitsOption();
    private final Option samples = option(
            "--samples",
            "N",
            "Evenly spaced values to start from; more are taken where needed. Default: " + Tables.SAMPLES + ".");
    private final Option seed = seedOption();
    private final Option json = flag("--json", "Print JSON, which verify can prove again.");

    LocateCommand() {
        super(
                "locate",
                "Looks for parameter values at which the genus drops or roots meet, and proves those that it can.",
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
            session.printData(TransitionsJson.write(family, survey, digits(digits), count));
        } else {
            session.print(text(survey, family, range, count));
        }
        return survey.anyFailed() ? 1 : 0;
    }

    private static String text(Survey survey, ProblemFamily family, Range range, int count) {
        int found = survey.crossings().size() + survey.encounters().size();
        StringBuilder text =
                new StringBuilder((found == 0 ? "No" : found) + (found == 1 ? " transition" : " transitions")
                        + " found for " + range.name() + " from " + range.from() + " to " + range.to() + ", on "
                        + survey.branches() + (survey.branches() == 1 ? " branch" : " branches") + ", from " + count
                        + " samples.\n");
        text.append(TransitionWording.of(survey, family));
        survey.notes().forEach(note -> text.append(note).append('\n'));
        return text.append(TransitionWording.CAVEAT).append('\n').toString();
    }
}
