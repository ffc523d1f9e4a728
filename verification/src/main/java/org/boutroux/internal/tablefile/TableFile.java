package org.boutroux.internal.tablefile;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.boutroux.certificate.Status;
import org.boutroux.internal.tablefile.TableReader.Ending;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.table.Shard;
import org.boutroux.table.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A table file being written. It only ever grows toward the finished file, so whatever stops a run leaves a prefix of
 * that file, from which the next run goes on. A file that is not such a prefix is refused and left as it is.
 */
final class TableFile implements Closeable {
    /** Each row is handed to the system at once, which survives a kill. A power cut may cost this much. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Path path;
    private final TableFormat format;

    private final RowStamp first;
    private final LockedFile lock;
    private final Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    private String header;
    private int kept;
    private int resumeAt;
    private boolean finished;
    private long synced = System.nanoTime();

    /** Where the next bytes go. */
    private long end;

    /** In a file with no whole row, all that it holds: it may be written over only if it starts this table. */
    private @Nullable String unclaimed;

    private TableFile(Path path, TableFormat format, String header, RowStamp first) throws IOException {
        this.path = path;
        this.format = format;
        this.header = header;
        this.first = first;
        this.resumeAt = first.point();
        this.lock = LockedFile.on(path);
    }

    /** Opens a new file, or one that an earlier run on the same table and shard has left. */
    static TableFile open(Path path, String header, String table, int points, Shard shard) throws IOException {
        return open(path, List.of(header), table, points, shard);
    }

    /** The same, where the file may have been begun with any of several headers. A new one gets the first. */
    static TableFile open(Path path, List<String> headers, String table, int points, Shard shard) throws IOException {
        RowStamp first = new RowStamp(table, shard, shard.start(points), points, 0, 1);
        TableFile file = new TableFile(path, TableFormat.of(path), headers.get(0), first);
        try {
            file.recover(headers);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
        return file;
    }

    /** The header that the file has, or will have. */
    String header() {
        return header;
    }

    /** The index of the first grid point that the file lacks. */
    int resumeAt() {
        return resumeAt;
    }

    /** Adds the next row. */
    void append(StampedLine line) throws IOException {
        String text = line.text(format, header);
        if (text.length() >= TableReader.MAX_LINE_BYTES) {
            throw new InvalidInputException("a row of " + path + " would pass the limit of "
                    + (TableReader.MAX_LINE_BYTES >> 20) + " MB: ask for fewer digits");
        }
        write(text, System.nanoTime() - synced > SYNC_NANOS);
        statuses.merge(line.status(), 1, Integer::sum);
    }

    /** Closes the table, once every row is in. */
    Tally finish() throws IOException {
        if (!finished) {
            write(format.footer(header), true);
        }
        return new Tally(statuses, kept);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void recover(List<String> headers) throws IOException {
        // The stream shares the locked descriptor, which closing it would close.
        TableReader reader = new TableReader(new FileInputStream(lock.file().getFD()), format);
        header = headers.stream()
                .filter(known -> known.startsWith(reader.header()))
                .findFirst()
                .orElseThrow(this::foreign);
        end = reader.goodBytes();
        List<Status> ofPoint = new ArrayList<>();
        for (StampedLine line = reader.next(); line != null; line = reader.next()) {
            requireOurs(line.stamp());
            ofPoint.add(line.status());
            if (line.stamp().completesPoint()) {
                ofPoint.forEach(status -> statuses.merge(status, 1, Integer::sum));
                kept += ofPoint.size();
                ofPoint.clear();
                end = reader.goodBytes();
                resumeAt = line.stamp().point() + 1;
            }
        }
        Ending ending = reader.ending();
        boolean anyRow = kept > 0 || !ofPoint.isEmpty();
        boolean allRows = resumeAt == first.shard().end(first.points());
        if (ending == Ending.DAMAGED || (allRows && !format.footer(header).startsWith(unpadded(reader.rest())))) {
            throw anyRow ? damaged(reader.nextLineNumber()) : foreign();
        }
        finished = anyRow && allRows && ending == Ending.FOOTER;
        if (!anyRow) {
            unclaimed = reader.header() + unpadded(reader.rest());
            end = 0;
        }
    }

    /** Less the zeros that a power cut can leave. */
    private static String unpadded(String text) {
        int length = text.length();
        while (length > 0 && text.charAt(length - 1) == '\0') {
            length--;
        }
        return text.substring(0, length);
    }

    private void requireOurs(RowStamp stamp) {
        if (!stamp.table().equals(first.table())) {
            throw new InvalidInputException(path + " holds another table (its problem, grid, digits, seed or --all"
                    + " differ) and was left as it is: choose another name, or delete it");
        }
        if (!stamp.sameFile(first)) {
            throw new InvalidInputException(path + " holds " + name(stamp.shard()) + ", not " + name(first.shard())
                    + ", and was left as it is: give each its own file");
        }
    }

    private static String name(Shard shard) {
        return shard.equals(Shard.WHOLE) ? "the whole table" : "shard " + shard;
    }

    private void write(String text, boolean sync) throws IOException {
        if (unclaimed != null && !(header + text).startsWith(unclaimed)) {
            throw foreign();
        }
        byte[] bytes = (unclaimed == null ? text : header + text).getBytes(StampedLine.BYTES);
        RandomAccessFile file = lock.file();
        try {
            if (file.length() > end) {
                file.setLength(end);
            }
            file.seek(end);
            file.write(bytes);
            if (sync) {
                file.getFD().sync();
                synced = System.nanoTime();
            }
        } catch (IOException e) {
            throw new IOException(
                    path + ": " + e.getMessage() + "; the rows so far are kept, and the same command resumes", e);
        }
        end += bytes.length;
        unclaimed = null;
    }

    private InvalidInputException foreign() {
        return new InvalidInputException(path
                + " holds something other than this table and was left as it is: choose another name, or delete it");
    }

    private InvalidInputException damaged(int line) {
        return new InvalidInputException(path + " was changed at line " + line + " and was left as it is: delete that"
                + " line and all after it, and the same command resumes there");
    }
}
