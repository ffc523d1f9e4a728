package org.boutroux.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;

/**
 * One of several runs of consecutive grid points, as near equal in length as can be, that together make a table.
 *
 * @param number which one, from 1
 * @param count how many there are
 */
public record Shard(int number, int count) {
    /** The whole table. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    public Shard {
        if (number < 1 || number > count || count > Limits.ROWS) {
            throw new InvalidInputException("there is no shard " + number + "/" + count
                    + ": shards count from 1, so K/N needs 1 <= K <= N <= " + Limits.ROWS);
        }
    }

    /** Reads {@code K/N}. */
    public static Shard parse(String text) {
        Matcher matcher = TEXT.matcher(text.strip());
        if (!matcher.matches()) {
            throw new InvalidInputException("a shard is K/N, two whole numbers: write 2/8 for the second of eight");
        }
        return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    /** The index, from 0, of this shard's first point in a grid of {@code points}. */
    public int start(int points) {
        return (int) ((long) (number - 1) * points / count);
    }

    /** The index just past this shard's last point in a grid of {@code points}. */
    public int end(int points) {
        return (int) ((long) number * points / count);
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
