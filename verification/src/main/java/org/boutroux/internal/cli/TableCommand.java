package org.boutroux.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutroux.flow.Progress;
import org.boutroux.internal.chart.SupportChart;
import org.boutroux.internal.chart.TableChart;
import org.boutroux.internal.files.AtomicFile;
import org.boutroux.internal.picture.PictureFormat;
import org.boutroux.internal.picture.Plot;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.table.EquilibriumSweep;
import org.boutroux.table.Grid;
import org.boutroux.table.Shard;
import org.boutroux.table.Sweep;
import org.boutroux.table.Tables;
import org.boutroux.table.Tally;

/** {@code boutroux table}. */
final class TableCommand extends Command {
    /** How often a run that has no terminal, such as a batch job, says how far it is. */
    private static final long LOG_MILLIS = 30_000;

    private final FamilyOptions problem = new FamilyOptions(this);
    private final Option vary = repeated(
            "--vary", "x=FROM:TO:COUNT", "A parameter and its exact values, both ends included. Once or twice.");
    private final Option out =
            option("--out", "FILE", "The table: .csv, .jsonl or .tex. If it is unfinished, the run resumes.");
    private final Option digits = digitsOption();
    private final Option all = flag("--all", "Follow every branch that is found, with a row for each.");
    private final Option seed = seedOption();
    private final Option shard = option("--shard", "K/N", "Write only the K-th of N parts, from 1. See merge.");
    private final Option plot = option("--plot", "FILE", "Draw the table: .svg, .png or .tex.");
    private final Option kind = option(
            "--plot-kind",
            "KIND",
            "capacity, radius, roots, plane or gap. Default: the first that applies; gap over two parameters."
                    + " With --equilibrium: support; over two parameters cuts, or edges.");

    /** How a table of one kind is written, and drawn if that is asked for. */
    private record Job(Writing table, Optional<Drawing> picture) {}

    private interface Writing {
        Tally write(Shard part, Path file, Progress progress) throws IOException;
    }

    private interface Drawing {
        Plot of(Path file, Progress progress) throws IOException;
    }

    TableCommand() {
        super(
                "table",
                "Certifies a problem at every point of a grid of one or two parameters.",
                "boutroux table --points \"[-1, -x, x, 1]\" -L 1 --vary x=0.1:0.9:9 --out gap.csv",
                "boutroux: gap.csv holds 9 rows: 9 certified");
    }

    @Override
    int run(Session session) throws IOException {
        vary.required();
        List<Grid> grids = vary.values().stream().map(GridWording::parse).toList();
        List<String> names = grids.stream().map(grid -> grid.range().name()).toList();
        Job job = problem.equilibrium()
                ? job(new EquilibriumSweep(problem.measures(names, all, seed), grids, digits(digits)))
                : job(new Sweep(problem.family(session, names), grids, digits(digits), all.given(), seed(seed)));
        Shard part = shard.given() ? Shard.parse(shard.required()) : Shard.WHOLE;
        Path file = out.path();
        checkPlot(part, file);

        Progress progress = progress(session);
        // The grid is told once the table is under way, so that a refusal stays the only line.
        AtomicBoolean told = new AtomicBoolean();
        Runnable tell = () -> {
            if (!told.getAndSet(true)) {
                vary.values().forEach(grid -> session.message(GridWording.describe(grid)));
            }
        };
        Tally tally = job.table.write(part, file, stage -> {
            tell.run();
            progress.report(stage);
        });
        tell.run();
        int exit = report(session, file, tally);
        if (job.picture.isPresent()) {
            Plot picture = job.picture.get().of(file, progress);
            AtomicFile.write(plot.path(), format().render(picture, session::message));
            session.message("wrote " + plot.path());
        }
        return exit;
    }

    /** Says what the file holds, and returns the exit code. */
    static int report(Session session, Path file, Tally tally) {
        String statuses = tally.statuses().entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        session.message(file + " holds " + tally.rows() + (tally.rows() == 1 ? " row" : " rows")
                + (statuses.isEmpty() ? "" : ": " + statuses)
                + (tally.failed() > 0 ? " (with the reason in the row)" : "")
                + (tally.kept() > 0 ? "; " + tally.kept() + " kept from an earlier run" : ""));
        return tally.failed() > 0 ? 1 : 0;
    }

    /** The picture that is asked for is checked now, as the table may take hours. */
    private void checkPlot(Shard part, Path file) throws IOException {
        if (!plot.given()) {
            if (kind.given()) {
                throw new InvalidInputException("--plot-kind goes with --plot FILE");
            }
            return;
        }
        if (!part.equals(Shard.WHOLE)) {
            throw new InvalidInputException(
                    "a shard cannot be plotted: merge, then give this command without --shard and the merged file");
        }
        format();
        Path picture = plot.path().toAbsolutePath().normalize();
        if (picture.equals(file.toAbsolutePath().normalize())
                || (Files.exists(picture) && Files.exists(file) && Files.isSameFile(picture, file))) {
            throw plot.refusal("another file than --out");
        }
        if (!Files.isDirectory(picture.resolveSibling("."))) {
            throw plot.refusal("in a folder that exists");
        }
    }

    private Job job(Sweep sweep) {
        Optional<TableChart> chart = chosen(TableChart.values(), TableChart::label, TableChart.usual(sweep));
        chart.ifPresent(chosen -> chosen.check(sweep));
        return new Job(
                (part, file, progress) -> Tables.write(sweep, part, file, progress),
                chart.map(chosen -> (file, progress) -> chosen.of(sweep, file, progress)));
    }

    private Job job(EquilibriumSweep sweep) {
        Optional<SupportChart> chart = chosen(SupportChart.values(), SupportChart::label, SupportChart.usual(sweep));
        chart.ifPresent(chosen -> chosen.check(sweep));
        return new Job(
                (part, file, progress) -> Tables.write(sweep, part, file, progress),
                chart.map(chosen -> (file, progress) -> chosen.of(sweep, file, progress)));
    }

    /** The kind of picture, if one is asked for. */
    private <T> Optional<T> chosen(T[] kinds, Function<T, String> label, T usual) {
        if (!plot.given()) {
            return Optional.empty();
        }
        List<String> labels = Arrays.stream(kinds).map(label).toList();
        int index = labels.indexOf(kind.or(label.apply(usual)));
        if (index < 0) {
            throw kind.refusal(
                    String.join(", ", labels.subList(0, labels.size() - 1)) + " or " + labels.get(labels.size() - 1));
        }
        return Optional.of(kinds[index]);
    }

    private PictureFormat format() {
        return PictureFormat.of(plot.path()).orElseThrow(() -> plot.refusal("a name ending in .svg, .png or .tex"));
    }

    private static Progress progress(Session session) {
        if (!Progress.NONE.equals(session.progress())) {
            return session.progress();
        }
        AtomicLong logged = new AtomicLong();
        return stage -> {
            long period = session.millis() / LOG_MILLIS;
            if (logged.getAndAccumulate(period, Math::max) < period) {
                session.message(stage);
            }
        };
    }
}
