package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Refinement;
import org.boutroux.certificate.Residuals;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.internal.graph.SolutionRibbon;
import org.boutroux.internal.pipeline.RootLayout;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.SymbolicWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Problem;
import org.boutroux.result.CrossCheck;
import org.boutroux.result.Solution;
import org.boutroux.result.Tiers;

/** The numbers of one solution, for the terminal. */
final class SolutionReport {
    /** Significant digits of an estimate: about as many as the flow gets right. */
    static final int ESTIMATE_DIGITS = 13;

    /** Significant digits of most proved numbers. */
    static final int DIGITS = 21;

    /** The capacity, or failing that the Robin constant, is what most people came for. */
    static final int LEADING_DIGITS = 110;

    /** Beyond this many, coefficients tell a reader nothing that the roots do not. */
    private static final int COEFFICIENTS = 7;

    /** A residue formula grows quickly with R. */
    private static final int FORMULA_LENGTH = 200;

    private final TextPage page;
    private final Problem problem;
    private final Solution solution;
    private final Certificate values;
    private final boolean full;

    SolutionReport(TextPage page, Problem problem, Solution solution, boolean full) {
        this.page = page;
        this.problem = problem;
        this.solution = solution;
        this.values = solution.values().orElseThrow();
        this.full = full;
    }

    void write() {
        constants();
        Optional<Tiers> tiers = solution.tiers();
        polynomial("S", "s", values.sRoots(), values.sCoefficients(), tiers.map(Tiers::sAgreement));
        polynomial("Δ", "d", values.deltaRoots(), values.deltaCoefficients(), tiers.map(Tiers::deltaAgreement));
        periods();
        drops();
        SolutionRibbon.of(problem, values).ifPresent(this::ribbon);
        solution.symbolic().ifPresent(this::symbolic);
        tiers.ifPresent(this::tiers);
        solution.crossCheck().ifPresent(this::crossCheck);
    }

    private void constants() {
        page.heading(Verdict.genus(problem, values));
        values.capacity().ifPresent(capacity -> constant("capacity      ", capacity, LEADING_DIGITS));
        constant(
                "Robin constant",
                values.robin(),
                values.capacity().isPresent() || problem.strebel() ? DIGITS : LEADING_DIGITS);
        if (problem.strebel() && !values.poles().isEmpty()) {
            page.heading(ProblemWording.MAPPING_RADIUS);
            for (PoleValues pole : values.poles()) {
                constant("at " + pole.at(), pole.mappingRadius().orElseThrow(), LEADING_DIGITS);
            }
            page.heading("Residue of √Q at each pole, up to sign: its perimeter over 2π");
            values.poles().forEach(pole -> row("at " + pole.at(), pole.polar().get(0), ""));
            return;
        }
        page.heading(
                problem.singularities().halfPowers()
                        ? "Polar part of √z·√Q at infinity"
                        : "Polar part of √Q at infinity");
        for (int k = 0; k < values.polar().size(); k++) {
            row("t" + (problem.order() - k), values.polar().get(k), "");
        }
        for (PoleValues pole : values.poles()) {
            page.heading("Polar part of √Q at " + pole.at() + ", up to sign");
            for (int k = 0; k < pole.polar().size(); k++) {
                row("c" + (pole.polar().size() - k), pole.polar().get(k), "");
            }
        }
    }

    private void polynomial(
            String name, String letter, List<Disc> roots, List<Disc> coefficients, Optional<List<Double>> agreement) {
        if (roots.isEmpty() && name.equals("S") && values.chart().isPresent()) {
            page.heading("S, a constant");
            row("z^0", coefficients.get(0), "");
            return;
        }
        if (roots.isEmpty()) {
            String constant = name.equals("S") ? problem.times().get(0).text() : "1";
            page.heading(name + " = " + constant);
            return;
        }
        page.heading(name + ", of degree " + roots.size() + ": its roots"
                + (full || coefficients.size() <= COEFFICIENTS ? ", then its coefficients" : ""));
        List<Double> digits =
                agreement.filter(all -> all.size() == roots.size()).orElse(List.of());
        for (int k = 0; k < roots.size(); k++) {
            String note = k < digits.size() ? "doubles: " + Verdict.tenths(digits.get(k)) + " digits" : "";
            row(letter + (k + 1), roots.get(k), note);
        }
        if (full || coefficients.size() <= COEFFICIENTS) {
            for (int k = 0; k < coefficients.size(); k++) {
                row("z^" + (coefficients.size() - 1 - k), coefficients.get(k), "");
            }
        }
    }

    private void periods() {
        if (values.periods().isEmpty()) {
            return;
        }
        page.heading("Periods: twice the integral of √Q between two branch points, up to sign");
        RootLayout names = new RootLayout(problem, values.sRoots(), values.deltaRoots());
        for (Period period : values.periods()) {
            row(
                    names.nameOf(period.from()) + " to " + names.nameOf(period.to()),
                    period.value(),
                    period.via()
                            .map(via -> "by way of " + Digits.estimate(via, 6))
                            .orElse(""));
        }
    }

    private void drops() {
        if (Verdict.drops(values).isEmpty()) {
            return;
        }
        page.heading(Verdict.dropsHeading(values));
        for (Drop drop : Verdict.drops(values)) {
            row(Verdict.drop(drop.kind()) + " at", drop.at(), "");
            if (solution.proved() && !drop.level().contains(BigDecimal.ZERO)) {
                row("  level", Digits.of(drop.level(), DIGITS), "not 0");
            } else if (drop.exact()) {

                page.paragraph(Verdict.exactLevel(drop).orElseThrow());
            } else if (solution.proved()) {
                page.row(
                        "  level",
                        " " + atMost(drop.level().mid().abs().add(drop.level().rad())));
            } else {
                page.row("  level", " ≈ " + Digits.brief(drop.level().mid()));
            }
        }
    }

    private void ribbon(SolutionRibbon ribbon) {
        page.heading("Metric ribbon graph");
        page.paragraph(ribbon.note());
        for (int k = 0; k < ribbon.edges().size(); k++) {
            SolutionRibbon.Edge edge = ribbon.edges().get(k);
            page.row("edge " + (k + 1), edge.ends(), "length ≈ " + Digits.exact(edge.length()));
        }
        ribbon.faces()
                .forEach(face -> page.paragraph(
                        "edges round the disc at " + face.pole() + ", with the disc on the left: " + face.numbers()));
    }

    private void symbolic(SymbolicCheck check) {
        page.heading("Exact check of the polar part, by Symja");
        page.paragraph(SymbolicWording.verdict(problem, check));
        SymbolicWording.residueTheorem(check).ifPresent(page::paragraph);
        if (full || check.residueFormula().length() <= FORMULA_LENGTH) {
            page.verbatim("Residue: " + check.residueFormula());
        }
        check.closedForm().ifPresent(form -> page.verbatim("Closed form: " + form));
        SymbolicWording.minimalPolynomials(check).forEach(page::verbatim);
    }

    private void tiers(Tiers tiers) {
        Tiers.FlowRun flow = tiers.flow();
        String steps = Verdict.count(flow.iterations(), "flow step")
                + (flow.restarts() == 0 ? "" : ", " + Verdict.count(flow.restarts(), "restart"));
        if (tiers.precise().isEmpty()) {
            page.heading("Double tier");
            page.row("iterations", steps);
            List<Double> residuals = flow.log10Residuals();
            if (!residuals.isEmpty()) {
                page.row("residual", Digits.brief(Math.pow(10, residuals.get(residuals.size() - 1))));
            }
            tiers.seconds().ifPresent(seconds -> page.row("time", Digits.brief(seconds.flow()) + " s"));
            return;
        }
        Refinement precise = tiers.precise().get();
        Optional<Residuals> start = precise.start();
        page.heading("The two tiers");
        page.row("", "double", "precise");
        page.row("working digits", "16", "" + precise.workingDigits());
        page.row("genus", "" + flow.genus(), "" + values.genus());
        page.row(
                "largest |Re period|",
                start.map(r -> atMost(r.periods())).orElse("not measured"),
                atMost(precise.end().periods()));
        page.row(
                "defect of t0",
                start.map(r -> atMost(r.t0())).orElse("not measured"),
                atMost(precise.end().t0()));
        page.row("iterations", steps, steps(precise));
        page.row("condition number", Digits.brief(flow.condition()), Digits.brief(precise.condition()));
        tiers.seconds()
                .ifPresent(s -> page.row("time", Digits.brief(s.flow()) + " s", Digits.brief(s.precise()) + " s"));
    }

    private static String atMost(BigDecimal bound) {
        return bound.signum() == 0 ? "0" : "≤ " + Digits.bound(bound);
    }

    private static String steps(Refinement precise) {
        long newton = precise.steps().stream().filter(Refinement.Step::newton).count();
        long flow = precise.steps().size() - newton;
        return (flow == 0 ? "" : Verdict.count(flow, "flow step") + ", ") + Verdict.count(newton, "Newton step");
    }

    private void crossCheck(CrossCheck check) {
        page.heading("Cross-check");
        page.paragraph(String.join(" ", Verdict.crossCheck(solution)));
        check.rival().ifPresent(rival -> {
            if (rival.sRoots().isEmpty() && rival.deltaRoots().isEmpty()) {
                return;
            }
            page.paragraph(
                    rival.reduced()
                            ? "For comparison, the reduced form of genus " + rival.genus() + ", which was given up:"
                            : "For comparison, the flow's roots at genus " + rival.genus() + ", before merging:");
            estimates("s", rival.sRoots());
            estimates("d", rival.deltaRoots());
        });
    }

    private void estimates(String letter, List<Disc> roots) {
        for (int k = 0; k < roots.size(); k++) {
            page.row("  " + letter + (k + 1), "≈ " + signed(Digits.estimate(roots.get(k), ESTIMATE_DIGITS)));
        }
    }

    private void constant(String name, Interval ball, int digits) {
        String number = solution.proved()
                ? Digits.of(ball, full ? Digits.ALL : digits).toString()
                : Digits.estimate(ball.mid(), ESTIMATE_DIGITS);
        page.verbatim(name + "  " + signed(number));
    }

    private void row(String name, Disc disc, String note) {
        if (solution.proved()) {
            row(name, Digits.of(disc, full ? Digits.ALL : DIGITS), note);
        } else {
            page.row(name, signed(Digits.estimate(disc, ESTIMATE_DIGITS)));
        }
    }

    private void row(String name, Digits.Shown shown, String note) {
        page.row(name, signed(shown.text()), shown.radius().equals("0") ? "exactly" : "± " + shown.radius(), note);
    }

    /** Leaves room for a minus sign, so that digits line up. */
    static String signed(String number) {
        return number.startsWith("-") ? number : " " + number;
    }
}
