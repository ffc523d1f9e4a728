package org.boutroux.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.boutroux.table.Tables;

/** {@code boutroux merge}. */
final class MergeCommand extends Command {
    private final Option parts = parameters("PART", "The files that table --shard wrote, in any order.");
    private final Option out = option("--out", "FILE", "The whole table, in the format of the parts.");

    MergeCommand() {
        super(
                "merge",
                "Joins a table's shards into the very file that one run would have written.",
                "boutroux merge part-*.csv --out table.csv",
                "boutroux: table.csv holds 1000 rows: 1000 certified");
    }

    @Override
    int run(Session session) throws IOException {
        Path file = out.path();
        return TableCommand.report(
                session,
                file,
                Tables.merge(parts.values().stream().map(parts::path).toList(), file));
    }
}
