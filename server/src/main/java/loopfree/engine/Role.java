package loopfree.engine;

/** A port's place in the tree. */
public enum Role {
    DISABLED,
    ROOT,
    DESIGNATED,
    BLOCKED
}
