package loopfree.timeline;

import org.jspecify.annotations.Nullable;

/**
 * Asks for the journey of a data frame, by its number, or of a BPDU, by the ID of its crossing.
 *
 * @param sent when it was sent
 */
public record Follow(
        boolean isFrame, long number, long sent, @Nullable Object reply) {}
