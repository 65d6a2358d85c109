package loopfree.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The VLANs that a port carries.
 *
 * @param untagged the VLAN of frames without a tag: an access port's own, or a trunk's native one
 * @param allowed a trunk's list; null if it allows every VLAN, and for an access port
 */
public record Switchport(
        int untagged, boolean trunk, @Nullable List<Integer> allowed) implements Serializable {
    public static final int DEFAULT_VLAN = 1;
    public static final Switchport DEFAULT = access(DEFAULT_VLAN);

    public Switchport {
        allowed = allowed == null ? null : List.copyOf(new TreeSet<>(allowed));
    }

    public static Switchport access(int vlan) {
        return new Switchport(vlan, false, null);
    }

    public boolean carries(int vlan) {
        return trunk ? allowed == null || allowed.contains(vlan) : vlan == untagged;
    }
}
