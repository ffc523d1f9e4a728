package org.boutroux.internal.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.boutroux.internal.json.PhasesJson;
import org.boutroux.internal.json.TransitionsJson;
import org.boutroux.internal.wording.PhaseWording;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.PhaseSurvey;
import org.boutroux.table.Range;
import org.boutroux.table.Survey;
import org.boutroux.table.Tables;

/** {@code boutroux locate}. */
final class LocateCommand extends Command {
    private final FamilyOptions problem = new FamilyOptions(this);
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
                "Looks for parameter values at which the genus drops, roots meet or a support changes, and proves those that it can.",
                "boutroux locate --points \"[-1, 1]\" --times \"[i*x/2, 1]\" -L 1 --vary x=1:2",
                "x = 1.32548683869836316194...");
    }

    @Override
    int run(Session session) {
        Range range = Range.parse(vary.required());
        if (vary.values().size() > 1) {
            throw new InvalidInputException("locate varies one parameter; give --vary once");
        }
        int count = samples.integer(2, Limits.ROWS, Tables.SAMPLES);
        if (problem.equilibrium()) {
            return phases(session, range, count);
        }
        ProblemFamily family = problem.family(session, List.of(range.name()));
        Survey survey = Tables.locate(family, range, digits(digits), count, seed(seed), session.progress());
        if (json.given()) {
            session.printData(TransitionsJson.write(family, survey, digits(digits), count));
        } else {
            session.print(text(survey, family, range, count));
        }
        return survey.anyFailed() ? 1 : 0;
    }

    private int phases(Session session, Range range, int count) {
        EquilibriumFamily family = problem.measures(List.of(range.name()), seed);
        PhaseSurvey survey = Tables.locate(family, range, digits(digits), count, session.progress());
        if (json.given()) {
            session.printData(PhasesJson.write(family, survey, digits(digits), count));
        } else {
            session.print(heading(survey.transitions().size(), range) + ", from " + count + " samples.\n"
                    + PhaseWording.of(survey.transitions(), range.name()) + lines(survey.notes(), PhaseWording.CAVEAT));
        }
        return 0;
    }

    private static String text(Survey survey, ProblemFamily family, Range range, int count) {
        return heading(survey.crossings().size() + survey.encounters().size(), range) + ", on " + survey.branches()
                + (survey.branches() == 1 ? " branch" : " branches") + ", from " + count + " samples.\n"
                + TransitionWording.of(survey, family) + lines(survey.notes(), TransitionWording.CAVEAT);
    }

    private static String heading(int found, Range range) {
        return (found == 0 ? "No" : found) + (found == 1 ? " transition" : " transitions") + " found for "
                + range.name() + " from " + range.from() + " to " + range.to();
    }

    private static String lines(List<String> notes, String caveat) {
        return notes.stream().map(note -> note + "\n").collect(Collectors.joining()) + caveat + "\n";
    }
}
