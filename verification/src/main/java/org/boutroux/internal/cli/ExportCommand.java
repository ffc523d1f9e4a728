package org.boutroux.internal.cli;

import java.util.Locale;
import java.util.Map;
import org.boutroux.internal.export.Export;
import org.boutroux.result.Result;

/** {@code export}: a saved result in another system's language. */
final class ExportCommand extends Command {
    /** Other names by which people know the formats. */
    private static final Map<String, String> ALIASES = Map.of(
            "octave",
            "matlab",
            "wolfram",
            "mathematica",
            "mpmath",
            "python",
            "pari",
            "gp",
            "pari/gp",
            "gp",
            "tex",
            "latex");

    private final Option format = option("--format", "FORMAT", "One of " + String.join(", ", Export.FORMATS) + ".");
    private final ResultOptions saved = new ResultOptions(this);

    ExportCommand() {
        super(
                "export",
                "Writes a saved result for another system. It checks nothing: verify does.",
                "boutroux export result.json --format python > solution.py");
    }

    @Override
    int run(Session session) {
        String typed = format.required().toLowerCase(Locale.ROOT);
        String language = ALIASES.getOrDefault(typed, typed);
        if (!Export.FORMATS.contains(language)) {
            throw format.refusal("one of " + String.join(", ", Export.FORMATS));
        }
        Result result = saved.result();
        session.printData(Export.write(result, language));
        if (result.anyFailed()) {
            session.message("the result holds a failed solution, which has no numbers to export");
        }
        return result.anyFailed() ? 1 : 0;
    }
}
