package org.boutroux.internal.tablefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.sweep.ParameterValues;
import org.boutroux.internal.sweep.TableRow;
import org.boutroux.result.Solution;
import org.boutroux.table.Grid;
import org.boutroux.table.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How single values are printed. */
class CellsTest {
    @ParameterizedTest
    @CsvSource({
        "x=0:1:11, 3, 0.3, true",
        "x=0:1:1025, 1, 0.0009765625, true",
        "x=100:-100:3, 2, -100, true",
        "x=0:1:4, 2, 0.666667, false",
        "x=0:pi:3, 1, 1.57080, false",
        "x=1:1+1e-9:4, 1, 1.00000000033, false",
        "x=0:3e-40:4, 1, 1e-40, true"
    })
    void aParameterIsExactWhereItTerminates(String grid, int k, String text, boolean exact) {
        ParameterValues.Printed printed = ParameterValues.printed(Grid.parse(grid), k, 6);

        assertThat(printed.text()).isEqualTo(text);
        assertThat(printed.exact()).isEqualTo(exact);
    }

    @Test
    void theMiddleOfASymmetricGridIsZero() {
        assertThat(ParameterValues.printed(Grid.parse("x=-pi:pi:3"), 1, 6).text())
                .isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"0.12349, 1e-6, 0.123", "0.1235, 1e-9, 0.12", "0.49999999, 1e-7, 0.500", "-1e-9, 1e-8, 0.000"})
    void onlyWhatTheWholeBallRoundsToIsPrinted(BigDecimal mid, BigDecimal rad, BigDecimal printed) {
        assertThat(ProvedRounding.proved(new Interval(mid, rad), 3)).contains(printed);
    }

    @Test
    void cellsAreQuotedAsCommonsCsvQuotesThem() {
        List<String> scraps = List.of("", "a", "-1", ",", "\"", " ", "#", "!", "$", "'", "\n", "\r", "\t", "\\", "Δ");
        for (String first : scraps) {
            for (String second : scraps) {
                for (List<String> cells : List.of(
                        List.of(first, second), List.of(first + second, first + second + "a", "a" + first + second))) {
                    assertThat(CsvFormat.record(cells)).isEqualTo(CSVFormat.RFC4180.format(cells.toArray()));
                }
            }
        }
    }

    @Test
    void textStaysTextAndNegativeNumbersStayNumbers() {
        Sweep sweep = Sweep.of("[1, x]", "[1]", 0, 10, "x=-0.5:0:2");
        Solution failed = Solution.failed("=1+\"2\",\n\\x_%");
        TableRow row = new TableRow(
                ParameterValues.at(sweep.grids(), 0, sweep.digits()), Optional.empty(), failed, 0, List.of(), "-x");

        assertThat(new CsvFormat().body(new BranchTable(sweep), row))
                .startsWith("-0.5,failed,")
                .endsWith(",\"'=1+\"\"2\"\", \\x_%\",'-x,");
        assertThat(new LatexFormat().body(new BranchTable(sweep), row))
                .contains("\\textbackslash{}x\\_\\%")
                .hasLineCount(1);
    }

    @Test
    void theTimeLeftIsAtThisRunsPace() {
        RunPace pace = new RunPace(100, 1100);

        assertThat(pace.after(499, 0)).isEqualTo("400 of 1000 grid points");
        assertThat(pace.after(599, 60_000_000_000L)).isEqualTo("500 of 1000 grid points, about 5 min left");
    }
}
