package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Expression;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** The one offline page. Pebble escapes every value but the SVG, which its own writer has escaped. */
final class HtmlReport {
    private HtmlReport() {}

    static String render(Result result, List<Optional<SolutionFigure>> figures, String command) throws IOException {
        ClasspathLoader loader = new ClasspathLoader(HtmlReport.class.getClassLoader());
        loader.setPrefix("org/boutroux/internal/report/");
        PebbleEngine engine = new PebbleEngine.Builder()
                .loader(loader)
                .autoEscaping(true)
                .strictVariables(true)
                .defaultLocale(Locale.ROOT)
                .build();
        var page = object(
                "headline",
                Verdict.headline(result),
                "problem",
                Verdict.problem(result.problem()),
                "points",
                texts(result.problem().points()),
                "times",
                texts(result.problem().times()),
                "data",
                result.problem().singularities().timesSuffice()
                        ? List.of()
                        : ProblemWording.data(result.problem().singularities()),
                "list",
                ShownNumbers.prose(Verdict.list(result)),
                "proved",
                result.solutions().stream().anyMatch(Solution::proved),
                "orderedBy",
                result.problem().singularities().hasCapacity() ? "Capacity" : "Robin constant",
                "command",
                command);
        page.put(
                "solutions",
                IntStream.range(0, figures.size())
                        .mapToObj(k -> SolutionView.of(result, k, figures.get(k)))
                        .toList());
        StringWriter html = new StringWriter();
        engine.getTemplate("report.html").evaluate(html, page);
        return html.toString();
    }

    private static String texts(List<Expression> items) {
        return items.stream().map(Expression::text).collect(Collectors.joining(", ", "[", "]"));
    }
}
