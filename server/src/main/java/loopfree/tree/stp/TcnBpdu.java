package loopfree.tree.stp;

import loopfree.engine.Bpdu;

/** A topology change notification (8.5.2), which has no fields. */
public record TcnBpdu() implements Bpdu {
    @Override
    public boolean repeats(Bpdu previous) {
        return previous instanceof TcnBpdu;
    }
}
