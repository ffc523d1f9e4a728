package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.flow.Progress;
import org.boutroux.problem.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merged shards are the unsharded file, and merge names whatever keeps them from being so. */
class ShardTest {
    /** It has drops, an invalid point, and lines that the shards cut in the middle. */
    private static final Sweep PLANE = Sweep.of("[-1, 1, x+i*y]", "[1]", 0, 12, "x=0:1:2", "y=-1:1:3");

    private static final Sweep CHEAP = Sweep.of("[-1, x]", "[1]", 0, 10, "x=1:8:8");

    @TempDir
    Path folder;

    /** The shards, last first. */
    private List<Path> shards(Sweep sweep, int count, String suffix) throws IOException {
        List<Path> parts = new ArrayList<>();
        for (int k = count; k >= 1; k--) {
            Path part = folder.resolve(k + suffix);
            Tables.write(sweep, new Shard(k, count), part, Progress.NONE);
            parts.add(part);
        }
        return parts;
    }

    private void assertMergesToTheWhole(Sweep sweep, int count, String extension) throws IOException {
        Path whole = folder.resolve("whole" + extension);
        Path merged = folder.resolve("merged" + extension);
        Tally tally = Tables.write(sweep, whole);

        assertThat(Tables.merge(shards(sweep, count, extension), merged)).isEqualTo(tally);
        assertThat(merged).hasSameBinaryContentAs(whole);
    }

    @ParameterizedTest
    @CsvSource({"4,.csv", "3,.jsonl", "8,.tex", "9,.csv", "7,.jsonl"})
    void mergedShardsEqualTheWhole(int count, String extension) throws IOException {
        assertMergesToTheWhole(PLANE, count, extension);
    }

    @Test
    void soDoThoseOfEveryBranch() throws IOException {
        Sweep sweep = Sweep.of("[-1+i, -1-i, 0.4+0.2i, x-i, 1+i]", "[1]", 1, 10, "x=1:2:2");
        assertMergesToTheWhole(sweep.everyBranch(), 2, ".csv");
    }

    private void assertRefused(List<Path> parts, String... named) {
        Path out = folder.resolve("out.csv");
        assertThatThrownBy(() -> Tables.merge(parts, out))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(named)
                .hasMessageNotContaining("\n");
        assertThat(out).doesNotExist();
    }

    private List<Path> files(String... names) {
        return List.of(names).stream().map(folder::resolve).toList();
    }

    @Test
    void eachFaultyPartIsNamed() throws IOException {
        shards(CHEAP, 4, ".csv");
        shards(CHEAP, 2, "of2.csv");
        shards(Sweep.of("[-2, x]", "[1]", 0, 10, "x=1:8:8"), 4, "other.csv");
        Files.copy(folder.resolve("2.csv"), folder.resolve("copy.csv"));
        String third = Files.readString(folder.resolve("3.csv"));
        Files.writeString(folder.resolve("torn.csv"), third.substring(0, third.length() - 5));
        Files.writeString(folder.resolve("edited.csv"), third.replace("\n6,certified,0,1.75", "\n6,certified,0,1.76"));
        Files.writeString(folder.resolve("blank.csv"), third.substring(0, third.indexOf('\n') + 1));

        assertRefused(files("1.csv", "2.csv", "4.csv"), "shard 3/4 is missing");
        assertRefused(files("2.csv"), "shards 1/4, 3/4 to 4/4 are missing");
        assertRefused(files("1.csv", "2.csv", "copy.csv", "3.csv", "4.csv"), "2/4 is repeated", "2.csv", "copy.csv");
        assertRefused(files("1other.csv", "2.csv", "3.csv", "4.csv"), "1other.csv is foreign", "1/4 is missing");
        assertRefused(files("1.csv", "2.csv", "2of2.csv"), "2of2.csv is foreign: it is shard 2/2");
        assertRefused(files("1.csv", "2.csv", "torn.csv", "4.csv"), "torn.csv (shard 3/4) is unfinished, with 1 of 2");
        assertRefused(files("1.csv", "2.csv", "edited.csv", "4.csv"), "edited.csv was changed at line 3");
        assertRefused(files("1.csv", "2.csv", "blank.csv", "4.csv"), "blank.csv is unfinished", "3/4 is missing");
        assertRefused(files("1.csv", "2.csv", "3.csv", "4.csv", "none.csv"), "none.csv is missing");
    }

    @Test
    void mergeOverwritesNoPart() throws IOException {
        List<Path> parts = shards(CHEAP, 2, ".csv");
        byte[] before = Files.readAllBytes(parts.get(0));

        assertThatThrownBy(() -> Tables.merge(parts, parts.get(0))).hasMessageContaining("holds shard 2/2");
        assertThat(parts.get(0)).hasBinaryContent(before);
    }

    @Test
    void aHugeOrForgedPartIsRefusedWithoutBeingReadWhole() throws IOException {
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(100_000_000);
        }
        Path forged = folder.resolve("forged.csv");
        Files.writeString(forged, "x,row_id\n1,t0123456789abcdef:1/9999999:1/1:00000000:1/9999999\n");

        assertRefused(List.of(huge, forged, folder), "huge.csv is foreign", "forged.csv is foreign", "ordinary file");
    }
}
