package org.boutroux.internal.tablefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.result.Solution;
import org.boutroux.table.Sweep;
import org.junit.jupiter.api.Test;

/** No row may be beyond what verify reads. */
class JsonLinesFormatTest {
    private final TableFormat format = new JsonLinesFormat();

    private static String points(int count, String shift) {
        return IntStream.range(0, count)
                .mapToObj(k -> shift + "+" + k + "+" + k * k + "*i")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static TableRow row(Sweep sweep, String x) {
        Problem problem = sweep.family().at(Map.of("x", Expression.parse(x)));
        return new TableRow(
                ParameterValues.at(sweep.grids(), 0, sweep.digits()),
                Optional.of(problem),
                Solution.failed("none"),
                0,
                List.of(),
                "");
    }

    @Test
    void aParameterThatIsTooMuchToReadOnceItStandsInEveryPoint() {
        Sweep sweep = Sweep.of(points(36, "x"), "[1]", 0, 10, "x=0:1:2");
        String sum = IntStream.range(0, 20)
                .mapToObj(j -> IntStream.rangeClosed(1, 20)
                        .mapToObj(k -> "sin(" + (k + 20 * j) + ")")
                        .collect(Collectors.joining("+", "(", ")")))
                .collect(Collectors.joining("+"));
        TableRow refused = format.admitted(new BranchTable(sweep), row(sweep, sum));
        assertThat(refused.problem()).isEmpty();
        assertThat(format.body(new BranchTable(sweep), refused)).contains("failed", "too much arithmetic", ".csv");
        TableRow plain = row(sweep, "sin(1)");
        assertThat(format.admitted(new BranchTable(sweep), plain)).isSameAs(plain);
    }

    @Test
    void aProofTooLongForALineIsRefusedBeforeTheWork() {
        assertThatThrownBy(() -> format.checkPlanned(Problem.of(points(200, "0"), "[1]", 0), 20_000))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("32 MB", ".csv");
    }
}
