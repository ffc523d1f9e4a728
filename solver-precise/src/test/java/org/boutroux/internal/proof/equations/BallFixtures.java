package org.boutroux.internal.proof.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutroux.flow.Frame;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.IndeterminateException;
import org.boutroux.internal.proof.ball.Mag;
import org.boutroux.internal.proof.equations.Shape.Multiplicity;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;

/** Short ways to write small differentials, and to set balls against closed forms. */
public final class BallFixtures {
    /** Neither its centre nor its unit is a problem's own, so no change of coordinate can go missing unseen. */
    public static final Frame ASKEW = new Frame(new BigDecimal("0.3"), new BigDecimal("-0.2"), 2);

    private BallFixtures() {}

    public static Ball number(String text) {
        return BallReader.read(Expression.parse(text), 128);
    }

    /** The user's numbers, in the setting's frame. */
    public static List<Ball> numbers(ProofSetting setting, String... texts) {
        return Stream.of(texts).map(text -> setting.toFrame(number(text), 128)).toList();
    }

    /** Each place is written as "number:order". */
    static BallDifferential eta(String lead, String... places) {
        return new BallDifferential(
                number(lead),
                Stream.of(places).map(place -> number(place.split(":", 2)[0])).toList(),
                Stream.of(places)
                        .map(place -> Integer.valueOf(place.split(":", 2)[1]))
                        .toList());
    }

    public static ProofSetting setting(Problem problem) {
        return new ProofSetting(problem.singularities(), Map.of(), ASKEW, 3);
    }

    /** Each zero is written as its roots: "s" is one of S, and "dd" two of Δ. */
    public static Shape shape(List<Integer> dropped, String... zeros) {
        return new Shape(
                Stream.of(zeros)
                        .map(roots -> new Multiplicity(
                                roots.replace("d", "").length(),
                                roots.replace("s", "").length()))
                        .toList(),
                dropped);
    }

    /** The ball holds the closed form, and is too small to do so by chance. */
    public static void assertHolds(Ball ball, String value) {
        assertThat(ball.distanceBelow(number(value)).isZero())
                .as("%s in %s", value, ball.toComplex())
                .isTrue();
        assertThat(ball.radius().shift(24)).isLessThan(ball.above().max(Mag.ONE));
    }

    /** A bound is its formula's value, to a part in a thousand. */
    public static void assertSize(Mag bound, double formula) {
        assertThat(bound.doubleAbove()).isBetween(formula * (1 - 1e-9), formula * 1.001);
    }

    public static void assertRefused(Runnable proof, String cause) {
        assertThatThrownBy(proof::run)
                .isInstanceOf(IndeterminateException.class)
                .hasMessageContaining(cause);
    }
}
