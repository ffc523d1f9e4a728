package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Status;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Solution;

/** The warning that opens a report when a solution is nearly, but not quite, of lower genus. */
public final class NearDropWording {
    /** Branch points nearer than this part of the configuration's size nearly meet. */
    private static final BigDecimal NEAR = new BigDecimal("1e-4");

    private NearDropWording() {}

    /** Empty unless a drop was seen to be near. No sentence is no claim that a drop is far. */
    public static List<String> of(Solution solution) {
        if (solution.values().isEmpty()) {
            return List.of();
        }
        Certificate values = solution.values().get().inChart();
        Optional<CrossCheck.Rival> rival = solution.crossCheck().flatMap(CrossCheck::rival);
        List<String> sentences = new ArrayList<>();
        // After a drop the gap is that of the roots before they were merged.
        solution.crossCheck()
                .flatMap(CrossCheck::smallestGap)
                .filter(gap -> rival.map(CrossCheck.Rival::reduced)
                        .orElse(values.drops().isEmpty()))
                .filter(gap -> gap.relative().compareTo(NEAR) < 0
                        && !gap.first().startsWith("s")
                        && !gap.second().startsWith("s"))
                .ifPresent(gap -> sentences.add("The branch points " + gap.first() + " and " + gap.second()
                        + " are only about " + Digits.brief(gap.distance()) + " apart"
                        + (solution.certificate().chart().isPresent() ? " in the chart." : ".")));
        rival.filter(CrossCheck.Rival::reduced)
                .ifPresent(form ->
                        sentences.add("A form of genus " + form.genus() + " nearly fits, and was tried first."));
        if (!sentences.isEmpty() && values.status() == Status.CERTIFIED) {
            sentences.add("The branch points are proved to be distinct: the genus is " + values.genus()
                    + ", and does not drop.");
        }
        if (solution.proved()
                && values.drops().stream().anyMatch(drop -> !drop.level().contains(BigDecimal.ZERO))) {
            sentences.add(
                    "A drop that is listed below is only apparent, as its level is proved not to be 0. More digits will part its roots.");
        }
        return sentences;
    }
}
