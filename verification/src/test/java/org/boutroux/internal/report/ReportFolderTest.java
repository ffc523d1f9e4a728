package org.boutroux.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.Boutroux;
import org.boutroux.ReferenceCase;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
    private static final Problem STAR = Problem.of("[1, exp(2*pi*i/3), exp(4*pi*i/3)]", "[1]", 0);

    @TempDir
    Path folder;

    @Test
    void aCertifiedFolderIsWholeAndOffline() throws IOException {
        Result result = new Boutroux().certify(STAR, 40);
        String page = write(result);
        assertThat(files())
                .containsExactly(
                        "critical-graph.json",
                        "critical-graph.png",
                        "critical-graph.svg",
                        "critical-graph.tex",
                        "report.html",
                        "result.json");
        assertThat(new Boutroux().verify(Boutroux.read(folder.resolve("result.json"))))
                .isEmpty();
        // The capacity is 4^(−1/3), short and then whole.
        assertThat(page)
                .contains("certified to 40 digits", "0.629960524947436582383605…", "Symbolic check", "The two tiers")
                .contains("<code>0.6299605249474365823836053036391141752851", "Newton in Apfloat", "not certified")
                .doesNotContainPattern("(src|href)=\"[a-z]*:?//|url\\(|@import");
        JsonNode graph = new ObjectMapper()
                .readTree(folder.resolve("critical-graph.json").toFile());
        assertThat(graph.get("certified").asBoolean()).isFalse();
        assertThat(graph.get("arcs"))
                .hasSize(3)
                .allSatisfy(arc -> assertThat(arc.get("mass").asDouble()).isCloseTo(1 / 3.0, within(1e-12)));
    }

    @Test
    void doublesAloneClaimNothing() throws IOException {
        assertThat(write(new Boutroux().solve(STAR)))
                .contains("Nothing is proved", "Nothing here is certified", ">estimate<")
                .doesNotContain("±", ">exact<", "does not drop", "Symbolic check");
    }

    @Test
    void aNearDropGetsAnInsetFromTheCertifiedDigits() throws IOException {
        Problem rectangle = Problem.of("[1+1e-30+i, -1-1e-30+i, -1-1e-30-i, 1+1e-30-i]", "[1]", 0);
        assertThat(write(new Boutroux().certify(rectangle, 50)))
                .containsSubsequence(
                        "Near a genus drop",
                        "d₁ and d₂ are only about 4.6e−16 apart",
                        "proved to be distinct",
                        "The problem",
                        "had the genus wrong",
                        "given up");
        // The roots are at ±2.3e-16, and an inset is three times as wide as its cluster, to one digit.
        assertThat(folder.resolve("critical-graph.tex")).content().contains("{A: 10\\textsuperscript{$-$15} across}");
    }

    @Test
    void aReducedFormMarksWhatDropped() throws IOException {
        assertThat(write(new Boutroux().certify(Problem.of("[1, i, -1, -i, 0.5]", "[1]", 0), 20)))
                .contains(
                        "Exact genus drop, proved",
                        "level is exactly 0",
                        "dropped points of E",
                        "merged zeros",
                        "before merging");
    }

    @Test
    void digitsOfCertifiedResidualsAreNotClaimedOfASolution() throws IOException {
        assertThat(write(new Boutroux().certify(Problem.of("[]", "[1, 0, 0, 1e-300*(2+3i), 0, 1]", 0), 15)))
                .contains("residuals-certified", "but only of the Q whose roots are the midpoints");
    }

    @Test
    @Tag("sweep")
    void theTenSolutionsOfNinePointsAreCertifiedDrawnAndVerified() throws IOException {
        String problem = Path.of("..", "examples", "nine-L2.json").toString();
        CliRun run = CliRun.of("certify", "--problem", problem, "--all", "--digits", "100", "--out", folder.toString());

        assertThat(run.exit()).isZero();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("10 solutions, proved distinct, in ascending order of capacity", "may be incomplete");
        assertThat(files()).contains("critical-graph-1.svg", "critical-graph-10.svg");
        assertThat(new Boutroux().verify(Boutroux.read(folder.resolve("result.json"))))
                .isEmpty();
    }

    @Test
    void aFailureIsReportedWithItsTextEscaped() throws IOException {
        String text = "<i>\"{{ 6 * 7 }}\"&";
        ReportFolder.write(new Result(STAR, 50, List.of(Solution.failed(text))), folder, text);
        assertThat(files()).containsExactly("report.html", "result.json");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Failed", "&lt;i&gt;&quot;{{ 6 * 7 }}&quot;&amp;")
                .doesNotContain("<i>");
    }

    @Test
    void aSecondRunRemovesOnlyThePicturesOfTheFirst() throws IOException {
        Solution found = new Boutroux().solve(STAR).solution();
        Files.writeString(folder.resolve("critical-graph-9.svg"), "the user's own");
        assertThat(write(new Result(STAR, 0, List.of(found, Solution.failed("lost"), found))))
                .contains("differing status", "id=\"solution-3\"");
        assertThat(files()).contains("critical-graph-1.svg", "critical-graph-3.svg");
        write(new Result(STAR, 0, List.of(Solution.failed("lost"))));
        assertThat(files()).containsExactly("critical-graph-9.svg", "report.html", "result.json");
    }

    @Test
    void aPictureThatCannotBeWrittenDoesNotCostTheResult() throws IOException {
        Files.createDirectory(folder.resolve("critical-graph.svg"));
        Result result = new Boutroux().solve(STAR);
        assertThatIOException().isThrownBy(() -> write(result)).withMessageContaining("critical-graph.svg");
        assertThat(Boutroux.read(folder.resolve("result.json")).problem()).isEqualTo(STAR);
    }

    @Test
    void theExamplesAreThePapersProblems() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> names = new ArrayList<>();
        for (ReferenceCase reference : ReferenceCase.all()) {
            String name = reference.name();
            if (name.startsWith("paper-")) {
                names.add(name);
                JsonNode example = json.readTree(
                        Path.of("..", "examples", name.substring(6) + ".json").toFile());
                for (String key : List.of("points", "times", "stagnation")) {
                    assertThat(example.get(key))
                            .as(name)
                            .isEqualTo(reference.json().get(key));
                }
            }
        }
        assertThat(names).hasSize(13);
    }

    private String write(Result result) throws IOException {
        ReportFolder.write(result, folder, "boutroux certify");
        return Files.readString(folder.resolve("report.html"));
    }

    private List<String> files() throws IOException {
        try (var files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
