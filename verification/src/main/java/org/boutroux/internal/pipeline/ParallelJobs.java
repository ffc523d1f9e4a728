package org.boutroux.internal.pipeline;

import java.util.List;
import java.util.function.Function;
import org.boutroux.internal.threads.ParallelPieces;

/** Independent jobs on all cores. */
public final class ParallelJobs {
    private ParallelJobs() {}

    /** The results, in the order of the items. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> job) {
        return ParallelPieces.map(items.size(), k -> job.apply(items.get(k)));
    }
}
