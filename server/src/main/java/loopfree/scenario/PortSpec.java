package loopfree.scenario;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A port's settings.
 *
 * @param name as a switch would call it, such as Gi0/1; only ever shown
 * @param cost overrides the link's cost
 * @param vlans what differs in one VLAN's tree
 */
public record PortSpec(
        @Nullable String name,
        @Nullable Integer cost,
        int priority,
        boolean edge,
        Switchport switchport,
        Map<Integer, InVlan> vlans,
        boolean bpduGuard,
        boolean rootGuard)
        implements Serializable {
    public static final PortSpec DEFAULT = new PortSpec(null, null, 128, false);

    public record InVlan(@Nullable Integer cost, @Nullable Integer priority) implements Serializable {}

    public PortSpec {
        vlans = Collections.unmodifiableMap(new TreeMap<>(vlans));
    }

    /** An unguarded port in the default VLAN. */
    public PortSpec(@Nullable String name, @Nullable Integer cost, int priority, boolean edge) {
        this(name, cost, priority, edge, Switchport.DEFAULT, Map.of(), false, false);
    }
}
