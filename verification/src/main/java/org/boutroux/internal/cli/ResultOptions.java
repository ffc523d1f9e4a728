package org.boutroux.internal.cli;

import java.util.List;
import org.boutroux.internal.json.ResultReader;
import org.boutroux.result.Result;

/** A saved result, or one solution of it. */
final class ResultOptions {
    private final Option file;
    private final Option solution;

    ResultOptions(Command command) {
        file = command.parameter("FILE", "A result, as certify --json or --out writes it; - is stdin.");
        solution = command.option("--solution", "K", "Take only this solution, counting from 1. Default: all.");
    }

    /** The result, with only the chosen solution if one was. */
    Result result() {
        Result result = ResultReader.openClaims(file.path()).only();
        if (!solution.given()) {
            return result;
        }
        int chosen = solution.integer(1, result.solutions().size(), 1);
        return new Result(
                result.problem(), result.digits(), List.of(result.solutions().get(chosen - 1)));
    }

    /** The number in the file of the first solution of {@link #result()}. */
    int firstNumber() {
        return solution.integer(1, Integer.MAX_VALUE, 1);
    }
}
