package org.boutroux.internal.wording;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.ShownDigits;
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
        return ProblemWording.kind(problem);
    }

    /** What the solution's status proves, and what it leaves open. */
    public static List<String> of(Result result, Solution solution) {
        if (!solution.proved()) {
            return List.of("Nothing is proved: "
                    + (solution.status() == Status.APPROXIMATE
                            ? "these are estimates in double precision."
                            : sentence(solution.reason().orElse("no reason is given"))));
        }
        Optional<String> closedForm = solution.symbolic().flatMap(SymbolicCheck::closedForm);
        ShownDigits shown = Certifier.shownDigits(result.problem(), solution.certificate());
        boolean tight = shown.least() >= result.digits();
        List<String> sentences = new ArrayList<>();
        String digits = tight ? ", to " + count(result.digits(), "digit") : "";
        if (ExistenceWording.isProved(solution) && solution.status() != Status.CERTIFIED) {
            sentences.addAll(ExistenceWording.of(result, solution.certificate(), digits));
        } else {
            sentences.add(proved(result, solution, digits));
            sentences.add(leftOpen(
                    result, solution, closedForm.isEmpty() ? "Not proved: that" : "That alone does not prove that"));
        }
        closedForm.ifPresent(form ->
                sentences.add("Separately, " + form + " is proved in exact arithmetic to solve the problem as posed."));
        sentences.addAll(ProblemWording.chart(result.problem(), solution.certificate()));
        if (!tight) {
            sentences.add(NumberWording.loose(result.digits()));
            sentences.add(
                    NumberWording.shown(shown, !result.problem().singularities().timesSuffice()));
        }
        return sentences;
    }

    private static String proved(Result result, Solution solution, String digits) {
        String small = "10^-" + result.digits() + " of scale";
        return switch (solution.status()) {
            case CERTIFIED -> "The problem as posed has exactly one solution in these discs" + digits + ".";
            case CERTIFIED_REDUCED ->
                "The reduced problem, of genus " + solution.certificate().genus() + " instead of "
                        + result.problem().genus() + ", has exactly one solution in these discs" + digits
                        + ", and the level at each drop is below " + small + ".";
            default -> "The Q whose roots are these midpoints, taken in full, meets every condition to " + small + ".";
        };
    }

    private static String leftOpen(Result result, Solution solution, String notProved) {
        if (solution.status() == Status.CERTIFIED) {
            return result.unique()
                    ? "By " + theorem(result) + " it has no other."
                    : "It may have other solutions elsewhere.";
        }
        if (solution.status() == Status.RESIDUALS_CERTIFIED) {
            return notProved + " an exact solution lies nearby. The radii belong to that Q.";
        }
        List<Drop> drops = solution.certificate().inChart().drops();
        List<String> refuted = IntStream.range(0, drops.size())
                .filter(k -> !drops.get(k).level().contains(BigDecimal.ZERO))
                .mapToObj(k -> "drop " + (k + 1))
                .toList();
        return refuted.isEmpty()
                ? notProved
                        + " each such level is exactly 0, which would make this an exact solution of the problem as posed."
                : "Refuted: " + String.join(", ", refuted)
                        + ". The level there is proved not to be 0, so the drop is only apparent; certify with more digits to resolve it.";
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    static String theorem(Result result) {
        return result.problem().deltaDegree() == 0 && !result.problem().strebel()
                ? "linearity in S"
                : "Strebel's theorem";
    }

    /** A result in a few words. A list is headed by its status only if all its members share it. */
    public static String headline(Result result) {
        Status status = result.solution().status();
        int count = result.solutions().size();
        if (result.solutions().stream().anyMatch(solution -> solution.status() != status)) {
            return count + " results, of differing status";
        }
        boolean tight = result.solutions().stream()
                .filter(Solution::proved)
                .allMatch(solution -> Certifier.shownDigits(result.problem(), solution.certificate())
                                .least()
                        >= result.digits());
        String digits = tight ? " to " + count(result.digits(), "digit") : ", with loose radii";
        String solutions = count == 1 ? "A solution" : count + " solutions";
        if (status != Status.CERTIFIED && result.solutions().stream().allMatch(ExistenceWording::isProved)) {
            return (count == 1 ? "An exact solution" : count + " exact solutions") + ", proved" + digits;
        }
        return switch (status) {
            case CERTIFIED -> solutions + ", certified" + digits;
            case CERTIFIED_REDUCED ->
                solutions + (count == 1 ? " of a reduced problem" : " of reduced problems") + ", certified" + digits;
            case RESIDUALS_CERTIFIED -> "Residuals certified" + digits;
            case APPROXIMATE -> (count == 1 ? "A candidate" : count + " candidates") + " in doubles, not certified";
            case FAILED -> "Failed: nothing is proved";
        };
    }

    /** The genus of the Q that is shown. Roots may meet without lowering it. */
    public static String genus(Problem problem, Certificate values) {
        return "Genus " + values.genus() + (values.genus() < problem.genus() ? ", down from " + problem.genus() : "")
                + (values.genus() < 0 ? ": no branch point is left" : "");
    }

    /** For a solution that lists no drop. */
    public static String noDrop(Status status) {
        return status == Status.CERTIFIED ? "The genus does not drop." : "No drop was found.";
    }

    /** What is proved of the list as a whole. Empty unless every solution was sought or there are several. */
    public static List<String> list(Result result) {
        return ListWording.of(result);
    }

    /** "1 root", "2 roots". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Every drop: the chart's if one of them is at infinity, and so is not listed in z. */
    public static List<Drop> drops(Certificate values) {
        return values.drops().size() < values.inChart().drops().size()
                ? values.inChart().drops()
                : values.drops();
    }

    /** The heading of {@link #drops}. */
    public static String dropsHeading(Certificate values) {
        return drops(values).size() > values.drops().size()
                ? "Genus drops, at their places w in the chart"
                : "Genus drops";
    }

    /** What met at a drop. */
    public static String drop(DropKind kind) {
        return switch (kind) {
            case DELTA_DELTA -> "two roots of Δ meet";
            case DELTA_POINT -> "a root of Δ cancels a point of E";
            case CLUSTER -> "a zero of order three or more forms";
        };
    }

    /** Why the level is exactly 0, as a sentence; empty if that is not proved. */
    public static Optional<String> exactLevel(Drop drop) {
        return drop.because().map(reason -> "The level is exactly 0: " + reason.words() + ".");
    }

    /** How near a genus drop is, and whether the double tier saw it rightly. */
    public static List<String> crossCheck(Solution solution) {
        List<String> sentences = new ArrayList<>();
        if (solution.crossCheck().isEmpty() || solution.values().isEmpty()) {
            return sentences;
        }
        CrossCheck check = solution.crossCheck().get();
        Certificate values = solution.values().get();
        check.doubleTier()
                .ifPresent(tier -> sentences.add(
                        tier.widening().map(wide -> widened(wide, tier)).orElseGet(() -> doubleTier(tier, values))));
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

    private static String widened(CrossCheck.Widening wide, CrossCheck.DoubleTier tier) {
        return "The double tier could not resolve points or poles about " + Digits.brief(wide.closest())
                + " of the size apart. It solved a problem with them widened to " + Digits.brief(wide.widenedTo())
                + ", of genus " + tier.genus() + ", and the precise tier shrank them back.";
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
            genus = "found the same genus as the precise tier (" + tier.genus() + ")";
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
