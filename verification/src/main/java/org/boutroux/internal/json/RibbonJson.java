package org.boutroux.internal.json;

import static org.boutroux.internal.json.JsonText.object;

import java.util.Map;
import org.boutroux.internal.graph.SolutionRibbon;

/** The key "ribbon_graph". It claims nothing, so it is written but never read. */
public final class RibbonJson {
    /** The key. */
    public static final String KEY = "ribbon_graph";

    private RibbonJson() {}

    /** Its value. With {@code arcs}, each edge names its arcs in the critical graph. */
    public static Map<String, Object> write(SolutionRibbon ribbon, boolean arcs) {
        Map<String, Object> json = object("note", ribbon.note());
        if (!ribbon.faces().isEmpty()) {
            json.put(
                    "edges",
                    ribbon.edges().stream().map(edge -> edge(edge, arcs)).toList());
            json.put(
                    "faces",
                    ribbon.faces().stream()
                            .map(face -> object("pole", face.pole(), "edges", face.edges()))
                            .toList());
        }
        return json;
    }

    private static Map<String, Object> edge(SolutionRibbon.Edge edge, boolean arcs) {
        Map<String, Object> json = object(
                "from", edge.from(), "to", edge.to(), "length", edge.length().doubleValue());
        if (edge.throughInfinity()) {
            json.put("through_infinity", true);
        }
        if (arcs) {
            json.put("arcs", edge.arcs());
        }
        return json;
    }
}
