package org.boutroux.internal.pipeline;

import java.util.List;
import java.util.function.Function;

/** Independent jobs on all cores. */
public final class ParallelJobs {
    private ParallelJobs() {}

    /** The results, in the order of the items. One item costs no thread. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> job) {
        return items.size() == 1
                ? List.of(job.apply(items.get(0)))
                : items.parallelStream().map(job).toList();
    }
}
