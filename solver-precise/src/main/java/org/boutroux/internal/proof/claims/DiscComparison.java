package org.boutroux.internal.proof.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.numbers.Decimals;

/** Printed discs set against fresh enclosures. A claim holds when its disc contains the enclosure. */
final class DiscComparison {
    private final List<String> refuted = new ArrayList<>();
    private final List<String> undecided = new ArrayList<>();
    private int shortfall;

    void refute(String claim) {
        refuted.add(claim);
    }

    /** Notes a claim that is not proved, though more precision might prove it. */
    void doubt(String claim) {
        undecided.add(claim);
    }

    void compare(String field, Disc printed, Ball value) {
        if (Decimals.encloses(printed, value)) {
            return;
        }
        int bits = value.mantissa().bitLength() + 64;
        if (printed.rad().signum() < 0
                || !value.distanceBelow(Decimals.ball(printed, bits)).isZero()) {
            refute(field + ": the true value lies outside the printed disc");
        } else {
            undecided.add(field + ": the true value could not be proved to lie in the printed disc");
            if (printed.rad().signum() > 0) {
                shortfall = Math.max(
                        shortfall,
                        value.radius().over(DigitScales.above(printed.rad())).bits());
            }
        }
    }

    void compare(String field, Interval printed, Ball value) {
        compare(field, new Disc(printed.mid(), BigDecimal.ZERO, printed.rad()), value.re());
    }

    void compare(String field, List<Disc> printed, List<Ball> values) {
        if (printed.size() != values.size()) {
            refute(field + ": there should be " + values.size() + ", not " + printed.size());
            return;
        }
        for (int k = 0; k < values.size(); k++) {
            compare(field + "[" + k + "]", printed.get(k), values.get(k));
        }
    }

    /** Whether more precision could not change the verdict. */
    boolean isFinal() {
        return !refuted.isEmpty() || undecided.isEmpty();
    }

    /** About how many more bits the undecided claims need. */
    int shortfall() {
        return shortfall;
    }

    /** The claims that are false or, if none is, those that are not proved. */
    List<String> failures() {
        return List.copyOf(refuted.isEmpty() ? undecided : refuted);
    }
}
