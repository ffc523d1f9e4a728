package org.boutroux.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.problem.Problem;
import org.boutroux.problem.Singularities;
import org.boutroux.problem.StrebelPole;

/** A problem in words and formulas, for a reader who has never seen the program. A caret marks an exponent. */
public final class ProblemStatement {
    private ProblemStatement() {}

    /** One thing that is given, such as the points, with its value as it was understood. */
    public record Given(String name, String value) {}

    /** What is asked, in plain words. */
    public static String question(Problem problem) {
        if (problem.equilibrium().isPresent()) {
            return "Find the equilibrium measure: among the positive measures μ of mass m on the set, the one of least energy ∬ log(1/|x − y|) dμ(x) dμ(y) + ∫ V dμ.";
        }
        if (problem.strebel()) {
            return "Find the Jenkins–Strebel differential Q(z) dz². Its closed trajectories fill one disc round each pole, and these discs fill the sphere. In the metric |√Q dz|, each closed trajectory is as long as its pole's perimeter.";
        }
        if (!problem.singularities().hasCapacity()) {
            return "Find a Boutroux differential Q(z) dz² for the potential Φ. In the method of steepest descent, ∫ √Q dz gives the g-function of such a potential.";
        }
        return problem.stagnation() == 0
                ? "Chebotarev's problem: find the connected compact set of least logarithmic capacity that contains the points. It is the set on which the function u below is 0."
                : "A variant of Chebotarev's problem: find a union of arcs, in at most " + (problem.stagnation() + 1)
                        + " pieces, that contains the points and whose logarithmic capacity is stationary as the arcs are bent. It is the set on which the function u below is 0.";
    }

    /** The data of the question. */
    public static List<Given> given(Problem problem) {
        List<Given> rows = new ArrayList<>();
        problem.equilibrium().ifPresent(asked -> {
            rows.add(new Given("Field", "V(" + asked.variable() + ") = " + asked.potential()));
            rows.add(new Given("Set", MeasureWording.set(asked)));
            rows.add(new Given("Mass", "m = " + asked.mass()));
        });
        Singularities given = problem.singularities();
        if (problem.strebel()) {
            rows.add(new Given("Poles", listed(given.strebelPoles().stream().map(StrebelPole::place))));
            rows.add(new Given(
                    "Perimeters",
                    listed(given.strebelPoles().stream()
                            .map(pole -> pole.perimeter().text()))));
        }
        Stream<String> points = Stream.concat(
                IntStream.range(0, given.points().size())
                        .mapToObj(k -> point(k) + " = " + given.points().get(k)),
                given.pointAtInfinity() ? Stream.of("inf") : Stream.empty());
        String listed = listed(points);
        if (!listed.isEmpty()) {
            rows.add(new Given(problem.equilibrium().isPresent() ? "Hard edges" : "Points", listed));
        }
        rows.add(new Given("Potential", "Φ(z) = " + PotentialFormula.of(given)));
        return rows;
    }

    /** Introduces the {@link #conditions}. */
    public static String sought(Problem problem) {
        return (problem.equilibrium().isPresent()
                        ? "The measure has the density |√Q|/π on some intervals, the cuts. A search proposed the degrees below"
                                + (problem.points().isEmpty()
                                        ? ""
                                        : " and the hard edges, which are the ends of the set that the cuts reach")
                                + ". So the unknown is a rational function "
                        : "The unknown is a rational function ")
                + ProblemWording.form(problem.singularities()) + " that meets these conditions:";
    }

    /** What makes Q a solution, a condition each. */
    public static List<String> conditions(Problem problem) {
        Singularities given = problem.singularities();
        List<String> conditions = new ArrayList<>(List.of(factors(problem)));
        if (problem.strebel()) {
            conditions.add("At a pole p of perimeter a, √Q = ±a/(2π(z − p)) + O(1).");
        } else if (!given.poles().isEmpty()) {
            conditions.add("At each root of D, √Q = ±Φ′(z) + O(1).");
        }
        conditions.add(atInfinity(problem));
        conditions.add(
                "Every period is imaginary. A period is the integral of √Q dz round a closed path on the Riemann surface of √Q. So u = Re ∫ √Q dz, taken from a branch point, depends on the path only in its sign.");
        if (problem.deltaDegree() > 0) {
            conditions.add("The roots of Δ are simple, and the surface has genus " + problem.genus()
                    + ". Only where u = 0 may a root of Δ meet another root"
                    + (given.points().isEmpty() ? "" : " or a root of E")
                    + ", which is called a genus drop.");
        }
        return conditions;
    }

    private static String factors(Problem problem) {
        Singularities given = problem.singularities();
        return (problem.stagnation() == 0
                        ? "S is a constant"
                        : "S is a polynomial of degree L = " + problem.stagnation())
                + (problem.deltaDegree() == 0
                        ? ", and Δ = 1."
                        : ", and Δ is a monic polynomial of degree " + problem.deltaDegree() + ".")
                + (given.poleAtInfinity() ? "" : " A root at infinity counts towards a degree.")
                + (given.points().isEmpty() ? " E = 1." : " E is the product of the factors z − eₖ.")
                + (given.poles().isEmpty() ? "" : " D = " + PotentialFormula.denominator(given) + ".");
    }

    private static String atInfinity(Problem problem) {
        Singularities given = problem.singularities();
        if (!given.poleAtInfinity()) {
            return "At infinity √Q = O(z^" + (given.pointAtInfinity() ? "(-3/2)" : "-2")
                    + "): √Q dz has no pole there.";
        }
        if (problem.strebel()) {
            return "At the pole inf, of perimeter a, √Q = ±a/(2πz) + O(z^-2).";
        }
        return "At infinity √Q = " + PotentialFormula.atInfinity(given)
                + (given.halfPowers() ? " + O(z^(-3/2)), so infinity is a branch point." : " + O(z^-2).");
    }

    private static String point(int index) {
        StringBuilder name = new StringBuilder("e");
        Integer.toString(index + 1).chars().forEach(digit -> name.append((char) (digit - '0' + '₀')));
        return name.toString();
    }

    private static String listed(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }
}
