package org.boutroux.internal.cli;

import java.util.List;
import org.boutroux.internal.json.ProblemJson;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.PointsFile;
import org.boutroux.problem.Potential;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;

/** PROBLEM: the options that state a problem, or a family of them. Standard input can be read once, so ask once. */
final class ProblemOptions {
    private final Option points;
    private final Option pointsFile;
    private final Option times;
    private final Option potential;
    private final Option t0;
    private final Option stagnation;
    private final Option file;

    ProblemOptions(Command command) {
        points = command.option(
                "--points", "LIST", "The points E, such as \"[-1+1i, 0.4, exp(2*pi*i/3)]\". Default: none.");
        pointsFile =
                command.option("--points-file", "FILE", "E from a file, a number or two columns a line; - is stdin.");
        times = command.option("--times", "LIST", "t_R, ..., t_1, t_0. Default: \"[1]\", Chebotarev's problem.");
        potential = command.option("--potential", "POLYNOMIAL", "The times as a potential, such as \"z^3/3 - i*z\".");
        t0 = command.option("--t0", "NUMBER", "t_0, which goes with --potential. Default: 0.");
        stagnation = command.option("-L --stagnation", "L", "The degree of S. Default: 0.");
        file = command.option("--problem", "FILE", "All of these from a JSON problem file, or from a result.");
    }

    Problem problem(Session session) {
        ProblemJson.Parts parts = parts(session, List.of());
        return Problem.of(parts.points(), parts.times(), parts.stagnation());
    }

    ProblemFamily family(Session session, List<String> parameters) {
        ProblemJson.Parts parts = parts(session, parameters);
        return ProblemFamily.of(parts.points(), parts.times(), parts.stagnation(), parameters);
    }

    private ProblemJson.Parts parts(Session session, List<String> parameters) {
        for (Option other : List.of(points, pointsFile, times, potential, t0, stagnation)) {
            exclusive(file, other);
        }
        exclusive(points, pointsFile);
        exclusive(times, potential);
        exclusive(times, t0);
        if (file.given()) {
            return ProblemJson.read(file.path(), parameters);
        }
        if (!points.given() && !pointsFile.given() && !times.given() && !potential.given()) {
            throw new InvalidInputException(
                    "no problem is given; try --points \"[-1, 1, 2i]\", or --times, --potential or --problem");
        }
        // The largest feasible L has its own, better message.
        int degree = stagnation.integer(0, 1000 * Limits.POINTS, 0);
        return new ProblemJson.Parts(points(session, parameters), times(session, parameters), degree);
    }

    private List<Expression> points(Session session, List<String> parameters) {
        if (!pointsFile.given()) {
            try {
                return ProblemFamily.parsePoints(points.or("[]"), parameters);
            } catch (InvalidInputException e) {
                throw FileMixups.optionForFile(points.or("[]"))
                        .map(advice -> new InvalidInputException("--points takes a list, and " + advice))
                        .orElse(e);
            }
        }
        if (FileMixups.isList(pointsFile.required())) {
            throw pointsFile.refusal("the name of a file; give a list with --points");
        }
        PointsFile read = PointsFile.read(pointsFile.path(), parameters);
        for (String note : read.notes()) {
            session.message(note);
        }
        return read.points();
    }

    private List<Expression> times(Session session, List<String> parameters) {
        if (!potential.given()) {
            if (t0.given()) {
                throw new InvalidInputException("--t0 goes with --potential; without one, write --times \"[t0]\"");
            }
            return ProblemFamily.parseTimes(times.or("[1]"), parameters);
        }
        List<Expression> read = Potential.times(potential.required(), t0.or("0"), parameters);
        if (!t0.given()) {
            session.message("no --t0 is given, so t0 = 0");
        }
        return read;
    }

    private static void exclusive(Option one, Option other) {
        if (one.given() && other.given()) {
            throw new InvalidInputException(one.name() + " and " + other.name() + " cannot go together; give one");
        }
    }
}
