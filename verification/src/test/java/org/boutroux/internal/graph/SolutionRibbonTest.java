package org.boutroux.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Outcome;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.internal.graph.SolutionRibbon.Edge;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.Trajectory;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionRibbonTest {
    private static Certificate certified(Problem problem) {
        return ((Outcome.Proved) Certifier.certify(problem, Flow.solve(problem, 1, Progress.NONE), 12, Progress.NONE))
                .certificate();
    }

    private static SolutionRibbon ribbon(String poles, String perimeters, String points) {
        Problem problem = Problem.strebel(poles, perimeters, points);
        return SolutionRibbon.of(problem, certified(problem)).orElseThrow();
    }

    /** With three poles the perimeters alone fix the lengths; the other graphs are fixed by their symmetry. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [0, 1, inf];    [3, 4, 5];    [];       1 2 | 1 3 | 2 3
            [0, 1, inf];    [1, 2, 9];    [];       1 | 2 | 1 2 3 3
            [0, 1, inf];    [1, 2, 3];    [];       1 | 2 | 1 2
            [i, 2, -1];     [9, 1, 2];    [];       1 2 3 3 | 1 | 2
            [-1, 0, 1];     [4, 4, 4];    [];       2 2 | 2 2 | 2 2
            [-1, 0, 1];     [1, 2, 1];    [];       1 | 1 1 | 1
            [1, i, -1, -i]; [2, 2, 2, 2]; [];       1 1 | 1 1 | 1 1 | 1 1
            [0];            [6];          [1, inf]; 3 3
            [0, inf];       [4, 4];       [1, i];   1 3 | 1 3
            [1, -1];        [4, 4];       [0, i];   1 3 | 1 3
            [1, -1];        [4, 4];       [inf];    4 | 4
            [0];            [6];          [1, -1];  3 3
            [1, exp(2*pi*i/3), exp(4*pi*i/3), inf]; [3, 3, 3, 3]; []; 1 1 1 | 1 1 1 | 1 1 1 | 1 1 1
            """)
    void eachDiscHasTheEdgesOfItsClosedForm(String poles, String perimeters, String points, String lengths) {
        SolutionRibbon ribbon = ribbon(poles, perimeters, points);
        assertThat(ribbon.faces().stream()
                        .map(face -> face.edges().stream()
                                .map(k -> ribbon.edges()
                                        .get(k)
                                        .length()
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .sorted()
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" | ")))
                .isEqualTo(lengths);
        assertThat(ribbon.note()).contains("an estimate", "not proved");
    }

    @Test
    void edgesRunThroughInfinityOrEndThere() {
        assertThat(ribbon("[-1, 0, 1]", "[]", "[]").edges())
                .hasSize(3)
                .filteredOn(Edge::throughInfinity)
                .hasSize(1);
        assertThat(ribbon("[1, i, -1, -i]", "[]", "[]").edges())
                .extracting(Edge::ends)
                .containsOnly("s1 to inf");
    }

    @Test
    void aBoundaryRunsWithItsDiscOnTheLeft() {
        // The disc is the outside of a star, so its tips come clockwise.
        SolutionRibbon star = ribbon("[inf]", "[6]", "[1, exp(2*pi*i/3), exp(4*pi*i/3)]");
        String tips = star.faces().get(0).edges().stream()
                .map(star.edges()::get)
                .map(edge -> edge.from().startsWith("e") ? edge.from() : edge.to())
                .collect(Collectors.joining());
        assertThat(tips).hasSize(12);
        assertThat(tips + tips).contains("e3e3e2e2e1e1");
    }

    @Test
    void everyReportHasTheGraphAndVerifyPassesOverIt(@TempDir Path folder) throws IOException {
        CliRun run = CliRun.of("strebel", "--poles", "[-1, 0, 1]", "--digits", "12", "--out", folder.toString());
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("is an estimate", "through inf length ≈ 3.141592654", "the disc at -1");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("is an estimate", "Edge 3", "≈ 3.141592654", "Pole at 0");
        ObjectMapper json = new ObjectMapper();
        JsonNode graph = json.readTree(folder.resolve("critical-graph.json").toFile());
        assertThat(graph.get("order_at_infinity").asInt()).isZero();
        assertThat(graph.at("/ribbon_graph/edges"))
                .hasSize(3)
                .allSatisfy(edge -> assertThat(edge.get("arcs")
                                .valueStream()
                                .mapToDouble(k -> graph.get("arcs")
                                        .get(k.asInt())
                                        .get("mass")
                                        .asDouble())
                                .sum())
                        .isCloseTo(1, within(1e-10)));
        Path result = folder.resolve("result.json");
        assertThat(json.readTree(result.toFile())
                        .at("/solutions/0/ribbon_graph/faces/2/pole")
                        .asText())
                .isEqualTo("1");
        Files.writeString(result, Files.readString(result).replace("\"through_infinity\"", "\"anything\""));
        assertThat(CliRun.of("verify", result.toString()).exit()).isZero();
    }

    @Test
    void theRootsOfOtherPerimetersGiveNoGraph() {
        Certificate other = certified(Problem.strebel("[0, 1, inf]", "[3, 4, 5]", "[]"));
        SolutionRibbon ribbon = SolutionRibbon.of(Problem.strebel("[0, 1, inf]", "[3.000001, 4, 5]", "[]"), other)
                .orElseThrow();
        assertThat(ribbon.faces()).isEmpty();
        assertThat(ribbon.note()).startsWith("No ribbon graph is given");
    }

    @Test
    void theMarchenkoPasturCutHasMassOne() {
        // Q = (z² − 5z + 1/4)/(4z²): the cut, a loop round the pole with twice its residue, and two unbounded arcs.
        Problem problem = Problem.ofPotential("[]", "z/2 - log(z)/4", "-1", 0);
        GraphTracing tracing =
                new GraphTracing(Midpoints.factors(problem, certified(problem)).divisor());
        assertThat(tracing.untraced()).isZero();
        assertThat(tracing.trajectories().stream()
                        .mapToDouble(Trajectory::mass)
                        .sorted()
                        .toArray())
                .containsExactly(
                        new double[] {0.5, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY}, within(1e-10));
    }

    @Test
    @Tag("sweep")
    void seededProblemsHaveTheEdgesThatEulersFormulaCounts() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Supplier<String> place =
                    () -> String.format(Locale.ROOT, "%.6f%+.6fi", random.nextGaussian(), random.nextGaussian());
            List<String> poles = new ArrayList<>(
                    Stream.generate(place).limit(3 + random.nextInt(10)).toList());
            poles.set(1, seed % 4 == 3 ? poles.get(0) + "+1e-8" : poles.get(1));
            poles.set(2, seed % 2 == 0 ? "inf" : poles.get(2));
            List<String> points =
                    Stream.generate(place).limit(random.nextInt(7)).toList();
            SolutionRibbon ribbon = ribbon(
                    poles.toString(),
                    random.ints(poles.size(), 1, 101).boxed().toList().toString(),
                    points.toString());
            long vertices = ribbon.edges().stream()
                    .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                    .distinct()
                    .count();
            assertThat(vertices - ribbon.edges().size() + ribbon.faces().size())
                    .as("seed %d", seed)
                    .isEqualTo(2);
            assertThat(ribbon.faces()).as("seed %d", seed).hasSameSizeAs(poles);
        }
    }
}
