package org.boutroux.internal.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Drop;
import org.boutroux.certificate.Interval;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.Period;

/**
 * One named number, or list of numbers, of a solution.
 *
 * @param name its name in an export
 * @param discs its values; a real one has no imaginary part
 * @param scalar whether it is one number rather than a list
 */
record Quantity(String name, List<Disc> discs, boolean scalar) {
    /** Every number of a solution. */
    static List<Quantity> of(Certificate values) {
        List<Quantity> all = new ArrayList<>();
        values.capacity().ifPresent(capacity -> all.add(new Quantity("capacity", List.of(disc(capacity)), true)));
        all.add(new Quantity("robin", List.of(disc(values.robin())), true));
        all.add(list("s_roots", values.sRoots()));
        all.add(list("delta_roots", values.deltaRoots()));
        all.add(list("s_coefficients", values.sCoefficients()));
        all.add(list("delta_coefficients", values.deltaCoefficients()));
        all.add(list("periods", values.periods().stream().map(Period::value).toList()));
        all.add(list("periods_from", values.periods().stream().map(Period::from).toList()));
        all.add(list("periods_to", values.periods().stream().map(Period::to).toList()));
        all.add(list("polar", values.polar()));
        if (!values.poles().isEmpty()) {
            all.add(list(
                    "pole_parts",
                    values.poles().stream()
                            .flatMap(pole -> pole.polar().stream())
                            .toList()));
        }
        List<Disc> radii = values.poles().stream()
                .flatMap(pole -> pole.mappingRadius().stream())
                .map(Quantity::disc)
                .toList();
        if (!radii.isEmpty()) {
            all.add(list("mapping_radii", radii));
        }
        all.add(list("drops_at", values.drops().stream().map(Drop::at).toList()));
        all.add(list(
                "drops_level",
                values.drops().stream().map(drop -> disc(drop.level())).toList()));
        return all;
    }

    /** The numbers of an equilibrium measure. */
    static List<Quantity> of(Measure.Values measure) {
        Function<Function<Measure.Cut, Interval>, List<Disc>> ofCuts =
                part -> measure.support().stream().map(part).map(Quantity::disc).toList();
        return List.of(
                list("support_from", ofCuts.apply(Measure.Cut::from)),
                list("support_to", ofCuts.apply(Measure.Cut::to)),
                list("support_mass", ofCuts.apply(Measure.Cut::mass)),
                new Quantity("energy", List.of(disc(measure.energy())), true),
                new Quantity("constant", List.of(disc(measure.constant())), true),
                list("moments", measure.moments().stream().map(Quantity::disc).toList()));
    }

    static Disc disc(Interval ball) {
        return new Disc(ball.mid(), BigDecimal.ZERO, ball.rad());
    }

    private static Quantity list(String name, List<Disc> discs) {
        return new Quantity(name, discs, false);
    }
}
