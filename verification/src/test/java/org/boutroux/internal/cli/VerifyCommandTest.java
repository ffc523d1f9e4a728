package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.internal.json.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private String save(String text) throws IOException {
        return Files.writeString(folder.resolve("result.json"), text).toString();
    }

    private CliRun verify(String text) throws IOException {
        return CliRun.of("verify", save(text));
    }

    /**
     * A sample with one value changed. A pointer without a leading slash is within the first solution. The change is
     * "nudge" (by 1e-17, in samples of 20 digits), "remove", "copy" and a pointer, or the new value.
     */
    private static String tampered(String sample, String where, String change) throws IOException {
        JsonNode root = JSON.readTree(Samples.text(sample + ".json"));
        JsonPointer pointer = JsonPointer.compile(where.startsWith("/") ? where : "/solutions/0/" + where);
        JsonNode value;
        if (change.equals("nudge")) {
            value = JSON.valueToTree(new BigDecimal(root.at(pointer).asText())
                    .add(new BigDecimal("1e-17"))
                    .toString());
        } else if (change.startsWith("copy ")) {
            value = root.at(change.substring(5)).deepCopy();
        } else {
            value = change.equals("remove") ? null : JSON.readTree(change);
        }
        JsonNode parent = root.at(pointer.head());
        if (parent instanceof ArrayNode list) {
            list.remove(pointer.last().getMatchingIndex());
            if (value != null) {
                list.insert(pointer.last().getMatchingIndex(), value);
            }
        } else if (value == null) {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), value);
        }
        return root.toString();
    }

    private static void rejected(CliRun run, String claim) {
        assertThat(run.out()).startsWith("REJECTED").doesNotContain("VERIFIED");
        assertThat(run.err()).containsPattern(claim).doesNotContain("internal error");
        assertThat(run.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            certified; s_roots/0/re;             nudge;                   s_roots
            certified; delta_roots/0/im;         nudge;                   delta_roots
            certified; delta_roots/0/rad;        "1e-90";                 delta_roots
            certified; delta_roots/0/rad;        "0";                     delta_roots
            certified; delta_roots/0/rad;        "1e-10";                 delta_roots|digits
            certified; delta_roots/0/rad;        "-1";                    delta_roots
            certified; delta_roots/0/rad;        remove;                  delta_roots
            certified; delta_roots/0;            remove;                  delta_roots
            certified; s_coefficients/1/re;      nudge;                   s_coefficients
            certified; delta_coefficients/1/im;  nudge;                   delta_coefficients
            certified; delta_coefficients/0;     remove;                  delta_coefficients
            certified; periods/0/value/im;       nudge;                   periods
            certified; periods/0/value/re;       nudge;                   periods
            certified; periods/0/from/re;        nudge;                   periods
            certified; periods/0;                remove;                  periods
            certified; periods/1;                copy /solutions/0/periods/0; periods
            certified; polar/0/re;               nudge;                   polar
            certified; robin/mid;                nudge;                   robin
            certified; capacity/mid;             nudge;                   capacity
            certified; capacity/rad;             "1e-90";                 capacity
            certified; capacity/rad;             "1e-5";                  capacity|digits
            certified; capacity;                 remove;                  capacity
            certified; genus;                    7;                       genus
            certified; status;                   "certified-reduced";     status|drops
            certified; status;                   "approximate";           nothing is proved
            certified; status;                   "failed";                nothing is proved
            certified; reason;                   "none";                  status
            certified; symbolic/agrees;          false;                   symbolic
            certified; symbolic/defects/0;       "-1";                    symbolic.defects
            certified; symbolic/residue_formula; "T_0 = 2";               symbolic.residue_formula
            certified; symbolic/closed_form;     "Q = 1/z";               symbolic.closed_form
            certified; symbolic/residue_theorem; {"period_sum": {"re": "7", "im": "0", "rad": "0"}, "residue_sum": "7"}; residue_sum
            certified; symbolic/minimal_polynomials; ["z"];               symbolic.minimal_polynomials
            certified; /digits;                  40;                      digits
            certified; /digits;                  0;                       digits
            certified; /complete;                true;                    complete
            certified; /solutions;               [];                      nothing is proved
            certified; /problem/points/0;        "-1+1e-15";              \\w
            certified; /problem/times/0;         "1+1e-15";               \\w
            certified; /problem/stagnation;      0;                       \\w
            reduced;   status;                   "certified";             status|drops
            reduced;   genus;                    2;                       genus
            reduced;   drops;                    [];                      status|drops
            reduced;   drops/0/kind;             "delta-point";           drops|do not fit
            reduced;   drops/0/at/re;            nudge;                   drops
            reduced;   drops/0/level/mid;        nudge;                   drops
            reduced;   /complete;                true;                    complete
            reduced;   /problem/points/0;        "1+1e-15";               \\w
            all;       /complete;                true;                    complete
            all;       /solutions/1;             copy /solutions/0;       distinctness
            all;       /solutions/0;             copy /solutions/2;       order
            all;       /solutions/1/robin/mid;   nudge;                   solution 2: robin
            """)
    void aFalseClaimIsNamed(String sample, String where, String change, String claim) throws IOException {
        rejected(verify(tampered(sample, where, change)), claim);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            /format;             "boutroux-result/9";  this version reads
            /format;             remove;               not a Boutroux result
            /proved_by;          "me";                 unknown key
            /digits;             20001;                20000
            /problem/times;      remove;               lacks the key "times"
            /problem/points/0;   "9^9^9^9";            limit
            status;              "proved";             must be one of
            periods;             remove;               lacks the key "periods"
            capacity/mid;        "1e999999999";        limit
            capacity/rad;        "1e-999999999";       limit
            capacity/mid;        "one";                must be a decimal
            """)
    void aForeignFileIsRefused(String where, String change, String fault) throws IOException {
        String file = save(tampered("certified", where, change));
        CliRun.of("verify", file).refused(fault);
        CliRun.of("eval", file, "--at", "3").refused(fault);
    }

    @Test
    void aTruncatedOrEmptyFileIsRefused() throws IOException {
        String text = Samples.text("certified.json");
        verify(text.substring(0, text.length() / 2)).refused("truncated");
        verify("").refused("empty");
        verify("x,y\n1,2\n").refused("not JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            tiers;       {"double": "anything"}
            cross_check; remove
            symbolic;    remove
            /digits;     10
            """)
    void whatIsNoClaimOrAWeakerOneIsAccepted(String where, String change) throws IOException {
        CliRun run = verify(tampered("certified", where, change));
        assertThat(run.out()).as(run.err()).startsWith("VERIFIED").contains("not checked");
        assertThat(run.exit()).isZero();
    }

    @Test
    void estimatesAreNeitherVerifiedNorEvaluated() throws IOException {
        String estimates =
                CliRun.of("solve", "--points", "[-1, 1, 2i]", "--json").out();
        rejected(verify(estimates), "nothing is proved");
        assertThat(CliRun.of("eval", save(estimates), "--at", "3").exit()).isEqualTo(1);
        rejected(
                verify(estimates.replace("approximate", "certified").replace("\"digits\": 0", "\"digits\": 9")),
                "no radius");
    }

    @Test
    void evalProvesTheSolutionFirst() throws IOException {
        CliRun run = CliRun.of("eval", save(tampered("certified", "delta_roots/0/re", "nudge")), "--at", "3");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aFloodOfFaultsIsCutShort(@TempDir Path temporary) throws IOException {
        String failed = "{\"status\": \"failed\"}";
        Path file = Files.writeString(
                temporary.resolve("flood.json"),
                "{\"format\": \"boutroux-result/1\", \"digits\": 5, \"problem\": {\"points\": [0, 1], \"times\": [1],"
                        + " \"stagnation\": 0}, \"solutions\": [" + (failed + ",").repeat(1499) + failed + "]}");
        CliRun run = CliRun.of("verify", file.toString());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1001).endsWith("and 500 more\n");
    }

    @Test
    void jsonLinesAreCheckedLineByLine() throws IOException {
        String good = ResultJson.line(ResultJson.read(Samples.text("reduced.json")), Map.of("x", "1")) + "\n";
        assertThat(verify(good.repeat(3)).out()).startsWith("VERIFIED").contains("3 results");
        CliRun run = verify(good + tampered("certified", "capacity/mid", "nudge") + "\n" + good
                + ResultJson.failedLine(20, "two points meet", Map.of()) + "\n");
        rejected(run, "(?s)line 2: capacity.*line 4: .*two points meet");
        assertThat(run.out()).contains("2 of 4");
        verify(good + good.substring(0, 99)).refused("line 2", "truncated");
        CliRun.of("eval", save(good + good), "--at", "3").refused("a second result");
    }
}
