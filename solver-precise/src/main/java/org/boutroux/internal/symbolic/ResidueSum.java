package org.boutroux.internal.symbolic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.ResidueTheorem;
import org.boutroux.certificate.Status;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;

/**
 * The right side of the residue theorem, T_0 − Σ ±c_1, set against the left side that the quadrature gives.
 *
 * <p>The periods of a {@code residuals-certified} result are those of the Q at the printed midpoints. So they must give that
 * Q's residues, as Symja finds them, which are off the given ones by their defects. The disc is then widened to hold the given
 * sum too. Under the other statuses the periods are an exact solution's, and must give the given sum itself.
 */
public final class ResidueSum {
    /**
     * The left side.
     *
     * @param value Σ ±P_j/(2πi)
     * @param poleSigns the sign of each finite pole's polar part, on the branch that is continued round the tree
     * @param claimed what a stored result says, which is then checked and returned
     */
    public record Periods(
            Disc value,
            List<Integer> poleSigns,
            Optional<ResidueTheorem.ClosingEdge> closingEdge,
            Optional<ResidueTheorem> claimed) {}

    private ResidueSum() {}

    /**
     * Notes a fault if the sides differ.
     *
     * @param found T_0 and then each finite residue, of the printed midpoints
     */
    static ResidueTheorem check(
            Problem problem, Certificate certificate, Periods periods, List<RoundedInput> found, List<String> faults) {
        List<Expression> residues = new ArrayList<>(List.of(problem.times().get(problem.order())));
        problem.poles().forEach(pole -> residues.add(pole.residue()));
        Disc disc = periods.claimed.map(ResidueTheorem::periodSum).orElse(periods.value);
        Disc finer = disc.rad().compareTo(periods.value.rad()) < 0
                        || periods.value.rad().signum() == 0
                ? disc
                : periods.value;
        RoundedInput given = signed(
                residues.stream()
                        .map(c -> PolarCheck.against(finer, c, certificate))
                        .toList(),
                periods.poleSigns);
        RoundedInput ofPeriods =
                certificate.status() == Status.RESIDUALS_CERTIFIED ? signed(found, periods.poleSigns) : given;
        PolarCheck.requireIn(periods.value, ofPeriods, "the residue theorem fails: the sum of the residues", faults);
        BigDecimal reach = reach(disc, given).max(reach(disc, ofPeriods));
        String text = text(residues, periods.poleSigns);
        if (periods.claimed.isEmpty()) {
            // The room to spare lets a check that rounds the input otherwise confirm the disc.
            BigDecimal radius = disc.rad().max(DecimalBounds.shown(reach.multiply(new BigDecimal("1.1"))));
            return new ResidueTheorem(new Disc(disc.re(), disc.im(), radius), text, periods.closingEdge);
        }
        if (!periods.claimed.get().residueSum().equals(text)) {
            faults.add("residue_theorem.residue_sum should be " + text);
        } else if (reach.compareTo(disc.rad()) > 0) {
            faults.add("residue_theorem.period_sum is not proved to hold the sum of the periods and of the residues");
        }
        return periods.claimed.get();
    }

    /** The radius that the disc needs to hold the number. */
    private static BigDecimal reach(Disc disc, RoundedInput number) {
        return number.minus(RoundedInput.exactly(DecimalBounds.midpoint(disc))).above();
    }

    private static RoundedInput signed(List<RoundedInput> residues, List<Integer> signs) {
        RoundedInput sum = residues.get(0);
        for (int j = 0; j < signs.size(); j++) {
            sum = sum.minus(
                    signs.get(j) > 0 ? residues.get(j + 1) : residues.get(j + 1).negate());
        }
        return sum;
    }

    private static String text(List<Expression> residues, List<Integer> signs) {
        try {
            Expression sum = residues.get(0);
            for (int j = 0; j < signs.size(); j++) {
                sum = signs.get(j) > 0 ? sum.minus(residues.get(j + 1)) : sum.plus(residues.get(j + 1));
            }
            return sum.text();
        } catch (InvalidInputException beyondTheLimits) {
            StringBuilder sum = new StringBuilder("(" + residues.get(0).text() + ")");
            for (int j = 0; j < signs.size(); j++) {
                sum.append(signs.get(j) > 0 ? "-(" : "+(")
                        .append(residues.get(j + 1).text())
                        .append(')');
            }
            return sum.toString();
        }
    }
}
