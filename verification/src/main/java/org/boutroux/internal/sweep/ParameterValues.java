package org.boutroux.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutroux.internal.wording.Digits;
import org.boutroux.problem.Expression;
import org.boutroux.table.Grid;
import org.boutroux.table.Range;

/** Grid values as decimals. */
public final class ParameterValues {
    private ParameterValues() {}

    /**
     * A value as it is printed.
     *
     * @param value the decimal
     * @param exact whether it is the grid value itself, and not a rounding of it
     */
    public record Printed(BigDecimal value, boolean exact) {
        public String text() {
            return Digits.exact(value);
        }
    }

    /** The values at a grid point. */
    public static List<Printed> at(List<Grid> grids, int point, int digits) {
        return IntStream.range(0, grids.size())
                .mapToObj(axis -> printed(grids.get(axis), index(grids, axis, point), digits))
                .toList();
    }

    /** The same exactly, by name. */
    public static Map<String, Expression> exact(List<Grid> grids, int point) {
        Map<String, Expression> values = new HashMap<>();
        for (int axis = 0; axis < grids.size(); axis++) {
            values.put(grids.get(axis).range().name(), grids.get(axis).value(index(grids, axis, point)));
        }
        return values;
    }

    private static int index(List<Grid> grids, int axis, int point) {
        return point
                / points(grids.subList(axis + 1, grids.size()))
                % grids.get(axis).count();
    }

    /** The number of grid points. */
    public static int points(List<Grid> grids) {
        return grids.stream().mapToInt(Grid::count).reduce(1, Math::multiplyExact);
    }

    /** In full if it terminates; else to {@code digits} digits, or to more if its neighbours would read the same. */
    public static Printed printed(Grid grid, int k, int digits) {
        Expression value = grid.value(k);
        int shown = Math.max(digits, resolution(grid.range()) + Digits.exponent(BigDecimal.valueOf(grid.count())) + 3);
        // A fraction of n characters that terminates has fewer than 4n significant digits.
        BigDecimal decimal = value.value(shown + 4 * value.text().length()).re();
        if (decimal.stripTrailingZeros().precision() <= 4 * value.text().length()
                && Expression.of(decimal).equals(value)) {
            BigDecimal bare = decimal.stripTrailingZeros();
            return new Printed(bare.scale() < 0 && Digits.exponent(bare) < 21 ? bare.setScale(0) : bare, true);
        }
        return new Printed(decimal.signum() == 0 ? BigDecimal.ZERO : decimal.round(new MathContext(shown)), false);
    }

    /** to − from, to 20 digits. */
    public static BigDecimal span(Range range) {
        return range.to().minus(range.from()).value(20).re();
    }

    /** How many leading digits the two ends may share. */
    public static int resolution(Range range) {
        BigDecimal span = span(range);
        BigDecimal size = range.from().value(1).re().abs().max(span.abs());
        return span.signum() == 0 ? 0 : Digits.exponent(size) - Digits.exponent(span);
    }
}
