package org.boutroux.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.internal.exact.PoleValidation;
import org.boutroux.internal.exact.ProblemValidation;
import org.boutroux.internal.exact.Quoting;
import org.boutroux.internal.exact.ZeroTest;
import org.boutroux.internal.notation.PotentialReader;
import org.boutroux.internal.notation.SphereList;
import org.jspecify.annotations.Nullable;

/**
 * All that is given of Q: its simple poles E, the polar part of √Q at infinity, and those at its finite poles. A
 * {@link Problem} adds the number of stagnation points, and checks the whole. Immutable; two are equal when they are
 * written the same.
 *
 * <pre>{@code
 * Singularities.ofPotential(List.of(), "z/2 - log(z)/4", "-1", List.of())   // Marchenko–Pastur
 * Singularities.strebel("[0, 1, inf]", "[1, 1, 1]", "[]", List.of())
 * }</pre>
 */
public final class Singularities {
    private static final Expression ZERO = new Expression(ExpressionTree.ZERO);
    private static final Expression ONE = new Expression(ExpressionTree.ONE);

    private final List<Expression> points;
    private final List<Expression> times;
    private final List<Pole> poles;
    private final boolean halfPowers;
    private final List<StrebelPole> strebelPoles;
    private final boolean pointAtInfinity;

    private Singularities(
            List<Expression> points,
            List<Expression> times,
            List<Pole> poles,
            boolean halfPowers,
            List<StrebelPole> strebelPoles,
            boolean pointAtInfinity) {
        this.points = List.copyOf(points);
        this.times = List.copyOf(times);
        this.poles = List.copyOf(poles);
        this.halfPowers = halfPowers;
        this.strebelPoles = List.copyOf(strebelPoles);
        this.pointAtInfinity = pointAtInfinity;
    }

    /** The points E and the times t_R … t_0, with no finite pole of √Q. */
    public static Singularities of(List<Expression> points, List<Expression> times) {
        return of(points, times, List.of(), false);
    }

    /** The same with finite poles, or with {@link #halfPowers()}. With poles, the times [0] put no pole at infinity. */
    public static Singularities of(
            List<Expression> points, List<Expression> times, List<Pole> poles, boolean halfPowers) {
        return new Singularities(points, times, poles, halfPowers, List.of(), false);
    }

    /**
     * From a potential Φ whose derivative is rational, or which has half-integer powers. At a finite pole
     * √Q = ±Φ′ + O(1), and at infinity √Q = Φ′ + t0/z + O(z⁻²), so the last time is t0 plus the coefficients of Φ's
     * logarithms. The variable is z, or x unless that is a parameter.
     *
     * @throws InvalidInputException if a text is unreadable, or the potential is not of that kind
     */
    public static Singularities ofPotential(
            List<Expression> points, String potential, String t0, List<String> parameters) {
        PotentialReader.Parts parts = PotentialReader.read(potential, t0, ProblemFamily.checkNames(parameters));
        List<Pole> poles = new ArrayList<>();
        for (int j = 0; j < parts.places().size(); j++) {
            poles.add(new Pole(
                    new Expression(parts.places().get(j)),
                    Expression.all(parts.polar().get(j))));
        }
        // The logarithms of x·log(z) − x·log(z − 1) leave no pole at infinity for any x, and the family must know that.
        boolean regular = !poles.isEmpty()
                && parts.times().size() == 1
                && ZeroTest.cancels(parts.times().get(0));
        return of(points, regular ? List.of(ZERO) : Expression.all(parts.times()), poles, parts.halfPowers());
    }

    /**
     * The data of a Jenkins–Strebel differential: its double poles, and its simple poles, where empty is infinity.
     *
     * @throws InvalidInputException if there is no pole, or infinity is listed twice
     */
    public static Singularities strebel(List<StrebelPole> poles, List<Optional<Expression>> points) {
        List<Expression> finitePoints =
                points.stream().flatMap(Optional::stream).toList();
        List<Pole> finite = new ArrayList<>();
        Expression atInfinity = ZERO;
        for (StrebelPole pole : poles) {
            if (pole.at().isPresent()) {
                finite.add(new Pole(pole.at().get(), List.of(pole.residue())));
            } else {
                atInfinity = pole.residue();
            }
        }
        if (poles.isEmpty()) {
            throw new InvalidInputException("there are no poles; give at least one, such as [0, 1, inf]");
        }
        int infinite = points.size() - finitePoints.size();
        if (infinite + poles.size() - finite.size() > 1) {
            throw new InvalidInputException("inf is listed twice among the poles and points; leave one out");
        }
        return new Singularities(finitePoints, List.of(atInfinity), finite, false, poles, infinite > 0);
    }

    /**
     * The same from lists, in which {@code inf} is infinity. Empty perimeters, "[]", are 2π each.
     *
     * @throws InvalidInputException if a list is unreadable, or there is not one perimeter for each pole
     */
    public static Singularities strebel(String poles, String perimeters, String points, List<String> parameters) {
        List<String> names = ProblemFamily.checkNames(parameters);
        List<Optional<Expression>> places = onSphere(poles, names, Limits.POLES, "poles");
        List<Expression> lengths = ProblemFamily.parseList(perimeters, names, Limits.POLES, "perimeters");
        if (!lengths.isEmpty() && lengths.size() != places.size()) {
            throw new InvalidInputException("the poles number " + places.size() + " and the perimeters "
                    + lengths.size() + "; give one perimeter for each pole, in the same order");
        }
        List<StrebelPole> listed = new ArrayList<>();
        for (Optional<Expression> place : places) {
            listed.add(
                    new StrebelPole(place, lengths.isEmpty() ? Expression.parse("2*pi") : lengths.get(listed.size())));
        }
        return strebel(listed, onSphere(points, names, Limits.POINTS, "points"));
    }

    private static List<Optional<Expression>> onSphere(String text, List<String> parameters, int most, String what) {
        return SphereList.read(text, parameters, most, what).stream()
                .map(place -> place.map(Expression::new))
                .toList();
    }

    /** The finite points of E, in the order given. */
    public List<Expression> points() {
        return points;
    }

    /** t_R … t_0, the polar part at infinity: √Q = t_R z^(R−1) + … + t_1 + t_0/z + O(z⁻²). */
    public List<Expression> times() {
        return times;
    }

    /** The finite poles of √Q, in the order given. */
    public List<Pole> poles() {
        return poles;
    }

    /** Whether Q has odd order at infinity. Then t_0 = 0 and √Q = (t_R z^(R−1) + … + t_1 + O(1/z))/√z. */
    public boolean halfPowers() {
        return halfPowers;
    }

    /** The poles with their perimeters, infinity too, in the order given. Empty unless made by {@code strebel}. */
    public List<StrebelPole> strebelPoles() {
        return strebelPoles;
    }

    /** Whether E holds infinity, which {@link #points()} leaves out. */
    public boolean pointAtInfinity() {
        return pointAtInfinity;
    }

    /** Whether √Q dz has a pole at infinity. If not, a problem is solved in its {@link #chart()}. */
    public boolean poleAtInfinity() {
        return poles.isEmpty() || times.size() != 1 || !times.get(0).equals(ZERO);
    }

    /** The sum K of the orders of the finite poles of √Q. */
    public int poleDegree() {
        int degree = 0;
        for (Pole pole : poles) {
            degree += pole.order();
        }
        return degree;
    }

    /** The degree 2L + M of S²Δ, with any root at infinity counted. */
    public int numeratorDegree() {
        int growth = poleAtInfinity() ? 2 * times.size() - (halfPowers ? 5 : 4) : pointAtInfinity ? -3 : -4;
        return growth + points.size() + 2 * poleDegree();
    }

    /** Whether there is a capacity: the only pole of √Q dz is a simple one, at infinity. */
    public boolean hasCapacity() {
        return times.size() == 1 && poles.isEmpty();
    }

    /** Whether the points and the times are all there is to say. */
    public boolean timesSuffice() {
        return poles.isEmpty() && !halfPowers && strebelPoles.isEmpty();
    }

    /**
     * These, if there is a pole at infinity. Otherwise the same differential in w = 1/(z − p), which puts the first pole
     * p there. Points and poles keep their order, and a point at infinity comes last.
     */
    public Singularities chart() {
        if (poleAtInfinity()) {
            return this;
        }

        UnaryOperator<Expression> toChart = this::toChart;
        List<Expression> moved = new ArrayList<>(points.stream().map(toChart).toList());
        if (pointAtInfinity) {
            moved.add(ZERO);
        }
        List<StrebelPole> discs = new ArrayList<>();
        for (StrebelPole pole : strebelPoles) {
            discs.add(new StrebelPole(
                    discs.isEmpty() ? Optional.empty() : pole.at().map(toChart), pole.perimeter()));
        }
        List<Pole> others = new ArrayList<>();
        for (Pole pole : poles.subList(1, poles.size())) {
            others.add(inverted(pole, toChart.apply(pole.at())));
        }
        // c_n (z − p)^−n dz = −c_n w^(n−2) dw, and the sign is free.
        return new Singularities(moved, poles.get(0).polar(), others, false, discs, false);
    }

    /**
     * A point in the coordinate of {@link #chart()}.
     *
     * @throws InvalidInputException if it is the pole that the chart puts at infinity
     */
    public Expression toChart(Expression z) {
        if (poleAtInfinity()) {
            return z;
        }
        Expression offset = z.minus(poles.get(0).at());
        if (offset.equals(ZERO)) {
            throw new InvalidInputException(Quoting.shorten(z.text()) + " is a pole, where u has no value");
        }
        return ONE.dividedBy(offset);
    }

    // With q the pole's place in w, c_n (z − at)^−n dz = −c_n (−q)^n w^(n−2) (w − q)^−n dw. So the residue stays, and
    // by
    // the binomial theorem the coefficient of (w − q)^−m, m ≥ 2, is Σ_(n≥m) (−1)^(n+1) C(n − 2, n − m) q^(n+m−2) c_n.
    private static Pole inverted(Pole pole, Expression q) {
        List<Expression> polar = new ArrayList<>();
        for (int m = pole.order(); m >= 2; m--) {
            Expression sum = ZERO;
            long binomial = 1;
            for (int n = m; n <= pole.order(); n++) {
                Expression factor = Expression.of(BigDecimal.valueOf(n % 2 == 0 ? -binomial : binomial));
                sum = sum.plus(
                        factor.times(q.power(n + m - 2)).times(pole.polar().get(pole.order() - n)));
                binomial = binomial * (n - 1) / (n + 1 - m);
            }
            polar.add(sum);
        }
        polar.add(pole.residue());
        return new Pole(q, polar);
    }

    /** With each number replaced by its image. */
    Singularities map(UnaryOperator<Expression> image) {
        List<Expression> moved = points.stream().map(image).toList();
        if (strebelPoles.isEmpty()) {
            List<Pole> others = poles.stream()
                    .map(pole -> new Pole(
                            image.apply(pole.at()),
                            pole.polar().stream().map(image).toList()))
                    .toList();
            return of(moved, times.stream().map(image).toList(), others, halfPowers);
        }
        List<Optional<Expression>> onSphere =
                new ArrayList<>(moved.stream().map(Optional::of).toList());
        if (pointAtInfinity) {
            onSphere.add(Optional.empty());
        }
        return strebel(
                strebelPoles.stream()
                        .map(pole -> new StrebelPole(pole.at().map(image), image.apply(pole.perimeter())))
                        .toList(),
                onSphere);
    }

    /** Every number given. */
    List<Expression> numbers() {
        List<Expression> numbers = new ArrayList<>(points);
        numbers.addAll(times);
        for (Pole pole : poles) {
            numbers.add(pole.at());
            numbers.addAll(pole.polar());
        }
        return numbers;
    }

    /** Refuses what makes no problem with this many stagnation points, nor could for any values unless {@code constant}. */
    void check(int stagnation, boolean constant) {
        List<ExpressionTree> e = Expression.trees(points);
        for (int j = 0; j < strebelPoles.size(); j++) {
            Expression perimeter = strebelPoles.get(j).perimeter();
            if (perimeter.node.constant
                    && !(perimeter.isReal() && perimeter.value(8).re().signum() > 0)) {
                throw new InvalidInputException("perimeter " + (j + 1) + ", " + Quoting.shorten(perimeter.text())
                        + ", is not a positive number; give each pole a real perimeter above 0");
            }
        }
        ProblemValidation.checkEntries(e, Expression.trees(times), poleAtInfinity(), constant);
        if (!timesSuffice()) {
            PoleValidation.checkPoles(
                    poles.stream().map(pole -> pole.at().node).toList(),
                    poles.stream().map(pole -> Expression.trees(pole.polar())).toList(),
                    e,
                    constant);
        }
        if (halfPowers) {
            PoleValidation.checkHalfPowers(Expression.trees(times));
        }
        int branching = points.size() + (halfPowers || pointAtInfinity ? 1 : 0);
        if (!strebelPoles.isEmpty()) {
            PoleValidation.checkStrebel(strebelPoles.size(), branching, stagnation);
        } else if (timesSuffice()) {
            ProblemValidation.checkStagnation(points.size(), times.size() - 1, stagnation);
        } else {
            PoleValidation.checkStagnation(numeratorDegree(), branching, stagnation);
        }
        ProblemValidation.checkDistinct(e);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Singularities that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(points, times, poles, halfPowers, strebelPoles, pointAtInfinity);
    }

    @Override
    public String toString() {
        if (!strebelPoles.isEmpty()) {
            return "poles and perimeters " + strebelPoles + ", points " + points + (pointAtInfinity ? " and inf" : "");
        }
        return "points " + points + ", times " + times + (halfPowers ? " over sqrt(z)" : "")
                + (poles.isEmpty() ? "" : ", poles " + poles);
    }
}
