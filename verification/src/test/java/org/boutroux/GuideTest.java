package org.boutroux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs docs/guide.md by examples/run-guide: what it quotes must be printed, and each of its pictures made. */
@Tag("sweep")
@DisabledOnOs(OS.WINDOWS)
class GuideTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String PATH = System.getenv().getOrDefault("PATH", "");

    @TempDir
    Path folder;

    @Test
    void theGuideQuotesWhatItsCommandsPrint() throws Exception {
        Optional<String> python = pythonFolder();
        assumeTrue(python.isPresent(), "no python3 on PATH has mpmath");
        String output = run(python.get());
        String guide = Files.readString(ROOT.resolve("docs/guide.md"));

        List<String> quoted = found("(?ms)^```text\\R(.*?)^```", guide).stream()
                .flatMap(String::lines)
                .map(GuideTest::spaced)
                .filter(line -> !line.isEmpty() && !line.equals("[…]"))
                .toList();
        assertThat(quoted).isNotEmpty();
        List<String> missing = new ArrayList<>();
        int from = 0;
        for (String line : quoted) {
            int at = output.indexOf(line, from);
            if (at < 0) {
                missing.add(line);
            } else {
                from = at + line.length();
            }
        }
        assertThat(missing)
                .as("quoted, but not printed in that order in%n%s%n", output)
                .isEmpty();
        assertThat(found("\\]\\(images/([^)]*)\\)", guide))
                .isNotEmpty()
                .allSatisfy(picture -> assertThat(folder.resolve("made").resolve(picture))
                        .content()
                        .startsWith("<svg"));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Columns and line breaks are not compared. */
    private static String spaced(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static Optional<String> pythonFolder() throws IOException, InterruptedException {
        for (String place : PATH.split(File.pathSeparator, -1)) {
            Path python = Path.of(place, "python3");
            if (Files.isExecutable(python)
                    && new ProcessBuilder(python.toString(), "-c", "import mpmath")
                                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                                    .start()
                                    .waitFor()
                            == 0) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** In a copy of the checkout whose launcher runs the classes under test. */
    private String run(String pythonFolder) throws IOException, InterruptedException {
        for (String file : List.of("examples/run-guide", "docs/guide.md")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), folder.resolve(file));
        }
        Path launcher = Files.writeString(
                folder.resolve("boutroux"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC org.boutroux.internal.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = new ProcessBuilder("sh", "examples/run-guide", "made")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "PATH",
                        pythonFolder + File.pathSeparator + PATH,
                        "LC_ALL",
                        "C.UTF-8"));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return spaced(output);
    }
}
