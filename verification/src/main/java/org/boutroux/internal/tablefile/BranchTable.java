package org.boutroux.internal.tablefile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.flow.Progress;
import org.boutroux.internal.pipeline.TierComparison;
import org.boutroux.internal.sweep.Branch;
import org.boutroux.internal.sweep.GridStation;
import org.boutroux.internal.sweep.GridStation.Arrival;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.RootColumns;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.sweep.ValueColumn;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Pole;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Solution;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;

/** A table of the branches of a Boutroux problem: one thread follows them, and all of them certify. */
record BranchTable(Sweep sweep) implements TablePlan {
    /** Part of every such table's identity. Raise it when rows change in meaning, so that old and new are never mixed. */
    private static final String VERSION = "boutroux-table/1";

    @Override
    public List<Grid> grids() {
        return sweep.grids();
    }

    @Override
    public int digits() {
        return sweep.digits();
    }

    @Override
    public List<Object> identity() {
        ProblemFamily family = sweep.family();
        List<Object> parts = new ArrayList<>(List.of(VERSION, family.points(), family.times(), family.stagnation()));
        parts.addAll(List.of(sweep.grids(), sweep.digits(), sweep.all(), sweep.seed()));
        if (!family.singularities().timesSuffice()) {
            parts.add(family.singularities());
        }
        return parts;
    }

    @Override
    public IntFunction<List<Supplier<TableRow>>> rows(Consumer<Problem> admit, Progress progress) {
        GridWalk walk = new GridWalk(sweep, progress);
        return point -> tasks(walk.at(point), admit);
    }

    private List<Supplier<TableRow>> tasks(GridStation station, Consumer<Problem> admit) {
        if (station.arrivals().isEmpty()) {
            return List.of(() -> row(station, Solution.failed(station.failure()), 0, List.of(), ""));
        }
        return station.arrivals().stream()
                .<Supplier<TableRow>>map(arrival -> () -> certify(station, arrival, admit))
                .toList();
    }

    private TableRow certify(GridStation station, Arrival arrival, Consumer<Problem> admit) {
        Branch branch = arrival.branch();
        try {
            Problem problem = station.problem().orElseThrow();
            admit.accept(problem);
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
        return new TableRow(
                ParameterValues.at(grids(), station.point(), digits()),
                station.problem(),
                solution,
                branch,
                roots,
                note);
    }

    @Override
    public boolean follows() {
        return true;
    }

    @Override
    public boolean everyBranch() {
        return sweep.all();
    }

    @Override
    public String countName() {
        return "genus";
    }

    @Override
    public int count(TableRow row) {
        return row.solution().certificate().genus();
    }

    @Override
    public List<String> csvNames() {
        List<String> names = new ArrayList<>();
        ValueColumn.of(sweep.family()).forEach(column -> names.addAll(List.of(column.name(), column.name() + "_rad")));
        RootColumns.names(sweep.family()).forEach(root -> names.addAll(List.of(root + "_re", root + "_im")));
        names.addAll(List.of(
                "root_rad", "double_digits", "double_genus", "condition", "smallest_gap", "robin", "robin_rad"));
        return names;
    }

    @Override
    public List<String> csvCells(TableRow row) {
        Certificate certificate = row.solution().certificate();
        List<String> cells = new ArrayList<>();
        ValueColumn.of(sweep.family())
                .forEach(column -> cells.addAll(CsvFormat.cells(column.value().apply(certificate))));
        for (RootColumns.Root root : row.roots()) {
            cells.add(root.disc().map(Disc::re).map(Digits::exact).orElse("inf"));
            cells.add(root.disc().map(Disc::im).map(Digits::exact).orElse("inf"));
        }
        cells.add(row.roots().stream()
                .flatMap(root -> root.disc().stream())
                .map(Disc::rad)
                .max(Comparator.naturalOrder())
                .map(Digits::exact)
                .orElse("0"));
        Optional<CrossCheck> check = row.solution().crossCheck();
        Optional<CrossCheck.DoubleTier> doubles = check.flatMap(CrossCheck::doubleTier);
        cells.add(doubles.flatMap(CrossCheck.DoubleTier::goodDigits)
                .map(digits -> BigDecimal.valueOf(digits)
                        .setScale(1, RoundingMode.DOWN)
                        .toPlainString())
                .orElse(""));
        cells.add(doubles.map(tier -> Integer.toString(tier.genus())).orElse(""));
        cells.add(check.flatMap(CrossCheck::condition).map(Digits::brief).orElse(""));
        cells.add(
                certificate.inChart().drops().isEmpty()
                        ? check.flatMap(CrossCheck::smallestGap)
                                .map(gap -> Digits.estimate(gap.distance(), 6))
                                .orElse("")
                        : "0");
        cells.addAll(CsvFormat.cells(certificate.robin()));
        return cells;
    }

    /** The Robin constant stands in where there is no other value, unless a branch point at infinity makes it 0. */
    private static List<ValueColumn> values(ProblemFamily family) {
        List<ValueColumn> values = ValueColumn.of(family);
        String name = "Robin constant" + (family.singularities().poleAtInfinity() ? "" : " in the chart");
        return values.isEmpty() && !family.singularities().halfPowers()
                ? List.of(new ValueColumn("robin", name, Certificate::robin))
                : values;
    }

    @Override
    public List<String> texNames() {
        return Stream.concat(
                        values(sweep.family()).stream().map(ValueColumn::tex),
                        RootColumns.names(sweep.family()).stream()
                                .map(root -> "$" + root.charAt(0) + "_{" + root.substring(1) + "}$"))
                .toList();
    }

    @Override
    public List<String> texCells(TableRow row) {
        Certificate certificate = row.solution().certificate();
        List<String> cells = new ArrayList<>();
        for (ValueColumn column : values(sweep.family())) {
            cells.add(LatexNumbers.value(column.value().apply(certificate), digits()));
        }
        Problem problem = row.problem().orElseThrow();
        // All roots of a row are rounded at one place, set by the largest root, point or pole.
        Stream<BigDecimal> sizes = Stream.concat(
                row.roots().stream()
                        .flatMap(root -> root.disc().stream())
                        .flatMap(disc -> Stream.of(disc.re(), disc.im())),
                Stream.concat(
                                problem.points().stream(),
                                problem.poles().stream().map(Pole::at))
                        .map(point -> point.value(2))
                        .flatMap(point -> Stream.of(point.re(), point.im())));
        int places = LatexNumbers.places(sizes, digits());
        row.roots()
                .forEach(root -> cells.add("$"
                        + root.disc()
                                .map(disc -> LatexNumbers.complex(disc, places))
                                .orElse("\\infty") + "$"));
        return cells;
    }

    @Override
    public Map<String, String> sources(TableRow row) {
        return JsonLinesFormat.named(
                RootColumns.names(sweep.family()),
                row.roots().stream().map(RootColumns.Root::source).toList());
    }
}
