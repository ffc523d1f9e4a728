package org.boutroux.internal.export;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.Period;
import org.boutroux.certificate.PoleValues;
import org.boutroux.certificate.Status;
import org.boutroux.internal.picture.Labels;
import org.boutroux.internal.picture.Tex;
import org.boutroux.internal.pipeline.RootLayout;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.problem.Expression;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** A result as a LaTeX article that needs no package. It prints every proved digit, and no other. */
final class LatexDocument {
    private static final String OPENING = """
            \\documentclass{article}
            % \\entry{name}{value}: one number, which may break after any tenth digit.
            \\newcommand{\\entry}[2]{\\par\\smallskip{\\raggedright\\hangindent=2em\\noindent #1 $#2$\\par}}
            \\begin{document}
            \\raggedright
            \\section*{A Boutroux problem}
            """;
    private static final int ESTIMATE_DIGITS = 13;

    private final Result result;
    private final StringBuilder out = new StringBuilder(OPENING);

    LatexDocument(Result result) {
        this.result = result;
    }

    String write() {
        result.problem()
                .equilibrium()
                .ifPresent(problem -> paragraph(List.of(
                        "The problem is " + MeasureWording.problem(problem) + ":",
                        MeasureWording.CONVENTION,
                        "Its Boutroux problem follows.")));
        paragraph(List.of(Verdict.problem(result.problem()) + "."));
        if (result.problem().singularities().timesSuffice()) {
            input("$E$", result.problem().points());
            input("$t_R, \\dots, t_0$", result.problem().times());
        } else {
            ProblemWording.data(result.problem().singularities()).forEach(line -> paragraph(List.of(line)));
        }
        paragraph(Verdict.list(result));
        for (int k = 0; k < result.solutions().size(); k++) {
            Solution solution = result.solutions().get(k);
            String number = result.solutions().size() > 1 ? " " + (k + 1) : "";
            out.append("\n\\subsection*{Solution" + number + ": \\texttt{"
                    + solution.status().label() + "}}\n");
            paragraph(Verdict.of(result, solution));
            solution.values().ifPresent(values -> numbers(values, solution.proved()));
            solution.measure().ifPresent(this::measure);
        }
        return out + "\\end{document}\n";
    }

    private void input(String name, List<Expression> items) {
        String list = items.stream()
                .map(item -> Tex.escape(item.text()).replaceAll("([0-9]{10})", "$1\\\\allowbreak{}"))
                .collect(Collectors.joining(",\n"));
        out.append("\\par\\smallskip\\noindent " + name + ": \\texttt{[" + list + "]}\n\n");
    }

    private void numbers(Certificate values, boolean proved) {
        paragraph(proved ? List.of(NumberWording.READING) : List.of());
        if (values.status() == Status.RESIDUALS_CERTIFIED) {
            paragraph(List.of("The midpoints in full are in the result file."));
        }
        out.append("\\entry{genus}{= " + values.genus() + "}\n");
        values.capacity().ifPresent(capacity -> entry("capacity", Quantity.disc(capacity), proved));
        entry("Robin constant", Quantity.disc(values.robin()), proved);
        group("Roots of $S$", values.sRoots(), k -> "s_{" + (k + 1) + "}", proved);
        group("Roots of $\\Delta$", values.deltaRoots(), k -> "d_{" + (k + 1) + "}", proved);
        coefficients("S", values.sCoefficients(), proved);
        coefficients("\\Delta", values.deltaCoefficients(), proved);
        RootLayout names = new RootLayout(result.problem(), values.sRoots(), values.deltaRoots());
        List<Period> periods = values.periods();
        group(
                "Periods",
                periods.stream().map(Period::value).toList(),
                k -> "P(" + name(names, periods.get(k).from()) + ", "
                        + name(names, periods.get(k).to()) + ")",
                proved);
        group("Polar part", values.polar(), k -> "T_{" + (values.polar().size() - 1 - k) + "}", proved);
        heading("Poles", values.poles());
        for (PoleValues pole : values.poles()) {
            String at = " at \\texttt{" + Tex.escape(pole.at()) + "}";
            for (int k = 0; k < pole.polar().size(); k++) {
                entry(
                        "$c_{" + (pole.polar().size() - k) + "}$" + at,
                        pole.polar().get(k),
                        proved);
            }
            pole.mappingRadius().ifPresent(radius -> entry("mapping radius" + at, Quantity.disc(radius), proved));
        }
        heading(Verdict.dropsHeading(values), Verdict.drops(values));
        for (Drop drop : Verdict.drops(values)) {
            entry(Tex.escape(Verdict.drop(drop.kind())) + " at", drop.at(), proved);
            entry("the level there", Quantity.disc(drop.level()), proved);
            paragraph(Verdict.exactLevel(drop).stream().toList());
        }
    }

    private void measure(Measure measure) {
        out.append("\n\\subsection*{The measure}\n");
        paragraph(MeasureWording.verdict(measure));
        measure.values().ifPresent(values -> {
            paragraph(List.of(
                    "Its density on the cuts is " + MeasureWording.density(result.problem(), measure.proved()) + ".",
                    MeasureWording.CONSTANT));
            entry("energy", Quantity.disc(values.energy()), true);
            entry("constant", Quantity.disc(values.constant()), true);
            for (int k = 0; k < values.support().size(); k++) {
                Measure.Cut cut = values.support().get(k);
                entry("cut " + (k + 1) + ": left end", Quantity.disc(cut.from()), true);
                entry("right end", Quantity.disc(cut.to()), true);
                entry("mass", Quantity.disc(cut.mass()), true);
            }
            group(
                    "Moments",
                    values.moments().stream().map(Quantity::disc).toList(),
                    k -> "\\int x^{" + k + "}\\,d\\mu",
                    true);
        });
    }

    private static String name(RootLayout names, Disc at) {
        return names.nameOf(at).replaceAll("([0-9]+)", "_{$1}");
    }

    private void coefficients(String polynomial, List<Disc> discs, boolean proved) {
        group(
                "Coefficients of $" + polynomial + "$",
                discs,
                k -> "[z^{" + (discs.size() - 1 - k) + "}]\\," + polynomial,
                proved);
    }

    private void group(String title, List<Disc> discs, IntFunction<String> name, boolean proved) {
        heading(title, discs);
        for (int k = 0; k < discs.size(); k++) {
            entry("$" + name.apply(k) + "$", discs.get(k), proved);
        }
    }

    private void heading(String title, List<?> items) {
        out.append(items.isEmpty() ? "" : "\n\\subsubsection*{" + title + "}\n");
    }

    private void entry(String name, Disc z, boolean proved) {
        int all = Math.max(z.re().precision(), z.im().precision()) + 1;
        String value = proved ? "= " + Digits.of(z, all) : "≈ " + Digits.estimate(z, ESTIMATE_DIGITS);
        out.append("\\entry{" + name + "}{" + math(value) + "}\n");
    }

    /** From the notation of {@link Digits}. The line breaks keep lines within TeX's input buffer. */
    private static String math(String value) {
        return value.replaceAll("e(-?[0-9]+)", "{\\\\times}10^{$1}")
                .replaceAll("([0-9]{50})(?=[0-9])", "$1\\\\allowbreak\n  ")
                .replaceAll("([0-9]{10})(?=[0-9])", "$1\\\\allowbreak ")
                .replace("i ", "\\,i ")
                .replace(Digits.MORE, "\\ldots ")
                .replace("±", "\\pm")
                .replace("≈", "\\approx");
    }

    private void paragraph(List<String> sentences) {
        if (!sentences.isEmpty()) {
            String text =
                    sentences.stream().map(Labels::raised).map(Tex::escape).collect(Collectors.joining("\n"));
            out.append("\\par\\medskip\\noindent\n" + text + "\n\n");
        }
    }
}
