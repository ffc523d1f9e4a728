package org.boutroux.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lays reports out in headless Chromium, at the widths of phones and of a desktop. The browser is {@code chromium} on
 * PATH, or the program that {@code -Dchromium} names. It opens one local file, whose frames hold the reports unchanged.
 */
@Tag("sweep")
class BrowserTest {
    private static final List<Integer> WIDTHS = List.of(320, 375, 620, 1200);
    private static final Map<String, String> REPORTS = Map.of(
            "near", "certify|--points|[1+1e-30+i, -1-1e-30+i, -1-1e-30-i, 1+1e-30-i]",
            "all", "certify|--problem|../examples/five-L1.json|--all|--digits|15",
            "poles", "strebel|--poles|[1, i, -1, 0.3-0.7i]|--digits|15",
            "half", "certify|--potential|4/5*z^(5/2) + (1+2i)*z^(1/2)|--digits|15",
            "measure", "equilibrium|--potential|x^4/4 - 3*x^2/2|--digits|15");

    /** Writes what it measures of each frame into the page, which Chromium then prints. */
    private static final String PROBE = """
            <script>
            onload = () => {
              const measured = [...document.querySelectorAll("iframe")].map(frame => {
                const page = frame.contentDocument;
                const shown = selector => [...page.querySelectorAll(selector)].filter(e => e.getBoundingClientRect().width > 0);
                const top = selector => shown(selector).map(e => e.getBoundingClientRect().top);
                const number = page.querySelector(".numbers details");
                const closed = number.offsetHeight;
                number.querySelector("summary").click();
                const opens = number.offsetHeight > closed;
                page.querySelectorAll("details").forEach(e => { e.open = true; });
                return {
                  name: frame.name,
                  opens,
                  overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
                  figures: page.querySelectorAll("figure .wide").length,
                  pictures: shown("figure svg").length,
                  letters: Math.min(...shown("figure text").map(e =>
                    parseFloat(frame.contentWindow.getComputedStyle(e).fontSize) * e.ownerSVGElement.getScreenCTM().a)),
                  clipped: shown("figure text").filter(e => {
                    const text = e.getBoundingClientRect(), picture = e.ownerSVGElement.getBoundingClientRect();
                    return text.left < picture.left - 1 || text.right > picture.right + 1;
                  }).length,
                  dangling: [...page.querySelectorAll("a[href^='#']")].filter(a => !page.querySelector(a.getAttribute("href"))).length,
                  loaded: frame.contentWindow.performance.getEntriesByType("resource").length,
                  buttons: shown("button.copy").length,
                  near: top(".near"),
                  thumbnails: top(".thumbnails svg"),
                  problem: top("#problem")[0]
                };
              });
              document.body.textContent = JSON.stringify(measured);
            };
            </script>
            """;

    @TempDir
    Path folder;

    @Test
    void reportsFitAndAreLegibleAtEveryWidth() throws Exception {
        Optional<Path> browser = browser();
        assumeTrue(browser.isPresent(), "no Chromium: put chromium on PATH, or name it with -Dchromium=PROGRAM");
        JsonNode frames = measure(browser.get(), framed());
        assertThat(frames).hasSize(REPORTS.size() * WIDTHS.size());
        for (JsonNode frame : frames) {
            String name = frame.get("name").asText();
            for (String fault : List.of("overflow", "clipped", "dangling", "loaded")) {
                assertThat(frame.get(fault).asInt()).as("%s: %s", name, fault).isZero();
            }
            assertThat(frame.get("opens").asBoolean()).as(name).isTrue();
            assertThat(frame.get("buttons").asInt())
                    .as("%s: the script ran", name)
                    .isPositive();
            assertThat(frame.get("pictures").asInt())
                    .as(name)
                    .isPositive()
                    .isEqualTo(frame.get("figures").asInt());
            assertThat(frame.get("letters").asDouble())
                    .as("%s: pixels of figure text", name)
                    .isGreaterThanOrEqualTo(10);
            assertThat(frame.get("near")).as(name).hasSize(name.startsWith("near") ? 1 : 0);
            assertThat(frame.get("thumbnails")).as(name).hasSize(name.startsWith("all") ? 2 : 0);
            for (String opening : List.of("near", "thumbnails")) {
                assertThat(frame.get(opening))
                        .as("%s: %s in one row, before the problem", name, opening)
                        .allSatisfy(top -> assertThat(top.asDouble())
                                .isEqualTo(frame.get(opening).get(0).asDouble())
                                .isLessThan(frame.get("problem").asDouble()));
            }
        }
    }

    private static Optional<Path> browser() {
        String named = System.getProperty("chromium");
        if (named != null) {
            return Optional.of(Path.of(named));
        }
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private Path framed() throws IOException {
        StringBuilder page = new StringBuilder("<!DOCTYPE html><meta charset=utf-8>" + PROBE);
        for (Map.Entry<String, String> report : REPORTS.entrySet()) {
            Path out = folder.resolve(report.getKey());
            CliRun run = CliRun.of((report.getValue() + "|--out|" + out).split("\\|", -1));
            assertThat(run.exit()).as(run.err()).isZero();
            String html = Files.readString(out.resolve("report.html"))
                    .replace("&", "&amp;")
                    .replace("\"", "&quot;");
            for (int width : WIDTHS) {
                page.append("<iframe name='" + report.getKey() + " at " + width + "' width=" + width + " srcdoc=\""
                        + html + "\"></iframe>");
            }
        }
        return Files.writeString(folder.resolve("frames.html"), page);
    }

    private JsonNode measure(Path browser, Path page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        // Chromium does not start as root with its sandbox.
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path printed = folder.resolve("dom.html");
        Path log = folder.resolve("chromium.log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String dom = Files.readString(printed);
        assertThat(dom.contains("<body>["))
                .as("the probe ran: %s", Files.readString(log))
                .isTrue();
        return new ObjectMapper()
                .readTree(dom.substring(dom.indexOf("<body>") + "<body>".length(), dom.indexOf("</body>")));
    }
}
