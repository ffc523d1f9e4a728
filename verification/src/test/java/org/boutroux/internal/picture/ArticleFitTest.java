package org.boutroux.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutroux.internal.cli.CliRun;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures and tables go into a plain article with the packages that they name, and no box is overfull. */
@Tag("sweep")
class ArticleFitTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draw|--q|(z^2 - 1e-20)*((z - 1)^2 - 1e-30)*((z - i)^2 - 1e-10)/z^3|--labels|--caption|$x_1 \\bad{#} 100% é ☃|--out",
                "draw|--q|1/(z^4 - 1)|--phase|1|--window|[-1, 1, -5, 5]|--out",
                "table|--points|[-1, 1, x*i]|--vary|x=1:2:3|--digits|5|--out|@rows.csv|--plot",
                "table|--points|[-1, 1, x + y*i]|--vary|x=0:1:2|--vary|y=1:2:2|--digits|5|--out|@rows.csv|--plot"
            })
    void aFigureCompilesAloneAndFits(String command) throws Exception {
        requireFitsAlone(written(command));
    }

    @Test
    void aReportsShadedFigureCompilesAloneAndFits() throws Exception {
        assertThat(CliRun.of("solve", "--times", "[1, 0, -3, 0, -1]", "-L", "1", "--out", folder.toString())
                        .exit())
                .isZero();
        requireFitsAlone(Files.readString(folder.resolve("critical-graph.tex")));
    }

    private void requireFitsAlone(String figure) throws Exception {
        assertThat(compiled(figure)).contains("(1 page");
        compiled(article(
                figure, figure.substring(figure.indexOf("\\begin{tikzpicture}"), figure.indexOf("\\end{document}"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--points|[-1+i, -1-i, x+0.2i, 2-i, 1+i]|--vary|x=0:0.5:4|--digits|10",
                "--points|[-1+i, -1-i, x+0.2i, 2-i, 1+i]|--vary|x=0:0.5:7|--digits|60",
                "--points|[-1e-20, 1e-20, 1e-20*(x+y*i)]|--vary|x=-1:1:3|--vary|y=0:1e-9:4|--digits|14|--all",
                "--times|[1, 0, 0, 0, temperature, 1]|--vary|temperature=0:1:2|--digits|8"
            })
    void aTableFits(String options) throws Exception {
        String table = written("table|" + options + "|--out");
        compiled(article(table, table));
    }

    /** What a command writes to the file that is its last argument. */
    private String written(String command) throws IOException {
        CliRun run = CliRun.of(Stream.of((command + "|@made.tex").split("\\|", -1))
                .map(arg ->
                        arg.startsWith("@") ? folder.resolve(arg.substring(1)).toString() : arg)
                .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        return Files.readString(folder.resolve("made.tex"));
    }

    /** An article with the packages that a file's comment names. */
    private static String article(String file, String body) {
        Matcher packages = Pattern.compile("%.*(\\\\usepackage\\{[a-z,]+})").matcher(file);
        assertThat(packages.find()).isTrue();
        return "\\documentclass{article}" + packages.group(1) + "\\begin{document}\nSome text.\n\n" + body
                + "\n\\end{document}\n";
    }

    private String compiled(String document) throws Exception {
        Files.writeString(folder.resolve("paper.tex"), document);
        Process tex;
        try {
            tex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "paper.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("pdflatex is not installed");
        }
        tex.getOutputStream().close();
        String log = new String(tex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        int exit = tex.waitFor();
        assumeTrue(
                !log.matches("(?s).*File `(tikz|geometry|array|booktabs|longtable)\\.sty' not found.*"),
                "a LaTeX package is not installed");
        assertThat(exit).as(log).isZero();
        assertThat(log).doesNotContain("Overfull");
        return log;
    }
}
