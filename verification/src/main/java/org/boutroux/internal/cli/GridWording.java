package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Limits;
import org.boutroux.table.Grid;

/** Says how {@code --vary x=FROM:TO:COUNT} was understood, since MATLAB reads the same text as FROM:STEP:END. */
final class GridWording {
    private static final String DECIMAL = "[-+]?(?:[0-9]{1,20}\\.?[0-9]{0,20}|\\.[0-9]{1,20})(?:[eE][-+]?[0-9]{1,2})?";
    private static final int LISTED = 4;

    private GridWording() {}

    /** The grid. A refusal gives the grid that MATLAB would have read, if there is one. */
    static Grid parse(String text) {
        try {
            return Grid.parse(text);
        } catch (InvalidInputException e) {
            throw MatlabRange.of(text)
                    .map(range -> new InvalidInputException(e.getMessage() + "; " + range.advice()))
                    .orElse(e);
        }
    }

    /** "x takes 11 values: 0, 0.1, …, 1", with a warning if a step was probably meant. */
    static String describe(String text) {
        Grid grid = Grid.parse(text);
        String values = grid.count() > LISTED
                ? shown(grid.value(0)) + ", " + shown(grid.value(1)) + ", …, "
                        + shown(grid.range().to())
                : IntStream.range(0, grid.count())
                        .mapToObj(k -> shown(grid.value(k)))
                        .collect(Collectors.joining(", "));
        return grid.range().name() + " takes " + grid.count() + (grid.count() == 1 ? " value: " : " values: ") + values
                + MatlabRange.of(text)
                        .filter(MatlabRange::likely)
                        .map(range -> "; warning: the form is FROM:TO:COUNT, so " + range.advice())
                        .orElse("");
    }

    private static String shown(Expression value) {
        if (value.text().length() <= 12) {
            return value.text();
        }
        return "about " + value.value(20).re().round(new MathContext(12)).stripTrailingZeros();
    }

    /** NAME=FROM:STEP:END in plain decimals, with two values or more. */
    private record MatlabRange(String name, BigDecimal from, BigDecimal step, BigDecimal end) {
        static Optional<MatlabRange> of(String text) {
            String plain = text.replace(" ", "");
            if (!plain.matches("\\w{1,40}=" + DECIMAL + ":" + DECIMAL + ":" + DECIMAL)) {
                return Optional.empty();
            }
            String[] parts = plain.split("[=:]", -1);
            MatlabRange range = new MatlabRange(
                    parts[0], new BigDecimal(parts[1]), new BigDecimal(parts[2]), new BigDecimal(parts[3]));
            boolean runs = range.step.signum() != 0
                    && range.steps().signum() > 0
                    && range.steps().compareTo(BigDecimal.valueOf(Limits.ROWS)) < 0;
            return runs ? Optional.of(range) : Optional.empty();
        }

        BigDecimal steps() {
            return end.subtract(from).divide(step, 0, RoundingMode.DOWN);
        }

        BigDecimal last() {
            return from.add(step.multiply(steps()));
        }

        /** Empirical: it has a fractional step, and either lands on END or would leave us only two values. */
        boolean likely() {
            return step.abs().compareTo(BigDecimal.ONE) < 0
                    && (last().compareTo(end) == 0 || end.compareTo(BigDecimal.valueOf(2)) <= 0);
        }

        String advice() {
            return "if you meant MATLAB's steps of " + step.toPlainString() + ", write " + name + "="
                    + from.toPlainString() + ":" + last().stripTrailingZeros().toPlainString() + ":"
                    + steps().add(BigDecimal.ONE);
        }
    }
}
