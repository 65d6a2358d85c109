package loopfree.scenario;

import org.jspecify.annotations.Nullable;

/**
 * A port's settings.
 *
 * @param cost overrides the link's cost
 */
public record PortSpec(@Nullable Integer cost, int priority, boolean edge) {
    public static final PortSpec DEFAULT = new PortSpec(null, 128, false);
}
