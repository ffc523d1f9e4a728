package org.boutroux.internal.proof.claims;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.PoleValues;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.numbers.Decimals;

/** What a {@link PoleValues} states, as balls in the user's units. */
record PoleBalls(String at, List<Ball> polar, Optional<Ball> mappingRadius) {
    /** Each number to this many digits of itself, or to as many as its ball has. */
    PoleValues print(int digits) {
        return new PoleValues(
                at,
                polar.stream().map(c -> CertificatePrinter.ofItself(c, digits)).toList(),
                mappingRadius.map(r ->
                        Decimals.interval(r, CertificatePrinter.places(r, DigitScales.tolerance(r.above(), digits)))));
    }

    static void compare(List<PoleValues> printed, List<PoleBalls> balls, DiscComparison comparison) {
        if (!printed.stream()
                .map(PoleValues::at)
                .toList()
                .equals(balls.stream().map(PoleBalls::at).toList())) {
            comparison.refute(
                    "poles: they should be the problem's " + balls.size() + ", in its order and as it writes them");
            return;
        }
        for (int j = 0; j < balls.size(); j++) {
            String field = "poles[" + j + "].";
            comparison.compare(field + "polar", printed.get(j).polar(), balls.get(j).polar);
            Optional<Interval> radius = printed.get(j).mappingRadius();
            if (radius.isPresent() != balls.get(j).mappingRadius.isPresent()) {
                comparison.refute(field + "mapping_radius: there is one exactly in a Jenkins-Strebel problem");
            } else if (radius.isPresent()) {
                comparison.compare(
                        field + "mapping_radius",
                        radius.get(),
                        balls.get(j).mappingRadius.orElseThrow());
            }
        }
    }
}
