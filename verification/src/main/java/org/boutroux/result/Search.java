package org.boutroux.result;

/**
 * How a search for every solution went. These are diagnostics, not claims.
 *
 * @param starts the number of seeded starts tried
 * @param saturated whether new solutions had stopped turning up; false if the search reached its limit on work
 * @param indistinct candidates left out because they could not be proved distinct from a listed solution
 */
public record Search(int starts, boolean saturated, int indistinct) {}
