package org.boutroux.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the first use of the library in a new JVM shows. */
class HostTest {
    @Test
    void aHostIsLeftAsItWasFoundAndNothingInItsFolderRuns(@TempDir Path folder, @TempDir Path logs)
            throws IOException, InterruptedException {
        for (String name : List.of(".\\AutoloadSymja", ".\\Autoload")) {
            Files.writeString(Files.createDirectory(folder.resolve(name)).resolve("init.m"), "Print(\"it ran\")\n");
        }
        Path said = logs.resolve("said");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dapfloat.memoryThreshold=128",
                        "-Dapfloat.defaultRadix=16",
                        "-cp",
                        classPath(),
                        HostApplication.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile());
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));

        Process host = java.start();
        try {
            assertThat(host.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            host.destroyForcibly();
        }

        assertThat(Files.readAllLines(said))
                .containsExactly("CERTIFIED", "threshold 128, radix 16", "thread context null", "hook true");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
