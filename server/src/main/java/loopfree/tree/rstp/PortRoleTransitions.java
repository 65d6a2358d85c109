package loopfree.tree.rstp;

import java.util.List;
import loopfree.engine.Role;
import loopfree.scenario.Time;
import loopfree.tree.rstp.RstpNote.Hazard;
import loopfree.tree.rstp.RstpNote.Warrant;

/**
 * The Port Role Transitions machine (17.29): when a port may forward. This is what makes the protocol rapid.
 *
 * <p>A designated port that is not forwarding <b>proposes</b>. The bridge at the other end <b>syncs</b>: it stops each of
 * its own designated ports that could close a loop. Then it <b>agrees</b>, and the first port forwards. The ports that
 * were stopped propose in their turn, so the break travels down the tree and out at its leaves.
 */
final class PortRoleTransitions implements Machine {
    private final RstpPort p;
    private final List<RstpPort> ports;

    PortRoleTransitions(RstpPort p, List<RstpPort> ports) {
        this.p = p;
        this.ports = ports;
        rest(p.designatedTimes.maxAge());
    }

    @Override
    public boolean step() {
        if (p.role != p.selectedRole) {
            takeSelectedRole();
            return true;
        }
        return switch (p.role) {
            case ROOT -> stepAsRoot();
            case DESIGNATED -> stepAsDesignated();
            case ALTERNATE, BACKUP -> stepAsAlternate();
            default -> stepAsDisabled();
        };
    }

    /** ROOT_PORT, DESIGNATED_PORT, BLOCK_PORT or DISABLE_PORT. The timers that the old role kept full start to run. */
    private void takeSelectedRole() {
        p.fdWhile.release();
        p.rrWhile.release();
        p.rbWhile.release();
        p.inDispute = false;
        p.role = p.selectedRole;
        if (p.role == Role.ROOT) {
            p.rrWhile.hold(p.designatedTimes.forwardDelay());
        } else if (p.role != Role.DESIGNATED) {
            p.learn = false;
            p.forward = false;
        }
    }

    /** 17.29.1 */
    private boolean stepAsDisabled() {
        if (p.learning || p.forwarding || isAtRest()) {
            return false;
        }
        rest(p.designatedTimes.maxAge()); // DISABLED_PORT
        return true;
    }

    /** 17.29.2 */
    private boolean stepAsRoot() {
        if (answerProposal()) {
            return true;
        } else if (!p.forward && !p.reRoot) { // REROOT
            ports.forEach(each -> each.reRoot = true);
        } else if (!p.forward && (p.fdWhile.isZero() || (reRooted() && p.rbWhile.isZero()))) {
            advance(p.fdWhile.isZero() ? Warrant.TIMER : Warrant.REROOTED); // ROOT_LEARN, ROOT_FORWARD
        } else if (p.reRoot && p.forward) { // REROOTED
            p.reRoot = false;
        } else {
            return false;
        }
        return true;
    }

    /** 17.29.3 */
    private boolean stepAsDesignated() {
        boolean recentRoot = p.reRoot && !p.rrWhile.isZero();
        boolean discarding = !p.learning && !p.forwarding;
        if (p.disputed) {
            disputed();
        } else if (((p.sync && !p.synced) || recentRoot) && !p.operEdge && (p.learn || p.forward)) {
            designatedDiscard(p.sync && !p.synced ? Hazard.SYNC : Hazard.RECENT_ROOT);
        } else if (!p.forward && !p.agreed && !p.proposing && !p.operEdge) {
            designatedPropose();
        } else if (p.synced ? p.sync : discarding || p.agreed || p.operEdge) { // DESIGNATED_SYNCED
            p.rrWhile.set(0);
            p.synced = true;
            p.sync = false;
        } else if (p.reRoot && p.rrWhile.isZero()) { // DESIGNATED_RETIRED
            p.reRoot = false;
        } else if (!p.forward && (p.fdWhile.isZero() || p.agreed || p.operEdge) && !recentRoot && !p.sync) {
            // DESIGNATED_LEARN, DESIGNATED_FORWARD
            advance(p.operEdge ? Warrant.EDGE : p.agreed ? Warrant.AGREEMENT : Warrant.TIMER);
            p.agreed |= p.forward;
        } else {
            return false;
        }
        return true;
    }

    /** 17.29.4 */
    private boolean stepAsAlternate() {
        if (p.learning || p.forwarding) {
            return false;
        } else if (!isAtRest()) { // ALTERNATE_PORT
            rest(p.forwardDelay());
        } else if (p.role == Role.BACKUP && !p.rbWhile.isHeld()) { // BACKUP_PORT
            p.rbWhile.hold(2 * p.helloTime());
        } else {
            return answerProposal();
        }
        return true;
    }

    /** ROOT_PROPOSED and ROOT_AGREED, or ALTERNATE_PROPOSED and ALTERNATE_AGREED. */
    private boolean answerProposal() {
        if (p.proposed && !p.agree) {
            p.note(new RstpNote.Syncing(p.end()));
            ports.forEach(each -> each.sync = true);
            p.proposed = false;
        } else if (p.agree ? p.proposed : allSynced()) {
            p.note(new RstpNote.Agreeing(p.end(), p.agree));
            if (!p.agree) {
                p.port.expectNews();
            }
            p.proposed = false;
            p.sync = false;
            p.agree = true;
            p.newInfo = true;
        } else {
            return false;
        }
        return true;
    }

    /** DESIGNATED_PROPOSE */
    private void designatedPropose() {
        p.note(new RstpNote.Proposing(p.end()));
        p.port.expectNews();
        p.proposing = true;
        p.edgeDelayWhile.set(p.edgeDelay());
        p.newInfo = true;
    }

    /** DESIGNATED_DISCARD */
    private void designatedDiscard(Hazard hazard) {
        p.note(new RstpNote.Stopped(p.end(), hazard));
        p.learn = false;
        p.forward = false;
        p.fdWhile.set(p.forwardDelay());
    }

    /**
     * Departure: a dispute keeps the port discarding until the next one is a second late. In the standard the wait is
     * one hello, so the port flickers between discarding and learning for as long as the dispute lasts.
     */
    private void disputed() {
        if (p.learn || p.forward) {
            designatedDiscard(Hazard.DISPUTE);
        }
        p.disputed = false;
        p.inDispute = true;
        p.fdWhile.set(Math.max(p.fdWhile.remaining(), p.helloTime() + Time.SECOND));
    }

    /** One step: from discarding to learning, or from learning to forwarding. */
    private void advance(Warrant warrant) {
        if (p.learn) {
            p.note(new RstpNote.Opened(p.end(), warrant));
            p.forward = true;
            p.fdWhile.set(0);
        } else {
            p.inDispute = false;
            p.learn = true;
            p.fdWhile.set(p.forwardDelay());
        }
    }

    /** A port that passes no data can close no loop, so it is always in sync. */
    private void rest(long fdWhile) {
        p.fdWhile.hold(fdWhile);
        p.synced = true;
        p.rrWhile.set(0);
        p.sync = false;
        p.reRoot = false;
    }

    private boolean isAtRest() {
        return p.fdWhile.isHeld() && p.synced && !p.sync && !p.reRoot;
    }

    /** 17.20.3 */
    private boolean allSynced() {
        return ports.stream()
                .allMatch(each -> each.role == each.selectedRole && (each.synced || each.role == Role.ROOT));
    }

    /** 17.20.10 */
    private boolean reRooted() {
        return ports.stream().allMatch(each -> each.equals(p) || each.rrWhile.isZero());
    }
}
