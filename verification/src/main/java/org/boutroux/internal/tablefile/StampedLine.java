package org.boutroux.internal.tablefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.boutroux.certificate.Status;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.table.Shard;

/**
 * A row as it stands in a file: its body, then {@code tTABLE:POINT/POINTS:ROW/ROWS:CHECKSUM}, then {@code :K/N} in a
 * shard. The checksum is a CRC-32 of the file's header, the body and the row's place. It catches accidents, such as a
 * spreadsheet's rounding; it is no proof, and no defence against forgery.
 *
 * @param body the bytes before the stamp, one to a char
 * @param stamp the row's table and place
 */
public record StampedLine(String body, RowStamp stamp) {
    /** Files are UTF-8, but are compared and copied as bytes, so a damaged one costs no decoding. Headers are ASCII. */
    static final Charset BYTES = StandardCharsets.ISO_8859_1;

    private static final String COUNT = "([1-9]\\d{0,6})";
    private static final String FRACTION = COUNT + "/" + COUNT;
    private static final Pattern STAMP =
            Pattern.compile("t([0-9a-f]{16}):" + FRACTION + ":" + FRACTION + ":([0-9a-f]{8})(?::" + FRACTION + ")?\\z");
    private static final int LONGEST_STAMP = 80;

    // In every format only numbers and fixed keys come before the status.
    private static final Pattern STATUS = Pattern.compile("residuals-certified|certified-reduced|certified|failed");

    /** The row with this text before its stamp. */
    static StampedLine of(String text, RowStamp stamp) {
        return new StampedLine(new String(text.getBytes(UTF_8), BYTES), stamp);
    }

    /** The line, with its line feed. */
    String text(TableFormat format, String header) {
        String shard = stamp.shard().equals(Shard.WHOLE) ? "" : ":" + stamp.shard();
        return body + place() + checksum(header) + shard + format.lineEnd();
    }

    /** Reads what {@link #text} wrote; empty for anything else. */
    static Optional<StampedLine> parse(String text, TableFormat format, String header) {
        if (!text.endsWith(format.lineEnd())) {
            return Optional.empty();
        }
        int end = text.length() - format.lineEnd().length();
        Matcher found = STAMP.matcher(text).region(Math.max(0, end - LONGEST_STAMP), end);
        if (!found.find()) {
            return Optional.empty();
        }
        return stamp(found)
                .map(stamp -> new StampedLine(text.substring(0, found.start()), stamp))
                .filter(line -> line.checksum(header).equals(found.group(6)));
    }

    private static Optional<RowStamp> stamp(Matcher found) {
        int point = Integer.parseInt(found.group(2));
        int points = Integer.parseInt(found.group(3));
        int row = Integer.parseInt(found.group(4));
        int rows = Integer.parseInt(found.group(5));
        if (point > points || row > rows || Math.max(points, rows) > Limits.ROWS) {
            return Optional.empty();
        }
        try {
            Shard shard = found.group(7) == null ? Shard.WHOLE : Shard.parse(found.group(7) + "/" + found.group(8));
            return Optional.of(new RowStamp(found.group(1), shard, point - 1, points, row - 1, rows));
        } catch (InvalidInputException noSuchShard) {
            return Optional.empty();
        }
    }

    /** The status that the row states. */
    public Status status() {
        Matcher found = STATUS.matcher(body);
        String label = found.find() ? found.group() : "";
        return Arrays.stream(Status.values())
                .filter(status -> status.label().equals(label))
                .findFirst()
                .orElse(Status.FAILED);
    }

    private String place() {
        return "t" + stamp.table() + ":" + (stamp.point() + 1) + "/" + stamp.points() + ":" + (stamp.row() + 1) + "/"
                + stamp.rows() + ":";
    }

    private String checksum(String header) {
        CRC32 crc = new CRC32();
        crc.update(header.getBytes(BYTES));
        crc.update(body.getBytes(BYTES));
        crc.update(place().getBytes(BYTES));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
