package org.boutroux.internal.cli;

import java.util.List;
import java.util.Locale;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.Status;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.ListWording;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** A result for the terminal: the problem as it was understood, then each solution with its verdict first. */
final class TerminalReport {
    private TerminalReport() {}

    /** With {@code full}, every proved digit of every number is shown. */
    static String of(Result result, boolean full, Session session) {
        TextPage page = new TextPage(session::spell);
        if (result.solution().measure().isPresent()) {
            measure(page, result, full);
            if (result.solution().measure().get().proved() && !full) {
                page.heading(
                        NumberWording.provedDigits(result.solutions()) + "; --full shows all, and the differential Q.");
                return page.text();
            }
            differential(page, result.problem());
        } else {
            problem(page, result.problem());
        }
        List<Solution> solutions = result.solutions();
        boolean proved = false;

        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            String status = solution.status().label().toUpperCase(Locale.ROOT);
            page.heading(
                    solutions.size() == 1
                            ? status
                            : "======== Solution " + (k + 1) + " of " + solutions.size() + ": " + status + " ========");
            page.paragraph(String.join(" ", Verdict.of(result, solution)));
            if (solution.status() == Status.APPROXIMATE) {
                ProblemWording.chart(result.problem(), solution.values().orElseThrow())
                        .forEach(page::paragraph);
            }
            if (solution.values().isPresent()) {
                new SolutionReport(page, result.problem(), solution, full).write();
            }
            proved |= solution.proved();
        }
        if (!Verdict.list(result).isEmpty()) {
            summary(page, result);
        }
        if (proved) {
            // The verdict may have scrolled away.
            page.heading((solutions.size() == 1
                            ? "Status: " + result.solution().status().label() + ". "
                            : "")
                    + NumberWording.provedDigits(solutions)
                    + (full ? "." : "; --full shows all."));
        }
        return page.text();
    }

    private static void measure(TextPage page, Result result, boolean full) {
        Solution solution = result.solution();
        Measure measure = solution.measure().orElseThrow();
        problem(page, result.problem());
        page.heading(measure.proved() ? "PROVED, to " + Verdict.count(result.digits(), "digit") : "NOT PROVED");
        page.paragraph(String.join(" ", MeasureWording.verdict(measure)));
        measure.reason().map(MeasureWording::obstacle).ifPresent(page::paragraph);
        measure.values().ifPresent(new MeasureReport(page, result.problem(), solution, full)::write);
    }

    static void problem(TextPage page, Problem problem) {
        if (problem.equilibrium().isPresent()) {
            page.heading(
                    "Problem: " + MeasureWording.problem(problem.equilibrium().get()));
            page.verbatim(MeasureWording.CONVENTION);
        } else {
            differential(page, problem);
        }
    }

    private static void differential(TextPage page, Problem problem) {
        page.heading((problem.equilibrium().isPresent() ? "Its Boutroux problem: " : "Problem: ")
                + Verdict.problem(problem));
        ProblemWording.data(problem.singularities()).forEach(page::paragraph);
    }

    private static void summary(TextPage page, Result result) {
        page.heading(String.join(" ", Verdict.list(result)));
        if (result.solutions().size() == 1) {
            return;
        }
        page.row("", "status", "genus", ListWording.key(result));
        int number = 0;
        for (Solution solution : result.solutions()) {
            number++;
            if (solution.values().isEmpty()) {
                page.row("" + number, solution.status().label());
            } else {
                Certificate values = solution.values().get();
                Interval key = values.capacity().orElse(values.robin());
                page.row(
                        "" + number,
                        solution.status().label(),
                        "" + values.genus(),
                        solution.proved()
                                ? Digits.of(key, SolutionReport.DIGITS).toString()
                                : Digits.estimate(key.mid(), SolutionReport.ESTIMATE_DIGITS));
            }
        }
    }
}
