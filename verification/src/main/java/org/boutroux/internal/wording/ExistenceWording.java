package org.boutroux.internal.wording;

import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ExactReason;
import org.boutroux.certificate.Status;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** The verdict on an exact solution that is proved although its status is not {@code certified}. */
final class ExistenceWording {
    /** Further reasons stand only beside their drops. */
    private static final int MOST_REASONS = 2;

    private ExistenceWording() {}

    static boolean isProved(Solution solution) {
        return solution.proved() && solution.certificate().existenceProved();
    }

    /** The strongest sentence comes first. */
    static List<String> of(Result result, Certificate certificate, String digits) {
        String exists = "The problem as posed has an exact solution in these discs" + digits + "."
                + (repeatsARootOfS(certificate.inChart())
                        ? " A repeated disc of S holds that many roots; the proof does not say that they coincide."
                        : "");
        if (result.unique()) {
            return List.of(
                    lead(result, certificate), "By " + Verdict.theorem(result) + " this is the only solution.", exists);
        }
        return List.of(
                lead(result, certificate),
                exists,
                certificate.status() == Status.CERTIFIED_REDUCED
                        ? "No other of this form lies in them. It may have other solutions, even nearby."
                        : "It may have other solutions, even nearby.");
    }

    /** Whether a root of S that is no drop is listed more than once. */
    private static boolean repeatsARootOfS(Certificate certificate) {
        List<Disc> roots = certificate.sRoots().stream()
                .filter(root ->
                        certificate.drops().stream().noneMatch(drop -> drop.at().meets(root)))
                .toList();
        return roots.stream().distinct().count() < roots.size();
    }

    private static String lead(Result result, Certificate certificate) {
        List<String> reasons = Verdict.drops(certificate).stream()
                .flatMap(drop -> drop.because().stream())
                .map(ExactReason::words)
                .distinct()
                .toList();
        String what =
                certificate.genus() < result.problem().genus() ? "Exact genus drop, proved" : "Exact solution, proved";
        if (reasons.isEmpty()) {
            return what + ".";
        }
        int more = reasons.size() - MOST_REASONS;
        return what + ": " + String.join("; ", reasons.subList(0, Math.min(MOST_REASONS, reasons.size())))
                + (more > 0 ? "; and " + Verdict.count(more, "more reason") + "." : ".");
    }
}
