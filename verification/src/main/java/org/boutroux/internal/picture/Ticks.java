package org.boutroux.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * The ticks of an axis. Long labels are avoided by moving an offset and a power of ten into the title.
 *
 * @param title the axis label, with the offset and the power
 * @param ticks from low to high
 */
record Ticks(String title, List<Tick> ticks) {
    /** A tick at the plot's coordinate {@code at}. */
    record Tick(double at, String text) {}

    /** The most digits a tick may read before an offset is taken out. */
    private static final int DIGITS = 5;

    /** About {@code wanted} round values between the coordinates {@code from} and {@code to}. */
    static Ticks of(Axis axis, double from, double to, double wanted) {
        BigDecimal low = axis.origin().add(axis.unit().multiply(BigDecimal.valueOf(from)));
        BigDecimal high = axis.origin().add(axis.unit().multiply(BigDecimal.valueOf(to)));
        BigDecimal step = round(high.subtract(low).divide(BigDecimal.valueOf(wanted), MathContext.DECIMAL32));
        if (axis.kind() == Axis.Kind.COUNT || (axis.kind() == Axis.Kind.LOG10 && to - from >= 2)) {
            step = step.max(BigDecimal.ONE);
        }
        BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        boolean linear = axis.kind() == Axis.Kind.LINEAR;
        BigDecimal offset = linear ? offset(low, high, step) : BigDecimal.ZERO;
        int power = linear && Math.abs(exponent(step)) >= DIGITS ? exponent(step) : 0;
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value = first; value.compareTo(high) <= 0; value = value.add(step)) {
            double at = value.subtract(axis.origin())
                    .divide(axis.unit(), MathContext.DECIMAL64)
                    .doubleValue();
            BigDecimal shown = value.subtract(offset)
                    .movePointLeft(power)
                    .setScale(Math.max(0, power - exponent(step)), RoundingMode.HALF_EVEN);
            ticks.add(new Tick(at, axis.kind() == Axis.Kind.LOG10 ? antilog(shown) : Labels.plain(shown)));
        }
        return new Ticks(title(axis.label(), offset, power), ticks);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is not much above {@code x}. */
    static BigDecimal round(BigDecimal x) {
        double mantissa = x.movePointLeft(exponent(x)).doubleValue();
        int digit = mantissa < 1.5 ? 1 : mantissa < 3.5 ? 2 : mantissa < 7.5 ? 5 : 10;
        return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent(x));
    }

    static int exponent(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }

    /** The shortest decimal near the range, if the ticks would be too long without it. */
    private static BigDecimal offset(BigDecimal low, BigDecimal high, BigDecimal step) {
        if (exponent(low.abs().max(high.abs())) - exponent(step) < DIGITS) {
            return BigDecimal.ZERO;
        }
        return low.setScale(-exponent(step) - 2, RoundingMode.HALF_EVEN);
    }

    private static String title(String label, BigDecimal offset, int power) {
        String title = label;
        if (offset.signum() != 0) {
            title += (offset.signum() > 0 ? " − " : " + ") + Labels.number(offset.abs());
        }
        return power == 0 ? title : title + ", in units of " + Labels.powerOfTen(power);
    }

    private static String antilog(BigDecimal log) {
        if (log.scale() == 0) {
            return Labels.powerOfTen(log.intValue());
        }
        int whole = log.setScale(0, RoundingMode.FLOOR).intValue();
        double mantissa = Math.pow(10, log.subtract(BigDecimal.valueOf(whole)).doubleValue());
        return Labels.number(new BigDecimal(mantissa, new MathContext(log.scale() + 1)).scaleByPowerOfTen(whole));
    }
}
