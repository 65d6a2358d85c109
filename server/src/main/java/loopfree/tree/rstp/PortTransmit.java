package loopfree.tree.rstp;

import loopfree.engine.Role;
import loopfree.engine.Timer;
import loopfree.scenario.Time;

/** The Port Transmit machine (17.26): news goes out at once, and a designated port says hello by its own clock. */
final class PortTransmit implements Machine {
    private static final int TX_HOLD_COUNT = 6;

    private final RstpPort p;
    private final PortTimer helloWhen;
    private final PortTimer holdWhile;

    /** txCount rises by one with each BPDU, and falls by one a second. This is when it will be back at zero. */
    private long txCountZeroAt;

    PortTransmit(RstpPort p, Timer.Expiry wake) {
        this.p = p;
        this.helloWhen = new PortTimer(p.chassis, wake);
        this.holdWhile = new PortTimer(p.chassis, wake);
    }

    /** TRANSMIT_INIT. As in 802.1Q, a port passes through it whenever it goes down. */
    void transmitInit() {
        p.newInfo = true;
        txCountZeroAt = 0;
        helloWhen.set(0);
        holdWhile.set(0);
    }

    @Override
    public boolean step() {
        if (!p.portEnabled) {
            return false;
        } else if (helloWhen.isZero()) {
            transmitPeriodic();
        } else if (p.newInfo && holdWhile.isZero()) {
            transmitRstpOrHold();
        } else {
            return false;
        }
        return true;
    }

    /** TRANSMIT_PERIODIC */
    private void transmitPeriodic() {
        p.newInfo |= p.role == Role.DESIGNATED || (p.role == Role.ROOT && !p.tcWhile.isZero());
        helloWhen.set(p.helloTime());
    }

    /** TRANSMIT_RSTP, if txCount is below the hold count. */
    private void transmitRstpOrHold() {
        long now = p.chassis.now();
        long wait = txCountZeroAt - (TX_HOLD_COUNT - 1) * Time.SECOND - now;
        if (wait > 0) {
            holdWhile.set(wait);
            p.note(new RstpNote.HeldBack(p.end(), wait));
            return;
        }
        p.newInfo = false;
        txRstp();
        txCountZeroAt = Math.max(txCountZeroAt, now) + Time.SECOND;
        helloWhen.set(p.helloTime());
    }

    /** 17.21.20 */
    private void txRstp() {
        Times times = p.designatedTimes;
        p.port.send(new RstBpdu(
                p.designatedPriority,
                p.role,
                !p.tcWhile.isZero(),
                p.proposing,
                p.learning,
                p.forwarding,
                p.agree,
                times.messageAge(),
                times.maxAge(),
                times.helloTime(),
                times.forwardDelay()));
    }
}
