package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Status;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** {@code eval}: the level |u| at given points. */
final class EvalCommand extends Command {
    private final Option at = option("--at", "LIST", "The points, such as \"[3, 1+i]\".");
    private final ResultOptions saved = new ResultOptions(this);
    private final Option json = flag("--json", "Print the values as JSON.");

    EvalCommand() {
        super(
                "eval",
                "Encloses the level |u| at given points. For R = 0 it is Green's function.",
                "boutroux eval result.json --at \"[3, 1+i]\"");
    }

    @Override
    int run(Session session) {
        List<Expression> points = points();
        Result result = saved.result();
        if (result.solutions().stream().noneMatch(Solution::proved)) {
            session.message("the result has no proved solution to evaluate; run certify on its problem");
            return 1;
        }
        Boutroux boutroux = new Boutroux().withProgress(session.progress());
        TextPage page = new TextPage(session::spell);
        List<Object> values = new ArrayList<>();
        int number = saved.firstNumber();
        for (Solution solution : result.solutions()) {
            if (!solution.proved()) {
                session.message("solution " + number++ + " is left out: nothing is proved of it");
                continue;
            }
            List<Interval> levels = boutroux.eval(result.problem(), solution, points);
            page.heading("Level |u| of " + subject(solution.status(), number));
            for (int k = 0; k < points.size(); k++) {
                String text = points.get(k).text();
                page.row("z = " + text, Digits.of(levels.get(k), Digits.ALL).toString());
                values.add(JsonText.object(
                        "at",
                        text,
                        "level",
                        JsonText.interval(levels.get(k)),
                        "solution",
                        number,
                        "status",
                        solution.status().label()));
            }
            number++;
        }
        if (json.given()) {
            session.printData(JsonText.pretty(JsonText.object("values", values)));
        } else {
            session.print(page.text());
        }
        return result.anyFailed() ? 1 : 0;
    }

    private static String subject(Status status, int number) {
        return "solution " + number + ", " + status.label()
                + switch (status) {
                    case CERTIFIED_REDUCED -> ": these enclose the levels of the reduced problem's solution";
                    case RESIDUALS_CERTIFIED -> ": these enclose the levels of the Q whose roots are the midpoints";
                    default -> "";
                };
    }

    private List<Expression> points() {
        String text = at.required();
        List<Expression> points;
        try {
            points = Expression.parseList(text);
        } catch (InvalidInputException e) {
            throw e.in("--at");
        }
        if (points.isEmpty()) {
            throw at.refusal("a list of at least one point, such as \"[3, 1+i]\"");
        }
        return points;
    }
}
