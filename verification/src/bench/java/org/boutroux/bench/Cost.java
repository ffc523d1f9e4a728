package org.boutroux.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What some work took.
 *
 * @param seconds wall time
 * @param megabytes the peak resident size of a process, or 0 where it is not known
 */
record Cost(double seconds, long megabytes) {
    private static final double WARM_UP_SECONDS = 10;

    /** One run of a program, which must succeed. */
    static Cost ofProcess(List<String> command) {
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            long peak = 0;
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process.pid()));
            }
            if (process.exitValue() != 0) {
                throw new IllegalStateException("exit " + process.exitValue() + " from " + command);
            }
            return new Cost((System.nanoTime() - start) * 1e-9, peak);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    // Linux keeps the high-water mark; elsewhere, or once the process has gone, there is nothing to read.
    private static long peakMegabytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    /** Runs the work until the compiler has had its time. */
    static void warmUp(Runnable work) {
        long start = System.nanoTime();
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        // On a slow machine the compiler takes a whole core for much longer. It is idle below a tenth of one.
        for (boolean idle = false; !idle && (System.nanoTime() - start) * 1e-9 < 12 * WARM_UP_SECONDS; ) {
            long round = System.nanoTime();
            long compiled = compiler.getTotalCompilationTime();
            while ((System.nanoTime() - round) * 1e-9 < WARM_UP_SECONDS) {
                work.run();
            }
            idle = compiler.getTotalCompilationTime() - compiled < 100 * WARM_UP_SECONDS;
        }
    }

    /** One call in this JVM. */
    static Cost ofCall(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return new Cost((System.nanoTime() - start) * 1e-9, 0);
    }

    static Cost median(int runs, Supplier<Cost> run) {
        return median(Stream.generate(run).limit(runs).toList());
    }

    /** The median of each kind of work. They are run turn about, so that all meet the same load. */
    static List<Cost> mediansTurnAbout(int runs, List<Supplier<Cost>> works) {
        List<List<Cost>> rounds = Stream.generate(
                        () -> works.stream().map(Supplier::get).toList())
                .limit(runs)
                .toList();
        return IntStream.range(0, works.size())
                .mapToObj(k -> median(rounds.stream().map(round -> round.get(k)).toList()))
                .toList();
    }

    /** The median time, with the largest size. */
    static Cost median(List<Cost> costs) {
        List<Cost> sorted =
                costs.stream().sorted(Comparator.comparingDouble(Cost::seconds)).toList();
        return new Cost(
                sorted.get(sorted.size() / 2).seconds,
                costs.stream().mapToLong(Cost::megabytes).max().orElse(0));
    }

    /** This and another, with their ratio. */
    String over(Cost other) {
        return String.format(Locale.ROOT, "%.2fx: %s over %s", seconds / other.seconds, this, other);
    }

    @Override
    public String toString() {
        String time = seconds < 0.1
                ? String.format(Locale.ROOT, "%.1f ms", 1000 * seconds)
                : String.format(Locale.ROOT, "%.2f s", seconds);
        return megabytes == 0 ? time : time + " (" + megabytes + " MB)";
    }
}
