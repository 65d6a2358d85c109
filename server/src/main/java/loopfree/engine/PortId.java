package loopfree.engine;

import java.io.Serializable;

/** A priority and a port number. Lower wins. */
public record PortId(int priority, int number) implements Comparable<PortId>, Serializable {
    @Override
    public int compareTo(PortId other) {
        return priority != other.priority
                ? Integer.compare(priority, other.priority)
                : Integer.compare(number, other.number);
    }
}
