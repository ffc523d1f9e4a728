package org.boutroux.internal.tablefile;

/** Words a run's progress, with the time left at its pace so far. */
final class RunPace {
    private static final double NANOS = 1e9;

    private final int start;
    private final int end;

    // The clock starts at this run's first row, which leaves out the start-up and the rows of earlier runs.
    private int firstPoint = -1;
    private long firstNanos;

    /** For the grid points from {@code start} to just before {@code end}. */
    RunPace(int start, int end) {
        this.start = start;
        this.end = end;
    }

    /** The report once {@code point} is written, at the time {@code nanos}. */
    String after(int point, long nanos) {
        if (firstPoint < 0) {
            firstPoint = point;
            firstNanos = nanos;
        }
        String done = (point + 1 - start) + " of " + (end - start) + " grid points";
        double seconds = (nanos - firstNanos) / NANOS;
        if (seconds < 1 || point + 1 == end) {
            return done;
        }
        return done + ", about " + duration(seconds / (point - firstPoint) * (end - 1 - point)) + " left";
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        long minutes = Math.round(seconds / 60);
        if (whole < 100) {
            return whole + " s";
        }
        return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
