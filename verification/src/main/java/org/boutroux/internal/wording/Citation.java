package org.boutroux.internal.wording;

import java.util.Objects;

/** The program's version, and how to cite it. CITATION.cff says the same. */
public final class Citation {
    /** The paper that the flow comes from. */
    public static final String PAPER =
            "M. Bertola, Chebotarov continua, Jenkins–Strebel differentials and related problems: a numerical approach, arXiv 2408.15234 (2024).";

    private Citation() {}

    /** From the jar's manifest. Classes that are in no jar have none. */
    public static String version() {
        return Objects.requireNonNullElse(Citation.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** The program, as an entry of a list of references. */
    public static String program() {
        return "The Boutroux authors, Boutroux: certified Boutroux quadratic differentials, software, version "
                + version() + ".";
    }

    /** Both entries, for BibTeX. */
    public static String bibtex() {
        return """
                @misc{boutroux,
                  author = {{The Boutroux authors}},
                  title = {Boutroux: certified {B}outroux quadratic differentials},
                  note = {Software, version %s}
                }
                @misc{bertola2024,
                  author = {Bertola, M.},
                  title = {Chebotarov continua, {J}enkins--{S}trebel differentials and related problems: a numerical approach},
                  year = {2024},
                  eprint = {2408.15234},
                  archivePrefix = {arXiv}
                }""".formatted(version());
    }
}
