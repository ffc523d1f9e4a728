package org.boutroux.internal.report;

import static org.boutroux.internal.json.JsonText.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Measure;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.problem.Problem;

/** The measure of an equilibrium problem, for the template. */
final class MeasureView {
    private MeasureView() {}

    static Map<String, Object> of(Problem problem, Certificate certificate, Measure measure) {
        List<String> verdict = new ArrayList<>(MeasureWording.verdict(measure));
        measure.reason().map(MeasureWording::obstacle).ifPresent(verdict::add);
        Map<String, Object> view = object("proved", measure.proved(), "verdict", ShownNumbers.prose(verdict));
        measure.values()
                .ifPresent(values -> view.put("numbers", numbers(problem, certificate, values, measure.proved())));
        return view;
    }

    private static Map<String, Object> numbers(
            Problem problem, Certificate certificate, Measure.Values values, boolean proved) {
        ShownNumbers kind = ShownNumbers.PROVED;
        List<Map<String, Object>> support = new ArrayList<>();
        for (Measure.Cut cut : values.support()) {
            String number = ShownNumbers.subscript(Integer.toString(support.size() / 3 + 1));
            support.addAll(List.of(
                    kind.of("a" + number, cut.from()), kind.of("b" + number, cut.to()), kind.of("mass", cut.mass())));
        }
        MeasurePlots plots = new MeasurePlots(problem, certificate, values);
        return object(
                "support", support,
                "constants", List.of(kind.of("Energy", values.energy()), kind.of("Constant", values.constant())),
                "constant", MeasureWording.CONVENTION + " That sum is the energy. " + MeasureWording.CONSTANT,
                "moments",
                        IntStream.range(0, values.moments().size())
                                .mapToObj(k ->
                                        kind.of("k = " + k, values.moments().get(k)))
                                .toList(),
                "formula", MeasureWording.density(problem, proved),
                "density", InlineFigure.of(plots.density()),
                "potentials", InlineFigure.of(plots.potentials()));
    }
}
