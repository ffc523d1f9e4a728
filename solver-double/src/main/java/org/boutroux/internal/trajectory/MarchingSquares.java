package org.boutroux.internal.trajectory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;

/** Joins the crossings of a level with the sides of grid cells into lines. A node's place is column + i·row. */
final class MarchingSquares {
    /** The corners of a cell, anticlockwise. */
    static final int[] ACROSS = {0, 1, 1, 0};

    static final int[] UP = {0, 0, 1, 1};

    private final Map<Complex, Deque<Complex>> links = new LinkedHashMap<>();

    /** Adds the pieces of one level in the cell with these values at its corners. */
    void cross(int row, int column, double[] values, double level) {
        Complex open = null;
        for (int k = 0; k < 4; k++) {
            // Both cells at an edge go along it the same way, and so get the same crossing to the last bit.
            int a = k < 2 ? k : (k + 1) % 4;
            int b = k < 2 ? k + 1 : k;
            if (level < 0 ? (values[a] < level) != (values[b] < level) : (values[a] > level) != (values[b] > level)) {
                double part = (level - values[a]) / (values[b] - values[a]);
                // A crossing stays off the nodes, where it would meet that of another side.
                part = Double.isNaN(part) ? 0.5 : Math.max(1e-6, Math.min(1 - 1e-6, part));
                Complex crossing = new Complex(
                        column + ACROSS[a] + part * (ACROSS[b] - ACROSS[a]), row + UP[a] + part * (UP[b] - UP[a]));
                if (open != null) {
                    neighbours(open).add(crossing);
                    neighbours(crossing).add(open);
                }
                open = open == null ? crossing : null;
            }
        }
    }

    /** Takes out all the lines. A closed one ends where it began. */
    List<List<Complex>> lines() {
        List<List<Complex>> lines = new ArrayList<>();
        links.forEach((start, neighbours) -> {
            while (!neighbours.isEmpty()) {
                Deque<Complex> line = new ArrayDeque<>(List.of(start));
                follow(start).forEach(line::addLast);
                follow(start).forEach(line::addFirst);
                lines.add(List.copyOf(line));
            }
        });
        return lines;
    }

    /** Takes links out of the map for as long as they lead on from {@code start}. */
    private List<Complex> follow(Complex start) {
        List<Complex> points = new ArrayList<>();
        Complex at = start;
        while (!neighbours(at).isEmpty()) {
            Complex next = neighbours(at).removeFirst();
            neighbours(next).remove(at);
            points.add(next);
            at = next;
        }
        return points;
    }

    private Deque<Complex> neighbours(Complex at) {
        return links.computeIfAbsent(at, key -> new ArrayDeque<>());
    }
}
