package loopfree.tree.rstp;

import loopfree.engine.PortState;

/** The Port State Transition machine (17.30): the one place that sets what a port does with data frames. */
final class PortStateTransition implements Machine {
    private final RstpPort p;

    PortStateTransition(RstpPort p) {
        this.p = p;
    }

    @Override
    public boolean step() {
        if ((p.forwarding && !p.forward) || (p.learning && !p.learn)) {
            enter(PortState.DISCARDING);
        } else if (p.portEnabled && p.port.state() == PortState.DISABLED) {
            enter(PortState.DISCARDING);
        } else if (p.learn && !p.learning) {
            enter(PortState.LEARNING);
        } else if (p.forward && !p.forwarding) {
            enter(PortState.FORWARDING);
        } else {
            return false;
        }
        return true;
    }

    /** The standard calls a port that is down discarding. It is shown as disabled, as under the other protocols. */
    private void enter(PortState state) {
        p.learning = state.learns();
        p.forwarding = state == PortState.FORWARDING;
        p.port.setState(p.portEnabled ? state : PortState.DISABLED);
    }
}
