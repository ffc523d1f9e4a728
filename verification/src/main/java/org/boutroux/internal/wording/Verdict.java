package org.boutroux.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.flow.DropKind;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** What is proved and what is not, as plain sentences, for every kind of report. */
public final class Verdict {
    private Verdict() {}

    /** The kind and size of the problem, in one line. */
    public static String problem(Problem problem) {
        return "Q = S²Δ/E with N = " + problem.points().size() + ", R = " + problem.order() + ", L = deg S = "
                + problem.stagnation() + ", deg Δ = " + problem.deltaDegree() + "; genus " + problem.genus();
    }

    /** What the solution's status proves, and what it leaves open. */
    public static List<String> of(Result result, Solution solution) {
        Optional<String> closedForm = solution.symbolic().flatMap(SymbolicCheck::closedForm);
        if (closedForm.isEmpty() || !solution.proved()) {
            return status(result, solution, "Not proved: that");
        }
        List<String> sentences = new ArrayList<>(status(result, solution, "That alone does not prove that"));
        sentences.add(
                "Separately, " + closedForm.get() + " is proved in exact arithmetic to solve the problem as posed.");
        return sentences;
    }

    private static List<String> status(Result result, Solution solution, String notProved) {
        String small = "10^-" + result.digits() + " of scale";
        return switch (solution.status()) {
            case CERTIFIED ->
                List.of(
                        "The problem as posed has exactly one solution in these discs, to "
                                + count(result.digits(), "digit") + ".",
                        result.unique()
                                ? "By " + theorem(result) + " it has no other."
                                : "It may have other solutions elsewhere.");
            case CERTIFIED_REDUCED ->
                List.of(
                        "The reduced problem, of genus "
                                + solution.certificate().genus() + " instead of "
                                + result.problem().genus() + ", has exactly one solution in these discs, to "
                                + count(result.digits(), "digit") + ", and the level at each drop is below " + small
                                + ".",
                        notProved + " each such level is exactly 0, which would make this an exact solution of"
                                + " the problem as posed.");
            case RESIDUALS_CERTIFIED ->
                List.of(
                        "The Q whose roots are these midpoints, taken in full, meets every condition to " + small + ".",
                        notProved + " an exact solution lies nearby. The radii belong to that Q.");
            case APPROXIMATE -> List.of("Nothing is proved: these are estimates in double precision.");
            case FAILED ->
                List.of("Nothing is proved: " + sentence(solution.reason().orElse("no reason is given")));
        };
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private static String theorem(Result result) {
        return result.problem().deltaDegree() == 0 ? "linearity in S" : "Strebel's theorem";
    }

    /** What is proved of the list as a whole. Empty unless every solution was sought or there are several. */
    public static List<String> list(Result result) {
        List<String> sentences = new ArrayList<>();
        if (result.search().isEmpty() && result.solutions().size() == 1) {
            return sentences;
        }
        int failed = 0;
        boolean proved = false;
        boolean posed = true;
        for (Solution solution : result.solutions()) {
            failed += solution.status() == Status.FAILED ? 1 : 0;
            proved |= solution.proved();
            posed &= !solution.proved() || solution.status() == Status.CERTIFIED;
        }
        int found = result.solutions().size() - failed;
        String order = ", in ascending order of " + (result.problem().order() == 0 ? "capacity" : "Robin constant");
        // Only a certified solution is proved to be one of the problem as posed.
        String distinct = posed ? ", proved distinct" : ", proved to be different differentials";
        sentences.add(count(found, "solution") + (found > 1 ? (proved ? distinct : "") + order : "") + ".");
        if (failed > 0) {
            sentences.add(count(failed, "attempt") + " failed.");
        }
        int indistinct = result.search().map(search -> search.indistinct()).orElse(0);
        if (indistinct > 0) {
            sentences.add("Left out, as not proved distinct from these: " + count(indistinct, "candidate") + ".");
        }
        if (result.complete()) {
            sentences.add("The list is complete, by " + theorem(result) + ".");
        } else if (result.unique()) {
            sentences.add("By " + theorem(result) + " the problem has at most one solution.");
        } else {
            sentences.add("The list may be incomplete"
                    + result.search()
                            .map(search -> ": it is what " + count(search.starts(), "seeded start") + " found"
                                    + (search.saturated() ? "" : ", and the search stopped at its limit on work"))
                            .orElse("")
                    + ".");
        }
        return sentences;
    }

    /** "1 root", "2 roots". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** What met at a drop. */
    public static String drop(DropKind kind) {
        return switch (kind) {
            case DELTA_DELTA -> "two roots of Δ meet";
            case DELTA_POINT -> "a root of Δ cancels a point of E";
            case CLUSTER -> "a zero of order three or more forms";
        };
    }

    /** How near a genus drop is, and whether the double tier saw it rightly. */
    public static List<String> crossCheck(Solution solution) {
        List<String> sentences = new ArrayList<>();
        if (solution.crossCheck().isEmpty() || solution.values().isEmpty()) {
            return sentences;
        }
        CrossCheck check = solution.crossCheck().get();
        Certificate values = solution.values().get();
        check.doubleTier().ifPresent(tier -> sentences.add(doubleTier(tier, values)));
        check.rival().filter(CrossCheck.Rival::reduced).ifPresent(rival -> sentences.add(nearDrop(rival, values)));
        boolean merged = check.rival().filter(rival -> !rival.reduced()).isPresent();
        if (merged && !solution.proved()) {
            sentences.add("Doubles cannot tell a drop from a near drop; certify looks closer.");
        }
        check.smallestGap()
                .ifPresent(
                        gap -> sentences.add((merged ? "Before merging, the smallest gap was " : "The smallest gap is ")
                                + Digits.brief(gap.distance()) + " (" + Digits.brief(gap.relative())
                                + " of the size), between "
                                + gap.first() + " and " + gap.second() + "."));
        String whose = merged && solution.proved() ? "The reduced problem's" : "The";
        check.condition().ifPresent(c -> sentences.add(whose + " condition number is about " + Digits.brief(c) + "."));
        return sentences;
    }

    private static String doubleTier(CrossCheck.DoubleTier tier, Certificate values) {
        String genus;
        if (!tier.genusRight()) {
            genus = values.status() == Status.CERTIFIED
                    ? "had the genus wrong: it found " + tier.genus() + ", and it is " + values.genus()
                    : "found genus " + tier.genus() + ", but the precise tier finds " + values.genus();
        } else if (values.status() == Status.CERTIFIED) {
            genus = "had the genus right (" + tier.genus() + ")";
        } else {
            genus = "had the genus right (" + tier.genus() + ") as far as " + count(values.digits(), "digit")
                    + " can tell";
        }
        return "The double tier " + genus
                + tier.goodDigits()
                        .map(digits -> "; its roots were good to " + tenths(digits) + " digits of scale")
                        .orElse("")
                + ".";
    }

    private static String nearDrop(CrossCheck.Rival rival, Certificate values) {
        String what = values.status() == Status.CERTIFIED
                ? "A drop to genus " + rival.genus() + " is only apparent"
                : "Another reduced form, of genus " + rival.genus() + ", was tried first and given up";
        Drop highest = null;
        boolean overdetermined = false;
        for (Drop drop : rival.drops()) {
            overdetermined |= drop.kind() == DropKind.CLUSTER;
            if (highest == null || drop.level().mid().compareTo(highest.level().mid()) > 0) {
                highest = drop;
            }
        }
        // The defect of an overdetermined form need not show in any level.
        if (overdetermined || highest == null || highest.level().mid().signum() == 0) {
            return what + ": refining that form left a condition unmet.";
        }
        return what + ": where " + drop(highest.kind()) + ", the level is about "
                + Digits.brief(highest.level().mid()) + ", not 0.";
    }

    /** Such as "14.7", in every locale. */
    public static String tenths(double x) {
        return Double.toString(Math.round(10 * x) / 10.0);
    }
}
