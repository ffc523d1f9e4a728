package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.problem.Expression;
import org.boutroux.problem.Problem;
import org.boutroux.result.Solution;

/** The numbers of an equilibrium measure, for the terminal. */
final class MeasureReport {
    /** The moments shown, and the most roots for which the density is written out, unless all is asked for. */
    private static final int MOMENTS = 4;

    private static final int FACTORS = 16;

    private final TextPage page;
    private final Problem problem;
    private final Certificate certificate;
    private final boolean proved;
    private final boolean full;

    MeasureReport(TextPage page, Problem problem, Solution solution, boolean full) {
        this.page = page;
        this.problem = problem;
        this.certificate = solution.certificate();
        this.proved = solution.measure().filter(Measure::proved).isPresent();
        this.full = full;
    }

    void write(Measure.Values values) {
        page.heading("Support");
        for (int k = 0; k < values.support().size(); k++) {
            Measure.Cut cut = values.support().get(k);
            row("cut " + (k + 1) + " from", cut.from(), edge(cut.from()));
            row("      to", cut.to(), edge(cut.to()));
            row("      mass", cut.mass(), "");
        }
        density();
        page.heading("Energy and constant");
        page.paragraph(MeasureWording.CONSTANT);
        constant("energy  ", values.energy());
        constant("constant", values.constant());
        certificate.capacity().ifPresent(capacity -> constant("capacity", capacity));
        page.heading("Moments ∫ x^k dμ: the coefficients of z^(−k−1) in V′/2 − √Q at infinity");
        for (int k = 0; k < values.moments().size() && (full || k <= MOMENTS); k++) {
            row("k = " + k, values.moments().get(k), "");
        }
    }

    private String edge(Interval end) {
        Disc disc = new Disc(end.mid(), BigDecimal.ZERO, end.rad());
        return certificate.deltaRoots().stream().anyMatch(disc::meets) ? "soft edge" : "hard edge";
    }

    private void density() {
        page.heading("Density on the support: " + MeasureWording.density(problem, proved));
        if (!full
                && certificate.sRoots().size()
                                + certificate.deltaRoots().size()
                                + problem.points().size()
                        > FACTORS) {
            page.paragraph(
                    "--full lists the coefficients of S, the roots of Δ, which are the soft edges, and those of E, the hard ones.");
            return;
        }
        page.paragraph("S(x) has the coefficients");
        List<Disc> s = certificate.sCoefficients();
        for (int k = 0; k < s.size(); k++) {
            row(
                    "  x^" + (s.size() - 1 - k),
                    new Interval(s.get(k).re(), s.get(k).rad()),
                    "");
        }
        if (!certificate.deltaRoots().isEmpty()) {
            page.paragraph("Δ(x) is the product of x − e over the soft edges e.");
        }
        if (!problem.points().isEmpty()) {
            page.paragraph("E(x) = "
                    + problem.points().stream().map(edge -> factor(edge, 1)).collect(Collectors.joining("·")));
        }
        if (!problem.poles().isEmpty()) {
            page.paragraph("D(x) = "
                    + problem.poles().stream()
                            .map(pole -> factor(pole.at(), pole.order()))
                            .collect(Collectors.joining("·")));
        }
    }

    private static String factor(Expression root, int power) {
        String text = root.text();
        String factor = text.equals("0")
                ? "x"
                : text.matches("-[0-9./]+")
                        ? "(x + " + text.substring(1) + ")"
                        : "(x − " + (text.matches("[0-9./]+") ? text : "(" + text + ")") + ")";
        return power == 1 ? factor : factor + "^" + power;
    }

    private void constant(String name, Interval ball) {
        page.verbatim(name + "  "
                + SolutionReport.signed(Digits.of(ball, full ? Digits.ALL : SolutionReport.LEADING_DIGITS)
                        .toString()));
    }

    private void row(String name, Interval ball, String note) {
        Digits.Shown shown = Digits.of(ball, full ? Digits.ALL : SolutionReport.DIGITS);
        page.row(
                name,
                SolutionReport.signed(shown.text()),
                shown.radius().equals("0") ? "exactly" : "± " + shown.radius(),
                note);
    }
}
