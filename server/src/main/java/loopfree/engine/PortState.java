package loopfree.engine;

/** What a port may do with data frames (802.1D-1998, 8.4). */
public enum PortState {
    DISABLED,
    BLOCKING,
    LISTENING,
    /** RSTP's one state in place of blocking and listening. */
    DISCARDING,
    LEARNING,
    FORWARDING;

    public boolean learns() {
        return this == LEARNING || this == FORWARDING;
    }
}
