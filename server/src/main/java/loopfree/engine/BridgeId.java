package loopfree.engine;

import java.io.Serializable;
import loopfree.scenario.Mac;

/**
 * A priority and an address. Lower wins.
 *
 * @param name what people call the bridge with that address
 */
public record BridgeId(int priority, Mac mac, String name) implements Comparable<BridgeId>, Serializable {
    @Override
    public int compareTo(BridgeId other) {
        return priority != other.priority ? Integer.compare(priority, other.priority) : mac.compareTo(other.mac);
    }
}
