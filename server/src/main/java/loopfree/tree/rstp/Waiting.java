package loopfree.tree.rstp;

import loopfree.engine.Reason;
import loopfree.tree.Verdict;

/** Why a port is designated, and why it does not forward all the same. */
public record Waiting(Verdict verdict, Cause cause) implements Reason {
    public enum Cause {
        NO_AGREEMENT,
        SHARED_LINK,
        DISPUTE
    }
}
