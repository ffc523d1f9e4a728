package org.boutroux.internal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Cuts lines down to what can be seen, which keeps files small and coordinates within TeX's range. */
final class Polylines {
    private Polylines() {}

    /** The parts of a line inside the box, by Liang and Barsky's method. */
    static List<List<Point>> clip(List<Point> line, Box box) {
        List<List<Point>> parts = new ArrayList<>();
        boolean joined = false;
        for (int k = 1; k < line.size(); k++) {
            Point a = line.get(k - 1);
            Point b = line.get(k);
            double[] span = {0, 1};
            narrow(span, a.x(), b.x(), box.left(), box.right());
            narrow(span, a.y(), b.y(), box.bottom(), box.top());
            boolean visible = a.isFinite() && b.isFinite() && span[0] < span[1];
            if (visible) {
                if (!joined) {
                    parts.add(new ArrayList<>(List.of(a.toward(b, span[0]))));
                }
                parts.get(parts.size() - 1).add(span[1] == 1 ? b : a.toward(b, span[1]));
            }
            joined = visible && span[1] == 1;
        }
        return parts;
    }

    /** Narrows the span of t to where from + t·(to − from) lies between low and high. */
    private static void narrow(double[] span, double from, double to, double low, double high) {
        if (from != to) {
            double first = (low - from) / (to - from);
            double second = (high - from) / (to - from);
            span[0] = Math.max(span[0], Math.min(first, second));
            span[1] = Math.min(span[1], Math.max(first, second));
        } else if (from < low || from > high) {
            span[1] = -1;
        }
    }

    /** Few enough of the points to stay within the tolerance of the line, by Douglas and Peucker's method. */
    static List<Point> simplify(List<Point> line, double tolerance) {
        BitSet kept = new BitSet();
        Deque<int[]> spans = new ArrayDeque<>();
        spans.push(new int[] {0, line.size() - 1});
        while (!spans.isEmpty()) {
            int[] span = spans.pop();
            kept.set(span[0]);
            kept.set(span[1]);
            int farthest = -1;
            double worst = tolerance;
            for (int k = span[0] + 1; k < span[1]; k++) {
                double distance = distance(line.get(k), line.get(span[0]), line.get(span[1]));
                if (distance > worst) {
                    worst = distance;
                    farthest = k;
                }
            }
            if (farthest >= 0) {
                spans.push(new int[] {span[0], farthest});
                spans.push(new int[] {farthest, span[1]});
            }
        }
        return kept.stream().mapToObj(line::get).toList();
    }

    /** The distance from p to the segment from a to b. */
    static double distance(Point p, Point a, Point b) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double along = (p.x() - a.x()) * dx + (p.y() - a.y()) * dy;
        Point foot = along <= 0 ? a : a.toward(b, Math.min(1, along / (dx * dx + dy * dy)));
        return Math.hypot(p.x() - foot.x(), p.y() - foot.y());
    }
}
