package loopfree.tree.stp;

import java.io.Serializable;
import loopfree.engine.Chassis;
import loopfree.engine.Timer;
import loopfree.tree.TreeNote;

/**
 * When the tree changes, tables may point the wrong way. The news goes up to the root, hop by hop, and the root then
 * has every bridge age its table quickly for a while.
 */
final class TopologyChange implements Serializable {
    private final Stp stp;
    private final Chassis chassis;
    private final Timer tcnTimer;
    final Timer topologyChangeTimer;
    private boolean detected;
    private boolean flag;

    TopologyChange(Stp stp, Chassis chassis) {
        this.stp = stp;
        this.chassis = chassis;
        this.tcnTimer = chassis.timer(this::transmitTcn);
        this.topologyChangeTimer = chassis.timer(this::topologyChangeTimerExpiry);
    }

    boolean isFlagged() {
        return flag;
    }

    /** 8.6.14 */
    void detect(TreeNote.Change cause) {
        boolean isRoot = stp.election.isRootBridge();
        if (!detected) {
            chassis.note(new TreeNote.ChangeDetected(chassis.id().name(), cause, isRoot));
        }
        if (isRoot) {
            setFlag(true);
            topologyChangeTimer.start(
                    chassis.timers().maxAge() + chassis.timers().forwardDelay());
        } else if (!detected) {
            transmitTcn();
        }
        detected = true;
    }

    /** 8.6.15 */
    void acknowledged() {
        detected = false;
        tcnTimer.stop();
    }

    void becameRoot() {
        detect(TreeNote.Change.BECAME_ROOT);
        tcnTimer.stop();
    }

    /** A change that it was announcing as root is now for the new root to announce. */
    void ceasedToBeRoot() {
        if (detected) {
            topologyChangeTimer.stop();
            transmitTcn();
        }
    }

    /** 8.3.5: while the flag is up, entries last for one forward delay. */
    void setFlag(boolean raised) {
        if (raised != flag) {
            flag = raised;
            long ageing = raised ? stp.timers.forwardDelay() : chassis.timers().ageing();
            chassis.note(new TreeNote.FlagChanged(chassis.id().name(), raised, ageing, stp.election.isRootBridge()));
            chassis.setAgeing(ageing);
        }
    }

    /** 8.6.6 and 8.7.6: the notice is repeated every hello time until it is acknowledged. */
    private void transmitTcn() {
        StpPort rootPort = stp.election.rootPort();
        if (rootPort != null) {
            rootPort.port.send(new TcnBpdu());
            tcnTimer.start(chassis.timers().hello());
        }
    }

    /** 8.7.7 */
    private void topologyChangeTimerExpiry() {
        detected = false;
        setFlag(false);
    }
}
