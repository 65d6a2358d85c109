package loopfree.tree.rstp;

import java.util.List;
import loopfree.engine.Role;
import loopfree.scenario.Time;

/**
 * The Topology Change machine (17.31). A port that starts to forward may have moved hosts, so the news spreads out from
 * it along the tree, and each port that passes it on flushes its table entries. Edge ports take no part.
 */
final class TopologyChange implements Machine {
    private enum State {
        INACTIVE,
        LEARNING,
        ACTIVE
    }

    private final RstpPort p;
    private final List<RstpPort> ports;
    private State state = State.INACTIVE;

    TopologyChange(RstpPort p, List<RstpPort> ports) {
        this.p = p;
        this.ports = ports;
    }

    @Override
    public boolean step() {
        boolean inTree = p.role == Role.ROOT || p.role == Role.DESIGNATED;
        if (state == State.INACTIVE && p.learn) {
            learning();
        } else if (state == State.LEARNING && (p.rcvdTc || p.tcProp)) {
            learning();
        } else if (state == State.LEARNING && inTree && p.forward && !p.operEdge) {
            detected();
        } else if (state == State.LEARNING && !inTree && !p.learn && !p.learning) {
            inactive();
        } else if (state == State.ACTIVE && (!inTree || p.operEdge)) {
            learning();
        } else if (state == State.ACTIVE && p.rcvdTc) {
            notifiedTc();
        } else if (state == State.ACTIVE && p.tcProp) {
            propagating();
        } else {
            return false;
        }
        return true;
    }

    /** INACTIVE: the port has left the tree. */
    private void inactive() {
        p.port.flush();
        p.tcWhile.set(0);
        state = State.INACTIVE;
    }

    /** LEARNING */
    private void learning() {
        p.rcvdTc = false;
        p.tcProp = false;
        state = State.LEARNING;
    }

    /** DETECTED */
    private void detected() {
        p.note(new RstpNote.ChangeDetected(p.end()));
        newTcWhile();
        setTcPropTree();
        p.newInfo = true;
        state = State.ACTIVE;
    }

    /** NOTIFIED_TC */
    private void notifiedTc() {
        p.rcvdTc = false;
        setTcPropTree();
    }

    /** PROPAGATING */
    private void propagating() {
        if (p.tcWhile.isZero()) {
            p.note(new RstpNote.ChangePassedOn(p.end()));
        }
        newTcWhile();
        p.port.flush();
        p.tcProp = false;
    }

    /** 17.21.7 */
    private void newTcWhile() {
        if (p.tcWhile.isZero()) {
            p.tcWhile.set(p.helloTime() + Time.SECOND);
            p.newInfo = true;
            p.port.expectNews();
        }
    }

    /** 17.21.18 */
    private void setTcPropTree() {
        ports.stream().filter(other -> !other.equals(p)).forEach(other -> other.tcProp = true);
    }
}
