package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Interval;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** What is proved of a list of solutions as a whole: how many, in which order, and whether there are more. */
public final class ListWording {
    private ListWording() {}

    /** The sentences. Empty unless every solution was sought or there are several. */
    public static List<String> of(Result result) {
        List<String> sentences = new ArrayList<>();
        if (result.search().isEmpty() && result.solutions().size() == 1) {
            return sentences;
        }
        List<Solution> found = result.solutions().stream()
                .filter(solution -> solution.values().isPresent())
                .toList();
        int failed = result.solutions().size() - found.size();
        if (found.size() > 1 && found.stream().allMatch(Solution::proved)) {
            proved(result, found, sentences);
        } else if (found.isEmpty()) {
            sentences.add("No solution was found.");
        } else if (found.stream().allMatch(ExistenceWording::isProved)) {
            sentences.add(Verdict.count(found.size(), "solution") + ".");
        } else {
            sentences.add(Verdict.count(found.size(), "candidate")
                    + (found.size() > 1 ? ", listed by estimated " + key(result) : "") + ".");
        }
        if (failed > 0) {
            sentences.add(Verdict.count(failed, "attempt") + " failed.");
        }
        int indistinct = result.search().map(search -> search.indistinct()).orElse(0);
        if (indistinct > 0) {
            sentences.add(
                    "Left out, as not proved distinct from these: " + Verdict.count(indistinct, "candidate") + ".");
        }
        sentences.add(completeness(result));
        return sentences;
    }

    /** The quantity by which solutions are listed. */
    public static String key(Result result) {
        return result.problem().singularities().hasCapacity() ? "capacity" : "Robin constant";
    }

    // Discs that hold exact solutions, and are proved to hold different differentials, hold different solutions.
    private static void proved(Result result, List<Solution> found, List<String> sentences) {
        long posed = found.stream().filter(ExistenceWording::isProved).count();
        List<String> ties = ties(result);
        String order = ties.isEmpty() ? ", in ascending order of " : ", listed by ";
        sentences.add(found.size()
                + (posed == found.size()
                        ? " solutions, proved distinct"
                        : " candidates, proved to be different differentials")
                + order + key(result) + ".");
        if (!ties.isEmpty()) {
            sentences.add("Tied, as their enclosures do not separate them: " + String.join("; ", ties)
                    + ". No order is claimed within a tie; apart from that, they ascend.");
        }
        if (posed < found.size()) {
            sentences.add((posed == 0 ? "None" : "Only " + posed) + " of them " + (posed <= 1 ? "is" : "are")
                    + " proved to solve the problem as posed.");
        }
    }

    /** The list is cut wherever every enclosure before lies below every one after. What is not cut apart is a tie. */
    private static List<String> ties(Result result) {
        List<Integer> numbers = new ArrayList<>();
        List<Interval> keys = new ArrayList<>();
        for (int k = 0; k < result.solutions().size(); k++) {
            Solution solution = result.solutions().get(k);
            if (solution.proved()) {
                numbers.add(k + 1);
                keys.add(solution.certificate()
                        .capacity()
                        .orElse(solution.certificate().robin()));
            }
        }
        BigDecimal[] floor = new BigDecimal[keys.size()];
        for (int k = keys.size() - 1; k >= 0; k--) {
            BigDecimal lower = keys.get(k).mid().subtract(keys.get(k).rad());
            floor[k] = k + 1 < floor.length ? lower.min(floor[k + 1]) : lower;
        }
        List<String> ties = new ArrayList<>();
        BigDecimal ceiling = floor[0];
        int start = 0;
        for (int k = 0; k < keys.size(); k++) {
            ceiling = ceiling.max(keys.get(k).mid().add(keys.get(k).rad()));
            if (k + 1 == keys.size() || ceiling.compareTo(floor[k + 1]) < 0) {
                if (k > start) {
                    ties.add("numbers " + numbers.get(start) + (k == start + 1 ? " and " : " to ") + numbers.get(k));
                }
                start = k + 1;
            }
        }
        return ties;
    }

    private static String completeness(Result result) {
        if (result.complete()) {
            return "The list is complete, by " + Verdict.theorem(result) + ".";
        }
        if (result.unique()) {
            return atMostOne(result);
        }
        return "The list may be incomplete"
                + result.search()
                        .map(search -> ": it is what " + Verdict.count(search.starts(), "seeded start") + " found"
                                + (search.saturated() ? "" : ", and the search stopped at its limit on work"))
                        .orElse("")
                + ".";
    }

    /** For a problem that is {@link Result#unique()}. */
    public static String atMostOne(Result result) {
        return "By " + Verdict.theorem(result) + " the problem has at most one solution.";
    }
}
