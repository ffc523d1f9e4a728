package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.table.Csv.FINE;
import static org.boutroux.table.Csv.column;
import static org.boutroux.table.Csv.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of equilibrium measures, against closed forms. */
class EquilibriumTablesTest {
    private static final String QUARTIC = "table --equilibrium --potential x^4/4+t*x^2/2 ";

    @TempDir
    Path folder;

    private Path run(String name, String command) {
        Path file = folder.resolve(name);
        CliRun run = CliRun.of((command + " --out " + file).split(" "));
        assertThat(run.exit()).as(run.err()).isZero();
        return file;
    }

    private static void assertEnd(CSVRecord row, String name, BigDecimal truth) {
        assertThat(new Interval(number(row, name), number(row, "end_rad")).contains(truth))
                .as(name)
                .isTrue();
        assertThat(number(row, "end_rad")).isLessThan(new BigDecimal("1e-50"));
    }

    @Test
    void theTableStaysOnTheTrueMeasureAsOneCutSplits() throws IOException {
        List<CSVRecord> rows =
                Csv.rows(run("quartic.csv", QUARTIC + "--vary t=0:-6:3 --plot " + folder.resolve("support.svg")));

        assertThat(column(rows, "status")).containsOnly("certified");
        assertThat(column(rows, "cuts")).containsExactly("1", "2", "2");
        // b⁴ = 16/3 at t = 0, and below t = −2 the cuts are ±[√(−t − 2), √(2 − t)].
        assertEnd(
                rows.get(0),
                "to1",
                BigDecimal.valueOf(16)
                        .divide(BigDecimal.valueOf(3), FINE)
                        .sqrt(FINE)
                        .sqrt(FINE));
        assertThat(rows.get(0).get("from2")).isEmpty();
        assertEnd(rows.get(1), "to1", BigDecimal.ONE.negate());
        assertEnd(rows.get(2), "from2", BigDecimal.valueOf(2));
        assertEnd(rows.get(2), "to2", BigDecimal.valueOf(8).sqrt(FINE));
        assertThat(new Interval(number(rows.get(2), "mass1"), number(rows.get(2), "mass_rad"))
                        .contains(new BigDecimal("0.5")))
                .isTrue();
        assertThat(folder.resolve("support.svg"))
                .content()
                .contains("soft edge")
                .doesNotContain("hard edge");
    }

    @Test
    void anInvalidMemberFailsAloneAndTheEnergyIsTheSemicircles() throws IOException {
        Path file = folder.resolve("gauss.csv");
        Tally tally = Tables.write(EquilibriumSweep.of("t*x^2", "[-inf, inf]", "1", 20, "t=-0.5:0.5:2"), file);
        List<CSVRecord> rows = Csv.rows(file);

        assertThat(tally.failed()).isOne();
        assertThat(rows.get(0).get("reason")).contains("does not confine");
        assertThat(new Interval(number(rows.get(1), "energy"), number(rows.get(1), "energy_rad"))
                        .contains(new BigDecimal("0.75")))
                .isTrue();
    }

    @Test
    @Tag("sweep")
    void everyFormatShardsAndResumes() throws IOException {
        String command =
                "table --equilibrium --potential t*x --on [-1,1] --mass m --digits 10 --vary t=1:3:2 --vary m=1:2:2";
        for (String format : List.of(".csv", ".jsonl", ".tex")) {
            String whole = Files.readString(run("whole" + format, command));
            Path merged = folder.resolve("merged" + format);
            Tables.merge(
                    List.of(run("2" + format, command + " --shard 2/2"), run("1" + format, command + " --shard 1/2")),
                    merged);
            assertThat(merged).hasContent(whole);
            Files.writeString(merged, whole.substring(0, whole.length() * 7 / 8));
            assertThat(run("merged" + format, command)).hasContent(whole);
        }
        assertThat(CliRun.of("verify", folder.resolve("whole.jsonl").toString()).exit())
                .isZero();
        // The right edge is soft for t > 2m, at 4m/t − 1.
        assertThat(folder.resolve("whole.tex")).content().contains("cuts", "$b_{1}$ = $0.333333333$");
        run("whole.csv", command + " --plot-kind edges --plot " + folder.resolve("edges.svg"));
        assertThat(folder.resolve("edges.svg")).content().contains("number of hard edges");
    }

    @Test
    void optionsOfTheOtherKindAreRefused() {
        String rest = "--vary t=0:1:2 --out " + folder.resolve("t.csv");
        CliRun.of((QUARTIC + "--all " + rest).split(" ")).refused("--equilibrium and --all");
        CliRun.of((QUARTIC + "-L 1 " + rest).split(" ")).refused("--equilibrium and --stagnation");
        CliRun.of((QUARTIC + "--plot " + folder.resolve("p.svg") + " --plot-kind gap " + rest).split(" "))
                .refused("support, cuts or edges");
        CliRun.of(("table --points [0,1,t] --mass 2 " + rest).split(" ")).refused("--mass goes with --equilibrium");
    }
}
