package org.boutroux.internal.cli;

import org.boutroux.internal.export.Export;
import org.boutroux.result.Result;

/** {@code export}: a saved result in another system's language. */
final class ExportCommand extends Command {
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
        if (!Export.FORMATS.contains(format.required())) {
            throw format.refusal("one of " + String.join(", ", Export.FORMATS));
        }
        Result result = saved.result();
        session.printData(Export.write(result, format.required()));
        if (result.anyFailed()) {
            session.message("the result holds a failed solution, which has no numbers to export");
        }
        return result.anyFailed() ? 1 : 0;
    }
}
