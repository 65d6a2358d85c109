package loopfree.tree.rstp;

import loopfree.tree.TreeNote;

/** The Port Receive machine (17.23). A port that is down is given no BPDUs, so only its RECEIVE state is needed. */
final class PortReceive {
    private PortReceive() {}

    static void receive(RstpPort p, RstBpdu bpdu) {
        if (p.operEdge) {
            p.note(new TreeNote.EdgeLost(p.end()));
        }
        p.operEdge = false;
        p.rcvdMsg = bpdu;
        // Departure: the standard restarts this at 3 s on any link. A shared link keeps its longer wait here.
        p.edgeDelayWhile.set(p.edgeDelay());
    }
}
