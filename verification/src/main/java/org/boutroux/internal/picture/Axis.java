package org.boutroux.internal.picture;

import java.math.BigDecimal;

/**
 * What a plot's coordinate t stands for: the value origin + unit · t.
 *
 * @param label the name of that value
 * @param kind how it is ticked
 * @param origin the value at t = 0, which may have more digits than a double holds
 * @param unit the positive step of the value for a step of 1 in t
 */
public record Axis(String label, Kind kind, BigDecimal origin, BigDecimal unit) {
    /** Where ticks may stand, and how they read. */
    public enum Kind {
        LINEAR,
        /** At integers only. */
        COUNT,
        /** The coordinate is a decimal logarithm, and a tick at k reads 10^k. */
        LOG10
    }

    /** An ordinary axis. */
    public static Axis linear(String label) {
        return new Axis(label, Kind.LINEAR, BigDecimal.ZERO, BigDecimal.ONE);
    }

    /** An axis of whole numbers. */
    public static Axis count(String label) {
        return new Axis(label, Kind.COUNT, BigDecimal.ZERO, BigDecimal.ONE);
    }

    /** An axis whose coordinates are already decimal logarithms, so that 10^−1000 has a place. */
    public static Axis log10(String label) {
        return new Axis(label, Kind.LOG10, BigDecimal.ZERO, BigDecimal.ONE);
    }
}
