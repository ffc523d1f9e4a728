package org.boutroux.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutroux.internal.cli.CliRun;

/** What each release offered and stored: a folder each, whose files are never edited or made again. */
final class Releases {
    private Releases() {}

    static List<Path> folders() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src", "test", "resources", "released"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** The files of one release whose whole name matches, of which there must be some. */
    static List<Path> files(Path release, String regex) throws IOException {
        try (Stream<Path> files = Files.list(release)) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().matches(regex))
                    .sorted()
                    .toList();
            assertThat(found).as(regex).isNotEmpty();
            return found;
        }
    }

    static List<Path> files(String regex) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path release : folders()) {
            found.addAll(files(release, regex));
        }
        return found;
    }

    /** The output of a command that must succeed. A list stands for its members. */
    static String boutroux(Object... args) {
        CliRun run = CliRun.of(Stream.of(args)
                .<Object>flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(Object::toString)
                .toArray(String[]::new));
        assertThat(run.exit())
                .as("%s: %s%s", List.of(args), run.out(), run.err())
                .isZero();
        return run.out();
    }
}
