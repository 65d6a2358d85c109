package loopfree.engine;

import java.io.Serializable;
import loopfree.scenario.End;

/** A bridge's port as its {@link TreeProtocol} sees it. */
public interface TreePort extends Serializable {
    End end();

    PortId id();

    int cost();

    /** Whether it is configured as an edge port. */
    boolean isEdge();

    boolean isUp();

    PortState state();

    void setState(PortState state);

    void setRole(Role role, Reason reason);

    void send(Bpdu bpdu);
}
