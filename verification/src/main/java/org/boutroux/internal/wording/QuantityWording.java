package org.boutroux.internal.wording;

import java.util.List;
import java.util.stream.Collectors;
import org.boutroux.certificate.Certificate;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;

/** What each group of a solution's numbers is, in words that are true of its kind of problem. */
public final class QuantityWording {
    /** Heads the mapping radii. */
    public static final String MAPPING_RADII =
            "The mapping radius ρ measures the size of a pole's disc. Near the pole p, |u| = (perimeter/2π)·log(ρ/|z − p|) + o(1), with 1/z for z − p at infinity.";

    /** Heads the residues of a Jenkins–Strebel differential. */
    public static final String RESIDUES =
            "The residue of √Q dz at each pole, up to sign. It must equal the perimeter over 2π.";

    private QuantityWording() {}

    /** The Robin constant, and the capacity if there is one. */
    public static String constants(Problem problem) {
        Singularities given = problem.singularities();
        if (!given.poleAtInfinity()) {
            return "The Robin constant is the constant term of u at w = ∞, in the chart "
                    + ProblemWording.chartName(given) + ".";
        }
        if (given.halfPowers()) {
            return "The Robin constant, the constant term of u at infinity, is 0 when infinity is a branch point.";
        }
        return "The Robin constant is the constant term of u at infinity."
                + (given.hasCapacity()
                        ? " The capacity is exp(−Robin constant/t₀), where t₀ = "
                                + given.times().get(0) + "."
                        : "");
    }

    /** Heads the roots, or stands for them if none is listed. */
    public static String roots(Certificate values) {
        if (count(values) == 0) {
            return count(values.inChart()) == 0
                    ? "S and Δ are constant."
                    : "Every root of S and Δ is listed only in the chart, below.";
        }
        return "The roots s of S and d of Δ"
                + (values.inChart().drops().isEmpty() ? "." : ", in the reduced form. A multiple root is repeated.")
                + (count(values) < count(values.inChart())
                        ? " Those that cannot be told from infinity are listed only in the chart, below."
                        : "");
    }

    private static int count(Certificate values) {
        return values.sRoots().size() + values.deltaRoots().size();
    }

    /** Heads the periods, or stands for them if none is listed. */
    public static String periods(Certificate values) {
        int all = values.inChart().periods().size();
        if (all == 0) {
            return values.genus() > 0
                    ? "No period is listed."
                    : (values.genus() == 0 ? "In genus 0" : "With no branch point,")
                            + " the only periods are sums of those round the poles of √Q dz, each 2πi times a residue.";
        }
        if (values.periods().isEmpty()) {
            return "The periods are listed only in the chart, below.";
        }
        String path = values.chart().isPresent()
                ? "the image of its path in the chart, below"
                : values.periods().stream().anyMatch(period -> period.via().isPresent())
                        ? "the segment that joins them, or along two segments where a corner is named"
                        : "the segment that joins them";
        return "Each is twice the integral of √Q dz between two branch points, up to sign, along " + path
                + ". Each must be imaginary."
                + (values.periods().size() < all
                        ? " Those with an end at or near infinity are listed only in the chart."
                        : "");
    }

    /** Heads T_R … T_0, for a problem with a pole at infinity. */
    public static String polar(Problem problem) {
        Singularities given = problem.singularities();
        return (given.halfPowers()
                        ? "At infinity, Tₖ is the coefficient of z^(k-1) in √z·√Q for k ≥ 1, and T₀ is the residue, which is 0 at a branch point."
                        : "At infinity, Tₖ is the coefficient of z^(k-1) in √Q.")
                + " Each must equal the coefficient tₖ that the problem gives"
                + (given.poles().isEmpty() || given.halfPowers() ? ": " : ", where t₀ counts the logarithms of Φ too: ")
                + given.times().stream().map(Expression::text).collect(Collectors.joining(", ")) + ".";
    }

    /** Heads the polar part at one finite pole. */
    public static String polar(String place) {
        return "At the pole p = " + place
                + ", cₖ is the coefficient of 1/(z − p)^k in √Q, up to one sign for all. Each must equal that in Φ′.";
    }

    /** Heads the numbers of the chart. */
    public static String chart(Problem problem) {
        return "The coordinate " + ProblemWording.chartName(problem)
                + " puts a pole at infinity. These are the numbers that were found in it. They are numbered on their own, and a point inf of E comes last.";
    }

    /** What is to be said of the drops beyond those that have a place in z. Empty if that is nothing. */
    public static List<String> unlistedDrops(Certificate values) {
        int elsewhere = values.inChart().drops().size() - values.drops().size();
        if (elsewhere > 0) {
            return List.of(
                    "Listed only in the chart, as at or near infinity: " + Verdict.count(elsewhere, "drop") + ".");
        }
        return values.drops().isEmpty() ? List.of(Verdict.noDrop(values.status())) : List.of();
    }
}
