package org.boutroux.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "the old and longer text");
        AtomicFile.write(file, "Δ");
        assertThat(Files.readString(file)).isEqualTo("Δ");
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void namesTheUsersFileWhenItFails() {
        Path file = folder.resolve("missing").resolve("result.json");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, ""))
                .withMessage(file + ": its folder does not exist");
    }
}
