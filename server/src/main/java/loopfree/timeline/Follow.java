package loopfree.timeline;

import org.jspecify.annotations.Nullable;

/**
 * Asks for the journey of a data frame, by its number, or of a BPDU, by the ID of its crossing.
 *
 * @param sent when it was sent
 * @param tag the VLAN number in the tag of the copy to show; 0 for none
 * @param ofRival whether it is on the second side of a comparison
 */
public record Follow(
        boolean isFrame,
        long number,
        long sent,
        int tag,
        boolean ofRival,
        @Nullable Object reply) {}
