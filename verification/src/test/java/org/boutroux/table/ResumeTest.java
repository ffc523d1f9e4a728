package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.flow.Progress;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.problem.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table that is stopped, in any way, resumes to the bytes of an unbroken run; and no other file is harmed. */
class ResumeTest {
    private static final Sweep SMALL = Sweep.of("[-1, 1, x+i*y]", "[1]", 0, 12, "x=0:1:2", "y=0:1:2");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "tex"})
    void aCutFileResumes(String extension) throws IOException {
        Path file = folder.resolve("t." + extension);
        Tally unbroken = Tables.write(SMALL, file);
        byte[] whole = Files.readAllBytes(file);

        for (int eighths = 0; eighths <= 8; eighths += eighths < 1 ? 1 : 2) {
            Files.write(file, Arrays.copyOf(whole, whole.length * eighths / 8));
            assertThat(Tables.write(SMALL, file).statuses()).isEqualTo(unbroken.statuses());
            assertThat(file).hasBinaryContent(whole);
        }
        assertThat(Tables.write(SMALL, file).kept()).isEqualTo(4);
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void aKilledProcessAndAFullDiskResumeToTheSameBytes() throws IOException, InterruptedException {
        Path shell = Path.of("/bin/sh");
        assumeTrue(Files.isExecutable(shell));
        Path whole = folder.resolve("whole.csv");
        Path broken = folder.resolve("broken.csv");
        assertThat(CliRun.of(arguments(whole)).exit()).isZero();

        // A limit on the size of files refuses a write in the middle of a row, as a full disk does.
        Process full = start(List.of(shell.toString(), "-c", "ulimit -f 2 && exec \"$@\"", "sh"), broken);
        String said = new String(full.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(full.waitFor()).isNotZero();
        assertThat(said)
                .contains("the same command resumes")
                .startsWith("boutroux: x takes 60 values")
                .hasLineCount(2);
        long cut = Files.size(broken);
        assertThat(cut).isBetween(1L, Files.size(whole) / 4);

        Process killed = start(List.of(), broken);
        try {
            while (killed.isAlive() && Files.size(broken) <= cut) {
                Thread.sleep(1);
            }
        } finally {
            killed.destroyForcibly().waitFor();
        }

        CliRun resumed = CliRun.of(arguments(broken));
        assertThat(resumed.err()).contains("kept from an earlier run");
        assertThat(broken).hasSameBinaryContentAs(whole);
    }

    private static String[] arguments(Path out) {
        return new String[] {"table", "--points", "[-1,1,x+i]", "--vary", "x=0:3:60", "--out", out.toString()};
    }

    private static Process start(List<String> prefix, Path out) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:ActiveProcessorCount=3"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.boutroux.internal.cli.Main"));
        command.addAll(List.of(arguments(out)));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    @Test
    void anInterruptLeavesOnlyGoodRows() throws IOException {
        Sweep sweep = Sweep.of("[-1, 1, x+i]", "[1]", 0, 12, "x=0:1:4");
        Path file = folder.resolve("t.csv");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Tables.write(sweep, file)).isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Tables.write(sweep, file).failed()).isZero();
    }

    @Test
    void anotherTablesFileIsRefusedUnchanged() throws IOException {
        Path file = folder.resolve("t.csv");
        Tables.write(SMALL, file);
        byte[] before = Files.readAllBytes(file);

        List<Sweep> others = List.of(
                Sweep.of("[-1, 2, x+i*y]", "[1]", 0, 12, "x=0:1:2", "y=0:1:2"),
                Sweep.of("[-1, 1, x+i*y]", "[2]", 0, 12, "x=0:1:2", "y=0:1:2"),
                Sweep.of("[-1, 1, x+i*y]", "[1]", 0, 13, "x=0:1:2", "y=0:1:2"),
                Sweep.of("[-1, 1, x+i*y]", "[1]", 0, 12, "x=0:1:2", "y=0:2:2"),
                new Sweep(SMALL.family(), SMALL.grids(), 12, false, 2),
                SMALL.everyBranch());
        for (Sweep other : others) {
            assertThatThrownBy(() -> Tables.write(other, file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("another table");
        }
        assertThatThrownBy(() -> Tables.write(SMALL, new Shard(1, 2), file, Progress.NONE))
                .hasMessageContaining("the whole table, not shard 1/2");
        assertThat(file).hasBinaryContent(before);

        Sweep respelt = Sweep.of("{-1, 2/2, x + I y}", "[1.0]", 0, 12, "x = 0:1.0:2", "y=0:1:2");
        assertThat(Tables.write(respelt, file).kept()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jsonl", "tex"})
    void aFileThatIsNoTableIsRefusedUnchanged(String extension) throws IOException {
        Path file = folder.resolve("notes." + extension);
        for (String text : List.of("my notes", "my notes\n", "\n", "x,y\n1,2\n", "{\"format\":\"other\"}")) {
            Files.writeString(file, text);
            assertThatThrownBy(() -> Tables.write(SMALL, file)).hasMessageContaining("left as it is");
            assertThat(Files.readString(file)).isEqualTo(text);
        }
    }
}
