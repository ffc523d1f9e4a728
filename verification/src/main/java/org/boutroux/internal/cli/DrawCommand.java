package org.boutroux.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.internal.files.AtomicFile;
import org.boutroux.internal.json.ResultReader;
import org.boutroux.internal.picture.FigureOptions;
import org.boutroux.internal.picture.GraphPicture;
import org.boutroux.internal.picture.PictureFormat;
import org.boutroux.internal.picture.Plot;
import org.boutroux.internal.rational.RationalDifferential;
import org.boutroux.internal.trajectory.Divisor;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.result.Result;

/** {@code draw}: a figure of a saved solution's critical graph, or of the critical trajectories of any rational Q. */
final class DrawCommand extends Command {
    private final Option file =
            optionalParameter("FILE", "A result, as certify --json or --out writes it; - is stdin.");
    private final Option solution = option("--solution", "K", "Which of its solutions, counting from 1. Default: 1.");
    private final Option q = option("--q", "EXPRESSION", "In place of a result: any rational function Q of z.");
    private final Option phase = option(
            "--phase", "ANGLE", "With --q: draw the curves on which exp(-i*ANGLE)*√Q dz is real. Default: pi/2.");
    private final Option length = option(
            "--length",
            "L",
            "With --q: cut a trajectory that has not ended after this length. Default: about 20 times the width of the zeros and poles.");
    private final Option out = option("--out", "FIGURE", "The file to write: .svg, .png or .tex.");
    private final FigureFlags figure = new FigureFlags(this);

    DrawCommand() {
        super(
                "draw",
                "Draws the critical trajectories of a saved result, or of any rational Q.",
                "boutroux draw result.json --labels --width 8 --out figure.tex",
                "boutroux draw --q \"(z^3 - 1)/z^2\" --out figure.svg");
    }

    @Override
    int run(Session session) throws IOException {
        if (file.given() == q.given()) {
            throw new InvalidInputException("give either a result FILE or --q EXPRESSION; see boutroux draw --help");
        }
        for (Option option : q.given() ? List.of(solution) : List.of(phase, length)) {
            if (option.given()) {
                throw new InvalidInputException(option.name() + " goes with " + (q.given() ? "a result FILE" : "--q"));
            }
        }
        PictureFormat format =
                PictureFormat.of(out.path()).orElseThrow(() -> out.refusal("a name ending in .svg, .png or .tex"));
        requireOwnPlace();
        FigureOptions options = figure.read(session);
        Optional<Plot> plot = q.given() ? Optional.of(anyQ(options)) : saved(options, session);
        if (plot.isPresent()) {
            AtomicFile.write(out.path(), format.render(plot.get(), session::message));
        }
        return plot.isPresent() ? 0 : 1;
    }

    private void requireOwnPlace() throws IOException {
        Path figureFile = out.path().toAbsolutePath();
        if (!Files.isDirectory(figureFile.resolveSibling("."))) {
            throw out.refusal("in a folder that exists");
        }
        List<Path> inputs = new ArrayList<>(figure.inputs());
        inputs.addAll(file.given() ? List.of(file.path()) : List.of());
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(figureFile) && Files.isSameFile(input, figureFile)) {
                throw out.refusal("another file than those that are read");
            }
        }
    }

    private Optional<Plot> saved(FigureOptions options, Session session) {
        Result result = ResultReader.openClaims(file.path()).only();
        int count = result.solutions().size();
        int chosen = solution.integer(1, count, 1);
        Optional<Certificate> values = result.solutions().get(chosen - 1).values();
        if (values.isEmpty()) {
            session.message("solution " + chosen + " failed, and has nothing to draw");
        } else if (count > 1 && !solution.given()) {
            session.message("drawing the first of " + count + " solutions; --solution K chooses another");
        }
        try {
            return values.map(found -> GraphPicture.of(result.problem(), found, options));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(file.required() + ": " + e.getMessage());
        }
    }

    private Plot anyQ(FigureOptions options) {
        Expression angle = real(phase, "pi/2", "a real angle in radians, such as 0 or pi/3");
        if (angle.modulusBound().compareTo(BigDecimal.valueOf(1000)) > 0) {
            throw phase.refusal("an angle between -1000 and 1000");
        }
        BigDecimal cut = real(length, "1", "a positive number").value(6).re();
        if (cut.signum() <= 0) {
            throw length.refusal("a positive number");
        }
        Divisor divisor;
        try {
            divisor = RationalDifferential.divisor(q.required(), angle);
        } catch (InvalidInputException e) {
            throw e.in(q.name());
        }
        return GraphPicture.of(divisor, length.given() ? Optional.of(cut) : Optional.empty(), options);
    }

    private static Expression real(Option option, String fallback, String wanted) {
        Expression value;
        try {
            value = Expression.parse(option.or(fallback));
        } catch (InvalidInputException e) {
            throw e.in(option.name());
        }
        if (!value.isReal()) {
            throw option.refusal(wanted);
        }
        return value;
    }
}
