package org.boutroux.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.boutroux.Boutroux;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.result.Result;
import org.boutroux.table.Range;
import org.boutroux.table.Shard;
import org.boutroux.table.Sweep;
import org.boutroux.table.Tables;
import org.boutroux.table.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The long calls here would take many minutes if they ran on. */
@Timeout(120)
class CancellationTest {
    private static final Problem SEVEN_POINTS = Problem.of("[-1, 1, 2i, 3+i, -2-3i, 4, 5i]", "[1]", 0);

    /** Interrupts this thread the first time that such a stage is reported. */
    private static Progress interruptingAt(String regex) {
        Thread caller = Thread.currentThread();
        AtomicBoolean done = new AtomicBoolean();
        return stage -> {
            if (stage.matches(regex) && !done.getAndSet(true)) {
                caller.interrupt();
            }
        };
    }

    /** Demands the exception and the flag, and waits until no other thread works for the call. */
    private static void assertCancelled(Class<? extends Exception> thrown, ThrowingCallable call)
            throws InterruptedException {
        try {
            assertThatThrownBy(call).isInstanceOf(thrown);
        } finally {
            assertThat(Thread.interrupted()).as("the interrupt flag").isTrue();
        }
        while (Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().startsWith("org.boutroux.internal.threads."))) {
            Thread.sleep(10);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow in doubles", "search: .*"})
    void theFlowAndItsParallelSearchStop(String stage) throws InterruptedException {
        Boutroux boutroux = new Boutroux().withProgress(interruptingAt(stage));

        assertCancelled(
                CancellationException.class,
                () -> boutroux.solveAll(Problem.of("[-1, 1, 2i, 3+i, -2-3i, 4]", "[1]", 1)));
    }

    @Test
    void locatingStops() throws InterruptedException {
        ProblemFamily family = ProblemFamily.of("[-1, 1]", "[i*x/2, 1]", 1, List.of("x"));

        assertCancelled(
                CancellationException.class,
                () -> Tables.locate(family, Range.parse("x=1:2"), 20_000, 65, 1, interruptingAt(".*")));
    }

    @Test
    void aProofStops() throws InterruptedException {
        Boutroux boutroux = new Boutroux().withProgress(interruptingAt("Newton step at \\d{3,} digits"));

        assertCancelled(CancellationException.class, () -> boutroux.certify(SEVEN_POINTS, 20_000));
    }

    @Test
    void aCancelledVerificationGivesNoVerdictAndTheNextOneDoes() throws InterruptedException {
        Result result = new Boutroux().certify(SEVEN_POINTS, 15);

        Thread.currentThread().interrupt();
        assertCancelled(CancellationException.class, () -> new Boutroux().verify(result));

        assertThat(new Boutroux().verify(result)).isEmpty();
    }

    @Test
    void aCancelledTableHasNoFailedRowAndResumes(@TempDir Path folder) throws IOException, InterruptedException {
        Sweep sweep = Sweep.of("[-1, 1, x+2i]", "[1]", 0, 12, "x=0.1:0.9:5");
        Path file = folder.resolve("table.csv");

        assertCancelled(
                InterruptedIOException.class, () -> Tables.write(sweep, Shard.WHOLE, file, interruptingAt(".*")));

        Tally tally = Tables.write(sweep, file);
        assertThat(tally.rows()).isEqualTo(5);
        assertThat(tally.failed()).isZero();
    }
}
