package org.boutroux.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.boutroux.certificate.Certificate;
import org.boutroux.picture.internal.GraphPicture;
import org.boutroux.picture.internal.Midpoints;
import org.boutroux.picture.internal.PictureFormat;
import org.boutroux.picture.internal.Plot;
import org.boutroux.problem.Problem;
import org.boutroux.result.internal.AtomicFile;
import org.boutroux.trajectory.internal.Factors;
import org.boutroux.trajectory.internal.Tracing;

/**
 * One solution's critical graph, as it went into the folder.
 *
 * @param svg the picture, as an element
 * @param files the name of each file written, by its kind
 */
record Figure(String svg, Map<String, String> files) {
    static Figure write(Problem problem, Certificate values, Path folder, String stem, Consumer<String> warnings)
            throws IOException {
        Factors factors = Midpoints.factors(problem, values);
        Tracing tracing = new Tracing(factors.divisor());
        Plot plot = GraphPicture.of(factors, tracing, values);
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
        AtomicFile.write(folder.resolve(stem + ".json"), GraphJson.write(tracing));
        files.put("data", stem + ".json");
        return new Figure(PictureFormat.svg(plot), files);
    }
}
