package org.boutroux.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.boutroux.Boutroux;
import org.boutroux.HighOrderProblems;
import org.boutroux.certificate.Status;
import org.boutroux.problem.Problem;

/** How many of a hundred seeded problems of high order end as {@code certified} in time, each as a process at 50 digits. */
final class HighOrderHundreds {
    private static final int COUNT = 100;

    private HighOrderHundreds() {}

    static void run() {
        hundred(10, 32, 30);
        hundred(33, 64, 120);
    }

    private static void hundred(int lowest, int highest, int limit) {
        List<Cost> costs = new ArrayList<>();
        List<Integer> missed = new ArrayList<>();
        for (int number = 0; number < COUNT; number++) {
            long start = System.nanoTime();
            if (!proves(HighOrderProblems.seeded(lowest, highest, number), limit)) {
                missed.add(number);
            }
            costs.add(new Cost((System.nanoTime() - start) * 1e-9, 0));
        }
        System.out.println("| R from " + lowest + " to " + highest + ", proved within " + limit + " s | "
                + (COUNT - missed.size()) + " of " + COUNT + ", median " + Cost.median(costs) + ", missed " + missed
                + " |");
    }

    private static boolean proves(Problem problem, int seconds) {
        List<String> command = Workloads.commandLine("certify", problem, "--digits", "50", "--json");
        try {
            Path result = Files.createTempFile("boutroux-order", ".json");
            Process process = new ProcessBuilder(command)
                    .redirectOutput(result.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                return process.waitFor(seconds, TimeUnit.SECONDS)
                        && process.exitValue() == 0
                        && Boutroux.read(result).solutions().get(0).status() == Status.CERTIFIED;
            } finally {
                process.destroyForcibly();
                Files.delete(result);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
