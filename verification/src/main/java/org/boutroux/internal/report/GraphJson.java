package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.json.RibbonJson;
import org.boutroux.internal.trajectory.AnchoredPoint;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.MeasureSupport;
import org.boutroux.internal.trajectory.Trajectory;
import org.hipparchus.complex.Complex;

/** The critical graph as data. An end at infinity has no "from" or "to", and what is infinite is left out. */
final class GraphJson {
    /** Digits of a point's distance from the nearest vertex. */
    private static final int PATH_DIGITS = 8;

    private GraphJson() {}

    static String write(GraphTracing tracing, Optional<SolutionRibbon> ribbon) {
        Divisor q = tracing.divisor();
        List<Map<String, Object>> vertices =
                IntStream.range(0, q.size()).mapToObj(k -> vertex(tracing, k)).toList();
        Optional<List<Trajectory>> support = MeasureSupport.of(tracing);
        Map<String, Object> json = object(
                "format",
                "boutroux-graph/1",
                "certified",
                false,
                "untraced",
                tracing.untraced(),
                "vertices",
                vertices,
                "order_at_infinity",
                q.order(Divisor.INFINITY),
                "components",
                tracing.components(),
                "arcs",
                tracing.trajectories().stream().map(t -> arc(q, t, support)).toList());
        ribbon.ifPresent(graph -> json.put(RibbonJson.KEY, RibbonJson.write(graph, true)));
        return JsonText.pretty(json);
    }

    private static Map<String, Object> vertex(GraphTracing tracing, int k) {
        Divisor q = tracing.divisor();
        Map<String, Object> vertex = object("at", point(q, new AnchoredPoint(k, Complex.ZERO)), "order", q.order(k));
        if (!q.isHighPole(k)) {
            vertex.put("level", tracing.level(k));
        }
        return vertex;
    }

    private static Map<String, Object> arc(Divisor q, Trajectory trajectory, Optional<List<Trajectory>> support) {
        Map<String, Object> arc = object();
        if (trajectory.from() != Divisor.INFINITY) {
            arc.put("from", trajectory.from());
        }
        if (trajectory.to() != Divisor.INFINITY) {
            arc.put("to", trajectory.to());
        }
        if (trajectory.isShort()) {
            arc.put("mass", trajectory.mass());
        }
        support.ifPresent(cuts -> arc.put("carries_measure", cuts.contains(trajectory)));
        arc.put("path", trajectory.path().stream().map(spot -> point(q, spot)).toList());
        arc.put(
                "cumulative_mass",
                trajectory.masses().stream().takeWhile(Double::isFinite).toList());
        return arc;
    }

    private static List<Object> point(Divisor q, AnchoredPoint spot) {
        var z = q.inProblemCoordinate(spot, PATH_DIGITS);
        return List.of(z.re(), z.im());
    }
}
