package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.MeasureValue;
import org.boutroux.certificate.PointValue;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** {@code eval}: the level |u| at given points, and the values of an equilibrium measure. */
final class EvalCommand extends Command {
    private final EvalPoints at = new EvalPoints(this);
    private final ResultOptions saved = new ResultOptions(this);
    private final Option json = flag("--json", "Print the values as JSON.");
    private final Option csv = flag("--csv", "Print the values as CSV.");

    EvalCommand() {
        super("eval", NumberWording.LEVELS, "boutroux eval result.json --at \"[3, 1+i]\"");
    }

    @Override
    int run(Session session) {
        if (json.given() && csv.given()) {
            throw new InvalidInputException("give --json or --csv, not both");
        }
        List<Expression> points = at.read(session);
        Result result = saved.result();
        if (result.solutions().stream().noneMatch(Solution::proved)) {
            session.message("the result has no proved solution to evaluate; run certify on its problem");
            return 1;
        }
        Boutroux boutroux = new Boutroux().withProgress(session.progress());
        List<EvalRow> rows = new ArrayList<>();
        int number = saved.firstNumber();
        for (Solution solution : result.solutions()) {
            if (solution.proved()) {
                List<PointValue> values = boutroux.values(result.problem(), solution, points);
                // The levels have proved the certificate again.
                Optional<List<MeasureValue>> measure = solution.measure()
                        .filter(Measure::proved)
                        .map(proved -> Certifier.measureAt(result.problem(), solution.certificate(), points));
                if (measure.isEmpty() && solution.measure().isPresent()) {
                    session.message(
                            "the density, cdf and g are left out: this is not proved to be the equilibrium measure");
                }
                for (int k = 0; k < points.size(); k++) {
                    int point = k;
                    rows.add(new EvalRow(
                            points.get(k),
                            values.get(k),
                            measure.map(all -> all.get(point)),
                            number,
                            solution.status()));
                }
            } else {
                session.message("solution " + number + " is left out: nothing is proved of it");
            }
            number++;
        }
        print(rows, session);
        long missing = rows.stream().filter(EvalRow::failed).count();
        if (missing > 0) {
            session.message(missing + " of " + rows.size() + " levels could not be enclosed; each has its reason");
        }
        return result.anyFailed() || missing > 0 ? 1 : 0;
    }

    private void print(List<EvalRow> rows, Session session) {
        if (json.given()) {
            session.printData(JsonText.pretty(
                    JsonText.object("values", rows.stream().map(EvalRow::json).toList())));
        } else if (csv.given()) {
            session.printData(EvalRow.csv(rows));
        } else {
            TextPage page = new TextPage(session::spell);
            if (rows.stream().anyMatch(row -> row.measure().isPresent())) {
                page.heading(MeasureWording.VALUES);
                rows.stream().filter(row -> row.measure().isPresent()).forEach(row -> row.addMeasureTo(page));
            }
            int headed = 0;
            for (EvalRow row : rows) {
                if (row.solution() != headed) {
                    headed = row.solution();
                    page.heading(NumberWording.levels(row.status(), headed));
                }
                row.addTo(page);
            }
            session.print(page.text());
        }
    }
}
