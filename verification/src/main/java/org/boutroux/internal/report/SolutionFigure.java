package org.boutroux.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.files.AtomicFile;
import org.boutroux.internal.graph.Midpoints;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.internal.picture.GraphPicture;
import org.boutroux.internal.picture.PictureFormat;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.picture.Thumbnail;
import org.boutroux.internal.trajectory.DifferentialFactors;
import org.boutroux.internal.trajectory.GraphTracing;
import org.boutroux.problem.Problem;

/**
 * One solution's critical graph, as it went into the folder.
 *
 * @param svg the picture in its layouts, as elements
 * @param thumbnail the same in small
 * @param files the name of each file written, by its kind
 * @param ribbon for a Jenkins–Strebel problem, the ribbon graph
 */
record SolutionFigure(
        Map<String, Object> svg, String thumbnail, Map<String, String> files, Optional<SolutionRibbon> ribbon) {
    static SolutionFigure write(
            Problem problem, Certificate values, Path folder, String stem, Consumer<String> warnings)
            throws IOException {
        DifferentialFactors factors = Midpoints.factors(problem, values);
        GraphTracing tracing = new GraphTracing(factors.divisor());
        Plot plot = GraphPicture.of(factors, tracing, values);
        Optional<SolutionRibbon> ribbon = SolutionRibbon.of(factors, tracing);
        Map<String, String> files = new LinkedHashMap<>();
        for (PictureFormat format : PictureFormat.values()) {
            String name = stem + "." + format.extension();
            byte[] content;
            try {
                content = format.render(plot, warnings);
            } catch (IOException e) {
                warnings.accept(String.valueOf(e.getMessage()));
                continue;
            }
            AtomicFile.write(folder.resolve(name), content);
            files.put(format == PictureFormat.TIKZ ? "TikZ" : format.name(), name);
        }
        AtomicFile.write(folder.resolve(stem + ".json"), GraphJson.write(tracing, ribbon));
        files.put("data", stem + ".json");
        return new SolutionFigure(InlineFigure.of(plot), Thumbnail.svg(plot), files, ribbon);
    }
}
