package org.boutroux.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.boutroux.certificate.SupportChange;
import org.boutroux.flow.Progress;
import org.boutroux.internal.locate.Locator;
import org.boutroux.internal.locate.PhaseLocator;
import org.boutroux.internal.locate.SupportEnds;
import org.boutroux.internal.tablefile.ShardMerge;
import org.boutroux.internal.tablefile.Tabulation;
import org.boutroux.problem.EquilibriumFamily;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.ProblemFamily;

/**
 * Verified tables and genus transitions. Calls from several threads are safe.
 *
 * <pre>{@code
 * Tables.write(Sweep.of("[-1, -x, x, 1]", "[1]", 1, 30, "x=0.1:0.9:9"), Path.of("gap.csv"));
 *
 * ProblemFamily family = ProblemFamily.of("[-1, 1]", "[i*x/2, 1]", 1, List.of("x"));
 * Tables.locate(family, Range.parse("x=1:2"), 100).crossings().get(0).proof()   // 1.32548683869836316194…
 * }</pre>
 */
public final class Tables {
    /** The number of samples that {@link #locate(ProblemFamily, Range, int)} starts from. */
    public static final int SAMPLES = 65;

    private Tables() {}

    /** Writes the whole table, or goes on with it. */
    public static Tally write(Sweep sweep, Path file) throws IOException {
        return write(sweep, Shard.WHOLE, file, Progress.NONE);
    }

    /**
     * Certifies the rows that the file lacks and adds them in order. The extension, .csv, .jsonl or .tex, names the
     * format. However often this is stopped and called again, the finished file is the same.
     *
     * @throws InvalidInputException if the file holds anything else, or another run is writing it
     * @throws java.io.InterruptedIOException if the thread is interrupted
     */
    public static Tally write(Sweep sweep, Shard shard, Path file, Progress progress) throws IOException {
        return Tabulation.run(sweep, shard, file, progress);
    }

    /** Writes a whole table of equilibrium measures, or goes on with it. */
    public static Tally write(EquilibriumSweep sweep, Path file) throws IOException {
        return write(sweep, Shard.WHOLE, file, Progress.NONE);
    }

    /** As {@link #write(Sweep, Shard, Path, Progress)}. A row fails unless its measure is proved to be the equilibrium measure. */
    public static Tally write(EquilibriumSweep sweep, Shard shard, Path file, Progress progress) throws IOException {
        return Tabulation.run(sweep, shard, file, progress);
    }

    /**
     * Joins the shards of one table, given in any order, into the file that an unsharded run writes.
     *
     * @throws InvalidInputException naming each part that is missing, repeated, foreign, changed or unfinished
     */
    public static Tally merge(List<Path> parts, Path file) throws IOException {
        return ShardMerge.run(parts, file);
    }

    /** Finds and proves the genus transitions of a one-parameter family, from {@link #SAMPLES} samples. */
    public static Survey locate(ProblemFamily family, Range range, int digits) {
        return locate(family, range, digits, SAMPLES, 1, Progress.NONE);
    }

    /**
     * Finds and proves the genus transitions on every branch found at the start of the range.
     *
     * @param samples how many evenly spaced values are looked at first; more are taken wherever a level or a gap changes fast
     * @throws org.boutroux.flow.NoSolutionException if no sample has a solution
     */
    public static Survey locate(
            ProblemFamily family, Range range, int digits, int samples, long seed, Progress progress) {
        return Locator.run(family, range, digits, samples, seed, progress);
    }

    /** Finds and proves the phase transitions of a one-parameter family of equilibrium measures, from {@link #SAMPLES} samples. */
    public static PhaseSurvey locate(EquilibriumFamily family, Range range, int digits) {
        return locate(family, range, digits, SAMPLES, Progress.NONE);
    }

    /**
     * The same from so many evenly spaced samples.
     *
     * @throws org.boutroux.flow.NoSolutionException if no sample has a measure
     */
    public static PhaseSurvey locate(
            EquilibriumFamily family, Range range, int digits, int samples, Progress progress) {
        return PhaseLocator.run(family, range, digits, samples, progress);
    }

    /**
     * Proves a phase transition again, by finding and proving the measures at the two ends of its interval.
     *
     * @return the claims that are false or could not be proved, each led by its field's name; empty if all hold
     */
    public static List<String> verify(EquilibriumFamily family, SupportChange change) {
        return SupportEnds.verify(family, change);
    }
}
