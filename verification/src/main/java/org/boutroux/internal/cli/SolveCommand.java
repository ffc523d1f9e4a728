package org.boutroux.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boutroux.certificate.Measure;
import org.boutroux.internal.json.ProblemJson;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.internal.pipeline.TierRun;
import org.boutroux.internal.report.ReportFolder;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.jspecify.annotations.Nullable;

/** {@code solve}, {@code certify}, {@code strebel} and {@code equilibrium}, which differ in whether the precise tier runs and in their options. */
final class SolveCommand extends Command {
    private final Function<Session, Problem> problemOptions;
    private final @Nullable Option digits;
    private final @Nullable Option full;
    private final @Nullable Option all;
    private final @Nullable Option seed;
    private final Option json;
    private final Option out;

    private SolveCommand(boolean certify, String name, String summary, String... example) {
        super(name, summary, example);
        boolean strebel = name.equals("strebel");
        boolean equilibrium = name.equals("equilibrium");
        if (equilibrium) {
            EquilibriumOptions options = new EquilibriumOptions(this);
            problemOptions = session -> options.family(List.of()).at(Map.of()).problem();
        } else {
            problemOptions = new ProblemOptions(this, !strebel)::problem;
        }
        digits = certify ? digitsOption() : null;
        all = strebel || equilibrium ? null : flag("--all", "Search for every solution, not just one.");
        seed = equilibrium ? null : seedOption();
        full = certify ? flag("--full", "Show every proved digit, and every coefficient.") : null;
        json = flag("--json", "Print the result as JSON.");
        out = option("--out", "DIR", "Also write result.json, report.html and the pictures there.");
    }

    static Command solve() {
        return new SolveCommand(
                false,
                "solve",
                "Finds a solution in doubles. Nothing is proved.",
                "boutroux solve --points \"[-1, 1, 2i]\"",
                "boutroux solve --points \"[-1i, 1i]\" --potential \"z^3/3 - i*z\" --t0 0 -L 1 --all");
    }

    static Command certify() {
        return new SolveCommand(
                true,
                "certify",
                "Finds a solution, refines it, and proves it.",
                "boutroux certify --points \"[-1+1i, -1-1i, 0.4+0.2i, 2-1i, 1+1i]\" --digits 100",
                "boutroux certify --points \"[-1, -1/3, 1/3, 1]\" -L 1 --out intervals");
    }

    static Command strebel() {
        return new SolveCommand(
                true,
                "strebel",
                "Proves the Jenkins-Strebel differential with given poles and perimeters.",
                "boutroux strebel --poles \"[0, 1, inf, 0.3+0.7i]\" --perimeters \"[1, 2, 1, 1]\"",
                "boutroux strebel --poles \"[0, inf]\" --points \"[1, 2i]\" --out two-discs");
    }

    static Command equilibrium() {
        return new SolveCommand(
                true,
                "equilibrium",
                "Finds the equilibrium measure of a real potential, and proves that it is the one.",
                "boutroux equilibrium --potential \"x^4/4 - 2*x^2\"",
                "boutroux equilibrium --potential \"x - log(x)\" --on \"[0, inf]\" --mass 2",
                "boutroux equilibrium --on \"[[-1, -0.3], [0.2, 0.5], [0.7, 1]]\"");
    }

    private long seed() {
        return seed == null ? 1 : seed(seed);
    }

    @Override
    int run(Session session) throws IOException {
        int asked = digits == null ? 0 : digits(digits);
        TierRun run = new TierRun(seed(), session.progress(), json.given() || out.given());
        Problem problem = problemOptions.apply(session);
        if (out.given()) {
            // Better to learn now than after the work that the folder cannot be made.
            ReportFolder.checkWritable(out.path());
        }
        Result result = run.of(problem, asked, all != null && all.given());
        try {
            print(result, session);
        } finally {
            // A reader that has gone away must not cost the folder.
            if (out.given()) {
                session.progress().report("drawing and writing the report");
                ReportFolder.write(result, out.path(), reproduction(result)).forEach(session::message);
                boolean drawn = result.solutions().stream()
                        .anyMatch(solution -> solution.values().isPresent());
                session.message("wrote result.json"
                        + (drawn ? ", report.html and the pictures critical-graph*" : " and report.html") + " in "
                        + out.path());
            }
        }
        for (Solution solution : result.solutions()) {
            solution.reason().ifPresent(reason -> session.message("failed: " + reason));
            solution.measure()
                    .flatMap(Measure::reason)
                    .ifPresent(reason -> session.message("not proved to be the equilibrium measure: " + reason));
        }
        if (digits != null) {
            MeasureWording.pointer(result).ifPresent(session::message);
        }
        return result.anyFailed() ? 1 : 0;
    }

    private void print(Result result, Session session) {
        if (json.given()) {
            session.printData(ResultJson.write(result));
        } else {
            session.print(TerminalReport.of(result, full != null && full.given(), session));
        }
    }

    /** A command that gives this result on any machine, without the files that this one may have read. */
    private String reproduction(Result result) {
        Problem problem = result.problem();
        List<String> words = new ArrayList<>(List.of("boutroux", spec().name()));
        if (problem.equilibrium().isPresent()) {
            EquilibriumProblem equilibrium = problem.equilibrium().get();
            return "boutroux equilibrium --potential \"" + equilibrium.potential() + "\" --on \"" + equilibrium.set()
                    + "\" --mass \"" + equilibrium.mass() + "\""
                    + (digits == null ? "" : " --digits " + result.digits());
        }
        if (problem.singularities().timesSuffice()) {
            if (!problem.points().isEmpty()) {
                words.add("--points " + quoted(problem.points()));
            }
            words.add("--times " + quoted(problem.times()));
            words.add("-L " + problem.stagnation());
        } else {
            words.add(0, "echo '" + ProblemJson.line(problem) + "' |");
            words.add("--problem -");
        }
        if (digits != null) {
            words.add("--digits " + result.digits());
        }
        if (all != null && all.given()) {
            words.add("--all");
        }
        words.add("--seed " + seed());
        return String.join(" ", words);
    }

    /** An expression's text has nothing that a shell expands between double quotes. */
    private static String quoted(List<Expression> list) {
        return "\"" + list + "\"";
    }
}
