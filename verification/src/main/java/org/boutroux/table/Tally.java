package org.boutroux.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.boutroux.certificate.Status;

/**
 * What a finished table file holds.
 *
 * @param statuses the number of rows with each status that occurs
 * @param kept how many of the rows were already in the file, from an earlier run
 */
public record Tally(Map<Status, Integer> statuses, int kept) {
    public Tally {
        Map<Status, Integer> ordered = new EnumMap<>(Status.class);
        ordered.putAll(statuses);
        statuses = Collections.unmodifiableMap(ordered);
    }

    /** The number of rows. */
    public int rows() {
        return statuses.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The number of rows of which nothing is proved. */
    public int failed() {
        return statuses.getOrDefault(Status.FAILED, 0);
    }
}
