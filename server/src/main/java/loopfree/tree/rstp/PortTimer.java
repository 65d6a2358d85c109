package loopfree.tree.rstp;

import java.io.Serializable;
import loopfree.engine.Chassis;
import loopfree.engine.Timer;

/**
 * A timer of 17.17, in place of the Port Timers machine (17.22).
 *
 * <p>Departure: that machine counts whole seconds down at each tick, and these timers are exact. Where the standard sets
 * a timer again at every tick to keep it full, this one is held.
 */
final class PortTimer implements Serializable {
    private final Chassis chassis;
    private final Timer timer;
    private long heldAt;

    PortTimer(Chassis chassis, Timer.Expiry expiry) {
        this.chassis = chassis;
        this.timer = chassis.timer(expiry);
    }

    void set(long value) {
        heldAt = 0;
        if (value == 0) {
            timer.stop();
        } else {
            timer.start(value);
        }
    }

    /** Keeps it at that value until it is released or set. */
    void hold(long value) {
        timer.stop();
        heldAt = value;
    }

    void release() {
        if (isHeld()) {
            set(heldAt);
        }
    }

    boolean isHeld() {
        return heldAt > 0;
    }

    /** Timers that run out in the same instant are all zero when the first of them wakes the machines. */
    boolean isZero() {
        return remaining() == 0;
    }

    long remaining() {
        return timer.isRunning() ? timer.deadline() - chassis.now() : heldAt;
    }

    long startedAt() {
        return timer.startedAt();
    }

    long deadline() {
        return timer.deadline();
    }
}
