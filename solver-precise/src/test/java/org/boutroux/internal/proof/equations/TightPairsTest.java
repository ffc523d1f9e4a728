package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.boutroux.internal.proof.ball.Ball;
import org.junit.jupiter.api.Test;

/** Forty branch points on a line, of which two in the middle are 2^−gapBits apart. */
class TightPairsTest {
    private static final int FIRST = 38;
    private static final int SECOND = 39;

    private static BallDifferential onALine(int gapBits) {
        List<Ball> places = new ArrayList<>(IntStream.rangeClosed(-19, 19)
                .filter(k -> k != 0)
                .mapToObj(Ball::of)
                .toList());
        places.addAll(List.of(Ball.ZERO, Ball.ONE.shift(-gapBits).timesI()));
        return new BallDifferential(Ball.ONE, places, Collections.nCopies(places.size(), -1));
    }

    private static long edgesAtThePair(List<Edge> edges) {
        return edges.stream()
                .filter(edge -> edge.from() < FIRST && edge.to() >= FIRST)
                .count();
    }

    @Test
    void aTightPairHangsByOneEdgeAndTheLineBendsRoundIt() {
        BallDifferential eta = onALine(40);
        List<Edge> edges = CycleBasis.of(eta);
        assertThat(CycleBasis.span(eta, edges)).isTrue();
        assertThat(edgesAtThePair(edges)).isEqualTo(1);
        assertThat(edges).anyMatch(edge -> edge.from() == FIRST && edge.to() == SECOND);
        assertThat(edges.stream().filter(edge -> edge.corner().isPresent()))
                .singleElement()
                .matches(edge -> edge.from() == 18 && edge.to() == 19);
    }

    @Test
    void aLoosePairStaysInTheShortestTree() {
        List<Edge> edges = CycleBasis.of(onALine(8));
        assertThat(edgesAtThePair(edges)).isEqualTo(2);
        assertThat(edges).allMatch(edge -> edge.corner().isEmpty());
    }
}
