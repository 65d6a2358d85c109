package loopfree.tree.rstp;

/** The Bridge Detection machine (17.25): whether the port is an edge port, with only hosts behind it. AutoEdge is on. */
final class BridgeDetection implements Machine {
    private final RstpPort p;

    BridgeDetection(RstpPort p) {
        this.p = p;
        p.operEdge = p.port.isEdge();
    }

    /** The state is operEdge itself, which {@link PortReceive} clears. */
    @Override
    public boolean step() {
        if (!p.portEnabled && p.operEdge != p.port.isEdge()) {
            p.operEdge = p.port.isEdge();
        } else if (p.portEnabled && !p.operEdge && p.proposing && p.edgeDelayWhile.isZero()) {
            p.operEdge = true;
            p.note(new RstpNote.EdgeDetected(p.end(), p.edgeDelay()));
        } else {
            return false;
        }
        return true;
    }
}
