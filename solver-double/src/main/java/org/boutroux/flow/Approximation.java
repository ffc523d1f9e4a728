package org.boutroux.flow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Problem;

/**
 * A solution in doubles, good to about 1e-13 of scale away from a genus drop. Nothing about it is proved.
 *
 * <p>Forms are in the coordinate of {@link #frame()}; every decimal is in the user's coordinates and belongs to the
 * reduced form, where a zero of order k counts as ⌊k/2⌋ roots of S and k mod 2 of Δ. Instances are immutable, and only
 * {@link Flow} makes them.
 */
public interface Approximation {
    /** The problem solved: the {@link Problem#chart()} of the one posed. */
    Problem problem();

    /** The coordinate in which it was solved. */
    Frame frame();

    /** Q after the roots that met have been merged. */
    Form form();

    /** Q at full genus: the L roots of S, then the M of Δ, each a zero of its own. */
    Form unmerged();

    /** The genus of the reduced form; 0 when no branch point is left. */
    int genus();

    /** The roots of S in the order of the form's zeros, a multiple one repeated. */
    List<DecimalComplex> sRoots();

    /** The roots of Δ in the order of the form's zeros. */
    List<DecimalComplex> deltaRoots();

    /** The coefficients of S, from t_R down. */
    List<DecimalComplex> sCoefficients();

    /** The coefficients of Δ, from 1 down. */
    List<DecimalComplex> deltaCoefficients();

    /** The periods of 2g independent cycles, each up to sign. */
    List<Period> periods();

    /** The polar part T_R … T_0 of √Q. */
    List<DecimalComplex> polar();

    /** The Robin constant ℓ in u = Re Φ + t_0 log|z| + ℓ + o(1). */
    BigDecimal robin();

    /** The capacity exp(−ℓ/t_0), if R = 0. */
    Optional<BigDecimal> capacity();

    /** The dropped points of E, then the zeros at which a root of Δ has met another root. */
    List<Drop> drops();

    /** The steps of the run that converged. */
    int iterations();

    /** The runs given up before it. */
    int restarts();

    /** The relative residual at full genus before each step, and after the last. */
    List<Double> residuals();

    /** The condition number of the equations at full genus in the roots. It costs about as much as four steps. */
    double condition();

    /** The closest that a root comes to another, or a root of Δ to a point of E, at full genus. */
    Optional<Gap> smallestGap();

    /**
     * Twice the integral of √Q along the segment between two branch points.
     *
     * @param from one branch point
     * @param to the other
     * @param value the period, whose real part is rounding error
     */
    record Period(DecimalComplex from, DecimalComplex to, DecimalComplex value) {}

    /**
     * A place where the genus has dropped.
     *
     * @param kind what met
     * @param at where
     * @param level |u| there, which is rounding error
     */
    record Drop(DropKind kind, DecimalComplex at, BigDecimal level) {}

    /**
     * Two things that are close, named as in "s1", "d2" or "e3": the first root of S or the second of Δ in {@link
     * #unmerged()}, or the third point of E.
     *
     * @param distance how far apart they are
     * @param first a root
     * @param second a root or a point
     * @param at midway between them
     */
    record Gap(BigDecimal distance, String first, String second, DecimalComplex at) {}
}
