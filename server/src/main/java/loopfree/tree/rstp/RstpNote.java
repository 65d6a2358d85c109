package loopfree.tree.rstp;

import loopfree.engine.Note;
import loopfree.scenario.End;

/** The steps of RSTP's machines that are worth telling. */
public sealed interface RstpNote extends Note {
    End port();

    /** What a port did with a BPDU. */
    record Received(End port, RstBpdu bpdu, Outcome outcome) implements RstpNote {
        @Override
        public boolean isReception() {
            return true;
        }
    }

    enum Outcome {
        /** It replaces what the port held. */
        RECORDED,
        /** It is worse than what the same sender said before, and replaces that all the same. */
        WORSE_NEWS,
        /** It repeats what the port held, which lasts longer for it. */
        REPEATED,
        /** Its message age has reached max age. */
        TOO_OLD,
        /** It claims the link with a worse offer. */
        INFERIOR,
        /** It claims the link with a worse offer, and its sender is already learning. */
        DISPUTED,
        /** It agrees to the port's proposal. */
        AGREED,
        /** It agrees, but on a shared link. */
        AGREEMENT_IGNORED,
        /** It is from a root, alternate or backup port, and answers no proposal. */
        NO_CLAIM
    }

    /** A designated port asks whether it may forward. */
    record Proposing(End port) implements RstpNote {}

    /** A proposal on that port makes its bridge sync. */
    record Syncing(End port) implements RstpNote {}

    /** A port sends an agreement: {@code again} if it had already agreed, to an offer that was no better. */
    record Agreeing(End port, boolean again) implements RstpNote {
        @Override
        public boolean isReception() {
            return again;
        }
    }

    /** A designated port goes back to discarding. */
    record Stopped(End port, Hazard hazard) implements RstpNote {}

    enum Hazard {
        SYNC,
        /** It was the root port, and another is taking over. */
        RECENT_ROOT,
        DISPUTE
    }

    /** A port starts to forward. */
    record Opened(End port, Warrant warrant) implements RstpNote {}

    enum Warrant {
        AGREEMENT,
        /** It is the root port, and no earlier one still forwards. */
        REROOTED,
        EDGE,
        TIMER
    }

    /** A port has proposed, and heard nothing for that long. */
    record EdgeDetected(End port, long silence) implements RstpNote {}

    /** A port has joined the tree, which is a topology change. */
    record ChangeDetected(End port) implements RstpNote {}

    /** A port flushes its entries, and starts to send the topology change flag. */
    record ChangePassedOn(End port) implements RstpNote {}

    /** The transmit hold count delays a BPDU. */
    record HeldBack(End port, long delay) implements RstpNote {}
}
