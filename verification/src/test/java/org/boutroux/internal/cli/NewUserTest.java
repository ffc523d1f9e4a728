package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What someone types who has not read the manual. */
class NewUserTest {
    private static final Path STORED = Path.of("src", "test", "resources", "released", "0.1.0");

    @TempDir
    Path folder;

    private CliRun table(String grid) {
        return CliRun.of(
                "table",
                "--points",
                "[-1, 1+x]",
                "--digits",
                "5",
                "--vary",
                grid,
                "--out",
                folder.resolve("t.csv").toString());
    }

    @Test
    void aTableSaysHowItReadItsGridAndWarnsOfMatlabsHabit() {
        assertThat(table("x=0:0.1:2").err().lines().findFirst())
                .contains("boutroux: x takes 2 values: 0, 0.1; warning: the form is FROM:TO:COUNT, so if you meant"
                        + " MATLAB's steps of 0.1, write x=0:2:21");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x=0:1:11 | x takes 11 values: 0, 0.1, …, 1",
                "x=0.1:0.9:9 | x takes 9 values: 0.1, 0.2, …, 0.9",
                "x=1:0:3 | x takes 3 values: 1, 0.5, 0",
                "x=pi:pi:1 | x takes 1 value: pi"
            })
    void anOrdinaryGridGetsNoWarning(String grid, String said) {
        assertThat(GridWording.describe(grid)).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"x=0:0.1:1, x=0:1:11", "x=0.1:0.1:0.9, x=0.1:0.9:9", "x=1:-0.3:0, x=1:0.1:4"})
    void aRefusedMatlabRangeIsTranslated(String typed, String meant) {
        table(typed).refused("write " + meant);
    }

    @Test
    void outSaysWhatItWroteAndItsFolderStandsForItsResult() {
        String out = folder.resolve("new/segment").toString();

        assertThat(CliRun.of("certify", "--points", "[-1, 1]", "--out", out).err())
                .contains("wrote result.json, report.html and the pictures critical-graph* in " + out);
        assertThat(CliRun.of("verify", out).out()).startsWith("VERIFIED");
        assertThat(CliRun.of("solve", "--problem", out).exit()).isZero();
        assertThat(CliRun.of("export", out, "--format", "Octave").out())
                .isNotEmpty()
                .isEqualTo(CliRun.of("export", out, "--format", "matlab").out());
        CliRun.of("verify", folder.toString()).refused("is a folder with no result.json");
    }

    @Test
    void aRunThatIsStoppedLeavesNoFolder() {
        String out = folder.resolve("new/long").toString();

        CliRun run = CliRun.of(
                "certify", "--points", "[-1, 1, 2i, 3+i]", "--digits", "20000", "--timeout", "0.5", "--out", out);

        assertThat(run.err()).contains("stopped unfinished");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeTheWork() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        for (Path out : new Path[] {file, file.resolve("below"), folder.resolve("n".repeat(300))}) {
            CliRun.of("solve", "--points", "[-1, 1]", "--out", out.toString()).refused("cannot use");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table.csv", "table.tex"})
    void verifySaysWhichTablesItCanVerify(String name) {
        CliRun.of("verify", STORED.resolve(name).toString()).refused("this is a table", "--out NAME.jsonl");
    }

    @Test
    void aFileInThePlaceOfAListGetsItsOption() {
        CliRun.of("solve", "--points", "file.txt").refused("give it with --points-file");
        CliRun.of("solve", "--points", "five.json").refused("give it with --problem");
        CliRun.of("solve", "points.csv").refused("give it with --points-file");
        CliRun.of("solve", "--points-file", "[-1, 1]").refused("give a list with --points");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--points-file | ```/-1/1/2i/```",
                "--points-file | ```csv/x,y/-1,0/1,0/0,2/```/",
                "--points-file | ~~~~ matlab/e = [-1, 1, 2i];/~~~~/",
                "--problem | ```json/{\"points\": [-1, 1, \"2i\"]}/```/"
            })
    void aMarkdownFenceIsPassedOver(String option, String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("pasted"), lines.replace('/', '\n'));

        assertThat(CliRun.of("solve", option, file.toString(), "--json").json().at("/problem"))
                .isEqualTo(CliRun.of("solve", "--points", "[-1, 1, 2i]", "--json")
                        .json()
                        .at("/problem"));
    }
}
