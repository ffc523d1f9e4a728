package org.boutroux.internal.tablefile;

import org.boutroux.table.Shard;

/**
 * Says which table a row belongs to, and where in it.
 *
 * @param table the table's identity: 16 hexadecimal digits that depend on all that its rows depend on
 * @param shard the part of the table that the file holds
 * @param point the index of the row's grid point, from 0
 * @param points the size of the grid
 * @param row the index of the row among those of its grid point, from 0
 * @param rows the number of rows of that grid point
 */
public record RowStamp(String table, Shard shard, int point, int points, int row, int rows) {
    /** Whether the two rows belong in one file. */
    boolean sameFile(RowStamp other) {
        return table.equals(other.table) && shard.equals(other.shard) && points == other.points;
    }

    /** Whether this is the first row of its file. */
    boolean opens() {
        return row == 0 && point == shard.start(points) && point < shard.end(points);
    }

    /** Whether this is the last row of its grid point. */
    boolean completesPoint() {
        return row == rows - 1;
    }

    /** Whether this is the last row of its file. */
    boolean closes() {
        return completesPoint() && point == shard.end(points) - 1;
    }

    /** Whether this row comes straight after {@code previous}. */
    boolean follows(RowStamp previous) {
        if (!sameFile(previous) || previous.closes()) {
            return false;
        }
        return previous.completesPoint()
                ? point == previous.point + 1 && row == 0
                : point == previous.point && row == previous.row + 1 && rows == previous.rows;
    }

    /** The same row, in the file of the whole table. */
    RowStamp merged() {
        return new RowStamp(table, Shard.WHOLE, point, points, row, rows);
    }
}
