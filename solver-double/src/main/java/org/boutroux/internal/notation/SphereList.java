package org.boutroux.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.internal.exact.ExpressionTree;
import org.boutroux.problem.InvalidInputException;

/** Reads a list of points of the Riemann sphere: numbers, and infinity by any of its usual names. */
public final class SphereList {
    private static final List<String> INFINITY = List.of("inf", "Inf", "Infinity", "infinity", "ComplexInfinity", "oo");

    private SphereList() {}

    /** The entries, where empty is infinity. Complaints call them {@code what}. */
    public static List<Optional<ExpressionTree>> read(String text, List<String> parameters, int most, String what) {
        List<String> infinity =
                INFINITY.stream().filter(name -> !parameters.contains(name)).toList();
        List<String> names = new ArrayList<>(parameters);
        String plain = text.replace("∞", "inf");
        infinity.stream().filter(plain::contains).forEach(names::add);
        List<Optional<ExpressionTree>> places = new ArrayList<>();
        try {
            for (ExpressionTree entry : new ListParser(plain, names).entries(most, what)) {
                boolean infinite = infinity.stream().anyMatch(entry::mentions);
                if (infinite && entry.kind != ExpressionTree.Kind.PARAMETER) {
                    throw new InvalidInputException("entry " + (places.size() + 1)
                            + " computes with infinity; the sphere has one such point, so write inf alone");
                }
                places.add(infinite ? Optional.empty() : Optional.of(entry));
            }
        } catch (InvalidInputException e) {
            throw e.in(what);
        }
        return places;
    }
}
