package org.boutroux.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.ProblemFamily;

/** The options of {@code table} and {@code locate} that state a family: of Boutroux problems, or of equilibrium measures. */
final class FamilyOptions {
    private final ProblemOptions problem;
    private final Option equilibrium;
    private final EquilibriumOptions measure;

    FamilyOptions(Command command) {
        problem = new ProblemOptions(command);
        equilibrium = command.flag(
                "--equilibrium", "The problem is that of equilibrium: --potential is V, with --on and --mass.");
        measure = new EquilibriumOptions(command, problem.potential(), problem.file());
    }

    boolean equilibrium() {
        return equilibrium.given();
    }

    ProblemFamily family(Session session, List<String> parameters) {
        for (Option other : measure.own()) {
            if (other.given()) {
                throw new InvalidInputException(other.name() + " goes with --equilibrium");
            }
        }
        return problem.family(session, parameters);
    }

    /** The command's own options that mean nothing here are refused too. */
    EquilibriumFamily measures(List<String> parameters, Option... unused) {
        Stream.concat(problem.notForMeasures().stream(), Stream.of(unused))
                .forEach(other -> ProblemOptions.exclusive(equilibrium, other));
        return measure.family(parameters);
    }
}
