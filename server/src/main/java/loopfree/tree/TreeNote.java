package loopfree.tree;

import loopfree.engine.Bpdu;
import loopfree.engine.BridgeId;
import loopfree.engine.Note;
import loopfree.scenario.End;

/** What a tree protocol decided, besides its ports' roles and states. */
public sealed interface TreeNote extends Note {
    /** A bridge starts, and takes itself for the root. */
    record Started(BridgeId bridge) implements TreeNote {}

    /** A bridge believes in another root than before, which may be itself. */
    record RootChanged(BridgeId bridge, BridgeId from, BridgeId to, long cost) implements TreeNote {}

    /** What a port did with a BPDU. */
    record Received(End port, Bpdu bpdu, Outcome outcome) implements TreeNote {
        @Override
        public boolean isReception() {
            return true;
        }
    }

    enum Outcome {
        /** It replaces what the port held. */
        RECORDED,
        /** It repeats what the port held, which lasts longer for it. */
        REFRESHED,
        /** It is worse than the port's own offer, and gets that as its answer. */
        ANSWERED,
        /** It is worse than what the port holds from another sender. */
        IGNORED,
        /** It is worse than what the same sender said before, and that has yet to expire. */
        WORSE_NEWS_IGNORED,
        /** It expired on its way. */
        TOO_OLD,
        /** A topology change notice, on the designated port. */
        ACKNOWLEDGED,
        /** A topology change notice, on a port that is not designated. */
        NOT_ADDRESSED
    }

    /** What a port had heard reached its greatest age. */
    record Expired(End port, Offer offer, long heardAt, long maxAge) implements TreeNote {}

    /** A bridge has noticed a topology change, or been told of one, and has yet to hear that the root knows. */
    record ChangeDetected(String bridge, Change cause, boolean isRoot) implements TreeNote {}

    enum Change {
        PORT_FORWARDS,
        PORT_BLOCKS,
        BECAME_ROOT,
        NOTIFIED
    }

    /** A bridge sees the topology change flag rise or fall, and ages its table accordingly. */
    record FlagChanged(String bridge, boolean raised, long ageing, boolean isRoot) implements TreeNote {}

    /** An edge port has heard a BPDU, so there is a bridge on it after all. */
    record EdgeLost(End port) implements TreeNote {}
}
