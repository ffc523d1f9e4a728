package org.boutroux.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutroux.certificate.Status;

/** What {@code verify} says of a file as a whole. */
public final class AuditWording {
    private AuditWording() {}

    /**
     * The heading for a file whose claims all hold.
     *
     * @param digits the fewest that any of its results names
     * @param tight whether every result's radii give the digits that it names
     */
    public static String verified(long results, Map<Status, Long> statuses, int digits, boolean tight) {
        List<String> counts = new ArrayList<>();
        statuses.forEach((status, count) -> counts.add(count + " " + status.label()));
        return "VERIFIED: every claim is proved again"
                + (tight ? ", to " + Verdict.count(digits, "digit") + ". " : ", but some radii are loose. ")
                + (results == 1 ? "" : results + " results. ") + "Statuses: " + String.join(", ", counts) + ".";
    }

    /** The heading for a file of which some results could not be proved again. */
    public static String rejected(long rejected, long results) {
        return "REJECTED: " + (results == 1 ? "the result is" : rejected + " of " + results + " results are")
                + " not proved as written.";
    }

    /** The parts of a file of results that are passed over. */
    public static String unchecked(long results) {
        return "Not claims, and so not checked: whatever stands under \"tiers\", \"cross_check\", \"ribbon_graph\", \"search\" and \"table\""
                + (results == 1 ? "." : ", and that no row is missing.");
    }
}
