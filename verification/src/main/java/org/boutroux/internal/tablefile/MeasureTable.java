package org.boutroux.internal.tablefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.flow.Progress;
import org.boutroux.internal.pipeline.TierRun;
import org.boutroux.internal.sweep.GridWalk;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.boutroux.table.EquilibriumSweep;
import org.boutroux.table.Grid;

/**
 * A table of equilibrium measures. Each row is found on its own, so there is no branch to leave. A row fails unless its measure is
 * proved to be the minimiser.
 *
 * @param mostCuts the number of cuts that have columns
 */
record MeasureTable(EquilibriumSweep sweep, int mostCuts) implements TablePlan {
    /** Part of every such table's identity. Raise it when rows change in meaning, so that old and new are never mixed. */
    private static final String VERSION = "boutroux-measures/1";

    /**
     * With c cuts, N hard edges and finite poles of total order K, S has the degree R + N + K − 1 − c. The integral of √Q over each
     * of the c − 1 gaps is 0, so each holds a root of S or a pole. Hence 2c ≤ R + N + 2K, and N is at most the set's finite ends.
     */
    static MeasureTable of(EquilibriumSweep sweep) {
        EquilibriumFamily family = sweep.family();
        Singularities field =
                Singularities.ofPotential(List.of(), family.potential().text(), "1", family.parameters());
        long walls = family.set().stream()
                .flatMap(ends -> Stream.concat(ends.from().stream(), ends.to().stream()))
                .count();
        return new MeasureTable(sweep, Math.max(1, (field.times().size() - 1 + (int) walls) / 2 + field.poleDegree()));
    }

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
        return List.of(
                VERSION,
                sweep.family().potential(),
                sweep.family().set(),
                sweep.family().mass(),
                grids(),
                digits());
    }

    @Override
    public IntFunction<List<Supplier<TableRow>>> rows(Consumer<Problem> admit, Progress progress) {
        return point -> List.of(() -> row(point, admit));
    }

    private TableRow row(int point, Consumer<Problem> admit) {
        Optional<Problem> problem = Optional.empty();
        Solution solution;
        try {
            EquilibriumProblem member = sweep.family().at(ParameterValues.exact(grids(), point));
            problem = Optional.of(member.problem());
            admit.accept(member.problem());
            Result result = new TierRun(0, Progress.NONE, false).of(member, digits());
            problem = Optional.of(result.problem());
            solution = result.solution()
                    .measure()
                    .flatMap(Measure::reason)
                    .map(reason -> Solution.failed(
                            "what was found is not proved to be the equilibrium measure, because " + reason))
                    .orElse(result.solution());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            solution = Solution.failed(GridWalk.reason(e));
        }
        return new TableRow(ParameterValues.at(grids(), point, digits()), problem, solution, 0, List.of(), "");
    }

    @Override
    public boolean follows() {
        return false;
    }

    @Override
    public boolean everyBranch() {
        return false;
    }

    @Override
    public String countName() {
        return "cuts";
    }

    @Override
    public int count(TableRow row) {
        return values(row).support().size();
    }

    private static Measure.Values values(TableRow row) {
        return row.solution().measure().orElseThrow().provedValues();
    }

    @Override
    public List<String> csvNames() {
        List<String> names = new ArrayList<>(List.of("energy", "energy_rad", "constant", "constant_rad"));
        IntStream.rangeClosed(1, mostCuts).forEach(k -> names.addAll(List.of("from" + k, "to" + k, "mass" + k)));
        names.addAll(List.of("end_rad", "mass_rad"));
        return names;
    }

    @Override
    public List<String> csvCells(TableRow row) {
        Measure.Values values = values(row);
        List<String> cells = new ArrayList<>(CsvFormat.cells(values.energy()));
        cells.addAll(CsvFormat.cells(values.constant()));
        values.support().stream()
                .flatMap(cut -> Stream.of(cut.from(), cut.to(), cut.mass()))
                .forEach(ball -> cells.add(Digits.exact(ball.mid())));
        cells.addAll(Collections.nCopies(3 * (mostCuts - values.support().size()), ""));
        cells.add(widest(ends(values)));
        cells.add(widest(values.support().stream().map(Measure.Cut::mass)));
        return cells;
    }

    private static Stream<Interval> ends(Measure.Values values) {
        return values.support().stream().flatMap(cut -> Stream.of(cut.from(), cut.to()));
    }

    private static String widest(Stream<Interval> balls) {
        return Digits.exact(
                balls.map(Interval::rad).max(Comparator.naturalOrder()).orElseThrow());
    }

    @Override
    public List<String> texNames() {
        List<String> names = new ArrayList<>(List.of("energy"));
        IntStream.rangeClosed(1, mostCuts).forEach(k -> names.addAll(List.of("$a_{" + k + "}$", "$b_{" + k + "}$")));
        return names;
    }

    /** All ends of a row are rounded at one place, set by the largest. */
    @Override
    public List<String> texCells(TableRow row) {
        int places = LatexNumbers.places(ends(values(row)).map(Interval::mid), digits());
        return Stream.concat(
                        Stream.of(LatexNumbers.value(values(row).energy(), digits())),
                        ends(values(row)).map(end -> "$" + LatexNumbers.rounded(end, places) + "$"))
                .toList();
    }

    @Override
    public Map<String, String> sources(TableRow row) {
        return Map.of();
    }
}
