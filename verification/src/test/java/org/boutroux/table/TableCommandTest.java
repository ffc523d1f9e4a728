package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands' exit codes, refusals and pictures. In a command here, @ stands for a fresh folder. */
class TableCommandTest {
    @TempDir
    Path folder;

    private CliRun run(String command) {
        String[] words = command.split(" ", -1);
        for (int k = 0; k < words.length; k++) {
            words[k] = words[k].startsWith("@")
                    ? folder.resolve(words[k].substring(1)).toString()
                    : words[k];
        }
        return CliRun.of(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--out @t.csv|--vary",
                "--vary x=0:1:2|--out",
                "--vary x=0:1 --out @t.csv|FROM:TO:COUNT",
                "--vary x=0:0.1:1 --out @t.csv|steps of 0.1",
                "--vary x=1:1:3 --out @t.csv|equal ends",
                "--vary x=0:i:3 --out @t.csv|real",
                "--vary x=0:9^9^9^9:3 --out @t.csv|TO of",
                "--vary x=0:1:1000001 --out @t.csv|1000000",
                "--vary x=0:1:99999999999999999999 --out @t.csv|1000000",
                "--vary x=0:1:2 --vary y=0:1:2 --out @t.csv|neither",
                "--vary x=0:1:2 --vary y=1:2:1000000 --times [y] --out @t.csv|2000000 rows",
                "--vary x=0:1:2 --vary genus=1:2:2 --times [genus] --out @t.csv|column",
                "--vary x=0:1:2 --out @t.xlsx|.csv, .jsonl or .tex",
                "--vary x=0:1:2 --out @no/t.csv|folder",
                "--vary x=0:1:2 --out @t.csv --shard 0/2|count from 1",
                "--vary x=0:1:2 --out @t.csv --shard 3/2|count from 1",
                "--vary x=0:1:2 --out @t.csv --plot @p.gif|.svg",
                "--vary x=0:1:2 --out @t.csv --plot @no/p.svg|folder",
                "--vary x=0:1:2 --out @t.tex --plot @t.tex|another file",
                "--vary x=0:1:2 --out @t.csv --plot @p.svg --plot-kind pie|capacity, roots",
                "--vary x=0:1:2 --out @t.csv --plot @p.svg --shard 1/2|merge"
            })
    void badInputIsRefusedInOneLineBeforeAnyFileIsMade(String options, String named) {
        CliRun run = run("table --points [-1,1,x+i] " + options);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(named).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedRowExitsOneAlsoWhenItIsKeptOrMerged() {
        String command = "table --points [-1,x] --vary x=-1:1:2 --digits 10 --out @t.jsonl";

        assertThat(run(command).exit()).isEqualTo(1);
        assertThat(run(command).exit()).isEqualTo(1);
        assertThat(run("merge @t.jsonl --out @m.jsonl").exit()).isEqualTo(1);
        assertThat(run("verify @m.jsonl").exit()).isEqualTo(1);
    }

    @Test
    void verifyAcceptsAJsonLinesTableAndEachOfItsLines() throws IOException {
        assertThat(run("table --points [-1,1,i*x] --vary x=0:1/3:2 --digits 15 --out @t.jsonl")
                        .exit())
                .isZero();

        assertThat(run("verify @t.jsonl").exit()).isZero();
        for (String line : Files.readAllLines(folder.resolve("t.jsonl"))) {
            Files.writeString(folder.resolve("line.json"), line);
            assertThat(run("verify @line.json").exit()).isZero();
        }
    }

    @Test
    void aFinishedTableIsDrawnInEachWay() throws IOException {
        String line = "table --points [-1,1,i*y] --vary y=1:-1:3 --digits 10 --out @t.csv --plot @p.svg";
        String[][] kinds = {{"capacity", "capacity"}, {"roots", "Im d1"}, {"plane", "Im z"}, {"gap", "smallest gap"}};
        for (String[] kind : kinds) {
            assertThat(run(line + " --plot-kind " + kind[0]).exit()).isZero();
            assertThat(Files.readString(folder.resolve("p.svg"))).contains("<svg", kind[1], "genus drop");
        }

        run("table --points [-1,1,x+i*y] --vary x=0:1:2 --vary y=0:1:2 --digits 10 --out @map.csv --plot @p.svg");
        assertThat(Files.readString(folder.resolve("p.svg"))).contains("smallest gap", "Grey");
    }
}
