package org.boutroux.certificate;

import java.util.Optional;

/**
 * What was found at one point: a level, or else a reason.
 *
 * @param level an enclosure of |u| there
 * @param reason why there is none
 */
public record PointValue(Optional<Interval> level, Optional<String> reason) {
    public PointValue {
        if (level.isPresent() == reason.isPresent()) {
            throw new IllegalArgumentException("a point has either a level or a reason");
        }
    }
}
