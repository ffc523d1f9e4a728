package org.boutroux.internal.sweep;

import java.util.Map;
import java.util.Optional;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.Problem;
import org.boutroux.problem.ProblemFamily;

/** The members of a family that have its shape, and so its number of roots. */
public final class FamilyMembers {
    private FamilyMembers() {}

    /**
     * The member with these values.
     *
     * @throws InvalidInputException if it is not valid, or has lost the family's pole at infinity
     */
    public static Problem at(ProblemFamily family, Map<String, Expression> values) {
        Problem member = family.at(values);
        if (member.singularities().poleAtInfinity() != family.singularities().poleAtInfinity()) {
            throw new InvalidInputException("the pole at infinity vanishes here, so Q has two zeros fewer than at other"
                    + " values; certify this problem on its own");
        }
        return member;
    }

    /** The same, or empty where that throws. */
    public static Optional<Problem> ifValid(ProblemFamily family, Map<String, Expression> values) {
        try {
            return Optional.of(at(family, values));
        } catch (InvalidInputException invalid) {
            return Optional.empty();
        }
    }
}
