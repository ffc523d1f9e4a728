package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.PointsFile;
import org.boutroux.table.Grid;

/** The points at which {@code eval} works: a list, a file or a grid. */
final class EvalPoints {
    /** Every value is held until all are printed. */
    private static final int MOST_GRID_POINTS = 250_000;

    private static final String GRID =
            "FROM:TO:COUNT on the real axis, or two of these for the real and imaginary parts, as in \"-2:2:41, -1:1:21\"";

    private final Option list;
    private final Option file;
    private final Option grid;

    EvalPoints(Command command) {
        list = command.option("--at", "LIST", "The points, such as \"[3, 1+i]\".");
        file = command.option("--at-file", "FILE", "The points from a file, one a line or in two columns.");
        grid = command.option(
                "--grid",
                "X0:X1:NX,Y0:Y1:NY",
                "A grid of points x + iy, ends included. Without the second part, y = 0.");
    }

    List<Expression> read(Session session) {
        long ways = Stream.of(list, file, grid).filter(Option::given).count();
        if (ways == 0) {
            throw new InvalidInputException("--at LIST is missing; give it, or else --at-file or --grid");
        }
        if (ways > 1) {
            throw new InvalidInputException(
                    "give the points in one way: --at LIST, --at-file FILE or --grid X0:X1:NX,Y0:Y1:NY");
        }
        if (file.given()) {
            PointsFile read = PointsFile.readMany(file.path());
            read.notes().forEach(session::message);
            return read.points();
        }
        return list.given() ? listed() : gridded();
    }

    private List<Expression> listed() {
        List<Expression> points;
        try {
            points = Expression.parseList(list.required());
        } catch (InvalidInputException e) {
            throw e.in("--at");
        }
        if (points.isEmpty()) {
            throw list.refusal("a list of at least one point, such as \"[3, 1+i]\"");
        }
        return points;
    }

    /** Row by row, so that x varies fastest. */
    private List<Expression> gridded() {
        String[] axes = grid.required().split(",", -1);
        if (axes.length > 2) {
            throw grid.refusal(GRID);
        }
        Grid across = axis("x", axes[0]);
        Grid up = axis("y", axes.length == 2 ? axes[1] : "0:0:1");
        if ((long) across.count() * up.count() > MOST_GRID_POINTS) {
            throw grid.refusal("a grid of at most " + MOST_GRID_POINTS + " points");
        }
        List<Expression> xs =
                IntStream.range(0, across.count()).mapToObj(across::value).toList();
        List<Expression> points = new ArrayList<>();
        for (int row = 0; row < up.count(); row++) {
            Expression iy = up.value(row).times(Expression.of(BigDecimal.ZERO, BigDecimal.ONE));
            xs.forEach(x -> points.add(x.plus(iy)));
        }
        return points;
    }

    private Grid axis(String name, String text) {
        String range = text.strip().replaceFirst("^" + name + "\\s*=", "");
        if (range.contains("=") || range.split(":", -1).length != 3) {
            throw grid.refusal(GRID);
        }
        try {
            return Grid.parse(name + "=" + range);
        } catch (InvalidInputException e) {
            throw e.in("--grid");
        }
    }
}
