package org.boutroux.internal.proof.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutroux.internal.threads.Cancellation;

/** A matrix of integers, for exact sums of multiples of its rows. Safe for several threads. */
public final class IntegerMatrix {
    private final List<LimbRow> rows = new ArrayList<>();
    private final int columns;

    /** From rows of one length, which is at least 1. */
    public IntegerMatrix(BigInteger[][] entries) {
        columns = entries.length == 0 ? 0 : entries[0].length;
        for (BigInteger[] row : entries) {
            if (row.length != columns) {
                throw new IllegalArgumentException("the rows differ in length");
            }
            rows.add(LimbRow.of(LimbVector.of(row, new int[columns]), 0, columns));
        }
    }

    /** Σ weights[k] · row k. */
    public BigInteger[] combination(BigInteger[] weights) {
        Cancellation.check();
        if (weights.length != rows.size()) {
            throw new IllegalArgumentException("there is not one weight for each row");
        }
        LimbRow sum = new LimbRow(0, columns);
        for (int k = 0; k < rows.size(); k++) {
            sum.addProduct(rows.get(k), Limbs.of(weights[k], 0), 0, 1);
        }
        sum.carry();
        LimbVector vector = sum.toVector(columns);
        BigInteger[] entries = new BigInteger[columns];
        Arrays.setAll(entries, j -> vector.integer(j, 0));
        return entries;
    }
}
