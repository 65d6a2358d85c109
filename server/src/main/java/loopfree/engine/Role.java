package loopfree.engine;

/** A port's place in the tree. */
public enum Role {
    DISABLED,
    ROOT,
    DESIGNATED,
    BLOCKED,
    /** RSTP: a spare way to the root. */
    ALTERNATE,
    /** RSTP: a spare for another port of the same bridge on the same link. */
    BACKUP
}
