package org.boutroux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.boutroux.certificate.Disc;
import org.boutroux.internal.json.ResultJson;
import org.boutroux.problem.Problem;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoutrouxTest {
    private final Boutroux boutroux = new Boutroux();

    @Test
    void threadsGetWhatOneThreadGets() throws Exception {
        List<Callable<String>> jobs = new ArrayList<>();
        for (String points : List.of("[-1, 1, 2i]", "[1, i, -1, -i]", "[0, 1, exp(i), 3i]", "[-1, 0, 1]")) {
            for (int digits : new int[] {20, 60}) {
                jobs.add(() -> ResultJson.line(boutroux.certify(Problem.of(points, "[1]", 0), digits), Map.of()));
            }
        }
        ExecutorService pool = Executors.newFixedThreadPool(jobs.size());
        List<Future<String>> together = pool.invokeAll(jobs);
        pool.shutdown();
        for (int k = 0; k < jobs.size(); k++) {
            assertThat(together.get(k).get())
                    .contains("\"certified")
                    .isEqualTo(jobs.get(k).call());
        }
    }

    @Test
    void anEstimateGivesNoCertificate() {
        Solution estimate = boutroux.solve(Problem.of("[-1, 1]", "[1]", 0)).solution();
        assertThat(estimate.values()).isPresent();
        assertThatIllegalStateException().isThrownBy(estimate::certificate);
    }

    @Test
    void aSavedResultIsProvedAgain(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("result.json");
        Boutroux.write(boutroux.certify(Problem.of("[]", "[1, 0, -2]", 0), 30), file);
        Result read = Boutroux.read(file);
        assertThat(boutroux.verify(read)).isEmpty();
        // Q = z² − 4.
        Disc two = new Disc(BigDecimal.valueOf(2), BigDecimal.ZERO, BigDecimal.ZERO);
        assertThat(read.solution().certificate().deltaRoots()).anyMatch(root -> root.contains(two));
    }

    @Test
    void mirrorImagesComeInOneOrderWhateverTheSeed() {
        Problem symmetric = Problem.of("[-3, 3, i, -2i, 2+2i, -2+2i]", "[1]", 1);
        Result first = boutroux.certifyAll(symmetric, 20);
        Result second = boutroux.withSeed(7).certifyAll(symmetric, 30);
        assertThat(first.solutions()).hasSizeGreaterThan(2).hasSameSizeAs(second.solutions());
        assertThat(boutroux.verify(first)).isEmpty();
        for (int k = 0; k < first.solutions().size(); k++) {
            Disc one = first.solutions().get(k).certificate().sRoots().get(0);
            assertThat(second.solutions().get(k).certificate().sRoots()).anyMatch(one::meets);
        }
    }
}
