package org.boutroux.flow;

import java.util.List;

/**
 * What a search from many starts found. Unless {@code unique}, the list may be incomplete.
 *
 * @param solutions the different Q, by ascending capacity, or by ascending Robin constant when R > 0
 * @param starts how many runs of the flow were made
 * @param unique whether it is a theorem that the problem has one solution: R = 0 with L = 0, or M = 0
 * @param saturated whether new solutions had stopped turning up; false if the search stopped at its limit on work
 */
public record Search(List<Approximation> solutions, int starts, boolean unique, boolean saturated) {
    public Search {
        solutions = List.copyOf(solutions);
    }
}
