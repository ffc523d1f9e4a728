package org.boutroux.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InvocationTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    static List<String> names() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyHelpOpensWithAnExample(String name) {
        CliRun run = CliRun.of(name, "--help");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).matches("(?s)Example:\\R  boutroux " + name + " .*Usage: boutroux " + name + ".*");
        assertThat(CliRun.of("--help").out()).startsWith("Example:").containsPattern("\\R  " + name + " +[A-Z]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prove                                           | "prove" is no command
            solve                                           | no problem is given
            solve --points                                  | --points
            solve --points [-1, 1]                          | in quotes
            solve --pionts [-1,1]                           | "--pionts" is not an option
            solve --points [-1,1] --digits 5                | "--digits" is not an option
            solve --points [-1,1] --points [0,1]            | only once
            solve --points [-1,1] --points-file x           | cannot go together
            solve --problem x -L 1                          | cannot go together
            solve --times [1,0,-2] --t0 1                   | cannot go together
            solve --points [-1,1] --t0 1                    | --t0 goes with --potential
            solve --points [-1,1] -L 1                      | L
            solve --points [-1,1] -L one                    | whole number
            solve --points [1/2,0.5]                        | points 1 and 2
            solve --points [-1,1] --times [i]               | real
            solve --points [-1,1] --timeout 0               | positive number of seconds
            solve --points [-1,1] --out pom.xml/x           | pom.xml
            solve --problem no-such-file.json               | no such file
            certify --points [-1,1] --digits 20001          | from 1 to 20000
            certify --points [-1,1] --digits 0              | from 1 to 20000
            verify                                          | FILE
            eval x.json                                     | --at LIST is missing
            eval x.json --at []                             | at least one point
            export x.json --format maple                    | one of mathematica
            """)
    void badUsageGetsOneLine(String command, String fault) {
        CliRun.of(command.split(" ", -1)).refused(fault);
    }

    @Test
    void helpOnHelpIsTheOverview() {
        assertThat(CliRun.of("help", "help")).isEqualTo(CliRun.of("--help"));
    }

    @Test
    void aValueMayBeginWithAMinusSign() {
        assertThat(CliRun.of("solve", "--points", "-1i,1i").out()).contains("points [-1i, 1i]");
        assertThat(CliRun.of("solve", "--potential", "-z^2/2", "--t0", "-pi").out())
                .contains("times  [-1, 0, -pi]");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(CliRun.of("solve", "--points", "[", "--debug").err()).contains("\tat org.boutroux");
    }

    @Test
    void aTimeoutStopsWorkThatShowsProgressOnlyOnATerminal() throws Exception {
        assertThat(waitForEver(false, "0.05")).isEqualTo(1);
        assertThat(said()).isEqualTo("boutroux: stopped unfinished at the --timeout of 0.05 s\n");
        err.reset();
        assertThat(waitForEver(true, "1")).isEqualTo(1);
        assertThat(said()).matches("(\r\\[\\d+ s] waiting)+\r +\rboutroux: stopped.*\n");
    }

    private int waitForEver(boolean terminal, String seconds) throws Exception {
        Command waiting = new Command("wait", "Waits.") {
            @Override
            int run(Session session) {
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
                return 0;
            }
        };
        Session session = new Session(OutputStream.nullOutputStream(), err, true, terminal);
        session.progress().report("waiting");
        return new Invocation(waiting).execute(session, List.of("--timeout", seconds));
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 141, 0", "No space left on device, 1, 1"})
    void outputThatFailsIsNeverASuccess(String reason, int exit, int lines) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        assertThat(Invocation.run(new Session(failing, err, true, false), "solve", "--points", "[-1, 1]"))
                .isEqualTo(exit);
        assertThat(said().lines()).hasSize(lines).allMatch(line -> line.endsWith(reason));
    }

    @Test
    void aLackOfMemoryIsNamedHoweverItIsWrapped() {
        Session session = new Session(OutputStream.nullOutputStream(), err, true, false);
        assertThat(Failures.report(new CompletionException(new OutOfMemoryError()), session))
                .isEqualTo(1);
        assertThat(said()).hasLineCount(1).contains("out of memory");
    }

    private String said() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void memoryThatRunsOutDuringTheReportIsStillNamed() {
        ByteArrayOutputStream heard = new ByteArrayOutputStream() {
            private boolean failed;

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (!failed) {
                    failed = true;
                    throw new OutOfMemoryError();
                }
                super.write(bytes, offset, length);
            }
        };
        assertThat(Invocation.run(new Session(heard, heard, true, false), "no-command"))
                .isEqualTo(1);
        assertThat(heard.toString(StandardCharsets.UTF_8)).hasLineCount(1).startsWith("boutroux: out of memory");
    }
}
