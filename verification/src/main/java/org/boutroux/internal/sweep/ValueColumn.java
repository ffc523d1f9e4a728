package org.boutroux.internal.sweep;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Interval;
import org.boutroux.problem.ProblemFamily;

/**
 * A real number that a table shows ahead of the roots: the capacity, or a pole's mapping radius.
 *
 * @param name in a CSV header
 * @param tex in LaTeX
 * @param value reads it from a certificate
 */
public record ValueColumn(String name, String tex, Function<Certificate, Interval> value) {
    /** Those that the family has. */
    public static List<ValueColumn> of(ProblemFamily family) {
        if (family.singularities().hasCapacity()) {
            return List.of(new ValueColumn(
                    "capacity", "capacity", proved -> proved.capacity().orElseThrow()));
        }
        return IntStream.range(0, family.singularities().strebelPoles().size())
                .mapToObj(j -> new ValueColumn(
                        "mapping_radius" + (j + 1),
                        "$\\rho_{" + (j + 1) + "}$",
                        proved -> proved.poles().get(j).mappingRadius().orElseThrow()))
                .toList();
    }
}
