package org.boutroux.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.released.Releases.boutroux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A table that a release stored still verifies, merges and resumes. Its options are in table.args. */
class ReleasedTablesTest {
    @TempDir
    Path scratch;

    static List<Path> releases() throws IOException {
        return Releases.folders();
    }

    static List<Path> tables() throws IOException {
        return Releases.files("table\\.(csv|jsonl|tex)");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsRowsVerify(Path release) {
        assertThat(boutroux("verify", release.resolve("table.jsonl"))).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsShardsMergeToTheWholeTable(Path release) throws IOException {
        List<Path> shards = new ArrayList<>();
        for (Path shard : Releases.files(release, "part-.*\\.csv")) {
            shards.add(Files.copy(shard, scratch.resolve(shard.getFileName())));
        }
        Path merged = scratch.resolve("merged.csv");

        boutroux("merge", shards, "--out", merged);

        assertThat(merged).hasSameBinaryContentAs(release.resolve("table.csv"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aNewTableHasTheSameColumns(Path release) throws IOException {
        Path fresh = scratch.resolve("new.csv");

        boutroux("table", Files.readAllLines(release.resolve("table.args")), "--out", fresh);

        assertThat(Files.readAllLines(fresh).get(0))
                .isEqualTo(Files.readAllLines(release.resolve("table.csv")).get(0));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void anUnfinishedTableResumes(Path stored) throws IOException {
        List<String> lines = List.of(Files.readString(stored).split("(?<=\n)"));
        String kept = String.join("", lines.subList(0, lines.size() - 3));
        Path file = Files.writeString(scratch.resolve(stored.getFileName()), kept);

        boutroux("table", Files.readAllLines(stored.resolveSibling("table.args")), "--out", file);

        assertThat(Files.readString(file)).startsWith(kept).hasLineCount(lines.size());
    }
}
