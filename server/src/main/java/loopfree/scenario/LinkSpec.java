package loopfree.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cable, or a shared segment.
 *
 * @param speed in bits a second
 * @param cost overrides the cost that follows from the speed
 * @param down whether it starts cut
 * @param position of a shared segment's bar
 */
public record LinkSpec(
        String name,
        List<End> ends,
        boolean shared,
        long speed,
        long delay,
        @Nullable Integer cost,
        boolean down,
        @Nullable Position position) {
    public static final long DEFAULT_SPEED = 100_000_000;
    public static final long DEFAULT_DELAY = Time.MILLISECOND;

    public LinkSpec {
        ends = List.copyOf(ends);
    }
}
