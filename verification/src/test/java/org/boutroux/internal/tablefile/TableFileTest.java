package org.boutroux.internal.tablefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Status;
import org.boutroux.table.Shard;
import org.boutroux.table.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer alone, on made-up rows, so that a file can be cut at every byte. */
class TableFileTest {
    private static final String TABLE = "0123456789abcdef";

    @TempDir
    Path folder;

    private static TableFile open(Path file) throws IOException {
        return TableFile.open(file, "head\n".repeat(TableFormat.of(file).headerLines()), TABLE, 2, Shard.WHOLE);
    }

    /** Two rows at each of two grid points. */
    private static Tally write(Path file) throws IOException {
        try (TableFile table = open(file)) {
            for (int point = table.resumeAt(); point < 2; point++) {
                table.append(StampedLine.of("failed Δ… ", new RowStamp(TABLE, Shard.WHOLE, point, 2, 0, 2)));
                table.append(StampedLine.of("certified-reduced ", new RowStamp(TABLE, Shard.WHOLE, point, 2, 1, 2)));
            }
            return table.finish();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "t.jsonl", "t.tex"})
    void aFileCutAtAnyByteIsFinished(String name) throws IOException {
        Path file = folder.resolve(name);
        write(file);
        byte[] whole = Files.readAllBytes(file);

        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(write(file).statuses()).isEqualTo(Map.of(Status.FAILED, 2, Status.CERTIFIED_REDUCED, 2));
            assertThat(file).hasBinaryContent(whole);
        }
    }

    @Test
    void theZerosOfAPowerCutAreWrittenOver() throws IOException {
        Path file = folder.resolve("t.csv");
        write(file);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(Arrays.copyOf(whole, whole.length - 60), 4096));

        assertThat(write(file).kept()).isEqualTo(2);
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void anEditedFileIsRefusedAtItsLine() throws IOException {
        Path file = folder.resolve("t.csv");
        write(file);
        String whole = Files.readString(file);
        List<String> lines = whole.lines().map(line -> line + "\n").toList();

        Map<String, Integer> edits = Map.of(
                whole.replaceFirst("certified-reduced", "certified"),
                3,
                whole.replace(lines.get(3), ""),
                4,
                whole + lines.get(4),
                6,
                whole + "my remark",
                6);
        for (Map.Entry<String, Integer> edit : edits.entrySet()) {
            Files.writeString(file, edit.getKey());
            assertThatThrownBy(() -> write(file)).hasMessageContaining("changed at line " + edit.getValue());
            assertThat(Files.readString(file)).isEqualTo(edit.getKey());
        }
    }

    @Test
    void aSecondWriterIsRefusedUntilTheFirstIsDone() throws IOException {
        Path file = folder.resolve("t.csv");
        try (TableFile first = open(file)) {
            assertThatThrownBy(() -> write(folder.resolve(".").resolve("t.csv")))
                    .hasMessageContaining("another run");
            assertThat(first.resumeAt()).isZero();
        }
        assertThat(write(file).rows()).isEqualTo(4);
    }
}
