package org.boutroux.internal.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Zero;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Tiers;

/** The double tier's numbers in the records of a result. Every radius here is 0 and means nothing. */
final class DoubleEstimates {
    /** The logarithm recorded for a residual of exactly 0. */
    private static final double LOG10_OF_ZERO = -17;

    private DoubleEstimates() {}

    static Certificate values(Approximation found) {
        List<Period> periods = new ArrayList<>();
        for (Approximation.Period period : found.periods()) {
            periods.add(new Period(disc(period.from()), disc(period.to()), disc(period.value())));
        }
        List<Drop> drops = new ArrayList<>();
        for (Approximation.Drop drop : found.drops()) {
            drops.add(new Drop(drop.kind(), disc(drop.at()), interval(drop.level())));
        }
        return new Certificate(
                Status.APPROXIMATE,
                0,
                genus(found),
                discs(found.sRoots()),
                discs(found.deltaRoots()),
                discs(found.sCoefficients()),
                discs(found.deltaCoefficients()),
                periods,
                discs(found.polar()),
                interval(found.robin()),
                found.capacity().map(DoubleEstimates::interval),
                drops);
    }

    /** The genus as a result states it, which is −1 when no branch point is left. */
    static int genus(Approximation found) {
        boolean branched = !found.deltaRoots().isEmpty()
                || found.form().droppedPoints().size()
                        < found.problem().points().size();
        return branched ? found.genus() : -1;
    }

    static Tiers.FlowRun run(Approximation found) {
        List<Double> residuals = new ArrayList<>();
        for (double residual : found.residuals()) {
            residuals.add(residual == 0 ? LOG10_OF_ZERO : Math.round(100 * StrictMath.log10(residual)) / 100.0);
        }
        return new Tiers.FlowRun(
                genus(found),
                discs(found.sRoots()),
                discs(found.deltaRoots()),
                found.iterations(),
                found.restarts(),
                residuals,
                found.condition());
    }

    /** The roots at full genus, before the flow merged any. */
    static CrossCheck.Rival unmerged(Approximation found) {
        List<Disc> s = new ArrayList<>();
        List<Disc> delta = new ArrayList<>();
        for (Zero zero : found.unmerged().zeros()) {
            (zero.stagnation() > 0 ? s : delta).add(disc(found.frame().toUser(zero.at())));
        }
        return new CrossCheck.Rival(false, found.problem().genus(), s, delta, List.of());
    }

    /** The reduced form that a near drop ruled out, without the radii that make no claim of the posed problem. */
    static CrossCheck.Rival apparent(Certificate reduced) {
        List<Drop> drops = new ArrayList<>();
        for (Drop drop : reduced.drops()) {
            drops.add(
                    new Drop(drop.kind(), bare(drop.at()), interval(drop.level().mid())));
        }
        return new CrossCheck.Rival(
                true,
                reduced.genus(),
                reduced.sRoots().stream().map(DoubleEstimates::bare).toList(),
                reduced.deltaRoots().stream().map(DoubleEstimates::bare).toList(),
                drops);
    }

    private static Disc bare(Disc disc) {
        return new Disc(disc.re(), disc.im(), BigDecimal.ZERO);
    }

    static Disc disc(DecimalComplex z) {
        return new Disc(z.re(), z.im(), BigDecimal.ZERO);
    }

    private static List<Disc> discs(List<DecimalComplex> numbers) {
        List<Disc> discs = new ArrayList<>();
        for (DecimalComplex z : numbers) {
            discs.add(disc(z));
        }
        return discs;
    }

    private static Interval interval(BigDecimal x) {
        return new Interval(x, BigDecimal.ZERO);
    }
}
