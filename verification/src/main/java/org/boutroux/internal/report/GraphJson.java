package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutroux.internal.json.JsonText;
import org.boutroux.internal.trajectory.AnchoredPoint;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.internal.trajectory.Trajectory;
import org.hipparchus.complex.Complex;

/** The critical graph as data. An unbounded arc has no "to" and no "mass". */
final class GraphJson {
    /** Digits of a point's distance from the nearest vertex. */
    private static final int PATH_DIGITS = 8;

    private GraphJson() {}

    static String write(GraphTracing tracing) {
        Divisor q = tracing.divisor();
        List<Map<String, Object>> vertices = IntStream.range(0, q.size())
                .mapToObj(k -> object(
                        "at", point(q, new AnchoredPoint(k, Complex.ZERO)),
                        "order", q.site(k).order(),
                        "level", tracing.level(k)))
                .toList();
        return JsonText.pretty(object(
                "format",
                "boutroux-graph/1",
                "certified",
                false,
                "untraced",
                tracing.untraced(),
                "vertices",
                vertices,
                "components",
                tracing.components(),
                "arcs",
                tracing.trajectories().stream().map(t -> arc(q, t)).toList()));
    }

    private static Map<String, Object> arc(Divisor q, Trajectory trajectory) {
        Map<String, Object> arc = object("from", trajectory.from());
        if (trajectory.to() != Trajectory.INFINITY) {
            arc.putAll(object("to", trajectory.to(), "mass", trajectory.mass()));
        }
        arc.put("path", trajectory.path().stream().map(spot -> point(q, spot)).toList());
        return arc;
    }

    private static List<Object> point(Divisor q, AnchoredPoint spot) {
        var z = q.inProblemCoordinate(spot, PATH_DIGITS);
        return List.of(z.re(), z.im());
    }
}
