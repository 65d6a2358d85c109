package loopfree.scenario;

import org.jspecify.annotations.Nullable;

/**
 * A port's settings.
 *
 * @param name as a switch would call it, such as Gi0/1; only ever shown
 * @param cost overrides the link's cost
 */
public record PortSpec(@Nullable String name, @Nullable Integer cost, int priority, boolean edge) {
    public static final PortSpec DEFAULT = new PortSpec(null, null, 128, false);
}
