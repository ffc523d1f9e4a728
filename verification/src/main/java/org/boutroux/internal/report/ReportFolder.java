package org.boutroux.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutroux.internal.files.AtomicFile;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.result.Result;

/** Writes result.json, the critical graph of each solution, and report.html into one folder. */
public final class ReportFolder {
    private static final String STEM = "critical-graph";
    private static final String REPORT = "report.html";
    private static final Pattern LINK = Pattern.compile("href=\"(" + STEM + "(-[0-9]+)?\\.(svg|png|tex|json))\"");

    private ReportFolder() {}

    /** Checks that the folder can be made and written, so that long work need not be done in vain. Leaves nothing. */
    public static void checkWritable(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (Files.notExists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.readAttributes(existing, BasicFileAttributes.class).isDirectory()) {
            throw new NotDirectoryException(folder.toString());
        }
        if (!Files.isWritable(existing)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    /**
     * Writes each file atomically. The result goes first, so that no trouble with a picture can lose it.
     *
     * @param command the command line that gives this result
     * @return a line for each thing that had to be left out, such as the labels of a PNG on a machine with no fonts
     */
    public static List<String> write(Result result, Path folder, String command) throws IOException {
        checkWritable(folder);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        AtomicFile.write(folder.resolve("result.json"), ResultJson.write(result));
        removeEarlierReport(folder);
        Set<String> warnings = new LinkedHashSet<>();
        List<Optional<SolutionFigure>> figures = new ArrayList<>();
        for (int k = 0; k < result.solutions().size(); k++) {
            var values = result.solutions().get(k).values();
            String stem = result.solutions().size() == 1 ? STEM : STEM + "-" + (k + 1);
            figures.add(
                    values.isPresent()
                            ? Optional.of(
                                    SolutionFigure.write(result.problem(), values.get(), folder, stem, warnings::add))
                            : Optional.empty());
        }
        AtomicFile.write(folder.resolve(REPORT), HtmlReport.render(result, figures, command));
        return List.copyOf(warnings);
    }

    /** A picture of an earlier result must not pass for one of this result. Only what that report links is removed. */
    private static void removeEarlierReport(Path folder) throws IOException {
        Path report = folder.resolve(REPORT);
        if (!Files.isRegularFile(report)) {
            return;
        }
        List<String> linked;
        try (var lines = Files.lines(report, StandardCharsets.ISO_8859_1)) {
            linked = lines.map(LINK::matcher)
                    .flatMap(Matcher::results)
                    .map(link -> link.group(1))
                    .toList();
        }
        for (String name : linked) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(report);
    }
}
