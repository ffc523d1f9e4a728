package org.boutroux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README and the manual tell users to type, each in a process of its own. */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Demands exit code 0 and returns both streams. */
    private String run(String classPath, List<String> command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", classPath);
        builder.environment().put("JAVA", JAVA);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
        return output;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theReadmesFirstCommandRuns() throws Exception {
        runReadme(1);
    }

    @Test
    @Tag("sweep")
    @DisabledOnOs(OS.WINDOWS)
    void allTheReadmesCommandsRun() throws Exception {
        runReadme(Integer.MAX_VALUE);
    }

    private void runReadme(int most) throws Exception {
        Path launcher = Files.writeString(
                folder.resolve("boutroux"),
                "#!/bin/sh\nexec \"$JAVA\" " + String.join(" ", QUICK) + " org.boutroux.internal.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        for (String shipped : List.of("examples", "tables")) {
            copy(shipped);
        }
        List<String> commands = blocks("README.md", "sh").stream()
                .flatMap(block -> block.replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./boutroux"))
                .limit(most)
                .toList();
        StringBuilder output = new StringBuilder();
        for (String command : commands) {
            output.append(run(CLASS_PATH, List.of("sh", "-c", command)));
        }
        assertThat(output).contains("1.15216197314055079259").doesNotContain("SLF4J", "StatusLogger", "\tat ");
    }

    private void copy(String shipped) throws IOException {
        if (Files.isDirectory(ROOT.resolve(shipped))) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(shipped))) {
                for (Path file : files.toList()) {
                    Files.copy(file, folder.resolve(ROOT.relativize(file)));
                }
            }
        }
    }

    private String compileAndRun(String name, String classPath) throws Exception {
        String source = blocks("docs/library.md", "java").stream()
                .filter(block -> block.contains("class " + name))
                .findFirst()
                .orElseThrow();
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, file.toString()))
                .isZero();
        List<String> command = new ArrayList<>(QUICK);
        command.add(0, JAVA);
        command.add(name);
        return run(folder + File.pathSeparator + classPath, command);
    }

    @Test
    void theLibraryExampleCertifiesInSilence() throws Exception {
        assertThat(compileAndRun("Capacity", CLASS_PATH))
                .startsWith("certified: 1.15216197314055079259")
                .hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Capacity.java", "Capacity.class");
    }

    @Test
    void theDoubleTierNeedsNeitherApfloatNorSymja() throws Exception {
        String classPath = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> entry.contains("solver-double") || entry.contains("hipparchus-core"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(compileAndRun("Estimate", classPath)).startsWith("1.152161973140");
        for (String pom : List.of("pom.xml", "solver-double/pom.xml")) {
            assertThat(XPathFactory.newDefaultInstance()
                            .newXPath()
                            .evaluate(
                                    "/project/dependencies/dependency[not(scope = 'test')]/artifactId"
                                            + "[. != 'jspecify' and . != 'hipparchus-core']",
                                    DocumentBuilderFactory.newDefaultInstance()
                                            .newDocumentBuilder()
                                            .parse(ROOT.resolve(pom).toFile())))
                    .isEmpty();
        }
    }
}
