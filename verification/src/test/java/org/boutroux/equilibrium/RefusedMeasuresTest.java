package org.boutroux.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.Outcome;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.cli.CliRun;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.internal.proof.measure.MeasureFlaw;
import org.boutroux.internal.proof.measure.MeasureProof;
import org.boutroux.problem.EquilibriumProblem;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The proof can fail, and {@code verify} rejects a file that says otherwise. */
class RefusedMeasuresTest {
    @TempDir
    Path folder;

    /** The result of a true Boutroux solution, with the claim that it is the equilibrium measure. */
    private static Result claiming(Problem problem, Approximation found, Measure.Values numbers) {
        Outcome.Proved proved = (Outcome.Proved) Certifier.certify(found, 20, Progress.NONE);
        Solution solution = new Solution(
                proved.certificate().status(),
                Optional.empty(),
                Optional.of(proved.certificate()),
                Optional.of(proved.symbolic()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(new Measure(Optional.empty(), Optional.of(numbers))));
        return new Result(problem, 20, List.of(solution));
    }

    private CliRun verify(String json) throws IOException {
        return CliRun.of(
                "verify", Files.writeString(folder.resolve("result.json"), json).toString());
    }

    private void rejected(Result result, String... phrases) throws IOException {
        CliRun run = verify(ResultJson.write(result));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(phrases);
    }

    @Test
    void noOneCutSolutionOfThreeCutsPasses() throws IOException {
        Problem problem = EquilibriumProblem.of(Measures.THREE_CUTS).withHardEdges(List.of(), 4);
        Measure.Values numbers = Measures.of("x^2", Measures.LINE);
        List<Approximation> real = Flow.solveAll(problem, 1, Progress.NONE).solutions().stream()
                .filter(found -> found.deltaRoots().stream()
                        .allMatch(root -> root.im().abs().doubleValue() < 1e-9))
                .toList();
        Set<MeasureFlaw.Condition> seen = new HashSet<>();
        for (Approximation found : real) {
            Result result = claiming(problem, found, numbers);
            rejected(result, "measure.proved: this is not the equilibrium measure");
            seen.add(new MeasureProof(problem, result.solution().certificate(), Optional.empty())
                    .flaws()
                    .get(0)
                    .condition());
        }
        assertThat(real).hasSizeGreaterThanOrEqualTo(3);
        assertThat(seen).containsExactlyInAnyOrder(MeasureFlaw.Condition.DENSITY, MeasureFlaw.Condition.INEQUALITY);
    }

    // V = x + 2 log x with mass 3 has the Boutroux problem of V = x − 2 log x with mass 1, whose sign at 0 is free.
    @Test
    void theWrongSignAtAPoleIsRefused() throws IOException {
        Problem problem =
                EquilibriumProblem.of("x + 2*log(x)", "[0.1, inf]", "3").withHardEdges(List.of(), 0);
        rejected(
                claiming(problem, Flow.solve(problem, 1, Progress.NONE), Measures.of("x - 2*log(x)", "[0, inf]")),
                "polar part of −V′/2");
    }

    @Test
    void aChangedFileIsRejected() throws IOException {
        JsonNode good = CliRun.of(
                        "equilibrium", "--potential", "x^2", "--on", "[[-1, 2], [3, 4]]", "--digits", "20", "--json")
                .json();
        assertThat(verify(good.toString()).out()).contains("VERIFIED", "This is the equilibrium measure");
        changed(good, statement -> statement.put("mass", "1.0000000001"), "not those of its potential and mass");
        changed(good, statement -> statement.put("potential", "x^2+1e-40*x"), "not those of its potential and mass");
        changed(good, statement -> statement.put("potential", "x^2+1e-15"), "measure.energy");
        changed(good, statement -> statement.put("on", "[-1.1, 2]"), "is not an end of the set");
        changed(good, statement -> statement.put("on", "[-1, 1.4]"), "a cut leaves the set");
        changed(good, statement -> statement.put("on", "[[-1, 0], [0.1, 2]]"), "a cut leaves the set");
        changed(good, statement -> statement.put("on", "[[-3, -1.01], [-1, 2]]"), "the effective potential is lower");
        for (String field : List.of("/support/0/to", "/support/0/mass", "/energy", "/constant", "/moments/3")) {
            JsonNode copy = good.deepCopy();
            ObjectNode ball = (ObjectNode) copy.at("/solutions/0/measure" + field);
            ball.put(
                    "mid",
                    new BigDecimal(ball.get("mid").asText())
                            .add(new BigDecimal("1e-20"))
                            .toString());
            assertThat(verify(copy.toString()).err()).contains("is not proved to lie in the printed interval");
            ball.put("rad", "1e-15");
            assertThat(verify(copy.toString()).err()).contains("its radius is not below 1e-20");
        }
        JsonNode bare = good.deepCopy();
        ((ObjectNode) bare.get("problem")).remove("equilibrium");
        assertThat(verify(bare.toString()).err()).contains("states no potential");
        JsonNode cutless = good.deepCopy();
        ((ArrayNode) cutless.at("/solutions/0/measure/support")).removeAll();
        assertThat(verify(cutless.toString()).err()).contains("measure.support");
    }

    private void changed(JsonNode good, Consumer<ObjectNode> change, String phrase) throws IOException {
        JsonNode copy = good.deepCopy();
        change.accept((ObjectNode) copy.at("/problem/equilibrium"));
        CliRun run = verify(copy.toString());
        assertThat(run.err()).contains(phrase);
        assertThat(run.exit()).isEqualTo(1);
    }
}
