package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutroux.certificate.Disc;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;

/** Pieces of syntax that the languages share. */
final class Literals {
    private static final MathContext UP = new MathContext(3, RoundingMode.UP);
    private static final BigDecimal A_LITTLE_MORE = new BigDecimal("1.000001");
    private static final int SHORT_LIST = 80;

    private Literals() {}

    /** The radius rounded up, with room for its own rounding to binary. */
    static BigDecimal above(BigDecimal radius) {
        return radius.multiply(A_LITTLE_MORE).round(UP).stripTrailingZeros();
    }

    /** How far z may move when each part is read into a binary number of {@code digits} decimal digits. */
    static BigDecimal binaryError(Disc z, int digits) {
        return inexactSize(z.re()).add(inexactSize(z.im())).scaleByPowerOfTen(2 - digits);
    }

    private static BigDecimal inexactSize(BigDecimal x) {
        boolean smallInteger = x.abs().compareTo(BigDecimal.valueOf(1_000_000)) < 0
                && x.remainder(BigDecimal.ONE).signum() == 0;
        return smallInteger ? BigDecimal.ZERO : x.abs();
    }

    /** A point with no radius. */
    static Disc point(Expression value, int digits) {
        DecimalComplex z = value.value(digits);
        return new Disc(z.re().stripTrailingZeros(), z.im().stripTrailingZeros(), BigDecimal.ZERO);
    }

    /** "a + b" and then {@code unit}, or just "a" if z is real. */
    static String sum(Disc z, Function<BigDecimal, String> part, String unit) {
        if (z.im().signum() == 0) {
            return part.apply(z.re());
        }
        return part.apply(z.re()) + (z.im().signum() < 0 ? " - " : " + ") + part.apply(z.im().abs()) + unit;
    }

    /** In double quotes, with backslash escapes. */
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A list on one line if it is short, and otherwise one item a line. */
    static String list(String open, List<String> items, String separator, String close) {
        String line = open + String.join(separator + " ", items) + close;
        if (line.length() <= SHORT_LIST) {
            return line;
        }
        return open + "\n    " + String.join(separator + "\n    ", items) + close;
    }

    /** Each field as {@code entry} writes it, joined by {@code separator}. */
    static String fields(Map<String, String> fields, BinaryOperator<String> entry, String separator) {
        return fields.entrySet().stream()
                .map(field -> entry.apply(field.getKey(), field.getValue()))
                .collect(Collectors.joining(separator));
    }
}
