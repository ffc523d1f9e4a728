package org.boutroux.internal.tablefile;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.problem.Limits;
import org.jspecify.annotations.Nullable;

/** Reads a table file's rows for as long as they are whole, unchanged and in order, holding one line at a time. */
public final class TableReader {
    /** A row may be a whole result. No CSV or LaTeX row within the limits is as long. */
    static final int MAX_LINE_BYTES = Limits.RESULT_BYTES;

    private static final int MAX_HEADER_LINE_BYTES = 64 << 10;

    /** What follows the last good row. */
    enum Ending {
        /** The format's footer, which may be empty, and nothing else. */
        FOOTER,
        /** Part of a line or of the footer, as a run that was cut short leaves. */
        TORN,
        /** Anything else. */
        DAMAGED
    }

    private final InputStream in;
    private final TableFormat format;
    private final byte[] buffer = new byte[1 << 16];
    private final String header;
    private int position;
    private int limit;
    private long consumed;
    private long goodBytes;
    private int goodLines;
    private @Nullable RowStamp last;
    private String rest = "";

    /** Reads the header. The caller closes {@code in}. */
    public TableReader(InputStream in, TableFormat format) throws IOException {
        this.in = in;
        this.format = format;
        StringBuilder lines = new StringBuilder();
        for (; goodLines < format.headerLines(); goodLines++) {
            lines.append(readLine(MAX_HEADER_LINE_BYTES));
        }
        header = lines.toString();
        goodBytes = consumed;
    }

    /** As much of the header as the file has. */
    String header() {
        return header;
    }

    /** The next row, or null at the first line that is not the next row. Call no more after that. */
    @Nullable
    public StampedLine next() throws IOException {
        String text = readLine(MAX_LINE_BYTES);
        StampedLine line = StampedLine.parse(text, format, header).orElse(null);
        if (line == null || !(last == null ? line.stamp().opens() : line.stamp().follows(last))) {
            rest = text;
            return null;
        }
        last = line.stamp();
        goodBytes = consumed;
        goodLines++;
        return line;
    }

    /** The length of the header and the rows read so far. */
    long goodBytes() {
        return goodBytes;
    }

    /** The number, from 1, of the line after the last good row. */
    int nextLineNumber() {
        return goodLines + 1;
    }

    /** The line at which {@link #next} stopped. */
    String rest() {
        return rest;
    }

    /** How the file ends, once {@link #next} has returned null. Call once. */
    Ending ending() throws IOException {
        if (!rest.isEmpty() && !rest.endsWith("\n")) {
            return readLine(1).isEmpty() ? Ending.TORN : Ending.DAMAGED;
        }
        String footer = format.footer(header);
        String tail = rest;
        while (footer.startsWith(tail)) {
            String more = readLine(footer.length() + 1);
            if (more.isEmpty()) {
                return tail.equals(footer) ? Ending.FOOTER : Ending.TORN;
            }
            tail += more;
        }
        return Ending.DAMAGED;
    }

    /** Up to and including the next line feed, but at most {@code maxBytes}; empty at the end of the file. */
    private String readLine(int maxBytes) throws IOException {
        // In pieces, as a buffer that doubles would need several times the longest line.
        List<String> pieces = new ArrayList<>();
        int size = 0;
        boolean ended = false;
        while (!ended && size < maxBytes && fill()) {
            int start = position;
            int stop = Math.min(limit, start + maxBytes - size);
            while (!ended && position < stop) {
                ended = buffer[position++] == '\n';
            }
            pieces.add(new String(buffer, start, position - start, StampedLine.BYTES));
            size += position - start;
        }
        consumed += size;
        // A line that long is not a row, and its text is of no use.
        return size >= MAX_LINE_BYTES ? "\n" : String.join("", pieces);
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }
}
