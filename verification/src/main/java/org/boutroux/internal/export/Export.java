package org.boutroux.internal.export;

import java.util.List;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.Result;

/** Writes a result for another system. */
public final class Export {
    /** The names of the formats. */
    public static final List<String> FORMATS = List.of("mathematica", "matlab", "python", "gp", "latex");

    /** Working digits beyond the longest midpoint, so that reading a number costs none of its radius. */
    private static final int GUARD = 15;

    private Export() {}

    /**
     * The text of the file.
     *
     * @throws InvalidInputException if {@code format} is not one of {@link #FORMATS}
     */
    public static String write(Result result, String format) {
        return switch (format) {
            case "mathematica" -> new Script(result, new Mathematica()).write();
            case "matlab" -> new Script(result, new Matlab()).write();
            case "python" -> new Script(result, new Python(workingDigits(result))).write();
            case "gp" -> new Script(result, new Gp(workingDigits(result))).write();
            case "latex" -> new LatexDocument(result).write();
            default ->
                throw new InvalidInputException(
                        "unknown format " + Quoting.quote(format) + "; choose one of " + String.join(", ", FORMATS));
        };
    }

    private static int workingDigits(Result result) {
        int longest = result.solutions().stream()
                .flatMap(solution -> solution.values().stream())
                .flatMap(values -> Quantity.of(values).stream())
                .flatMap(quantity -> quantity.discs().stream())
                .mapToInt(z -> Math.max(z.re().precision(), z.im().precision()))
                .max()
                .orElse(0);
        return GUARD + Math.max(longest, Math.max(result.digits(), GUARD));
    }
}
