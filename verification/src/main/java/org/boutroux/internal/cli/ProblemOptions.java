package org.boutroux.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutroux.internal.json.ProblemJson;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.problem.PointsFile;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.problem.Singularities;
import org.jspecify.annotations.Nullable;

/** PROBLEM: the options that state a problem, or a family of them. Standard input can be read once, so ask once. */
final class ProblemOptions {
    private final Option points;
    private final Option pointsFile;
    private final Option poles;
    private final Option perimeters;
    private final @Nullable PolarOptions polar;
    private final Option file;

    /** The options that do not go with perimeters. */
    private record PolarOptions(Option times, Option potential, Option t0, Option stagnation) {
        PolarOptions(Command command) {
            this(
                    command.option("--times", "LIST", "t_R, ..., t_1, t_0. Default: \"[1]\", Chebotarev's problem."),
                    command.option(
                            "--potential",
                            "EXPRESSION",
                            "The polar parts as a potential, such as \"z^3/3 - i*z\", \"z/2 - log(z)/4\" or \"z^(5/2)\"."),
                    command.option("--t0", "NUMBER", "t_0, which goes with --potential. Default: 0."),
                    command.option("-L --stagnation", "L", "The degree of S. Default: 0."));
        }

        List<Option> all() {
            return List.of(times, potential, t0, stagnation);
        }
    }

    ProblemOptions(Command command) {
        this(command, true);
    }

    /** Without {@code anyKind}, only a Jenkins–Strebel problem can be stated. */
    ProblemOptions(Command command, boolean anyKind) {
        points = command.option(
                "--points", "LIST", "The points E, such as \"[-1+1i, 0.4, exp(2*pi*i/3)]\". Default: none.");
        pointsFile =
                command.option("--points-file", "FILE", "E from a file, a number or two columns a line; - is stdin.");
        polar = anyKind ? new PolarOptions(command) : null;
        poles = command.option(
                "--poles", "LIST", "The double poles of a Jenkins-Strebel differential; inf is allowed.");
        perimeters = command.option("--perimeters", "LIST", "One for each of --poles. Default: 2*pi each.");
        file = command.option("--problem", "FILE", "All of these from a JSON problem file, or from a result.");
    }

    /** Of options that state any kind of problem. */
    Option potential() {
        return Objects.requireNonNull(polar).potential;
    }

    Option file() {
        return file;
    }

    /** Those that an equilibrium problem does not share. */
    List<Option> notForMeasures() {
        PolarOptions given = Objects.requireNonNull(polar);
        return List.of(points, pointsFile, poles, perimeters, given.times, given.t0, given.stagnation);
    }

    Problem problem(Session session) {
        ProblemJson.Parts parts = parts(session, List.of());
        return parts.equilibrium()
                .map(statement -> statement.at(Map.of()).problem())
                .orElseGet(() -> Problem.of(parts.singularities(), parts.stagnation()));
    }

    ProblemFamily family(Session session, List<String> parameters) {
        ProblemJson.Parts parts = parts(session, parameters);
        if (parts.equilibrium().isPresent()) {
            throw file.refusal("a problem without the key \"equilibrium\", unless --equilibrium is given");
        }
        return ProblemFamily.of(parts.singularities(), parts.stagnation(), parameters);
    }

    private ProblemJson.Parts parts(Session session, List<String> parameters) {
        for (Option other : List.of(points, pointsFile, poles, perimeters)) {
            exclusive(file, other);
        }
        for (Option other : polar == null ? List.<Option>of() : polar.all()) {
            exclusive(file, other);
            exclusive(poles, other);
            exclusive(perimeters, other);
        }
        exclusive(points, pointsFile);
        if (file.given()) {
            ProblemJson.Parts parts = ProblemJson.read(file.path(), parameters);
            if (polar == null && parts.singularities().strebelPoles().isEmpty()) {
                throw file.refusal("a problem with poles and perimeters; use certify for this one");
            }
            return parts;
        }
        if (polar == null || poles.given() || perimeters.given()) {
            String simplePoles =
                    pointsFile.given() ? points(session, parameters).toString() : points.or("[]");
            return new ProblemJson.Parts(
                    Singularities.strebel(poles.required(), perimeters.or("[]"), simplePoles, parameters), 0);
        }
        exclusive(polar.times, polar.potential);
        exclusive(polar.times, polar.t0);
        if (!points.given() && !pointsFile.given() && !polar.times.given() && !polar.potential.given()) {
            throw new InvalidInputException(
                    "no problem is given; try --points \"[-1, 1, 2i]\", or --times, --potential or --problem");
        }
        // The largest feasible L has its own, better message.
        int degree = polar.stagnation.integer(0, 1000 * Limits.POINTS, 0);
        return new ProblemJson.Parts(singularities(polar, points(session, parameters), session, parameters), degree);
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

    private static Singularities singularities(
            PolarOptions polar, List<Expression> points, Session session, List<String> parameters) {
        if (!polar.potential.given()) {
            if (polar.t0.given()) {
                throw new InvalidInputException("--t0 goes with --potential; without one, write --times \"[t0]\"");
            }
            return Singularities.of(points, ProblemFamily.parseTimes(polar.times.or("[1]"), parameters));
        }
        Singularities read =
                Singularities.ofPotential(points, polar.potential.required(), polar.t0.or("0"), parameters);
        if (!polar.t0.given() && !read.halfPowers()) {
            session.message("no --t0 is given, so t0 = 0");
        }
        return read;
    }

    static void exclusive(Option one, Option other) {
        if (one.given() && other.given()) {
            throw new InvalidInputException(one.name() + " and " + other.name() + " cannot go together; give one");
        }
    }
}
