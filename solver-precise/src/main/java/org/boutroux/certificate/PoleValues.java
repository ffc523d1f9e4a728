package org.boutroux.certificate;

import java.util.List;
import java.util.Optional;

/**
 * What is proved at one pole of √Q dz.
 *
 * @param at the place as the problem writes it; "inf" is infinity
 * @param polar c_k … c_1 of √Q, on the sheet where they are the given ones; each disc also holds the value for the
 *     roots' printed midpoints. At infinity, T_0.
 * @param mappingRadius for a Jenkins–Strebel problem, ρ in |u| = (perimeter/2π)·log(ρ/|z − p|) + o(1), where at
 *     infinity 1/z stands for z − p
 */
public record PoleValues(String at, List<Disc> polar, Optional<Interval> mappingRadius) {
    public PoleValues {
        polar = List.copyOf(polar);
    }
}
