package org.boutroux.internal.tablefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.boutroux.certificate.Certifier;
import org.boutroux.flow.Progress;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.table.EquilibriumSweep;
import org.boutroux.table.Shard;
import org.boutroux.table.Sweep;
import org.boutroux.table.Tally;

/** One run over a table or a shard, which certifies on every thread and writes in order. */
public final class Tabulation {
    private final TablePlan plan;
    private final Shard shard;
    private final TableFormat format;
    private final String identity;

    private Tabulation(TablePlan plan, Shard shard, TableFormat format) {
        this.plan = plan;
        this.shard = shard;
        this.format = format;
        this.identity = identity(plan);
    }

    /** Adds to the file the rows that it lacks. */
    public static Tally run(Sweep sweep, Shard shard, Path path, Progress progress) throws IOException {
        return new Tabulation(new BranchTable(sweep), shard, TableFormat.of(path)).run(path, progress);
    }

    /** The same for equilibrium measures. */
    public static Tally run(EquilibriumSweep sweep, Shard shard, Path path, Progress progress) throws IOException {
        return new Tabulation(MeasureTable.of(sweep), shard, TableFormat.of(path)).run(path, progress);
    }

    private Tally run(Path path, Progress progress) throws IOException {
        int end = shard.end(plan.points());
        List<String> headers =
                format.layouts().stream().map(layout -> layout.header(plan)).toList();
        // A thread hands each proof to a worker and waits, so one more keeps the cores busy between proofs.
        int threads = Runtime.getRuntime().availableProcessors() + 1;
        try (TableFile file = TableFile.open(path, headers, identity, plan.points(), shard);
                OrderedBatches<TableRow> pipeline = new OrderedBatches<>(threads)) {
            if (file.resumeAt() < end) {
                Certifier.warmUp();
            }
            TableFormat layout = format.layouts().get(headers.indexOf(file.header()));
            IntFunction<List<Supplier<TableRow>>> work =
                    plan.rows(problem -> format.checkPlanned(problem, plan.digits()), progress);
            RunPace pace = new RunPace(shard.start(plan.points()), end);
            for (int point = file.resumeAt(); point < end; point++) {
                int index = point;
                List<Supplier<TableRow>> tasks = work.apply(point).stream()
                        .<Supplier<TableRow>>map(task -> () -> format.admitted(plan, task.get()))
                        .toList();
                pipeline.submit(tasks, rows -> {
                    append(file, layout, index, rows);
                    progress.report(pace.after(index, System.nanoTime()));
                });
            }
            pipeline.drain();
            return file.finish();
        } catch (CancellationException | ClosedByInterruptException | FileLockInterruptionException e) {
            throw OrderedBatches.interrupted();
        }
    }

    private void append(TableFile file, TableFormat layout, int point, List<TableRow> rows) throws IOException {
        for (int k = 0; k < rows.size(); k++) {
            TableRow row = rows.get(k);
            for (TableRow earlier : rows.subList(0, k)) {
                if (row.solution().proved()
                        && earlier.solution().proved()
                        && !Certifier.distinct(
                                row.problem().orElseThrow(),
                                row.solution().certificate(),
                                earlier.solution().certificate())) {
                    row = row.noting("not proved distinct from branch " + earlier.branch());
                }
            }
            RowStamp stamp = new RowStamp(identity, shard, point, plan.points(), k, rows.size());
            file.append(StampedLine.of(layout.body(plan, row), stamp));
        }
    }

    /** The first 64 bits of a SHA-256 of all that the rows depend on. */
    static String identity(TablePlan plan) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(plan.identity().toString().getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
