package org.boutroux.internal.tablefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certifier;
import org.boutroux.flow.Progress;
import org.boutroux.internal.pipeline.TierComparison;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.internal.sweep.GridStation;
import org.boutroux.internal.sweep.GridStation.Arrival;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.result.Solution;
import org.boutroux.table.Shard;
import org.boutroux.table.Sweep;
import org.boutroux.table.Tally;

/** One run over a table or a shard: one thread follows the branches, and all of them certify. */
public final class Tabulation {
    /** Part of every table's identity. Raise it when rows change in meaning, so that old and new are never mixed. */
    private static final String VERSION = "boutroux-table/1";

    private final Sweep sweep;
    private final Shard shard;
    private final TableFormat format;
    private final String identity;

    private Tabulation(Sweep sweep, Shard shard, TableFormat format) {
        this.sweep = sweep;
        this.shard = shard;
        this.format = format;
        this.identity = identity(sweep);
    }

    /** Adds to the file the rows that it lacks. */
    public static Tally run(Sweep sweep, Shard shard, Path path, Progress progress) throws IOException {
        return new Tabulation(sweep, shard, TableFormat.of(path)).run(path, progress);
    }

    private Tally run(Path path, Progress progress) throws IOException {
        int end = shard.end(sweep.points());
        List<String> headers =
                format.layouts().stream().map(layout -> layout.header(sweep)).toList();
        try (TableFile file = TableFile.open(path, headers, identity, sweep.points(), shard);
                OrderedBatches<TableRow> pipeline =
                        new OrderedBatches<>(Runtime.getRuntime().availableProcessors())) {
            if (file.resumeAt() < end) {
                Certifier.warmUp();
            }
            TableFormat layout = format.layouts().get(headers.indexOf(file.header()));
            GridWalk walk = new GridWalk(sweep, progress);
            RunPace pace = new RunPace(shard.start(sweep.points()), end);
            for (int point = file.resumeAt(); point < end; point++) {
                GridStation station = walk.at(point);
                pipeline.submit(tasks(station), rows -> {
                    append(file, layout, station.point(), rows);
                    progress.report(pace.after(station.point(), System.nanoTime()));
                });
            }
            pipeline.drain();
            return file.finish();
        } catch (CancellationException | ClosedByInterruptException | FileLockInterruptionException e) {
            throw OrderedBatches.interrupted();
        }
    }

    private List<Supplier<TableRow>> tasks(GridStation station) {
        if (station.arrivals().isEmpty()) {
            return List.of(() -> row(station, Solution.failed(station.failure()), 0, List.of(), ""));
        }
        return station.arrivals().stream()
                .<Supplier<TableRow>>map(arrival -> () -> certify(station, arrival))
                .toList();
    }

    private TableRow certify(GridStation station, Arrival arrival) {
        Branch branch = arrival.branch();
        try {
            Problem problem = station.problem().orElseThrow();
            format.checkPlanned(problem, sweep.digits());
            Solution solution = TierComparison.certify(problem, branch.at(), sweep.digits(), Progress.NONE);
            List<RootColumns.Root> roots =
                    solution.proved() ? RootColumns.of(solution.certificate(), branch) : List.of();
            return row(station, solution, branch.number(), roots, note(arrival, roots));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return row(station, Solution.failed(GridWalk.reason(e)), branch.number(), List.of(), arrival.note());
        }
    }

    private String note(Arrival arrival, List<RootColumns.Root> roots) {
        List<String> names = RootColumns.names(sweep.family());
        String infinite = IntStream.range(0, roots.size())
                .filter(k -> roots.get(k).disc().isEmpty())
                .mapToObj(names::get)
                .collect(Collectors.joining(", "));
        return infinite.isEmpty()
                ? arrival.note()
                : (arrival.note().isEmpty() ? "" : arrival.note() + "; ") + infinite + " cannot be told from infinity";
    }

    private TableRow row(
            GridStation station, Solution solution, int branch, List<RootColumns.Root> roots, String note) {
        TableRow row = new TableRow(
                ParameterValues.at(sweep, station.point()), station.problem(), solution, branch, roots, note);
        return format.admitted(sweep, row);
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
            RowStamp stamp = new RowStamp(identity, shard, point, sweep.points(), k, rows.size());
            file.append(StampedLine.of(layout.body(sweep, row), stamp));
        }
    }

    /** The first 64 bits of a SHA-256 of the sweep as it was understood, so that spelling does not count. */
    static String identity(Sweep sweep) {
        ProblemFamily family = sweep.family();
        List<Object> parts = new ArrayList<>(List.of(VERSION, family.points(), family.times(), family.stagnation()));
        parts.addAll(List.of(sweep.grids(), sweep.digits(), sweep.all(), sweep.seed()));
        if (!family.singularities().timesSuffice()) {
            parts.add(family.singularities());
        }
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(parts.toString().getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
