package loopfree.tree.cycles;

import loopfree.engine.BridgeId;
import loopfree.engine.Note;
import loopfree.scenario.End;
import loopfree.tree.Offer;

/** What only the cycle rule has to report. */
public sealed interface CyclesNote extends Note {
    record Read(End port, Offer heard, Rule rule) implements CyclesNote {
        @Override
        public boolean isReception() {
            return true;
        }
    }

    /** The root port has gone three hello times without a confirmation. */
    record RootTimedOut(End rootPort, BridgeId root) implements CyclesNote {}

    /** No message has confirmed the port's cycle for three hello times. */
    record BlockTimedOut(End port) implements CyclesNote {}
}
