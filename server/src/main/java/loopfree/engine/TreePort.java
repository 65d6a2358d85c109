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

    /** Whether it must never become the root port. */
    boolean hasRootGuard();

    /** Whether its link is shared, and so is not point to point. */
    boolean isShared();

    boolean isUp();

    PortState state();

    void setState(PortState state);

    void setRole(Role role, Reason reason);

    /** Whether the protocol treats it as an edge port just now, whatever is configured. */
    void setOperEdge(boolean edge);

    /** Its next BPDU is worth watching, even if it repeats the last. Only the playback cares. */
    void expectNews();

    /** Removes the table entries that were learned on it. */
    void flush();

    void send(Bpdu bpdu);
}
