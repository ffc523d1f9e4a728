package org.boutroux.internal.cli;

import java.nio.file.Files;
import java.util.List;
import org.boutroux.internal.json.ProblemJson;
import org.boutroux.internal.notation.TextInput;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/** The options that state an equilibrium problem. Standard input can be read once, so ask once. */
final class EquilibriumOptions {
    private final Option potential;
    private final Option on;
    private final Option onFile;
    private final Option mass;
    private final Option file;

    EquilibriumOptions(Command command) {
        this(
                command,
                command.option(
                        "--potential",
                        "V",
                        "A real potential in x, such as \"x^4/4 - x^2\" or \"x - log(x) + 1/x\". Default: 0."),
                command.option("--problem", "FILE", "All of these from a JSON problem file, or from a result."));
    }

    /** For a command that has these two options already. */
    EquilibriumOptions(Command command, Option potential, Option file) {
        this.potential = potential;
        this.file = file;
        on = command.option(
                "--on",
                "INTERVALS",
                "The set: \"[0, inf]\", \"[[-1, -0.3], [0.2, 1]]\" or \"[-1 -0.3; 0.2 1]\". Default: the real line.");
        onFile = command.option(
                "--on-file", "FILE", "The set from a file of two columns, an interval a line; - is stdin.");
        mass = command.option("--mass", "M", "The total mass. Default: 1.");
    }

    /** Those that no other kind of problem has. */
    List<Option> own() {
        return List.of(on, onFile, mass);
    }

    EquilibriumFamily family(List<String> parameters) {
        List.of(potential, on, onFile, mass).forEach(other -> ProblemOptions.exclusive(file, other));
        ProblemOptions.exclusive(on, onFile);
        if (file.given()) {
            return ProblemJson.read(file.path(), parameters)
                    .equilibrium()
                    .orElseThrow(
                            () -> file.refusal("a problem with the key \"equilibrium\"; use certify for this one"));
        }
        if (!potential.given() && !on.given() && !onFile.given()) {
            throw new InvalidInputException(
                    "no problem is given; try --potential \"x^4/4 - x^2\", or --on \"[[-1, -0.3], [0.2, 1]]\"");
        }
        return EquilibriumFamily.of(potential.or("0"), set(), mass.or("1"), parameters);
    }

    /** The name of a file cannot be read as intervals, so --on may take one too. */
    private String set() {
        if (onFile.given()) {
            return TextInput.read(onFile.path(), Limits.INPUT_BYTES);
        }
        String set = on.or(EquilibriumProblem.REAL_LINE);
        boolean named =
                on.given() && set.chars().noneMatch(c -> "[({,;\n".indexOf(c) >= 0) && Files.isRegularFile(on.path());
        return named ? TextInput.read(on.path(), Limits.INPUT_BYTES) : set;
    }
}
