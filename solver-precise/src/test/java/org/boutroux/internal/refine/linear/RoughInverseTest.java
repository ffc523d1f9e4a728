package org.boutroux.internal.refine.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.boutroux.internal.proof.ball.Ball;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoughInverseTest {
    private static final int BITS = 800;

    /** Twelve columns, of which two pairs agree to 80 and 300 bits and one is 2^200 times the others. */
    private static Ball[][] illConditioned(int rows) {
        SplittableRandom random = new SplittableRandom(rows);
        Ball[][] matrix = new Ball[rows][12];
        for (Ball[] row : matrix) {
            Arrays.setAll(row, k -> Ball.of(random.nextInt()).shift(-31));
            row[1] = row[0].plus(row[1].shift(-80), BITS);
            row[7] = row[4].plus(row[7].shift(-300), BITS);
            row[9] = row[9].shift(200);
        }
        return matrix;
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 15})
    void aFewIllConditionedDirectionsLeaveAGoodLeftInverse(int rows) {
        Ball[][] matrix = illConditioned(rows);
        Ball[][] inverse = RoughInverse.of(matrix, BITS).orElseThrow();
        for (int i = 0; i < 12; i++) {
            for (int j = 0; j < 12; j++) {
                Ball entry = Ball.of(i == j ? -1 : 0);
                for (int k = 0; k < rows; k++) {
                    entry = entry.plus(inverse[i][k].times(matrix[k][j], 2 * BITS), 2 * BITS);
                }
                assertThat(entry.above().doubleAbove()).isLessThan(1e-8);
            }
        }
    }

    @Test
    void aSingularMatrixHasNone() {
        Ball[][] matrix = illConditioned(12);
        for (Ball[] row : matrix) {
            row[2] = row[3].times(Ball.of(3), BITS);
        }
        assertThat(RoughInverse.of(matrix, BITS)).isEmpty();
    }
}
